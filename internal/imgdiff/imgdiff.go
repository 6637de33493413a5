// Package imgdiff compares pictures by the colours of their pixels.
package imgdiff

import (
	"fmt"
	"image"
	"image/color"
)

// A Difference is how two pictures differ. Where their sizes do, a pixel that
// only one of them has counts as different.
type Difference struct {
	Count int             // of the pixels that differ
	Box   image.Rectangle // around them

	a, b image.Image
}

// Compare finds the pixels that differ in two pictures.
func Compare(a, b image.Image) Difference {
	d := Difference{a: a, b: b}
	bounds := d.bounds()
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			if d.differs(x, y) {
				d.Count++
				d.Box = d.Box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return d
}

// String gives the count and the box, whose corners are both inside it, as in LINE.
func (d Difference) String() string {
	if d.Count == 0 {
		return "no pixel differs"
	}
	text := fmt.Sprintf("%d pixels differ", d.Count)
	if d.Count == 1 {
		text = "1 pixel differs"
	}
	text += fmt.Sprintf(" in (%d,%d)-(%d,%d)", d.Box.Min.X, d.Box.Min.Y, d.Box.Max.X-1, d.Box.Max.Y-1)
	if a, b := d.a.Bounds().Size(), d.b.Bounds().Size(); a != b {
		text += fmt.Sprintf("; the sizes are %dx%d and %dx%d", a.X, a.Y, b.X, b.Y)
	}
	return text
}

// The palette of a marked picture is a ramp of dark greys, then the mark.
const (
	greys    = 15
	greyStep = 8
	mark     = greys
)

// Marked returns the first picture in dark grey, with the pixels that differ in red.
func (d Difference) Marked() image.Image {
	palette := make(color.Palette, 0, greys+1)
	for i := range uint8(greys) {
		palette = append(palette, color.Gray{Y: i * greyStep})
	}
	marked := image.NewPaletted(d.bounds(), append(palette, color.RGBA{R: 0xFF, A: 0xFF}))
	for y := marked.Rect.Min.Y; y < marked.Rect.Max.Y; y++ {
		for x := marked.Rect.Min.X; x < marked.Rect.Max.X; x++ {
			index := uint8(mark)
			if !d.differs(x, y) {
				r, g, b, _ := d.a.At(x, y).RGBA()
				index = uint8((r + 2*g + b) / 4 * greys >> 16)
			}
			marked.SetColorIndex(x, y, index)
		}
	}
	return marked
}

func (d Difference) bounds() image.Rectangle { return d.a.Bounds().Union(d.b.Bounds()) }

func (d Difference) differs(x, y int) bool {
	inA, inB := image.Pt(x, y).In(d.a.Bounds()), image.Pt(x, y).In(d.b.Bounds())
	if !inA || !inB {
		return inA != inB
	}
	return channels(d.a.At(x, y)) != channels(d.b.At(x, y))
}

func channels(c color.Color) [4]uint32 {
	r, g, b, a := c.RGBA()
	return [4]uint32{r, g, b, a}
}
