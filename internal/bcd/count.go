package bcd

// Count returns step+counter, as NEXT adds them. It has a short path for counting in ones.
func (m *Meter) Count(step, counter Number) Number {
	if gap := (counter - one) >> mantissaBits; step == one && gap < doubleDigits {
		if sum := counter + Number(powerOfTen(doubleDigits-1-int(gap))); sum.mantissa() < mantissaLimit {
			*m += Meter(addCosts[gap][swapped])
			return sum
		}
	}
	return m.Add(step, counter)
}
