package mbf

import (
	"strconv"

	"msxbasic/internal/using"
)

// AppendUsing appends n laid out in a field, after a % if it does not fit.
// The field must pass Check. The cost includes that of reading the field.
func (m *Meter) AppendUsing(dst []byte, n Number, k Kind, f using.Field) []byte {
	f.Check()
	*m += costUsing + Meter(f.Before)*costUsingBefore + Meter(f.After)*costUsingAfter
	var buf [20]byte
	digits, point, exponent := buf[:0], 0, 0
	switch size := n.magnitude(); {
	case f.Exponent:
		*m += costUsingExponent
		k = max(k, Single)
		point = f.ScientificPoint()
		if n != 0 {
			scaled, power := m.spread(size, k)
			spare := max(notationOf(k).digits-point-f.After, 0)
			digits = m.appendDigits(digits, m.scale(scaled, k, -spare), k)
			exponent = power + notationOf(k).digits - point
			point += len(digits) + spare - notationOf(k).digits
		}
	case n == 0:
	case k == Integer:
		digits = strconv.AppendInt(digits, int64(size.Int()), 10)
		point = len(digits)
		*m += digitsCost(digits, k)
	case size >= tooLong(k):
		return m.AppendFormat(append(dst, '%'), n, k)
	default:
		*m += costUsingReal
		scaled, power := m.spread(size, k)
		spare := max(-power-f.After, 0)
		digits = m.appendDigits(digits, m.scale(scaled, k, -spare), k)
		point = len(digits) + power + spare
	}
	sign := f.Sign(n.negative())
	dst = f.AppendWhole(dst, sign, digits, point)
	if f.Point {
		dst = using.AppendPlaces(append(dst, '.'), digits, point, point+f.After)
	}
	if f.Exponent {
		dst = using.AppendExponent(dst, notationOf(k).letter, exponent)
	}
	if f.TrailingSign {
		if sign == ' ' && f.Stars {
			sign = '*'
		}
		dst = append(dst, sign)
	}
	return dst
}

// tooLong returns the least real that is not put in a field without an exponent: 1E16.
func tooLong(k Kind) Number {
	if k == Double {
		return 0xB6*exponentUnit + 0x0E1BC9BF040000
	}
	return 0xB6*exponentUnit + 0x0E1BCA*singleUnit
}
