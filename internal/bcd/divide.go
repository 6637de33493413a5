package bcd

import (
	"math"
	"math/bits"

	"msxbasic/internal/fault"
)

// quotientDigits is how many digits long division yields: one more than is kept.
const quotientDigits = doubleDigits + 1

// Div returns a/b. As on the machine, the result can be up to three units low
// in the last place if b has more than two digits.
func (m *Meter) Div(a, b Number) Number {
	if b == 0 {
		panic(fault.DivisionByZero)
	}
	exponent := a.exponent() - b.exponent() + bias + 1
	if a == 0 || underflows(exponent) {
		*m += costDivZero
		return 0
	}
	_, smaller := bits.Sub64(a.mantissa(), b.mantissa(), 0)
	dividend := a.mantissa() * (1 + 9*smaller)
	divisor, zeroPairs := trimPairs(b.mantissa())
	pairs := doubleDigits/2 - zeroPairs

	// The digits down to here are exact, and for a divisor of one pair they are all.
	quotient, rest := dividend*100/divisor, dividend*100%divisor
	if pairs > 1 {
		quotient, rest = divideOn(quotient, rest, divisor, pairs-1)
	}
	*m += divideCost(quotient, rest == 0, pairs, int(smaller))
	return finish(a^b, exponent-int(smaller), (quotient+5)/10)
}

// divideOn carries a long division on for some more pairs of digits, with the
// machine's flaw: when it shifts the remainder left, it leaves the lowest pair
// of digits in place for two steps, then the lowest two pairs, and so on.
func divideOn(quotient, rest, divisor uint64, pairs int) (_, _ uint64) {
	// Until the last pair the flaw seldom changes a digit, so the digit can be
	// guessed from the remainder while that is still being shifted.
	inverse := math.MaxUint64 / divisor * 10
	for step := 2; step < 2*pairs; step++ {
		digit, _ := bits.Mul64(rest, inverse)
		rest = shiftAbove(rest, step&^1) - digit*divisor
		for rest >= divisor {
			wrong := uint64(int64(rest)>>63 | 1) // -1 if the guess was high, 1 if low
			digit, rest = digit+wrong, rest-wrong*divisor
		}
		quotient = quotient*10 + digit
	}
	for range 2 {
		rest = shiftAbove(rest, 2*pairs)
		quotient, rest = quotient*10+rest/divisor, rest%divisor
	}
	return quotient, rest
}

// shiftAbove moves all but the lowest n digits of x one place to the left.
func shiftAbove(x uint64, n int) uint64 {
	return x + dropDigits(x, n)*(9*powerOfTen(n))
}
