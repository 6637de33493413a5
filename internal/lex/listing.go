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

const (
	// numberStep is the first number, and the step, for a listing that has none.
	numberStep = 10
	// maxTitle is the most lines of text above the first numbered one.
	maxTitle = 20
	// maxWarnings is the most warnings that one listing gives.
	maxWarnings = 200
)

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
		r.charset = c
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
	charset *Charset // nil if the text is in MSX bytes already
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
		if r.charset != nil {
			o.encoded = r.charset.encodeLine(line)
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

// problem describes what is wrong at a byte of the line.
func (o origin) problem(at int, format string, args ...any) Problem {
	return Problem{Line: o.line, Column: o.column(at), Message: fmt.Sprintf(format, args...)}
}

// excerpt quotes the beginning of the line for a message.
func (r *reader) excerpt(o origin) string {
	const most = 30
	c, text, more := r.charset, o.rest(), ""
	if c == nil {
		c = International
	}
	if len(text) > most {
		text, more = text[:most], "..."
	}
	return "`" + string(c.appendUnicode(nil, text, "")) + more + "`"
}

func (r *reader) warn(p Problem) {
	switch {
	case len(r.Warnings) < maxWarnings:
		r.Warnings = append(r.Warnings, p)
	case len(r.Warnings) == maxWarnings:
		p.Message = "more warnings from here on are left out"
		r.Warnings = append(r.Warnings, p)
	}
}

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

func (r *reader) readUnnumbered() error {
	if err := r.checkStatements(); err != nil {
		return err
	}
	number := 0
	for o := range r.lines {
		if o.rest()[0] == '#' {
			continue
		}
		if number += numberStep; number > MaxLine {
			return o.problem(o.start, "too many lines to number in steps of %d", numberStep)
		}
		if err := r.enter(o, uint16(number)); err != nil {
			return err
		}
	}
	return nil
}

// checkStatements tells a listing without numbers from other text: at least
// half of its lines begin as statements do.
func (r *reader) checkStatements() error {
	var odd error
	balance := 0
	for o := range r.lines {
		switch {
		case o.rest()[0] == '#':
		case beginsStatement(o.rest()):
			balance++
		default:
			if balance--; odd == nil {
				odd = o.problem(o.start, "not a BASIC program: %s is neither a numbered line nor a statement", r.excerpt(o))
			}
		}
	}
	if balance < 0 {
		return odd
	}
	return nil
}

// beginsStatement tells whether text begins with a statement's keyword or an assignment.
func beginsStatement(text []byte) bool {
	if !isLetter(text[0]) {
		return strings.IndexByte("?':_", text[0]) >= 0
	}
	if token, size := matchKeyword(text); size > 0 && (token <= LOCATE || token == STRIG) || hasWord(text, "INTERVAL") {
		return true
	}
	after := bytes.TrimLeftFunc(text, func(r rune) bool { return r < del && (isLetter(byte(r)) || isDigit(byte(r))) })
	after = bytes.TrimLeft(after, blanks+"$%!#")
	return len(after) > 0 && strings.IndexByte("=([", after[0]) >= 0 && bytes.ContainsRune(after, '=')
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

// warnOfChanges reports where the stored line is not what the file says, or
// not what the machine would make of it.
func (r *reader) warnOfChanges(o origin, number uint16, t *tokenizer) {
	if t.dropped >= 0 {
		r.warn(o.problem(o.start+t.dropped, "a character that BASIC does not take here is left out of %d", number))
	}
	if o.cause != nil {
		r.warn(o.problem(o.lacking, "%v, so the comment in %d has a ? for it", o.cause, number))
	}
	if len(o.text) > MaxText {
		long := o.problem(MaxText, "%d is %d characters long; a real machine would cut it after %d", number, len(o.text), MaxText)
		long.Overlong = true
		r.warn(long)
	}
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
