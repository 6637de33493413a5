package lex

import (
	"bytes"
	"math"
)

// A Source is a program together with where in a listing its lines came from.
type Source struct {
	Program  Program
	Warnings Problems
	dialect  *Dialect
	origins  map[uint16]origin
}

// An origin is the line of the file that gave a line of the program.
type origin struct {
	encoded
	line  int
	start int // where in text the body begins
	body  []byte
}

// Position returns the place in the file, counted from 1 and in characters, of
// the byte at an offset in the body of a program line. A negative offset gives
// the start of the line, and a line that does not exist gives 0, 0.
func (s *Source) Position(number uint16, offset int) (line, column int) {
	o, ok := s.origins[number]
	if !ok {
		return 0, 0
	}
	if offset < 0 {
		return o.line, 1
	}
	t := s.dialect.newTokenizer(o.text[o.start:], math.MaxInt)
	for t.at < len(t.text) {
		at, stored := t.at, len(t.body)
		if err := t.step(); err != nil || len(t.body) > offset {
			// Text that was copied, such as DATA items, matches from the end backwards.
			if back := len(t.body) - offset; offset > stored && bytes.HasSuffix(t.text[:t.at], t.body[offset:]) {
				at = t.at - back
			}
			return o.line, o.column(o.start + at)
		}
	}
	return o.line, o.column(len(o.text))
}
