package bcd

import (
	"math/bits"

	"msxbasic/internal/fault"
)

// The product of two mantissas has 28 digits or 27. Mul scales its top 64 bits
// by a reciprocal, to get 14 digits and a binary fraction.
const (
	headroom     = 17 // leading zero bits in a mantissa
	productShift = 64 - 2*headroom
	fractionBits = 13
	productScale = 1 << (64 + productShift + fractionBits)
	longProduct  = 1_000_000_000_000_000_000_000_000_000 >> productShift

	// Truncation leaves the estimate short by less than this many fraction units.
	estimateSlack = 3
)

// productUnits holds the last kept place of a long and of a short product.
var productUnits = [2]struct {
	unit, reciprocal uint64
	leastRest        int64 // rounding up never takes a product further than this
}{
	{1e14, productScale / 100_000_000_000_000, -5e13},
	{1e13, productScale / 10_000_000_000_000, -5e12},
}

// Mul returns a*b, correctly rounded. Its cost depends on the digits of b.
func (m *Meter) Mul(a, b Number) Number {
	if a == 0 || b == 0 {
		*m += costMulZero
		return 0
	}
	*m += Meter(costMul + multiplierWeights.sum(b.mantissa())*costMulWeight)
	top, _ := bits.Mul64(uint64(a<<headroom), uint64(b<<headroom))
	short := int64(top-longProduct) >> 63 // -1 for 27 digits, else 0
	place := &productUnits[short&1]
	*m += Meter(short & costShiftDigit)
	estimate, _ := bits.Mul64(top, place.reciprocal)
	mantissa := (estimate + 1<<(fractionBits-1) + estimateSlack) >> fractionBits

	// One addition sums the exponents and, by wrapping round, multiplies the signs.
	head := a>>mantissaBits + b>>mantissaBits - bias
	if (head-2)%(signBit>>mantissaBits) <= maxExponent-2 && mantissa < mantissaLimit &&
		int64(a.mantissa()*b.mantissa()-mantissa*place.unit) >= place.leastRest {
		return (head+Number(short))<<mantissaBits + Number(mantissa)
	}
	return multiplyExactly(a, b)
}

// multiplyExactly is the definition that Mul takes a short cut to. Neither operand is zero.
func multiplyExactly(a, b Number) Number {
	exponent := a.exponent() + b.exponent() - bias
	if underflows(exponent) {
		return 0
	}
	high, low := bits.Mul64(a.mantissa(), b.mantissa())
	product, _ := bits.Div64(high, low, 1e12)
	if product < minMantissa*guardScale {
		exponent, product = exponent-1, product*10
	}
	return finish(a^b, exponent, (product+guardScale/2)/guardScale)
}

// underflows checks the exponent of a product or quotient, and raises Overflow
// if it is too high. The machine does so before it normalises, and so refuses
// some results that would fit.
func underflows(exponent int) bool {
	if exponent > maxExponent {
		panic(fault.Overflow)
	}
	return exponent < 1
}
