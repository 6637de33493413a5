package cli

import (
	"bytes"
	"cmp"
	"fmt"
	"image"
	"image/png"
	"io"

	"msxbasic/internal/filetype"
	"msxbasic/internal/host"
	"msxbasic/internal/imgdiff"
	"msxbasic/internal/job"
	"msxbasic/internal/outfile"
	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

type diffCmd struct {
	A       string    `arg:"" help:"A PNG, or a dump of video memory."`
	B       string    `arg:"" help:"Another."`
	PNG     string    `placeholder:"FILE" help:"Write A in grey, with the pixels that differ in red."`
	Reading dumpFlags `embed:""`
}

// Help is called by kong.
func (*diffCmd) Help() string {
	return `Exits 1, with the count and the box of the pixels that differ, if any does. A dump is drawn at the scale of the PNG that it is compared with.

Examples:

  msxbasic diff before.png after.png --png changes.png
  msxbasic diff title.sc2 title.png`
}

// Run is called by kong.
func (c *diffCmd) Run(h *shell) error {
	if err := host.CheckPicturePath(c.PNG, c.A, c.B); err != nil {
		return err
	}
	difference, err := h.comparePictures(c.Reading, c.A, c.B)
	if err != nil {
		return err
	}
	if c.PNG != "" {
		if err := h.Outputs.Write(c.PNG, func(w io.Writer) error { return png.Encode(w, difference.Marked()) }); err != nil {
			return err
		}
	}
	switch {
	case difference.Count == 0:
		return nil
	case outfile.IsStdout(c.PNG):
		h.Sayf("%v", difference)
	default:
		err = h.Printf("%v\n", difference)
	}
	return cmp.Or[error](err, job.ExitFailed)
}

// The largest PNG that is compared. A screen of 256x192 fits at any --scale, and one of 512x384 up to 9.
const (
	maxPNGSize   = 64 * host.Mebibyte
	maxPNGPixels = 25_000_000
)

const pngSignature = "\x89PNG\r\n\x1a\n"

// A picture is a PNG, or else a frame that can be drawn to match one.
type picture struct {
	image image.Image
	frame *render.Frame
}

func (p picture) like(other picture) image.Image {
	switch {
	case p.image != nil:
		return p.image
	case other.image != nil:
		return p.frame.Image(p.frame.StyleFor(other.image.Bounds().Size()))
	}
	return p.frame.Image(render.Style{})
}

func (h *shell) comparePictures(flags dumpFlags, pathA, pathB string) (imgdiff.Difference, error) {
	a, errA := h.readPicture(flags, pathA)
	b, errB := h.readPicture(flags, pathB)
	if err := cmp.Or(errA, errB); err != nil {
		return imgdiff.Difference{}, err
	}
	return imgdiff.Compare(a.like(b), b.like(a)), nil
}

func (h *shell) readPicture(flags dumpFlags, path string) (picture, error) {
	data, err := h.ReadFile(path, maxPNGSize)
	if err != nil {
		return picture{}, err
	}
	if !bytes.HasPrefix(data, []byte(pngSignature)) {
		if foreign := filetype.Foreign(data); foreign != nil {
			return picture{}, fmt.Errorf("%s: not a PNG or a dump of video memory, but %w", host.InputName(path), foreign)
		}
		video, err := flags.show(path, data, system.View{Screen: system.Guess, Sprites: system.Guess})
		if err != nil {
			return picture{}, err
		}
		frame := render.Draw(video)
		return picture{frame: frame}, nil
	}
	decoded, err := decodePNG(data)
	if err != nil {
		return picture{}, fmt.Errorf("%s: %w", host.InputName(path), err)
	}
	return picture{image: decoded}, nil
}

func decodePNG(data []byte) (image.Image, error) {
	size, err := png.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if int64(size.Width)*int64(size.Height) > maxPNGPixels {
		return nil, fmt.Errorf("a picture of %dx%d is too large to compare", size.Width, size.Height)
	}
	return png.Decode(bytes.NewReader(data))
}
