package cli

import (
	"errors"
	"fmt"
	"io"
	"strconv"

	"msxbasic/internal/machine"
	"msxbasic/internal/media"
	"msxbasic/internal/render"
	"msxbasic/internal/vram"
)

type renderCmd struct {
	Dump    string       `arg:"" help:"A BSAVE of video memory, such as a .sc2 file; - for standard input."`
	PNG     string       `name:"png" required:"" placeholder:"FILE" help:"The picture to write."`
	Screen  string       `enum:"auto,0,1,2,3" default:"auto" placeholder:"N" help:"The SCREEN mode, 0 to 3. By default it is told from the ending, or else from the content."`
	Sprites string       `enum:"auto,0,1,2,3" default:"auto" placeholder:"N" help:"The sprite size, as in SCREEN: 0 is 8x8, 2 is 16x16, and 1 and 3 magnify them."`
	Color   []uint8      `placeholder:"F,B,B" help:"The foreground, background and border, as in COLOR. The border shows through colour 0."`
	Text    textFlags    `embed:""`
	Picture pictureFlags `embed:""`
}

// Help is called by kong.
func (*renderCmd) Help() string {
	return `Shows what SCREEN and then BLOAD ,S would. Tables that the dump lacks are as SCREEN leaves them.

  msxbasic render title.sc2 --png title.png
  msxbasic render title.sc2 --png title.png --color 15,1,1 --scale 3`
}

func (c *renderCmd) Run(h *host) error {
	if err := checkPicturePath(c.PNG, c.Dump); err != nil {
		return err
	}
	view := media.View{Screen: numberOrGuess(c.Screen), Sprites: numberOrGuess(c.Sprites)}
	if c.Color != nil {
		if len(c.Color) != len(view.Colors) || c.Color[0]|c.Color[1]|c.Color[2] > 15 {
			return errors.New("--color takes three colours from 0 to 15, as in 15,4,4")
		}
		view.Colors = (*[3]byte)(c.Color)
	}
	data, err := h.readFile(c.Dump, media.MaxProgramSize)
	if err != nil {
		return err
	}
	screen, err := showDump(c.Dump, data, view, machine.ProfileNamed(c.Text.Machine))
	if err != nil {
		return err
	}
	frame := render.Draw(screen)
	return h.outputs.Write(c.PNG, func(w io.Writer) error { return frame.WritePNG(w, c.Picture.style()) })
}

func numberOrGuess(flag string) int {
	if n, err := strconv.Atoi(flag); err == nil {
		return n
	}
	return media.Guess
}

// parseDump returns the screen that a dump shows when nothing more is said about it.
func parseDump(path string, data []byte) (*vram.VDP, error) {
	return showDump(path, data, media.View{Screen: media.Guess, Sprites: media.Guess}, machine.Profiles[0])
}

func showDump(path string, data []byte, view media.View, profile *machine.Profile) (*vram.VDP, error) {
	dump, err := media.ParseDump(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", inputName(path), err)
	}
	return dump.Show(path, view, profile), nil
}
