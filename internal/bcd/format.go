package bcd

import (
	"bytes"
	"strconv"

	"msxbasic/internal/using"
	"msxbasic/internal/valtyp"
)

// spell writes the digits of n into buf and returns them without trailing
// zeros, with the exponent that makes 0.digits × 10^exponent its magnitude.
func (n Number) spell(buf *[doubleDigits]byte) (digits []byte, exponent int) {
	if n == 0 {
		return nil, 0
	}
	return bytes.TrimRight(strconv.AppendUint(buf[:0], n.mantissa(), 10), "0"), n.wholeDigits()
}

// scientific reports whether n, which is not zero, is printed with an exponent.
func (n Number) scientific() bool { return n.wholeDigits() < -1 || n.wholeDigits() > doubleDigits }

// AppendFormat appends n as STR$ spells it, starting with a space or a minus.
// The text is the same for every kind.
func AppendFormat(dst []byte, n Number, _ valtyp.Kind) []byte {
	if n == 0 {
		return append(dst, " 0"...)
	}
	sign := byte(' ')
	if n.negative() {
		sign = '-'
	}
	var buf [doubleDigits]byte
	digits, exponent := n.spell(&buf)
	point := exponent
	if n.scientific() {
		point = 1
	}
	dst = using.AppendPlaces(append(dst, sign), digits, 0, point)
	if len(digits) > point {
		dst = using.AppendPlaces(append(dst, '.'), digits, point, len(digits))
	}
	if point != exponent {
		dst = using.AppendExponent(dst, 'E', exponent-point)
	}
	return dst
}

// AppendFormat is the function AppendFormat, with its cost.
func (m *Meter) AppendFormat(dst []byte, n Number, kind valtyp.Kind) []byte {
	text := AppendFormat(dst, n, kind)
	m.widen(n, kind)
	*m += formatCost(n, len(text)-len(dst))
	return text
}
