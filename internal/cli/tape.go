package cli

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"text/tabwriter"
	"time"

	"msxbasic/internal/cas"
	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
)

type tapeCmd struct {
	Ls      tapeLsCmd      `cmd:"" help:"List the files on a tape."`
	Extract tapeExtractCmd `cmd:"" help:"Save each file of a tape in a folder."`
}

type tapeLsCmd struct {
	Tape string    `arg:"" help:"A CAS image or a WAV; - for standard input."`
	JSON bool      `name:"json" help:"Print a JSON array in place of the table."`
	Text textFlags `embed:""`
}

// Help is called by kong.
func (*tapeLsCmd) Help() string {
	return `Prints each file's name, kind, size and addresses, and in audio the time at which it begins. Exits 2 if a file is damaged.

  msxbasic tape ls games.cas
  msxbasic tape ls side-a.wav --json`
}

func (c *tapeLsCmd) Run(h *host) error {
	in, err := h.readInput(c.Tape, c.Text.options())
	if err != nil {
		return err
	}
	files, err := in.Files()
	if err != nil {
		return in.blame(err)
	}
	write := writeFileTable
	if c.JSON {
		write = writeFileJSON
	}
	if err := h.outputs.Write(outfile.Stdout, func(w io.Writer) error { return write(w, files, in.Form == media.WAV) }); err != nil {
		return err
	}
	return h.reportDamage(in, files)
}

func writeFileTable(w io.Writer, files []*media.File, timed bool) error {
	var text bytes.Buffer
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	row := func(number, at, rest string) {
		if timed {
			number += "\t" + at
		}
		_, _ = fmt.Fprintf(table, "%s\t%s\n", number, rest) // a buffer takes everything
	}
	row("#", "AT", "NAME\tKIND\tSIZE\tSTART\tEND\tENTRY\t")
	for _, f := range files {
		name, addresses, note := "", "\t\t", ""
		if f.Kind != cas.Headerless {
			name = fmt.Sprintf("%q", f.Title)
		}
		if s := f.Segment; s.Data != nil {
			addresses = fmt.Sprintf("&H%04X\t&H%04X\t&H%04X", s.Start, s.End, s.Entry)
		}
		if f.Damage != nil {
			note = "damaged"
		}
		row(fmt.Sprint(f.Number), cas.Counter(f.At), fmt.Sprintf("%s\t%v\t%d\t%s\t%s", name, f.Kind, len(f.Data), addresses, note))
	}
	if err := table.Flush(); err != nil {
		return err
	}
	var trimmed []byte
	for line := range bytes.Lines(text.Bytes()) {
		trimmed = append(append(trimmed, bytes.TrimRight(line, " \n")...), '\n')
	}
	_, err := w.Write(trimmed)
	return err
}

// A fileEntry is a file as `tape ls --json` describes it.
type fileEntry struct {
	Name    string   `json:"name"`
	Kind    string   `json:"kind"`
	Size    int      `json:"size"`
	Start   *uint16  `json:"start,omitempty"`
	End     *uint16  `json:"end,omitempty"`
	Entry   *uint16  `json:"entry,omitempty"`
	Seconds *float64 `json:"seconds,omitempty"`
	Damage  string   `json:"damage,omitempty"`
}

func writeFileJSON(w io.Writer, files []*media.File, timed bool) error {
	entries := make([]fileEntry, len(files))
	for i, f := range files {
		e := fileEntry{Name: f.Title, Kind: f.Kind.String(), Size: len(f.Data)}
		if s := &f.Segment; s.Data != nil {
			e.Start, e.End, e.Entry = &s.Start, &s.End, &s.Entry
		}
		if timed {
			e.Seconds = new(float64(f.At/time.Millisecond) / 1000)
		}
		if f.Damage != nil {
			e.Damage = f.Damage.Error()
		}
		entries[i] = e
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(entries)
}

// reportDamage prints an input's warnings, names its damaged files, and fails if there are any.
func (h *host) reportDamage(in input, files []*media.File) error {
	h.warnAbout(in)
	var outcome error
	for _, f := range files {
		if f.Damage != nil {
			outcome = h.explain(in.blame(fmt.Errorf("%v: %w", f, f.Damage)))
		}
	}
	return outcome
}

type tapeExtractCmd struct {
	Tape string    `arg:"" help:"A CAS image or a WAV; - for standard input."`
	Out  string    `required:"" placeholder:"DIR" help:"The folder to fill. It is made if need be."`
	Text textFlags `embed:""`
}

// Help is called by kong.
func (*tapeExtractCmd) Help() string {
	return `Saves listings as text and the rest as they are, numbered in the order of the tape, and prints their paths. From a damaged tape it saves the files that are whole, names the others, and exits 2.

  msxbasic tape extract games.cas --out games
  msxbasic convert games/* again.cas`
}

func (c *tapeExtractCmd) Run(h *host) error {
	in, err := h.readInput(c.Tape, c.Text.options())
	if err != nil {
		return err
	}
	extracts, damaged, err := in.Extract()
	if err != nil {
		return in.blame(err)
	}
	if err := os.MkdirAll(c.Out, 0o777); err != nil {
		return fmt.Errorf("cannot make the folder %s: %w", c.Out, errors.Unwrap(err))
	}
	for _, e := range extracts {
		if err := mustBeFree(filepath.Join(c.Out, e.Path), e.Data); err != nil {
			return err
		}
	}
	for _, e := range extracts {
		path := filepath.Join(c.Out, e.Path)
		if err := h.outputs.WriteFile(path, e.Data); err != nil {
			return err
		}
		if err := h.outputs.WriteFile(outfile.Stdout, []byte(path+"\n")); err != nil {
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
