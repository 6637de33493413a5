package lex

import (
	"fmt"
	"strings"
)

// The most warnings and refusals that one listing gives.
const (
	maxWarnings = 200
	maxRefusals = 200
)

// A Problem is something wrong at one place in a listing: a warning, or a
// cause for which it was refused.
type Problem struct {
	Line, Column int // in the file, counted from 1; 0 for the whole file
	Message      string
	Kind         ProblemKind
}

// A ProblemKind tells apart the warnings that some commands treat in their own way.
type ProblemKind uint8

// The kinds of warning.
const (
	Changed    ProblemKind = iota // the program may not be all that the file says
	Overlong                      // the line is longer than the machine can read
	OutOfOrder                    // the line is stored in another place, but nothing is lost
)

// Error returns the message after the number of the file's line.
func (p Problem) Error() string {
	if p.Line == 0 {
		return p.Message
	}
	return fmt.Sprintf("line %d: %s", p.Line, p.Message)
}

// Problems are the causes for which a listing was refused.
type Problems []Problem

// Error returns a line for each.
func (all Problems) Error() string {
	lines := make([]string, len(all))
	for i, p := range all {
		lines[i] = p.Error()
	}
	return strings.Join(lines, "\n")
}

// add appends a problem, up to a limit.
func (all *Problems) add(p Problem, limit int, noun string) {
	if len(*all) == limit {
		p.Message = "more " + noun + " from here on are left out"
	}
	if len(*all) <= limit {
		*all = append(*all, p)
	}
}

func (r *reader) warn(p Problem)   { r.Warnings.add(p, maxWarnings, "warnings") }
func (r *reader) refuse(p Problem) { r.refusals.add(p, maxRefusals, "mistakes") }

// problem describes what is wrong at a byte of the line.
func (o origin) problem(at int, format string, args ...any) Problem {
	line, column := o.place(at)
	return Problem{Line: line, Column: column, Message: fmt.Sprintf(format, args...)}
}

// excerpt quotes the beginning of the line for a message.
func (r *reader) excerpt(o origin) string {
	const most = 30
	text, more := o.rest(), ""
	if len(text) > most {
		text, more = text[:most], "..."
	}
	return "`" + string(r.Charset.appendUnicode(nil, text, "")) + more + "`"
}

// warnOfNumber reports a line that is not simply the next one. The machine takes it in silence,
// but in a listing it is more often a slip of the typist, or a page number.
func (r *reader) warnOfNumber(o origin, number uint16) {
	switch earlier, exists := r.origins[number]; {
	case IsEmpty(o.body) && exists:
		r.warn(o.problem(0, "the number %d alone deletes what line %d gave for it", number, earlier.line))
	case IsEmpty(o.body):
		r.warn(o.problem(0, "there is no line %d for this number alone to delete", number))
	case exists:
		r.warn(o.problem(0, "%d is repeated, and replaces what line %d gave for it", number, earlier.line))
	case int(number) < r.latest:
		early := o.problem(0, "%d is out of order: it comes after %d", number, r.latest)
		early.Kind = OutOfOrder
		r.warn(early)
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
		long.Kind = Overlong
		r.warn(long)
	}
}
