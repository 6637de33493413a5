package cli

import "msxbasic/internal/outfile"

type listCmd struct {
	Paths  []string    `arg:"" name:"path" help:"Listings, tokenized files and tapes, and folders to search for them; - for standard input."`
	Source sourceFlags `embed:""`
	Shelf  shelfFlags  `embed:""`
}

// Help is called by kong.
func (*listCmd) Help() string {
	return `Prints each program as LIST would, in UTF-8, under its name if there are several. Of a tape it takes the first BASIC program.

  msxbasic list GAME.BAS
  msxbasic list games.cas --name PONG
  msxbasic list --machine jp tapes`
}

func (c *listCmd) Run(h *shell) error {
	out := headings{shell: h, wanted: isShelf(c.Paths)}
	return h.visitAll(c.Paths, c.Shelf.Extensions, func(path string) error {
		in, err := h.ReadInput(path, c.Source.options())
		if err != nil {
			return err
		}
		text, err := in.List(h.ReachesTerminal(outfile.Stdout))
		if err != nil {
			return in.Blame(err)
		}
		in.WarnOfOtherPrograms()
		h.WarnAbout(in)
		return out.print(path, text)
	})
}
