package media

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/textfile"
)

// A Format is how one machine keeps its files.
type Format struct {
	Model   string // as --machine has it
	Dialect *lex.Dialect

	Forms []Form   // that it has
	Bauds []int    // the speeds at which it writes tapes, the usual one first
	Data  cas.Kind // what a data file is on its tapes; if that is ASCII, a listing can be one too
	// ListsNatively says that List gives the machine's own bytes, if that is the encoding.
	ListsNatively bool
	// NoTape says how a file that is no tape differs from one.
	NoTape string

	Keeper
}

// A Warn is told of something that is passed over, or cannot be kept.
type Warn func(format string, args ...any)

// A Keeper is the part of a Format that takes a machine's own rules.
type Keeper interface {
	// BeginsListing tells a listing from other text by its first line.
	BeginsListing(text []byte) bool
	// Loaded returns the memory that the program of a tokenized file fills.
	Loaded(lex.Program) []byte

	// Find returns the form of the tape image in data and the offset of its first block, which is -1 if there is none.
	Find(data []byte) (Form, int)
	// Plays reports whether data in which Find sees no image can be put in the recorder as it is.
	Plays(data []byte) bool
	// Parse returns the blocks of an image, and whether a CAS image of them would hold all of it.
	Parse(image []byte, warn Warn) (tape cas.Tape, exact bool, err error)
	// Write writes a tape in one of the Forms, at one of the Bauds.
	Write(w io.Writer, tape cas.Tape, to Form, baud int) error
	// Listen returns a listener for its tapes, and Mend corrects what that has heard by what the blocks hold.
	Listen(*cas.Signal) cas.Listener
	Mend(heard *cas.Recording, warn Warn)

	// Files divides a tape into files and reads them. Every block belongs to exactly one.
	Files(cas.Tape) []*File
	// Name returns what a kind of file is called on tape, when it is saved or sought under some text.
	Name(kind cas.Kind, text []byte) cas.Name
	// Save returns the blocks in which the machine would save the Data of a File.
	Save(kind cas.Kind, name cas.Name, data []byte) (cas.Tape, error)
	// Loader returns a program that loads the next file of machine code, and starts it.
	Loader() lex.Program
}

// Has reports whether the machine has a form.
func (f *Format) Has(form Form) bool { return slices.Contains(f.Forms, form) }

// Check refuses a form that the machine lacks.
func (f *Format) Check(form Form) error {
	if f.Has(form) {
		return nil
	}
	return fmt.Errorf("the %s has no %s form, only %s", f.Dialect.Machine, form, someOf(spelled(f.Forms, func(form Form) string { return string(form) })))
}

// CheckBaud refuses a speed that the machine lacks.
func (f *Format) CheckBaud(asked int) error {
	if slices.Contains(f.Bauds, asked) {
		return nil
	}
	return fmt.Errorf("the %s writes tapes at %s baud, not %d", f.Dialect.Machine, strings.Join(spelled(f.Bauds, strconv.Itoa), " or "), asked)
}

// BeginsProgram reports whether a file that begins with head is surely one of the machine's programs or tape images.
func (f *Format) BeginsProgram(head []byte) bool {
	text, _, _ := textfile.FromUTF16(head[:len(head)&^1])
	return f.beginsTape(head) || f.Dialect.BeginsImage(head) ||
		len(head) > 0 && head[0] == lex.DiskMark && f.Dialect.BeginsImage(head[1:]) ||
		f.BeginsListing(bytes.TrimPrefix(text, []byte(textfile.UTF8Mark)))
}

func (f *Format) beginsTape(head []byte) bool {
	_, start := f.Find(head)
	return start == 0
}

func spelled[T comparable](things []T, spell func(T) string) []string {
	words := make([]string, len(things))
	for i, thing := range things {
		words[i] = spell(thing)
	}
	return words
}
