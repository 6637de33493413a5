package bcd

import "msxbasic/internal/using"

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
// The field must pass Check. The cost includes that of reading the field.
func (m *Meter) AppendUsing(dst []byte, n Number, kind Kind, f using.Field) []byte {
	f.Check()
	if !f.Exponent && n.wholeDigits() > doubleDigits {
		return m.AppendFormat(append(dst, '%'), n.Abs(), kind) // The machine loses the sign.
	}
	var buf [doubleDigits]byte
	digits, exponent := n.spell(&buf)
	point := exponent // how many digits come before the point
	if f.Exponent && n != 0 {
		point = f.ScientificPoint()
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
	dst = appendWhole(dst, f, signIn(f, n), digits, point)
	if f.Point {
		dst = appendPlaces(append(dst, '.'), digits, point, point+f.After)
	}
	if f.Exponent {
		dst = appendExponent(dst, exponent-point)
	}
	if f.TrailingSign {
		dst = append(dst, signIn(f, n))
	}
	return dst
}

func signIn(f using.Field, n Number) byte {
	switch {
	case n.negative():
		return '-'
	case f.Plus:
		return '+'
	}
	return ' '
}

// appendWhole appends all that comes before the point.
func appendWhole(dst []byte, f using.Field, sign byte, digits []byte, point int) []byte {
	text := make([]byte, 0, 2*using.MaxPlaces)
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
