package lex

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"msxbasic/internal/fault"
)

// maxTitle is the most lines of text above the first numbered one.
const maxTitle = 20

// ReadListing is ReadSource for callers that need no places in the file.
func ReadListing(data []byte, c *Charset, e Encoding) (p Program, warnings []string, err error) {
	source, err := ReadSource(data, c, e)
	if err != nil {
		return nil, nil, err
	}
	for _, warning := range source.Warnings {
		warnings = append(warnings, warning.Error())
	}
	return source.Program, warnings, nil
}

// ReadSource reads the text of a program in any of the forms that people save
// it in. Lines are entered as the machine enters them, so they may come in any
// order and replace or delete earlier ones. Unlike the machine, it keeps long
// lines whole, skips unnumbered comments, a title and a final RUN, and numbers
// a listing that has no numbers. An error at one place is a Problem.
func ReadSource(data []byte, c *Charset, e Encoding) (*Source, error) {
	text, isUnicode, err := decode(data, e)
	if err != nil {
		return nil, err
	}
	r := reader{text: text, Source: Source{origins: map[uint16]origin{}}}
	if isUnicode {
		r.encoder = &encoder{charset: c, known: map[string][]byte{}}
	} else if e == Auto && c == International {
		r.warnOfWindowsText()
	}
	if r.hasNumbers() {
		err = r.readNumbered()
	} else {
		err = r.readUnnumbered()
	}
	if err != nil {
		return nil, err
	}
	return r.finish()
}

// A reader builds a Source from the text of a listing.
type reader struct {
	Source
	text    string
	encoder *encoder // nil if the text is in MSX bytes already
	entered bool     // whether any line has been stored
}

// lines yields the lines of the file that are not blank, with start at their
// first character.
func (r *reader) lines(yield func(origin) bool) {
	for n, rest := 1, r.text; rest != ""; n++ {
		var line string
		line, rest = cutLine(rest)
		line = strings.TrimSuffix(line, string(rune(graphicPrefix))) // half a character, which LOAD drops
		o := origin{line: n}
		if r.encoder != nil {
			o.encoded = r.encoder.encode(line)
		} else {
			o.text = []byte(line)
		}
		o.start = len(o.text) - len(bytes.TrimLeft(o.text, blanks+"\f"))
		if o.start < len(o.text) && !yield(o) {
			return
		}
	}
}

func (o origin) rest() []byte { return o.text[o.start:] }

func (r *reader) hasNumbers() bool {
	for o := range r.lines {
		if isDigit(o.rest()[0]) {
			return true
		}
	}
	return false
}

func (r *reader) readNumbered() error {
	var run *origin // a RUN that is the last line so far
	begun, title := false, 0
	for o := range r.lines {
		switch text := o.rest(); {
		case text[0] == '#' || text[0] == '\'' || hasWord(text, "REM"):
		case run != nil:
			return r.unnumbered(*run)
		case isDigit(text[0]):
			begun = true
			if err := r.enterNumbered(o); err != nil {
				return err
			}
		case !begun && title == maxTitle:
			return fmt.Errorf("not a BASIC program: it begins with more than %d lines that have no number", maxTitle)
		case !begun:
			title++
			r.warn(o.problem(o.start, "skipped %s, which stands above the first numbered line", r.excerpt(o)))
		case isRun(text):
			run = new(o)
		default:
			return r.unnumbered(o)
		}
	}
	if run != nil {
		r.warn(run.problem(run.start, "skipped %s, which stands below the last numbered line", r.excerpt(*run)))
	}
	return nil
}

func (r *reader) unnumbered(o origin) error {
	return o.problem(o.start, "%s has no line number; is it the end of the line above?", r.excerpt(o))
}

// isRun tells whether text is RUN, with or without a line number.
func isRun(text []byte) bool {
	return hasWord(text, "RUN") && len(bytes.Trim(text[len("RUN"):], blanks+"0123456789")) == 0
}

func (r *reader) enterNumbered(o origin) error {
	digits := o.rest()[:len(o.rest())-len(bytes.TrimLeft(o.rest(), "0123456789"))]
	if written, err := strconv.Atoi(string(digits)); err != nil || written > MaxLine {
		return o.problem(o.start, "the line number %.20s is above %d", digits, MaxLine)
	}
	number, rest, _ := SplitNumber(o.rest())
	o.start = len(o.text) - len(rest)
	return r.enter(o, uint16(number))
}

// enter tokenizes a line of the file and stores or deletes the program's line.
func (r *reader) enter(o origin, number uint16) error {
	t := newTokenizer(o.rest(), MaxBody)
	if len(o.text) > MaxText {
		t.limit = math.MaxInt
	}
	err := t.run()
	if o.cause != nil && o.lacking-o.start < t.comment {
		return o.problem(o.lacking, "%v, in %d", o.cause, number)
	}
	if err != nil {
		return o.problem(o.start+t.at, "%v in %d: %s", err, number, explain(err))
	}
	r.warnOfChanges(o, number, t)
	if o.body = t.body; !IsEmpty(o.body) {
		r.origins[number], r.entered = o, true
	} else if _, exists := r.origins[number]; exists {
		delete(r.origins, number)
	} else {
		r.warn(o.problem(0, "there is no line %d for this number alone to delete", number))
	}
	return nil
}

func explain(refusal error) string {
	if errors.Is(refusal, fault.Overflow) {
		return "a constant is out of range"
	}
	return "the machine cannot hold the tokens of this line"
}

func (r *reader) finish() (*Source, error) {
	if !r.entered {
		return nil, errors.New("not a BASIC program: it has no program lines")
	}
	for _, number := range slices.Sorted(maps.Keys(r.origins)) {
		r.Program = append(r.Program, Line{Number: number, Body: r.origins[number].body})
	}
	if size := r.Program.Size(); size > maxImage {
		return nil, fmt.Errorf("%w: the program takes %d bytes, more than an MSX has", fault.OutOfMemory, size)
	}
	return &r.Source, nil
}
