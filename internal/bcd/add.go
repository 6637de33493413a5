package bcd

// The machine adds with two guard digits below the mantissa.
const guardScale = 100

// Add returns a+b.
func (m *Meter) Add(a, b Number) Number {
	if b == one { // Counting needs no rounding, and seldom a carry.
		if gap := (a - one) >> mantissaBits; gap < doubleDigits {
			if sum := a + Number(powerOfTen(doubleDigits-1-int(gap))); sum.mantissa() < mantissaLimit {
				*m += Meter(addCosts[gap][0])
				return sum
			}
		}
	}
	if a == 0 || b.magnitude() == 0 {
		return m.addZero(a, b)
	}
	// The order and the signs of operands are too random to branch on, so masks
	// put the larger in a, and negate the smaller if the signs differ.
	swap := (a.magnitude() - b.magnitude()).signMask()
	differ := a ^ b
	opposite := differ.signMask()
	a, b = a^differ&Number(swap), b^differ&Number(swap)

	gap := (a>>mantissaBits - b>>mantissaBits) & maxExponent
	*m += Meter(addCosts[gap][swap&swapped|opposite&subtracted])

	// While the exponent stays, to round the sum is to round the smaller operand.
	aligned := int64(dropDigits(2*b.mantissa(), int(gap))+1) >> 1
	sum := a + Number(aligned^opposite-opposite)
	if x := sum.mantissa(); minMantissa < x && x < mantissaLimit {
		return sum
	}
	guarded := dropDigits(b.mantissa()*guardScale, int(gap))
	if opposite == 0 {
		return m.addCarrying(a, guarded)
	}
	return m.subtractCancelling(a, guarded)
}

// Sub returns a-b.
func (m *Meter) Sub(a, b Number) Number { return m.Add(a, b^signBit) }

// addZero is Add when an operand is zero. Sub may have given b any sign.
func (m *Meter) addZero(a, b Number) Number {
	if b.magnitude() == 0 {
		*m += costAddNothing
		return a
	}
	*m += costAddToZero
	return finish(b, b.exponent(), b.mantissa())
}

// addCarrying adds an aligned mantissa with guard digits to the magnitude of a,
// when the sum has either gained a digit or not changed at all.
func (m *Meter) addCarrying(a Number, guarded uint64) Number {
	if guarded < guardScale/2 {
		return a
	}
	*m += costAddCarry
	const unit = 10 * guardScale
	return finish(a, a.exponent()+1, (a.mantissa()*guardScale+guarded+unit/2)/unit)
}

// subtractCancelling takes an aligned mantissa with guard digits from the
// magnitude of a, when leading digits may cancel.
func (m *Meter) subtractCancelling(a Number, guarded uint64) Number {
	if guarded%guardScale == guardScale/2 {
		guarded++ // The machine's guard digits come out as 49 here, and that can show.
	}
	difference := a.mantissa()*guardScale - guarded
	if difference == 0 {
		*m += costCancelAll
		return 0
	}
	lost := doubleDigits + 2 - countDigits(difference)
	*m += Meter(lost&1*costShiftDigit + min(lost/2, 1)*costShiftPairs)
	return finish(a, a.exponent()-lost, (difference*powerOfTen(lost)+guardScale/2)/guardScale)
}

// Compare is the function Compare, with its cost.
func (m *Meter) Compare(a, b Number) int {
	*m += costCompare
	return Compare(a, b)
}
