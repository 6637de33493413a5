package mbf

import (
	"math/bits"

	"msxbasic/internal/fault"
)

// The operations of this file take singles and give singles.

// Add returns a+b. The smaller operand loses the bits that fall beyond the guard byte.
func (m *Meter) Add(a, b Number) Number {
	if a == 0 || b == 0 {
		*m += costAddZero
		return a | b
	}
	large, small := max(a<<1, b<<1)>>1, min(a<<1, b<<1)>>1
	like := b
	if a.magnitude() == large {
		like = a
	}
	exponent := large.exponent()
	gap := uint(exponent - small.exponent())
	cost := Meter(0)
	if a.exponent() > b.exponent() {
		cost = costAddSwap
	}
	if gap > singleBits {
		*m += cost + costAddNothing
		return like
	}
	cost += costAdd + Meter(gap/8)*costAlignByte + Meter(gap%8)*costAlignBit
	x, y := large.mantissa()>>32, small.mantissa()>>32>>gap
	if !(a ^ b).negative() {
		carry := (x + y) >> 32
		*m += cost + Meter(carry)*costCarry
		return roundSingle(like, exponent+int(carry), (x+y)<<(32-carry))
	}
	if x == y {
		*m += cost + costCancel
		return 0
	}
	lost := uint(bits.LeadingZeros32(uint32(x - y)))
	*m += cost + costSubtract + Meter(lost/8)*costNormalByte + Meter(lost%8)*costNormalBit
	if exponent <= int(lost) {
		return 0
	}
	return roundSingle(like, exponent-int(lost), (x-y)<<((32+lost)&63))
}

// Sub returns a-b.
func (m *Meter) Sub(a, b Number) Number {
	*m += costNegate
	return m.Add(a, b.Neg())
}

// Mul returns a×b. Its time depends on the bits of b.
func (m *Meter) Mul(a, b Number) Number {
	exponent := productExponent(a, b)
	if exponent <= 0 {
		*m += costMulZero
		return 0
	}
	y := b.mantissa()
	product := (a.mantissa() >> 32) * (y >> 32)
	lost := ^product >> 63
	*m += costMul + Meter(bits.OnesCount64(y))*costMulOne + usedBytes(y)*costMulByte + Meter(lost)*costNormalBit
	if exponent -= int(lost); exponent == 0 {
		return 0
	}
	return roundSingle(a^b, exponent, product<<lost)
}

// productExponent returns the exponent of a×b before it is normalized, which is where the
// machine looks for Overflow. It is 0 or less if the product is zero.
func productExponent(a, b Number) int {
	if a == 0 || b == 0 {
		return 0
	}
	exponent := a.exponent() + b.wholeBits()
	if exponent > maxExponent {
		panic(fault.Overflow)
	}
	return exponent
}

// usedBytes counts the bytes of x that are not zero.
func usedBytes(x uint64) Meter {
	const low = 0x7F7F7F7F7F7F7F7F
	return Meter(bits.OnesCount64((x&low + low | x) &^ low))
}

// Div returns a/b.
func (m *Meter) Div(a, b Number) Number {
	if b == 0 {
		panic(fault.DivisionByZero)
	}
	exponent, short := quotientExponent(a, b)
	if a == 0 || exponent == 0 {
		*m += costDivZero
		return 0
	}
	quotient := a.mantissa() >> (16 - short) / (b.mantissa() >> 40) << 39 // one bit more than is kept
	*m += costDiv + Meter(bits.OnesCount64(quotient))*costDivOne + Meter(short)*costDivStep
	return roundSingle(a^b, exponent, quotient)
}

// quotientExponent returns the exponent of a/b, or 0 if that is zero, and 1 if a has the smaller mantissa.
//
// The machine checks the range before it adds 2 to its estimate. So the smallest quotients are
// lost, and those just too large wrap round to the smallest.
func quotientExponent(a, b Number) (exponent int, short uint64) {
	estimate := a.exponent() - b.wholeBits() - 1
	_, short = bits.Sub64(a.mantissa(), b.mantissa(), 0)
	switch {
	case estimate <= 0:
		return 0, short
	case estimate > maxExponent || estimate == maxExponent && short == 1:
		panic(fault.Overflow)
	}
	return int(uint8(estimate + 2 - int(short))), short
}
