package cli

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"text/tabwriter"
	"time"

	"msxbasic/internal/cas"
	"msxbasic/internal/host"
	"msxbasic/internal/media"
)

type tapeLsCmd struct {
	Paths []string    `arg:"" name:"tape" help:"Tape images and recordings, and folders to search for them; - for standard input."`
	JSON  bool        `name:"json" help:"Print one JSON array in place of the tables."`
	Text  machineFlag `embed:""`
}

// Help is called by kong.
func (*tapeLsCmd) Help() string {
	return `Prints each file's name, kind, size and addresses, and in audio the time at which it begins. Exits 2 if a file is damaged.

  msxbasic tape ls games.cas
  msxbasic tape ls tapes --json`
}

func (c *tapeLsCmd) Run(h *shell) error {
	out := headings{shell: h, wanted: isShelf(c.Paths)}
	var entries []fileEntry
	outcome := h.visitAll(c.Paths, tapeExtensions(), func(path string) error {
		in, err := h.ReadInput(path, c.Text.options())
		if err != nil {
			return err
		}
		files, err := in.Files()
		switch {
		case err != nil:
			return in.Blame(err)
		case c.JSON:
			entries = appendEntries(entries, host.FileName(path), files, in.Form == media.WAV)
		default:
			err = out.print(path, fileTable(files, in.Form == media.WAV))
		}
		return cmp.Or(err, h.reportDamage(in, files))
	})
	if entries == nil {
		return outcome
	}
	encoder := json.NewEncoder(h.Outputs.Stdout())
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return cmp.Or(encoder.Encode(entries), outcome)
}

func fileTable(files []*media.File, timed bool) []byte {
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
		if f.Kind.IsNamed() {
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
	_ = table.Flush()
	var trimmed []byte
	for line := range bytes.Lines(text.Bytes()) {
		trimmed = append(append(trimmed, bytes.TrimRight(line, " \n")...), '\n')
	}
	return trimmed
}

// A fileEntry is a file as `tape ls --json` describes it.
type fileEntry struct {
	Name    string        `json:"name"`
	Kind    string        `json:"kind"`
	Size    int           `json:"size"`
	Start   *uint16       `json:"start,omitempty"`
	End     *uint16       `json:"end,omitempty"`
	Entry   *uint16       `json:"entry,omitempty"`
	Seconds *float64      `json:"seconds,omitempty"`
	Damage  string        `json:"damage,omitempty"`
	Tape    host.FileName `json:"tape"`
}

// appendEntries never returns nil, so that a blank tape is an empty array.
func appendEntries(entries []fileEntry, tape host.FileName, files []*media.File, timed bool) []fileEntry {
	entries = slices.Grow(entries, len(files)+1)
	for _, f := range files {
		e := fileEntry{Name: f.Title, Kind: f.Kind.String(), Size: len(f.Data), Tape: tape}
		if s := &f.Segment; s.Data != nil {
			e.Start, e.End, e.Entry = &s.Start, &s.End, &s.Entry
		}
		if timed {
			e.Seconds = new(float64(f.At/time.Millisecond) / 1000)
		}
		if f.Damage != nil {
			e.Damage = f.Damage.Error()
		}
		entries = append(entries, e)
	}
	return entries
}
