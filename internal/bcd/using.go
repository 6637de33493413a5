package bcd

import (
	"msxbasic/internal/using"
	"msxbasic/internal/valtyp"
)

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
func (m *Meter) AppendUsing(dst []byte, n Number, kind valtyp.Kind, f using.Field) []byte {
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
	dst = f.AppendDigits(dst, f.Sign(n.negative()), digits, point)
	if f.Exponent {
		dst = using.AppendExponent(dst, 'E', exponent-point)
	}
	if f.TrailingSign {
		dst = append(dst, f.Sign(n.negative()))
	}
	return dst
}
