package lex

import (
	"bytes"
	"slices"
	"strings"
)

// numberStep is the first number, and the step, for a listing that has none.
const numberStep = 10

func (r *reader) readUnnumbered(rows []row) error {
	r.skip(slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return !r.outside }), "outside the fences")
	rows = slices.DeleteFunc(rows, func(next row) bool {
		_, prompt := r.afterPrompt(next.rest())
		return next.outside || next.rest()[0] == '#' || isCommand(next.rest(), r.Ready) || prompt
	})
	if err := r.checkStatements(rows); err != nil {
		return err
	}
	for i, next := range rows {
		number := (i + 1) * numberStep
		if number > MaxLine {
			return Problems{next.problem(next.start, "too many lines to number in steps of %d", numberStep)}
		}
		r.enter(next.origin, uint16(number))
	}
	return nil
}

// checkStatements tells a listing without numbers from other text: at least
// half of its lines begin as statements do.
func (r *reader) checkStatements(rows []row) error {
	odd := slices.DeleteFunc(slices.Clone(rows), func(next row) bool { return r.beginsStatement(next.rest()) })
	if 2*len(odd) <= len(rows) {
		return nil
	}
	return Problems{odd[0].problem(odd[0].start, "not a BASIC program: %s is neither a numbered line nor a statement", r.excerpt(odd[0].origin))}
}

// beginsStatement tells whether text begins with a statement's keyword or an assignment.
func (d *Dialect) beginsStatement(text []byte) bool {
	if !isLetter(text[0]) {
		return strings.IndexByte("?':_", text[0]) >= 0
	}
	if w, size := d.match(text); size > 0 && w.statement || slices.ContainsFunc(d.Phrases, func(phrase string) bool { return hasWord(text, phrase) }) {
		return true
	}
	after := bytes.TrimLeftFunc(text, func(r rune) bool { return r < del && (isLetter(byte(r)) || isDigit(byte(r))) })
	after = bytes.TrimLeft(after, blanks+"$%!#")
	return len(after) > 0 && strings.IndexByte("=([", after[0]) >= 0 && bytes.ContainsRune(after, '=')
}
