package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"msxbasic/internal/host"
	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
)

type convertCmd struct {
	// The first input stands apart, so that flags may follow it.
	In     string      `arg:"" help:"The input; - for standard input."`
	More   []string    `arg:"" optional:"" help:"Any more inputs and, without --out, last the output; - for standard output."`
	To     media.Form  `enum:"auto,text,ascii,tokens,binary,cas,tsx,wav" default:"auto" placeholder:"FORM" help:"The form to write, whatever the output is called: text, ascii, tokens, binary, cas, tsx or wav."`
	ASCII  bool        `name:"ascii" help:"Put programs on a tape as SAVE would, and not as CSAVE would, if the machine can."`
	Baud   *int        `enum:"500,1200,2400" placeholder:"N" help:"The speed of tape audio and of a TSX image, where the machine has two: 1200, the default, or 2400."`
	Source sourceFlags `embed:""`

	Out   string     `group:"Folders" placeholder:"DIR" help:"Convert each input by itself, and those in folders, into this folder, which mirrors theirs."`
	Shelf shelfFlags `embed:"" group:"Folders"`
	Jobs  jobs       `group:"Folders" short:"j" placeholder:"N" help:"How many files to convert at once; by default, one for each core."`
}

// Help is called by kong.
func (*convertCmd) Help() string {
	return `An input is told by its content, and the output by its extension: .bas and .txt are Unicode text, .asc is the machine's own text, .tok is tokenized, .bin is BSAVE, and .cas, .tsx and .wav are tapes. Several inputs make one tape, unless --out is given.

  msxbasic convert game.cas game.bas
  msxbasic convert loader.bas code.bin game.wav
  msxbasic convert --to tokens game.bas GAME.BAS
  msxbasic convert tapes --to text --out listings`
}

func (c *convertCmd) Run(h *shell) error {
	paths := append([]string{c.In}, c.More...)
	switch {
	case c.Out != "":
		return c.convertShelf(h, paths)
	case isFolder(c.In):
		return fmt.Errorf("%s is a folder: to convert what is in it, give --to FORM --out DIR", c.In)
	case len(paths) == 1:
		return errors.New("no output is named: give a file after the input, - for standard output, or --to FORM --out DIR")
	}
	sources, target := paths[:len(paths)-1], paths[len(paths)-1]
	to, err := c.form(target)
	switch {
	case isFolder(target):
		return fmt.Errorf("%s is a folder: to convert into it, give --to FORM --out %s", target, target)
	case err != nil:
		return err
	case len(sources) > 1 && !to.IsTape():
		return fmt.Errorf("%s is not a tape, so it cannot hold %d inputs: end its name in .cas or .wav, or convert each by itself with --to FORM --out DIR", target, len(sources))
	}
	convert := c.makeFile
	if to.IsTape() {
		convert = c.makeTape
	}
	fill, err := convert(h, sources, target, to)
	if err != nil {
		return err
	}
	file, err := h.Outputs.Create(target)
	if err != nil {
		return err
	}
	defer file.Discard()
	if err := fill(file); err != nil {
		return err
	}
	return h.Commit(target, file, looksLikePattern(sources, target))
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

// A filler writes the contents of an output.
type filler func(io.Writer) error

func fillWith(data []byte) filler {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

func (c *convertCmd) makeFile(h *shell, sources []string, target string, to media.Form) (filler, error) {
	in, err := h.ReadInput(sources[0], c.Source.options())
	if err != nil {
		return nil, err
	}
	data, err := in.Convert(to)
	if err != nil {
		return nil, in.Blame(err)
	}
	if files, err := in.Files(); err == nil && len(files) > 1 && c.Source.Name == "" {
		in.Warnings = append(in.Warnings, fmt.Sprintf("took one of its %d files; `tape extract` saves them all", len(files)))
	}
	h.WarnAbout(in)
	return fillWith(data), spare(in, sources[0], target, to)
}

// spare refuses to replace an input with an output that lacks some of it.
func spare(in host.Input, source, target string, to media.Form) error {
	if in.SurvivesAs(to) || source == host.StdinName || !outfile.Same(source, target) {
		return nil
	}
	return fmt.Errorf("%s is also the input, and the output would not hold all of it: choose another name", target)
}

// looksLikePattern reports whether a shell may have made the paths of *.cas or of *, so that the last was meant as an input too.
func looksLikePattern(sources []string, target string) bool {
	if slices.ContainsFunc(sources, func(source string) bool { return outfile.Same(source, target) }) {
		return false
	}
	ending := filepath.Ext(target)
	if slices.ContainsFunc(sources, func(source string) bool {
		return source != host.StdinName && strings.EqualFold(filepath.Ext(source), ending)
	}) {
		return true
	}
	if len(sources) == 1 && strings.TrimSuffix(sources[0], filepath.Ext(sources[0])) == strings.TrimSuffix(target, ending) {
		return false
	}
	entries, _ := os.ReadDir(filepath.Dir(target))
	entries = slices.DeleteFunc(entries, func(e os.DirEntry) bool { return strings.HasPrefix(e.Name(), ".") })
	return len(entries) == len(sources)+1 && !slices.ContainsFunc(sources, func(source string) bool {
		return filepath.Dir(source) != filepath.Dir(target) || strings.ToLower(source) > strings.ToLower(target) && source > target
	})
}
