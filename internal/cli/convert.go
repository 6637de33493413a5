package cli

import (
	"fmt"
	"io"
	"os"

	"msxbasic/internal/cas"
	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
)

type convertCmd struct {
	// The first input stands apart, so that flags may follow it.
	In     string      `arg:"" help:"The input; - for standard input."`
	Out    []string    `arg:"" help:"Any more inputs, and last the output; - for standard output."`
	To     media.Form  `enum:"auto,text,ascii,tokens,binary,cas,wav" default:"auto" placeholder:"FORM" help:"The form to write, whatever the output is called: text, ascii, tokens, binary, cas or wav."`
	ASCII  bool        `name:"ascii" help:"Put programs on a tape as SAVE would, and not as CSAVE would."`
	Baud   int         `enum:"1200,2400" default:"1200" placeholder:"N" help:"The speed of tape audio: 1200 or 2400."`
	Source sourceFlags `embed:""`
}

// Help is called by kong.
func (*convertCmd) Help() string {
	return `An input is told by its content, and the output by its extension: .bas and .txt are Unicode text, .asc is MSX ASCII, .tok is tokenized, .bin is BSAVE, and .cas and .wav are tapes. Several inputs make one tape.

  msxbasic convert game.cas game.bas
  msxbasic convert loader.bas code.bin game.wav
  msxbasic convert --to tokens game.bas GAME.BAS`
}

func (c *convertCmd) Run(h *host) error {
	last := len(c.Out) - 1
	sources, target := append([]string{c.In}, c.Out[:last]...), c.Out[last]
	to, err := c.form(target)
	switch {
	case err != nil:
		return err
	case to.IsTape():
		return c.makeTape(h, sources, target, to)
	case len(sources) > 1:
		return fmt.Errorf("%s is not a tape, so it cannot hold %d inputs: end its name in .cas or .wav", target, len(sources))
	}
	return c.makeFile(h, sources[0], target, to)
}

// form returns the form that the output is to have.
func (c *convertCmd) form(target string) (media.Form, error) {
	switch {
	case c.To != "auto":
		return c.To, nil
	case target == outfile.Stdout:
		return media.Text, nil
	case media.FormOf(target) == "":
		return "", fmt.Errorf("cannot tell what form to give %s: end its name in %s, or use --to", target, media.Extensions)
	}
	return media.FormOf(target), nil
}

func (c *convertCmd) makeFile(h *host, source, target string, to media.Form) error {
	in, err := h.readInput(source, c.Source.options())
	if err != nil {
		return err
	}
	data, err := in.Convert(to)
	if err != nil {
		return in.blame(err)
	}
	if files, err := in.Files(); err == nil && len(files) > 1 && c.Source.Name == "" {
		in.Warnings = append(in.Warnings, fmt.Sprintf("took one of its %d files; `tape extract` saves them all", len(files)))
	}
	h.warnAbout(in)
	if err := spare(in, source, target, to); err != nil {
		return err
	}
	return h.outputs.WriteFile(target, data)
}

func (c *convertCmd) makeTape(h *host, sources []string, target string, to media.Form) error {
	var tape cas.Tape
	for _, source := range sources {
		in, err := h.readInput(source, c.Source.options())
		if err != nil {
			return err
		}
		if source == stdinName {
			source = ""
		}
		blocks, err := in.Blocks(source, c.ASCII)
		if err != nil {
			return in.blame(err)
		}
		h.warnAbout(in)
		if err := spare(in, source, target, to); err != nil {
			return err
		}
		if tape = append(tape, blocks...); tape.Size() > media.MaxTapeSize {
			return fmt.Errorf("%s would be larger than the limit of %d MiB for a tape", target, media.MaxTapeSize/mebibyte)
		}
	}
	return h.outputs.Write(target, func(w io.Writer) error { return media.WriteTape(w, tape, to, c.Baud) })
}

// spare refuses to replace an input with an output that lacks some of it.
func spare(in input, source, target string, to media.Form) error {
	if in.SurvivesAs(to) || source == stdinName || target == outfile.Stdout {
		return nil
	}
	from, errFrom := os.Stat(source)
	onto, errOnto := os.Stat(target)
	if errFrom == nil && errOnto == nil && os.SameFile(from, onto) {
		return fmt.Errorf("%s is also the input, and the output would not hold all of it: choose another name", target)
	}
	return nil
}
