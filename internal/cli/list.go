package cli

import (
	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
)

type listCmd struct {
	File   string      `arg:"" help:"A listing, a tokenized file, a CAS image or a WAV; - for standard input."`
	Source sourceFlags `embed:""`
}

// Help is called by kong.
func (*listCmd) Help() string {
	return `Prints the program as LIST would, in UTF-8. Of a tape it takes the first BASIC program.

  msxbasic list GAME.BAS
  msxbasic list games.cas --name PONG
  msxbasic list --machine jp side-a.wav`
}

func (c *listCmd) Run(h *host) error {
	in, err := h.readInput(c.File, c.Source.options())
	if err != nil {
		return err
	}
	text, err := in.Convert(media.Text)
	if err != nil {
		return in.blame(err)
	}
	h.warnAbout(in)
	return h.outputs.WriteFile(outfile.Stdout, text)
}
