package mbf

import (
	"strconv"

	"msxbasic/internal/using"
	"msxbasic/internal/valtyp"
)

// AppendUsing appends n laid out in a field, after a % if it does not fit.
// The field must pass Check. The cost includes that of reading the field.
func (m *Meter) AppendUsing(dst []byte, n Number, k valtyp.Kind, f using.Field) []byte {
	f.Check()
	*m += costUsing + Meter(f.Before)*costUsingBefore + Meter(f.After)*costUsingAfter
	sign := f.Sign(n.negative())
	switch size := n.magnitude(); {
	case f.Exponent && k == valtyp.Integer:
		dst = m.appendScientific(dst, sign, m.FromInt(size.Int()), valtyp.Single, f)
	case f.Exponent:
		dst = m.appendScientific(dst, sign, size, k, f)
	case size >= tooLong(k):
		return m.AppendFormat(append(dst, '%'), size, k) // The machine loses the sign.
	default:
		dst = m.appendFixed(dst, sign, size, k, f)
	}
	switch {
	case !f.TrailingSign:
		return dst
	case sign == ' ' && f.Stars:
		return append(dst, '*')
	}
	return append(dst, sign)
}

// tooLong returns the least real that is not put in a field without an exponent: 1E16.
func tooLong(k valtyp.Kind) Number {
	if k == valtyp.Double {
		return 0xB6*exponentUnit + 0x0E1BC9BF040000
	}
	return 0xB6*exponentUnit + 0x0E1BCA*singleUnit
}

// appendFixed lays out a magnitude without an exponent. The machine drops the digits
// that the field has no room for by dividing, so they are rounded more than once.
func (m *Meter) appendFixed(dst []byte, sign byte, n Number, k valtyp.Kind, f using.Field) []byte {
	var buf [20]byte
	if k == valtyp.Integer && n != 0 && n.fitsInt() {
		digits := strconv.AppendInt(buf[:0], int64(n.Int()), 10)
		*m += digitsCost(digits, k)
		return f.AppendDigits(dst, sign, digits, len(digits))
	}
	if n == 0 {
		*m += digitsCost(nil, k)
		return f.AppendDigits(dst, sign, nil, 0)
	}
	*m += costUsingReal
	k = max(k, valtyp.Single)
	n, power := m.spread(n, k)
	spare := max(-power-f.After, 0)
	digits := m.appendDigits(buf[:0], m.scale(n, k, -spare), k)
	if digits[0] == '0' {
		return f.AppendDigits(dst, sign, nil, 0)
	}
	return f.AppendDigits(dst, sign, digits, len(digits)+power+spare)
}

// appendScientific lays out a magnitude with an exponent, which stays as it is if rounding adds a digit.
func (m *Meter) appendScientific(dst []byte, sign byte, n Number, k valtyp.Kind, f using.Field) []byte {
	*m += costUsingExponent
	var buf [20]byte
	style, point := notationOf(k), f.ScientificPoint()
	spare := style.digits - point - f.After
	digits, exponent := buf[:0], 0
	if n != 0 {
		scaled, power := m.spread(n, k)
		digits, exponent = m.appendDigits(digits, m.scale(scaled, k, -max(spare, 0)), k), power+style.digits-point
	} else {
		m.scale(0, k, -max(spare, 0))
		*m += digitsCost(nil, k)
	}
	switch {
	case spare < 0 && f.After == 0, spare <= 0 && point < 0:
		dst = appendPointless(dst, sign, digits, f)
	case n == 0 || digits[0] == '0':
		dst = f.AppendDigits(dst, sign, nil, 0)
	default:
		dst = f.AppendDigits(dst, sign, digits, len(digits)+max(-spare, 0)-f.After)
	}
	return using.AppendExponent(dst, style.letter, exponent)
}

// appendPointless lays out digits where the machine misses the point: when that should come before all the
// digits of the kind and a zero, or after them and some zeros. It then finds no fit, and takes a digit for the point if it wants none.
func appendPointless(dst []byte, sign byte, digits []byte, f using.Field) []byte {
	places := f.ScientificPoint() + f.After
	if !f.Point {
		places--
	}
	if len(digits) == 0 {
		places = 1
	}
	dst = append(dst, '%')
	if sign != ' ' && !f.TrailingSign {
		dst = append(dst, sign)
	}
	if f.Currency {
		dst = append(dst, f.Symbol)
	}
	return using.AppendPlaces(dst, digits, 0, places)
}
