package bcd

import (
	"bytes"

	"msxbasic/internal/fault"
)

// A Field is a numeric field of a PRINT USING format.
type Field struct {
	Before       int  // places before the point, with those of + ** $$ and commas
	After        int  // places after the point
	Point        bool // a point is printed
	Commas       bool // thousands are separated
	Stars        bool // padding is * instead of space
	Currency     bool // Symbol comes before the digits
	Plus         bool // a positive number shows its sign
	TrailingSign bool // the sign comes last
	Exponent     bool // ^^^^
	Symbol       byte // the currency sign
}

const maxPlaces = 24

// ParseField reads the numeric field at the start of format, in which symbol is
// the machine's currency sign. used is 0 if no field starts there.
func ParseField(format []byte, symbol byte) (f Field, used int) {
	rest := format
	take := func(prefix ...byte) (found bool) {
		rest, found = bytes.CutPrefix(rest, prefix)
		return found
	}
	f.Symbol = symbol
	f.Plus = take('+')
	switch {
	case take('*', '*'):
		f.Stars, f.Currency = true, take(symbol)
	case take(symbol, symbol):
		f.Currency = true
	case !take('#') && !bytes.HasPrefix(rest, []byte(".#")):
		return Field{}, 0
	}
	for {
		if take(',') {
			f.Commas = true
		} else if !take('#') {
			break
		}
	}
	f.Before = len(format) - len(rest)
	f.Point = take('.')
	for f.Point && take('#') {
		f.After++
	}
	f.Exponent = take('^', '^', '^', '^')
	if !f.Plus {
		f.Plus = take('+')
		f.TrailingSign = f.Plus || take('-')
	}
	return f, len(format) - len(rest)
}

// roundDigits keeps the first n of digits, rounding half up, and reports
// whether that carried into a new leading digit.
func roundDigits(digits []byte, n int) (rounded []byte, carry bool) {
	if n >= len(digits) {
		return digits, false
	}
	if n < 0 || digits[n] < '5' {
		return digits[:max(n, 0)], false
	}
	for ; n > 0; n-- {
		if digits[n-1] != '9' {
			digits[n-1]++
			return digits[:n], false
		}
	}
	return append(digits[:0], '1'), true
}

// AppendUsing appends n laid out in a field, after a % if it does not fit.
// It raises Illegal function call for a field of more than 24 places.
func AppendUsing(dst []byte, n Number, _ Kind, f Field) []byte {
	width := f.Before + f.After
	if f.Point {
		width++
	}
	if width > maxPlaces {
		panic(fault.IllegalFunctionCall)
	}
	var buf [doubleDigits]byte
	digits, exponent := n.spell(&buf)
	point := exponent
	if f.Exponent && n != 0 {
		point = f.Before
		if !f.TrailingSign {
			point--
		}
	}
	digits, carry := roundDigits(digits, point+f.After)
	if carry {
		exponent++
	}
	if !f.Exponent {
		point = exponent
	}
	sign := byte(' ')
	if n.negative() {
		sign = '-'
	} else if f.Plus {
		sign = '+'
	}
	text := make([]byte, 0, 128)
	if !f.TrailingSign && sign != ' ' {
		text = append(text, sign)
	}
	if f.Currency {
		text = append(text, f.Symbol)
	}
	if point <= 0 && (len(text) < f.Before || !f.Point) {
		text = append(text, '0')
	}
	for i := range point {
		if f.Commas && !f.Exponent && i > 0 && (point-i)%3 == 0 {
			text = append(text, ',')
		}
		text = appendPlaces(text, digits, i, i+1)
	}
	if len(text) > f.Before {
		dst = append(dst, '%')
	}
	pad := byte(' ')
	if f.Stars {
		pad = '*'
	}
	for range f.Before - len(text) {
		dst = append(dst, pad)
	}
	dst = append(dst, text...)
	if f.Point {
		dst = appendPlaces(append(dst, '.'), digits, point, point+f.After)
	}
	if f.Exponent {
		dst = appendExponent(dst, exponent-point)
	}
	if f.TrailingSign {
		dst = append(dst, sign)
	}
	return dst
}

// AppendUsing is the function AppendUsing, with its cost.
func (m *Meter) AppendUsing(dst []byte, n Number, kind Kind, f Field) []byte {
	*m += 6000
	return AppendUsing(dst, n, kind, f)
}
