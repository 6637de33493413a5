package cli

import (
	"errors"
	"io"
	"strconv"

	"msxbasic/internal/catalog"
	"msxbasic/internal/host"
	"msxbasic/internal/media"
	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

type renderCmd struct {
	Dump    string       `arg:"" help:"What --vram writes, or a BSAVE of video memory such as a .sc2 file; - for standard input."`
	PNG     string       `name:"png" required:"" placeholder:"FILE" help:"The picture to write."`
	Screen  string       `enum:"auto,0,1,2,3" default:"auto" placeholder:"N" help:"The SCREEN mode, 0 to 3. By default it is told from the ending, or else from the content."`
	Sprites string       `enum:"auto,0,1,2,3" default:"auto" placeholder:"N" help:"The sprite size, as in SCREEN: 0 is 8x8, 2 is 16x16, and 1 and 3 magnify them."`
	Color   []uint8      `placeholder:"F,B,B" help:"The foreground, background and border, as in COLOR. The border shows through colour 0."`
	Reading dumpFlags    `embed:""`
	Picture pictureFlags `embed:""`
}

// Help is called by kong.
func (*renderCmd) Help() string {
	return `For a machine with SCREEN modes, it shows what SCREEN and then BLOAD ,S would. Tables that the dump lacks are as SCREEN leaves them.

  msxbasic render title.sc2 --png title.png
  msxbasic render title.sc2 --png title.png --color 15,1,1 --scale 3
  msxbasic render title.vram --png title.png --columns 32`
}

func (c *renderCmd) Run(h *shell) error {
	if err := host.CheckPicturePath(c.PNG, c.Dump); err != nil {
		return err
	}
	view := system.View{Screen: numberOrGuess(c.Screen), Sprites: numberOrGuess(c.Sprites)}
	if c.Color != nil {
		if len(c.Color) != len(view.Colors) || c.Color[0]|c.Color[1]|c.Color[2] > 15 {
			return errors.New("--color takes three colours from 0 to 15, as in 15,4,4")
		}
		view.Colors = (*[3]byte)(c.Color)
	}
	data, err := h.ReadFile(c.Dump, media.MaxProgramSize)
	if err != nil {
		return err
	}
	screen, err := c.Reading.show(c.Dump, data, view)
	if err != nil {
		return err
	}
	frame := render.Draw(screen)
	return h.Outputs.Write(c.PNG, func(w io.Writer) error { return frame.WritePNG(w, c.Picture.style()) })
}

func numberOrGuess(flag string) int {
	if n, err := strconv.Atoi(flag); err == nil {
		return n
	}
	return system.Guess
}

// dumpFlags are on every command that reads dumps of video memory.
type dumpFlags struct {
	Columns string      `enum:"auto,32,64" default:"auto" placeholder:"N" help:"32 or 64 characters in a row, for a machine whose text can be widened. By default it is 32 if words are spelled in the even cells, and all the odd ones are empty."`
	Text    machineFlag `embed:""`
}

func (f dumpFlags) show(path string, data []byte, view system.View) (render.Display, error) {
	view.Columns = max(numberOrGuess(f.Columns), 0)
	screen, err := catalog.ShowDump(f.Text.options().Machine, path, data, view)
	return screen, media.Blame(host.InputName(path), err)
}
