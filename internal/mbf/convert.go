package mbf

import (
	"math/bits"

	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

const (
	intBits = 16
	minInt  = signBit | (bias+intBits)*exponentUnit // -32768
)

// FromInt returns an integer of up to 56 bits as a number. It is a single if 24 bits hold it.
func FromInt(n int) Number {
	if n == 0 {
		return 0
	}
	size := uint64(max(n, -n))
	length := bits.Len64(size)
	return pack(bias+length, size<<((64-length)&63)) | Number(n)&signBit
}

// FromInt is the function FromInt, with the cost of converting 16 bits.
func (m *Meter) FromInt(n int) Number {
	x := FromInt(n)
	if lost := uint(intBits - x.wholeBits()); lost < intBits {
		*m += costFromInt + Meter(lost/8)*costNormalByte + Meter(lost%8)*costNormalBit + Meter(x>>63)*costFromNegative
	} else if n == 0 {
		*m += costFromZero
	}
	return x
}

// Int returns the greatest integer that is not above n, whose magnitude must be below 2^63.
func (n Number) Int() int {
	if n.wholeBits() <= 0 {
		return int(n) >> 63
	}
	point := uint(64-n.wholeBits()) & 63
	if n.negative() {
		return ^int((n.mantissa() - 1) >> point)
	}
	return int(n.mantissa() >> point)
}

// fitsInt reports whether the machine takes n for an integer. Of the numbers from -32768 down, it takes only that one.
func (n Number) fitsInt() bool { return n.wholeBits() < intBits || n == minInt }

// ToInt converts a single to 16 bits, rounding down.
func (m *Meter) ToInt(n Number) int {
	if !n.fitsInt() {
		panic(fault.Overflow)
	}
	*m += costToInt + unpackCost(n)
	return n.Int()
}

// DoubleToInt converts a double to 16 bits, by way of a single.
func (m *Meter) DoubleToInt(n Number) int { return m.ToInt(m.Single(n)) }

// unpackCost is the time that it takes to shift the fraction out of a single.
func unpackCost(n Number) Meter {
	if n == 0 {
		return 0
	}
	gap := uint(singleBits - n.wholeBits())
	return costUnpack + Meter(gap/8)*costAlignByte + Meter(gap%8)*costAlignBit + Meter(n>>63)*costUnpackNegative
}

// Single rounds a double to single precision.
func (m *Meter) Single(n Number) Number {
	if n == 0 {
		*m += costSingleZero
		return 0
	}
	*m += costSingle
	return roundSingle(n, n.exponent(), n.mantissa())
}

// floor returns the greatest whole number that is not above n.
func (n Number) floor() Number {
	if n.wholeBits() >= doubleBits {
		return n
	}
	return FromInt(n.Int())
}

// floor is the method of Number, with its cost for a single.
func (m *Meter) floor(n Number) Number {
	if n.wholeBits() >= singleBits {
		return n
	}
	whole := n.floor()
	if whole == 0 {
		*m += costFloorZero + unpackCost(n)
		return 0
	}
	lost := uint(singleBits - whole.wholeBits())
	*m += costFloor + unpackCost(n) + Meter(lost/8)*costNormalByte + Meter(lost%8)*costNormalBit + Meter(n>>63)*costFromNegative
	return whole
}

// Floor is INT of a real of kind k. The result is an integer if it fits one, and of kind k if not.
// A double that seems to fit is rounded to a single first, which may carry it to the next integer or to Overflow.
func (m *Meter) Floor(n Number, k valtyp.Kind) (Number, valtyp.Kind) {
	switch {
	case k == valtyp.Single && n.fitsInt():
		return FromInt(m.ToInt(n)), valtyp.Integer
	case k == valtyp.Single:
		*m += costFloorLarge
		return m.floor(n), valtyp.Single
	case n.fitsInt():
		return FromInt(m.DoubleToInt(n)), valtyp.Integer
	case n.wholeBits() < doubleBits:
		gap := Meter(doubleBits - n.wholeBits())
		*m += costDoubleFloor + gap/8*costDoubleFloorByte + gap%8*costDoubleFloorBit
		// The machine takes 1 from a negative mantissa first, and forgets to borrow from its top byte.
		if topByte := Number(1) << (doubleBits - 8); n.negative() && n%topByte == 0 {
			return n + topByte, valtyp.Double
		}
	}
	return n.floor(), valtyp.Double
}

// Trunc is FIX, which is Floor of the magnitude.
func (m *Meter) Trunc(n Number, k valtyp.Kind) (Number, valtyp.Kind) {
	*m += costTrunc + Meter(n>>63)*costTruncNegative
	whole, k := m.Floor(n.magnitude(), k)
	if n.negative() {
		whole = whole.Neg()
	}
	return whole, k
}
