package mbf

import (
	"math/bits"

	"msxbasic/internal/fault"
)

// AddDouble returns a+b. In a subtraction the machine adds the guard byte of the smaller operand instead of taking it off.
func (m *Meter) AddDouble(a, b Number) Number { return m.addDouble(a, b, 1<<guardBits-1) }

// addDouble returns a+b. Of the guard byte, a subtraction keeps the bits in kept.
func (m *Meter) addDouble(a, b Number, kept uint64) Number {
	if a == 0 || b == 0 {
		*m += costDoubleAddZero
		return a | b
	}
	if a.exponent() < b.exponent() {
		*m += costDoubleAddSwap
	}
	if a.magnitude() < b.magnitude() {
		a, b = b, a
	}
	exponent := a.exponent()
	gap := uint(exponent - b.exponent())
	if gap > doubleBits {
		*m += costDoubleAddNothing
		return a
	}
	*m += costDoubleAdd + Meter(gap/8)*costDoubleAlignByte + Meter(gap%8)*costDoubleAlignBit
	x, y := a.mantissa(), b.mantissa()>>gap
	if !(a ^ b).negative() {
		sum, carry := bits.Add64(x, y, 0)
		*m += Meter(carry) * costDoubleCarry
		return roundDouble(a, exponent+int(carry), sum>>carry|1<<63)
	}
	difference := x - y>>guardBits<<guardBits | y&kept
	if difference == 0 {
		*m += costDoubleCancel
		return 0
	}
	lost := bits.LeadingZeros64(difference)
	*m += costDoubleSubtract + Meter(lost/8)*costDoubleNormalByte + Meter(lost%8)*costDoubleNormalBit
	if exponent <= lost {
		return 0
	}
	return roundDouble(a, exponent-lost, difference<<lost)
}

// SubDouble returns a-b.
func (m *Meter) SubDouble(a, b Number) Number {
	*m += costNegate
	return m.AddDouble(a, b.Neg())
}

// MulDouble returns a×b. Its time depends on the bits of a.
func (m *Meter) MulDouble(a, b Number) Number {
	exponent := productExponent(a, b)
	if exponent <= 0 {
		*m += costDoubleMulZero
		return 0
	}
	x := a.mantissa()
	product, _ := bits.Mul64(x, b.mantissa())
	lost := ^product >> 63
	*m += costDoubleMul + Meter(bits.OnesCount64(x))*costDoubleMulOne + usedBytes(x)*costDoubleMulByte + Meter(lost)*costDoubleNormalBit
	if exponent -= int(lost); exponent == 0 {
		return 0
	}
	return roundDouble(a^b, exponent, product<<lost)
}

// DivDouble returns a/b. The machine takes a dividend of zero for 2^-129, which shows if b is less than 1/4,
// and gives zero for any divisor with the highest exponent.
func (m *Meter) DivDouble(a, b Number) Number {
	if b == 0 {
		panic(fault.DivisionByZero)
	}
	if b.exponent() == maxExponent {
		*m += costDoubleDivZero
		return 0
	}
	return m.divDouble(a, b)
}

// DivIntByDouble is DivDouble for a dividend that was an integer. Converting 0 leaves it the sign and the first byte of the divisor.
func (m *Meter) DivIntByDouble(a, b Number) Number {
	if a == 0 {
		a = b & (signBit | (exponentUnit - exponentUnit>>7))
	}
	return m.DivDouble(a, b)
}

func (m *Meter) divDouble(a, b Number) Number {
	exponent, short := quotientExponent(a, b)
	if exponent == 0 {
		*m += costDoubleDivZero
		return 0
	}
	quotient, _ := bits.Div64(a.mantissa()>>(1-short), 0, b.mantissa())
	*m += costDoubleDiv + Meter(bits.OnesCount64(quotient>>(guardBits-1)))*costDoubleDivOne + Meter(short)*costDoubleDivStep
	return roundDouble(a^b, exponent, quotient)
}
