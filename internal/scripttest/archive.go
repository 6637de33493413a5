package scripttest

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/rogpeppe/go-internal/txtar"

	"msxbasic/internal/filetype"
	"msxbasic/internal/textfile"
)

// MaxSize is the length in bytes of the largest archive.
const MaxSize = 64 << 20

// An archive is a script with its files.
type archive struct {
	txtar.Archive
	crlf    bool // its lines end in CR LF, as git leaves them on Windows
	changed bool
}

// parseArchive reads an archive in UTF-8 or UTF-16, with any line ends. Only the script's are changed, to LF.
func parseArchive(data []byte) (*archive, error) {
	if len(data) > MaxSize {
		return nil, fmt.Errorf("larger than the limit of %d MiB", MaxSize>>20)
	}
	data, _, err := textfile.FromUTF16(data)
	if err != nil {
		return nil, err
	}
	if foreign := filetype.Foreign(data); foreign != nil {
		return nil, fmt.Errorf("not a test archive, but %w", foreign)
	}
	data = bytes.TrimPrefix(data, []byte(textfile.UTF8Mark))
	data = bytes.TrimSuffix(data, []byte{textfile.EndMark})
	switch first, _, hasLF := bytes.Cut(data, []byte("\n")); {
	case !hasLF:
		data = bytes.ReplaceAll(data, []byte("\r"), []byte("\n"))
	case bytes.HasSuffix(first, []byte("\r\r")):
		data = bytes.ReplaceAll(data, []byte("\r\r\n"), []byte("\r\n"))
	}
	if err := checkNameless(data); err != nil {
		return nil, err
	}
	first, _, _ := bytes.Cut(data, []byte("\n"))
	a := &archive{Archive: *txtar.Parse(data), crlf: bytes.HasSuffix(first, []byte("\r"))}
	if bytes.IndexByte(a.Comment, 0) >= 0 {
		return nil, errors.New("not a test archive: it begins with binary data")
	}
	a.Comment = toLF(a.Comment)
	for i, line := range bytes.Split(a.Comment, []byte("\n")) {
		if isMarker(bytes.TrimSpace(line)) {
			return nil, fmt.Errorf("line %d would begin a file, but for the blanks at its start or end", i+1)
		}
	}
	return a, nil
}

// checkNameless refuses the line on which txtar.Parse panics, here and inside testscript.
func checkNameless(data []byte) error {
	n := 0
	for line := range bytes.Lines(data) {
		if n++; string(bytes.TrimRight(line, "\r\n")) == "-- --" {
			return fmt.Errorf(`line %d begins a file that has no name; if it is expected output, write \-- --`, n)
		}
	}
	return nil
}

func isMarker(line []byte) bool {
	return bytes.HasPrefix(line, []byte("-- ")) && bytes.HasSuffix(line, []byte(" --"))
}

func toLF(text []byte) []byte { return bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")) }

// withLineEnds gives text the line ends of the archive.
func (a *archive) withLineEnds(text []byte) []byte {
	if !a.crlf {
		return text
	}
	return bytes.ReplaceAll(toLF(text), []byte("\n"), []byte("\r\n"))
}

// format returns the archive as a file.
func (a *archive) format() []byte {
	text := slices.Clone(a.withLineEnds(a.Comment))
	for _, f := range a.Files {
		text = append(append(text, a.withLineEnds([]byte("-- "+f.Name+" --\n"))...), f.Data...)
	}
	return text
}

// store puts contents into the archive, at its end if it has no file of the name.
func (a *archive) store(name string, data []byte) {
	at := a.find(name)
	if at < 0 {
		at, a.Files = len(a.Files), append(a.Files, txtar.File{Name: name})
	}
	a.Files[at].Data, a.changed = a.withLineEnds(data), true
}

// find returns the place of a file, or -1. Of two with one name, a script sees the later.
func (a *archive) find(name string) int {
	for at, f := range slices.Backward(a.Files) {
		if f.Name == name {
			return at
		}
	}
	return -1
}

// openEnd is the line that follows one that has no line end.
const openEnd = "\\ no line end\n"

// spell returns the text by which an archive stands for some output. Each of its files ends
// with a line end, and none can have a line that looks like the start of the next.
func spell(output []byte) (text []byte) {
	for line := range bytes.Lines(output) {
		if isMarker(bytes.TrimRight(line, "\r\n")) {
			text = append(text, '\\')
		}
		text = append(text, line...)
	}
	return endLastLine(text)
}

func endLastLine(text []byte) []byte {
	if len(text) > 0 && text[len(text)-1] != '\n' {
		return slices.Concat(text, []byte("\n"+openEnd))
	}
	return text
}
