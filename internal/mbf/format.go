package mbf

import (
	"bytes"
	"strconv"

	"msxbasic/internal/using"
	"msxbasic/internal/valtyp"
)

// A notation is how a kind of real is spelled.
type notation struct {
	digits    int
	low, high Number // the range in which a number rounds to so many digits
	letter    byte   // of the exponent
}

func notationOf(k valtyp.Kind) notation {
	if k == valtyp.Double {
		return notation{16, 0xB2*exponentUnit + 0x635FA9319FFFFD, 0xB6*exponentUnit + 0x0E1BC9BF03FFFE, 'D'}
	}
	return notation{6, 0x91*exponentUnit + 0x434FF9*singleUnit, 0x94*exponentUnit + 0x7423F8*singleUnit, 'E'}
}

// spread scales a positive real until all the digits of its kind are before the point. n is scaled×10^power.
func (m *Meter) spread(n Number, k valtyp.Kind) (scaled Number, power int) {
	const tenBillion = 0xA2*exponentUnit + 0x1502F9*singleUnit
	for ; k == valtyp.Double && n.wholeBits() <= intBits; power -= 10 {
		*m += costSpreadLeap
		n = m.MulDouble(n, tenBillion)
	}
	style := notationOf(k)
	if n >= style.high {
		for ; n >= style.high; power++ {
			*m += costSpreadDown
			n = m.tenth(n, k)
		}
		return n, power
	}
	for ; n < style.low; power-- {
		*m += costSpreadUp
		n = m.timesTen(n, k)
	}
	return n, power
}

// appendDigits appends the digits of a real that has been spread, rounded to a whole number.
// Spreading can overshoot by a hair. The machine then finds a first digit of ten, and prints it as a colon.
func (m *Meter) appendDigits(dst []byte, n Number, k valtyp.Kind) []byte {
	start := len(dst)
	dst = strconv.AppendInt(dst, int64(m.add(half, n, k).Int()), 10)
	if len(dst)-start > notationOf(k).digits {
		dst = dst[:len(dst)-1]
		dst[start] = '0' + 10
	}
	*m += digitsCost(dst[start:], k)
	return dst
}

// digitsCost is the time that it takes to find digits by taking off powers of ten.
func digitsCost(digits []byte, k valtyp.Kind) Meter {
	var first, last Meter // the sums of the digits; the last six are found in fewer bytes
	for i, d := range digits {
		if i < len(digits)-6 {
			first += Meter(d - '0')
		} else {
			last += Meter(d - '0')
		}
	}
	switch k {
	case valtyp.Integer:
		return costIntDigits + last*costIntDigitUnit
	case valtyp.Single:
		return costSingleDigits + last*costDigitUnit
	}
	return costDoubleDigits + first*costDoubleDigitUnit + last*costDigitUnit
}

// AppendFormat appends n as STR$ spells it, starting with a space or a minus.
func (m *Meter) AppendFormat(dst []byte, n Number, k valtyp.Kind) []byte {
	*m += costFormat
	if n.negative() {
		*m += costFormatNegative
		return m.appendMagnitude(append(dst, '-'), n.Neg(), k)
	}
	return m.appendMagnitude(append(dst, ' '), n, k)
}

func (m *Meter) appendMagnitude(dst []byte, n Number, k valtyp.Kind) []byte {
	if n == 0 {
		return append(dst, '0')
	}
	if k == valtyp.Integer && n.fitsInt() {
		start := len(dst)
		dst = strconv.AppendInt(dst, int64(n.Int()), 10)
		*m += digitsCost(dst[start:], k) + Meter(len(dst)-start)*costIntLength
		return dst
	}
	var buf [20]byte
	k = max(k, valtyp.Single)
	n, power := m.spread(n, k)
	style, digits := notationOf(k), m.appendDigits(buf[:0], n, k)
	exponent := power + style.digits
	point := exponent
	if point < -1 || point > style.digits {
		point = 1
	}
	digits = bytes.TrimRight(digits, "0")
	*m += costFormatReal + Meter(style.digits-max(len(digits), point))*costTrimZero
	dst = using.AppendPlaces(dst, digits, 0, point)
	if len(digits) > point {
		dst = using.AppendPlaces(append(dst, '.'), digits, point, len(digits))
	}
	if point != exponent {
		*m += costFormatExponent
		dst = using.AppendExponent(dst, style.letter, exponent-point)
	}
	return dst
}
