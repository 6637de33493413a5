package media

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
)

// A File is a file on a tape, with what can be told about it.
type File struct {
	cas.File
	Number  int           // its place on the tape, from 1
	Title   string        // its name in Unicode, without padding
	At      time.Duration // when its leader begins, in audio
	Data    []byte        // its contents without padding; of machine code, without the addresses
	Segment cas.Segment   // of machine code; if that is in pieces, from their lowest address to their highest
	Damage  error         // why it is not whole

	Program lex.Program // of a tokenized file
	Extra   int         // bytes after its end that are more than padding
	Listing bool        // it is an ASCII file that holds a program
	// OpenEnded says that it has neither an end mark nor a last line end. Some tools write such files, but a cut looks just the same.
	OpenEnded bool
}

// String is what messages call the file.
func (f *File) String() string {
	if f.Title == "" {
		return fmt.Sprintf("file %d", f.Number)
	}
	return fmt.Sprintf("file %d (%q)", f.Number, f.Title)
}

// IsProgram reports whether the file is BASIC, as CSAVE or SAVE writes it.
func (f *File) IsProgram() bool { return f.Kind == cas.Tokenized || f.Listing }

func (f *File) isCode() bool { return f.Kind == cas.Binary || f.Kind == cas.System }

// Files returns the files of an input that is a tape, including the damaged ones.
func (in *Input) Files() ([]*File, error) {
	if err := in.mustBeTape(); err != nil {
		return nil, err
	}
	files := in.Format.Files(in.recording.Tape)
	for i, f := range files {
		f.Number, f.Title = i+1, string(in.Charset.AppendUnicode(nil, f.Name.Text()))
	}
	if in.Form == WAV {
		noteNoise(files, in.recording)
	}
	return files, nil
}

func (in *Input) warnIfOpenEnded(f *File) {
	if f.OpenEnded {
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
	name, err := in.encodedName()
	if err != nil {
		return nil, err
	}
	called := func(f *File) bool { return f.Kind.IsNamed() && f.Name == cas.NewName(name) }
	if !slices.ContainsFunc(files, called) {
		called = func(f *File) bool { return f.Kind.IsNamed() && f.Name == in.Format.Name(f.Kind, name) }
	}
	for _, f := range files {
		if !suits(f) || in.Name != "" && !called(f) {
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

func (in *Input) encodedName() ([]byte, error) {
	name, err := in.Charset.Encode(in.Name)
	if err != nil {
		return nil, fmt.Errorf("the name %q: %w", in.Name, err)
	}
	return name, nil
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
		case f.Kind == cas.Records:
			others = append(others, Count(len(f.Blocks), "data record"))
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
