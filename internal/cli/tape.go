package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"msxbasic/internal/host"
	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
)

type tapeCmd struct {
	Ls      tapeLsCmd      `cmd:"" help:"List the files on tapes."`
	Extract tapeExtractCmd `cmd:"" help:"Save each file of a tape in a folder."`
}

// reportDamage prints an input's warnings, names its damaged files, and fails if there are any.
func (h *shell) reportDamage(in host.Input, files []*media.File) error {
	h.WarnAbout(in)
	var outcome error
	for _, f := range files {
		if f.Damage != nil {
			outcome = h.explain(in.Blame(fmt.Errorf("%v: %w", f, f.Damage)))
		}
	}
	return outcome
}

type tapeExtractCmd struct {
	Tape string      `arg:"" help:"A tape image or a recording; - for standard input."`
	Out  string      `required:"" placeholder:"DIR" help:"The folder to fill. It is made if need be."`
	Text machineFlag `embed:""`
}

// Help is called by kong.
func (*tapeExtractCmd) Help() string {
	return `Saves listings as text and the rest as they are, numbered in the order of the tape, and prints their paths. From a damaged tape it saves the files that are whole, names the others, and exits 2.

  msxbasic tape extract games.cas --out games
  msxbasic convert games/* again.cas`
}

func (c *tapeExtractCmd) Run(h *shell) error {
	in, err := h.ReadInput(c.Tape, c.Text.options())
	if err != nil {
		return err
	}
	extracts, damaged, err := in.Extract()
	if err != nil {
		return in.Blame(err)
	}
	if err := makeFolder(c.Out); err != nil {
		return err
	}
	for _, e := range extracts {
		if err := mustBeFree(filepath.Join(c.Out, e.Path), e.Data); err != nil {
			return err
		}
	}
	for _, e := range extracts {
		path := filepath.Join(c.Out, e.Path)
		if err := h.Outputs.WriteFile(path, e.Data); err != nil {
			return err
		}
		if err := h.Outputs.WriteFile(outfile.Stdout, []byte(path+"\n")); err != nil {
			return err
		}
	}
	return h.reportDamage(in, damaged)
}

// mustBeFree fails if writing data to a path would replace something else, or follow a link.
func mustBeFree(path string, data []byte) error {
	info, err := os.Lstat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err == nil && info.Mode().IsRegular() && info.Size() == int64(len(data)) {
		if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, data) {
			return nil
		}
	}
	return fmt.Errorf("%s is there already, with other contents: remove it, or choose another folder", path)
}
