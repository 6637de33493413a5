package lex

import (
	"bytes"
	"strings"
)

// numberStep is the first number, and the step, for a listing that has none.
const numberStep = 10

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
