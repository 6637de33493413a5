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
	parts []row // the lines of the file, if it is several that are joined by line feeds
}

// place returns the line and the column in the file of a byte of the text.
func (o origin) place(at int) (line, column int) {
	line, column = o.line, o.column(at)
	for i := 1; i < len(o.parts); i++ {
		width := o.parts[i-1].column(len(o.parts[i-1].text))
		if column <= width {
			break
		}
		line, column = o.parts[i].line, column-width
	}
	return line, column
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
			return o.place(o.start + at)
		}
	}
	return o.place(len(o.text))
}
