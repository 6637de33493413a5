package bcd

import (
	"math"

	"msxbasic/internal/fault"
)

// A scanner steps through the text of a number, in which blanks do not count.
type scanner struct {
	text []byte
	pos  int
}

// peek skips blanks and returns the next character, or 0 at the end.
func (s *scanner) peek() byte {
	for ; s.pos < len(s.text); s.pos++ {
		if c := s.text[s.pos]; c != ' ' && c != '\t' && c != '\n' {
			return c
		}
	}
	return 0
}

// sign reads an optional sign and reports whether it was a minus.
func (s *scanner) sign() bool {
	c := s.peek()
	if c == '-' || c == '+' {
		s.pos++
	}
	return c == '-'
}

// A literal is a number as written.
type literal struct {
	mantissa uint64 // the first 15 significant digits
	digits   int    // how many significant digits there were
	exponent int    // the value is 0.mantissa × 10^exponent
	point    bool
}

func (s *scanner) digits() (l literal) {
	for ; ; s.pos++ {
		switch c := s.peek(); {
		case c == '.' && !l.point:
			l.point = true
		case c < '0' || c > '9':
			return l
		case c == '0' && l.digits == 0:
			if l.point {
				l.exponent--
			}
		default:
			if l.digits <= doubleDigits {
				l.mantissa += uint64(c-'0') * powersOfTen[doubleDigits-l.digits]
			}
			l.digits++
			if !l.point {
				l.exponent++
			}
		}
	}
}

func (s *scanner) exponent() (e int) {
	negative := s.sign()
	for c := s.peek(); '0' <= c && c <= '9'; c = s.peek() {
		e = min(e*10+int(c-'0'), 999)
		s.pos++
	}
	if negative {
		return -e
	}
	return e
}

// atKeyword reports whether the E at the scanner starts ELSE or EQV.
func (s scanner) atKeyword() bool {
	s.pos++
	c := s.peek() | 0x20
	return c == 'l' || c == 'q'
}

// Parse reads a decimal number at the start of text as the machine does for
// constants, VAL, READ and INPUT, and returns how many bytes it used. Text that
// starts no number is the integer 0. The only error is fault.Overflow.
func Parse(text []byte) (n Number, kind Kind, used int, err error) {
	s := scanner{text: text}
	negative := s.sign()
	l := s.digits()
	kind = Single
	if l.digits > singleDigits {
		kind = Double
	}
	if !l.point && l.exponent <= 5 && l.mantissa/powersOfTen[15-l.exponent] <= math.MaxInt16 {
		kind = Integer
	}
	switch s.peek() {
	case '%':
		s.pos++
		kind = Integer
	case '!':
		s.pos++
		kind = Single
	case '#':
		s.pos++
		kind = Double
	case 'D', 'd':
		s.pos++
		kind = Double
		l.exponent += s.exponent()
	case 'E', 'e':
		if !s.atKeyword() {
			s.pos++
			kind = max(kind, Single)
			l.exponent += s.exponent()
		}
	}
	if l.mantissa != 0 && (l.exponent > 63 || kind == Integer && l.exponent > 5) {
		return 0, kind, s.pos, fault.Overflow
	}
	defer func() {
		if recover() != nil {
			used, err = s.pos, fault.Overflow
		}
	}()
	n = round(bias+l.exponent, l.mantissa*10)
	switch kind {
	case Integer:
		n = FromInt(new(Meter).ToInt(n))
	case Single:
		n = n.Single()
	}
	if negative {
		n = -n
	}
	return n, kind, s.pos, nil
}

// Parse is the function Parse, with its cost.
func (m *Meter) Parse(text []byte) (n Number, kind Kind, used int, err error) {
	n, kind, used, err = Parse(text)
	*m += Meter(500 + 500*used)
	return n, kind, used, err
}
