package lex

import (
	"fmt"
	"strings"
)

// maxWarnings is the most warnings that one listing gives.
const maxWarnings = 200

// A Problem is something wrong at one place in a listing: a warning, or the
// error that it was refused for.
type Problem struct {
	Line, Column int // in the file, counted from 1
	Message      string
	Overlong     bool // the line is longer than the machine can read
}

// Error returns the message after the number of the file's line.
func (p Problem) Error() string { return fmt.Sprintf("line %d: %s", p.Line, p.Message) }

// problem describes what is wrong at a byte of the line.
func (o origin) problem(at int, format string, args ...any) Problem {
	return Problem{Line: o.line, Column: o.column(at), Message: fmt.Sprintf(format, args...)}
}

// excerpt quotes the beginning of the line for a message.
func (r *reader) excerpt(o origin) string {
	const most = 30
	c, text, more := International, o.rest(), ""
	if r.encoder != nil {
		c = r.encoder.charset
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

// warnOfWindowsText reports a file that is read as MSX bytes but was probably
// saved in Windows-1252: every byte above 127 would be a letter or common sign
// there, and one that is a Greek letter or a symbol on an MSX stands in a word.
func (r *reader) warnOfWindowsText() {
	const (
		signs         = "\xA1\xAA\xB0\xBA\xBF" // ¡ª°º¿
		capitalAGrave = 0xC0
		smallAGrave   = 0xE0
		sharpS        = 0xE1 // on an MSX, where it does stand in words
	)
	var found *Problem
	for o := range r.lines {
		for at, b := range o.text {
			if b > del && b < capitalAGrave && strings.IndexByte(signs, b) < 0 {
				return
			}
			if found == nil && b >= smallAGrave && b != sharpS && at > 0 && o.text[at-1] != upper(o.text[at-1]) {
				found = new(o.problem(at, "the byte %02X is read as the MSX's %c; if it means %c, save the file as UTF-8",
					b, International.Rune(b), rune(b)))
			}
		}
	}
	if found != nil {
		r.warn(*found)
	}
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
