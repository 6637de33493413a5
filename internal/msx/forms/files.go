package forms

import (
	"bytes"
	"fmt"
	"slices"
	"unicode"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/media"
)

// BeginsListing asks that a statement follow the number.
func (k keeper) BeginsListing(text []byte) bool {
	line := bytes.TrimLeft(text, " \t\r\n")
	if end := bytes.IndexAny(line, "\r\n"); end >= 0 {
		line = line[:end]
	}
	_, rest, numbered := lex.SplitNumber(line[:min(len(line), lex.MaxText)])
	body, err := k.Tokenize(bytes.TrimLeft(rest, " \t"))
	if !numbered || err != nil || len(body) == 0 {
		return false
	}
	code := k.Code
	return body[0] >= code("END") && body[0] <= code("LOCATE") || body[0] == lex.Escape || body[0] == ':' || body[0] == '_' ||
		bytes.IndexByte(body, code("=")) > 0 && unicode.IsLetter(rune(body[0]))
}

func (keeper) Name(_ cas.Kind, text []byte) cas.Name { return cas.NewName(text) }

func (keeper) Save(kind cas.Kind, name cas.Name, data []byte) (cas.Tape, error) {
	if kind != cas.ASCII {
		return cas.Save(kind, name, data), nil
	}
	text, rest, _ := bytes.Cut(data, []byte{cas.EndOfText})
	if len(bytes.Trim(rest, "\x00\x1a")) > 0 {
		return nil, fmt.Errorf("a data file ends at its first 1A, and this one goes on after one at offset %d", len(text))
	}
	return cas.Save(kind, name, text), nil
}

func (k keeper) Files(tape cas.Tape) []*media.File {
	var files []*media.File
	for _, blocks := range tape.Files() {
		f := &media.File{File: blocks}
		f.Damage = k.read(f)
		files = append(files, f)
	}
	return files
}

// read finds the contents of a file, and returns what is wrong with them.
func (k keeper) read(f *media.File) (err error) {
	if f.Data, err = f.Contents(); err != nil {
		return err
	}
	var rest []byte
	switch f.Kind {
	case cas.Tokenized:
		if f.Program, err = k.ParseImage(f.Data); err != nil {
			return err
		}
		size := min(f.Program.Size(), len(f.Data))
		f.Data, rest = f.Data[:size], f.Data[size:]
		if bytes.HasPrefix(rest, make([]byte, cas.ProgramTrailer)) {
			rest = nil // CLOAD stops here
		}
	case cas.Binary:
		f.Segment, rest, err = cas.ParseSegment(f.Data)
		f.Data = f.Segment.Data
	case cas.ASCII:
		f.Listing = k.BeginsListing(f.Data)
		f.OpenEnded = bytes.IndexByte(f.Blocks[len(f.Blocks)-1], cas.EndOfText) < 0 && !bytes.HasSuffix(f.Data, []byte{'\n'})
	}
	if slices.ContainsFunc(rest, func(b byte) bool { return b != 0 && b != cas.EndOfText && b != 0xFF }) {
		f.Extra = len(rest)
	}
	return err
}
