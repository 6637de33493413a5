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

// Check raises Illegal function call for a field of more than 24 places.
func (f Field) Check() {
	if f.places() > maxPlaces {
		panic(fault.IllegalFunctionCall)
	}
}

// AppendUsing appends n laid out in a field, after a % if it does not fit.
// The field must pass Check. The cost includes that of ParseField.
func (m *Meter) AppendUsing(dst []byte, n Number, kind Kind, f Field) []byte {
	f.Check()
	if !f.Exponent && n.wholeDigits() > doubleDigits {
		return m.AppendFormat(append(dst, '%'), n.Abs(), kind) // The machine loses the sign.
	}
	var buf [doubleDigits]byte
	digits, exponent := n.spell(&buf)
	point := exponent // how many digits come before the point
	if f.Exponent && n != 0 {
		point = f.scientificPoint()
	}
	m.widen(n, kind)
	*m += usingCost(n, f, point)

	digits, carry := roundDigits(digits, point+f.After)
	if carry {
		exponent++
	}
	if !f.Exponent {
		point = exponent
	}
	dst = f.appendWhole(dst, f.sign(n), digits, point)
	if f.Point {
		dst = appendPlaces(append(dst, '.'), digits, point, point+f.After)
	}
	if f.Exponent {
		dst = appendExponent(dst, exponent-point)
	}
	if f.TrailingSign {
		dst = append(dst, f.sign(n))
	}
	return dst
}

// places returns the width of the field without an exponent or a trailing sign.
func (f Field) places() int {
	if f.Point {
		return f.Before + 1 + f.After
	}
	return f.Before
}

// scientificPoint returns how many digits ^^^^ puts before the point: as many
// as there are places, less one for a leading sign, but none for a currency sign.
func (f Field) scientificPoint() int {
	if f.TrailingSign {
		return f.Before
	}
	return f.Before - 1
}

func (f Field) sign(n Number) byte {
	switch {
	case n.negative():
		return '-'
	case f.Plus:
		return '+'
	}
	return ' '
}

// appendWhole appends all that comes before the point.
func (f Field) appendWhole(dst []byte, sign byte, digits []byte, point int) []byte {
	text := make([]byte, 0, 2*maxPlaces)
	if !f.TrailingSign && sign != ' ' {
		text = append(text, sign)
	}
	if f.Currency {
		text = append(text, f.Symbol)
	}
	if point <= 0 && (len(text) < f.Before || f.After == 0) {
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
	padding := byte(' ')
	if f.Stars {
		padding = '*'
	}
	for range f.Before - len(text) {
		dst = append(dst, padding)
	}
	return append(dst, text...)
}
