package mbf

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

// A scanner is a number that is being read.
type scanner struct {
	m    *Meter
	text []byte
	at   int

	kind  valtyp.Kind
	whole int    // the digits so far, while the kind is Integer
	n     Number // the same for a real
}

// Parse reads the number at the start of text, which is 0 if there is none, and returns how many bytes it used.
//
// The number starts as the kind given, Integer or Double, and grows into a single and a double as its digits
// need. E and ! make it single, D and # double; % is a Syntax error unless it is an integer still.
// Blanks are skipped anywhere but before the sign and after a suffix.
func (m *Meter) Parse(text []byte, start valtyp.Kind) (n Number, k valtyp.Kind, used int, code fault.Code) {
	s := scanner{m: m, text: text, kind: start}
	defer func() {
		if raised := recover(); raised != nil {
			used, code = s.at, raised.(fault.Code)
		}
	}()
	n = s.number()
	return n, s.kind, s.at, 0
}

func (s *scanner) number() Number {
	*s.m += costParse
	negative := s.sign()
	power := s.digits()
	power += s.suffix()
	if s.kind == valtyp.Integer {
		s.n = FromInt(s.whole)
	} else {
		*s.m += costParseReal
		s.n = s.m.scale(s.n, s.kind, int(int8(power)))
	}
	if negative {
		*s.m += costParseNegative
		s.n = s.n.Neg()
	}
	if s.kind == valtyp.Single && s.n == minInt {
		s.kind = valtyp.Integer
	}
	return s.n
}

// next skips blanks and returns the character after them, or 0 at the end.
func (s *scanner) next() byte {
	for ; s.at < len(s.text); s.at++ {
		if c := s.text[s.at]; c != ' ' && c != '\t' && c != '\n' {
			return c
		}
		*s.m += costParseBlank
	}
	return 0
}

// sign takes a sign, if one comes next, and reports whether it is a minus.
func (s *scanner) sign() (negative bool) {
	if s.at == len(s.text) || s.text[s.at] != '-' && s.text[s.at] != '+' {
		return false
	}
	s.at++
	return s.text[s.at-1] == '-'
}

// digits reads digits with at most one point among them, and returns the power of ten of the last.
func (s *scanner) digits() (power int) {
	for point := false; ; s.at++ {
		switch c := s.next(); {
		case c-'0' <= 9:
			if s.digit(int(c - '0')); point {
				power--
			}
		case c == '.' && !point:
			*s.m += costParsePoint
			point = true
			s.become(max(s.kind, valtyp.Single))
		default:
			return power
		}
	}
}

func (s *scanner) digit(d int) {
	const million = (bias+20)*exponentUnit + 0x742400*singleUnit
	if s.kind == valtyp.Integer {
		if whole := s.whole*10 + d; whole < 1<<(intBits-1) {
			*s.m += costParseDigit
			s.whole = whole
			return
		}
		s.become(valtyp.Single)
	}
	if s.kind == valtyp.Single && s.n >= million {
		s.become(valtyp.Double)
	}
	if s.kind == valtyp.Double {
		*s.m += costParseDoubleDigit
		s.n = s.m.AddDouble(s.m.fromByte(d), s.m.timesTen(s.n, valtyp.Double))
		return
	}
	*s.m += costParseSingleDigit
	s.n = s.m.Add(s.m.timesTen(s.n, valtyp.Single), s.m.fromByte(d))
}

// become converts the digits so far to a kind of real.
func (s *scanner) become(k valtyp.Kind) {
	switch {
	case s.kind == valtyp.Integer:
		s.n = s.m.FromInt(s.whole)
	case s.kind > k:
		s.n = s.m.Single(s.n)
	}
	s.kind = k
}

// suffix reads the sign of a kind or an exponent, and returns the exponent.
func (s *scanner) suffix() int {
	c := s.next()
	switch c {
	case '%':
		if s.kind != valtyp.Integer {
			panic(fault.Syntax)
		}
	case '!', 'E':
		s.become(valtyp.Single)
	case '#', 'D':
		s.become(valtyp.Double)
	default:
		return 0
	}
	*s.m += costParseSuffix
	if s.at++; c == 'E' || c == 'D' {
		return s.exponent()
	}
	return 0
}

// exponent reads a power of ten. One of three digits or more counts as 50.
func (s *scanner) exponent() (power int) {
	s.next()
	negative := s.sign()
	for ; s.next()-'0' <= 9; s.at++ {
		*s.m += costParseExponentDigit
		if power < 10 {
			power = power*10 + int(s.text[s.at]-'0')
		} else {
			power = 50
		}
	}
	if negative {
		return -power
	}
	return power
}
