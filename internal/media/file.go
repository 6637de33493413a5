package media

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/language"
)

// A File is a file on a tape, with what can be told about it.
type File struct {
	cas.File
	Number  int           // its place on the tape, from 1
	Title   string        // its name in Unicode, without padding
	At      time.Duration // when its leader begins, in audio
	Data    []byte        // its contents without padding; of a binary file, without the addresses
	Segment cas.Segment   // of a binary file
	Damage  error         // why it is not whole

	program lex.Program // of a tokenized file
	extra   int         // bytes after its end that are more than padding
}

// String is what messages call the file.
func (f *File) String() string {
	if f.Title == "" {
		return fmt.Sprintf("file %d", f.Number)
	}
	return fmt.Sprintf("file %d (%q)", f.Number, f.Title)
}

// IsProgram reports whether the file is BASIC, as CSAVE or SAVE writes it.
func (f *File) IsProgram() bool {
	return f.Kind == cas.Tokenized || f.Kind == cas.ASCII && beginsListing(f.Data)
}

// beginsListing tells a listing from a data file by its first line, in which a
// statement follows the number.
func beginsListing(text []byte) bool {
	line := bytes.TrimLeft(text, " \t\r\n")
	if end := bytes.IndexAny(line, "\r\n"); end >= 0 {
		line = line[:end]
	}
	_, rest, numbered := lex.SplitNumber(line[:min(len(line), lex.MaxText)])
	body, err := language.International.Tokenize(bytes.TrimLeft(rest, " \t"))
	if !numbered || err != nil || len(body) == 0 {
		return false
	}
	code := language.International.Code
	return body[0] >= code("END") && body[0] <= code("LOCATE") || body[0] == lex.Escape || body[0] == ':' || body[0] == '_' ||
		bytes.IndexByte(body, code("=")) > 0 && unicode.IsLetter(rune(body[0]))
}

// Files returns the files of an input that is a tape, including the damaged ones.
func (in *Input) Files() ([]*File, error) {
	if err := in.mustBeTape(); err != nil {
		return nil, err
	}
	var files []*File
	dropouts := in.recording.Dropouts
	for i, blocks := range in.recording.Tape.Files() {
		f := &File{File: blocks, Number: i + 1, Title: string(in.Charset.AppendUnicode(nil, blocks.Name.Text()))}
		f.Damage = f.read()
		if in.Form == WAV {
			if f.At = in.recording.Starts[f.First]; f.Damage != nil {
				f.Damage = fmt.Errorf("%w; it begins at %s", f.Damage, cas.Counter(f.At))
			}
		}
		inside := 0
		for inside < len(dropouts) && dropouts[inside].Block < f.First+len(f.Blocks) {
			inside++
		}
		if inside > 0 {
			f.Damage, dropouts = dropouts[0], dropouts[inside:]
		}
		files = append(files, f)
	}
	return files, nil
}

// read finds the contents of the file, and returns what is wrong with them.
func (f *File) read() (err error) {
	if f.Data, err = f.Contents(); err != nil {
		return err
	}
	var rest []byte
	switch f.Kind {
	case cas.Tokenized:
		if f.program, err = language.International.ParseImage(f.Data); err != nil {
			return err
		}
		size := min(f.program.Size(), len(f.Data))
		f.Data, rest = f.Data[:size], f.Data[size:]
		if bytes.HasPrefix(rest, make([]byte, cas.ProgramTrailer)) {
			rest = nil // CLOAD stops here
		}
	case cas.Binary:
		f.Segment, rest, err = cas.ParseSegment(f.Data)
		f.Data = f.Segment.Data
	}
	if slices.ContainsFunc(rest, func(b byte) bool { return b != 0 && b != cas.EndOfText && b != 0xFF }) {
		f.extra = len(rest)
	}
	return err
}

// warnIfOpenEnded speaks of an ASCII file that has neither an end mark nor a last
// line end. Some tools write such files, but a cut looks just the same.
func (in *Input) warnIfOpenEnded(f *File) {
	last := f.Blocks[len(f.Blocks)-1]
	if f.Kind == cas.ASCII && bytes.IndexByte(last, cas.EndOfText) < 0 && !bytes.HasSuffix(f.Data, []byte{'\n'}) {
		in.warnf("%v stops inside a line, with no end mark: it may be cut off", f)
	}
}

// pick returns the first whole file that suits, and has the name in the options if there is one.
func (in *Input) pick(what string, suits func(*File) bool) (*File, error) {
	if _, err := in.Tape(); err != nil {
		return nil, err
	}
	files, err := in.Files()
	if err != nil {
		return nil, err
	}
	name, err := in.Charset.Encode(in.Name)
	if err != nil {
		return nil, fmt.Errorf("the name %q: %w", in.Name, err)
	}
	for _, f := range files {
		if !suits(f) || in.Name != "" && (f.Name != cas.NewName(name) || f.Kind == cas.Headerless) {
			continue
		}
		if f.Damage != nil {
			return nil, fmt.Errorf("%v: %w", f, f.Damage)
		}
		return f, nil
	}
	if in.Name != "" {
		what += fmt.Sprintf(" named %q", in.Name)
	}
	return nil, &absentError{what, files}
}

// An absentError says what a tape lacks, and what it has instead.
type absentError struct {
	what  string
	files []*File
}

func (e *absentError) Error() string {
	var others []string
	for _, f := range e.files {
		switch {
		case f.Kind == cas.Headerless:
			others = append(others, "a headerless block")
		case f.Kind == cas.ASCII && !f.IsProgram():
			others = append(others, fmt.Sprintf("%q (data)", f.Title))
		default:
			others = append(others, fmt.Sprintf("%q (%v)", f.Title, f.Kind))
		}
	}
	if len(others) == 0 {
		return "the tape is blank"
	}
	return fmt.Sprintf("the tape has no %s, only %s", e.what, someOf(others))
}

// IsAbsent reports whether an error says that a tape is sound, but has no file of the kind that was wanted.
func IsAbsent(err error) bool {
	_, absent := errors.AsType[*absentError](err)
	return absent
}

// someOf lists the first few of some things.
func someOf(things []string) string {
	const shown = 8
	if len(things) > shown {
		things = append(things[:shown:shown], fmt.Sprintf("and %d more", len(things)-shown))
	}
	return strings.Join(things, ", ")
}
