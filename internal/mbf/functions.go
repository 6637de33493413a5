package mbf

import "msxbasic/internal/fault"

// The functions take singles and give singles. The order of their steps decides the last bits.

// polynomial evaluates a series at x by Horner's rule.
func (m *Meter) polynomial(series []Number, x Number) Number {
	sum := series[0]
	for _, coefficient := range series[1:] {
		sum = m.Add(coefficient, m.Mul(x, sum))
	}
	return sum
}

// oddPolynomial evaluates a series in the odd powers of x.
func (m *Meter) oddPolynomial(series []Number, x Number) Number {
	return m.Mul(x, m.polynomial(series, m.Mul(x, x)))
}

// Log returns the natural logarithm.
func (m *Meter) Log(x Number) Number {
	if x == 0 || x.negative() {
		panic(fault.IllegalFunctionCall)
	}
	*m += costLog
	fraction := half + x%exponentUnit
	ratio := m.Sub(one, m.Div(rootTwo, m.Add(rootHalf, fraction)))
	log2 := m.Add(half.Neg(), m.oddPolynomial(logSeries, ratio))
	return m.Mul(ln2, m.Add(log2, m.fromByte(x.wholeBits())))
}

// fromByte converts an integer of 8 bits.
func (m *Meter) fromByte(n int) Number {
	if n == 0 {
		*m += costFromZeroByte
		return 0
	}
	x := FromInt(n)
	*m += Meter(8-x.wholeBits()) * costNormalBit
	return x
}

// Exp returns e to the power of x. It overflows from 2^126 on.
func (m *Meter) Exp(x Number) Number {
	const largest = 125
	twos := m.Mul(log2e, x)
	if twos.wholeBits() > 7 || twos.Int() > largest {
		if !x.negative() {
			panic(fault.Overflow)
		}
		return 0
	}
	*m += costExp
	twos = m.floor(twos)
	rest := m.Sub(x, m.Mul(ln2, m.Add(one, twos)))
	return m.Mul(one+Number(twos.Int()+1)*exponentUnit, m.polynomial(expSeries, rest.Neg()))
}

// Pow returns x to the power of y, always by way of logarithms.
func (m *Meter) Pow(x, y Number) Number {
	switch {
	case y == 0:
		return m.Exp(0)
	case x == 0 && y.negative():
		panic(fault.DivisionByZero)
	case x == 0:
		return 0
	}
	*m += costPow
	if !x.negative() || m.floor(y) != y {
		return m.Exp(m.Mul(y, m.Log(x)))
	}
	power := m.Exp(m.Mul(y, m.Log(x.Neg())))
	if y.seemsOdd() {
		return power.Neg()
	}
	return power
}

// seemsOdd reports whether a whole single is odd. Beyond 24 bits the machine goes by the last bit that it has.
func (n Number) seemsOdd() bool { return n.mantissa()>>(64-min(n.wholeBits(), singleBits))&1 != 0 }

// Sqr returns the square root.
func (m *Meter) Sqr(x Number) Number {
	*m += costSqr
	return m.Pow(x, half)
}

// Sin returns the sine.
func (m *Meter) Sin(x Number) Number {
	*m += costSin
	turns := m.Div(x, twoPi)
	turns = m.Sub(turns, m.floor(turns))

	// Fold the turn into the quarters on either side of zero.
	toPeak := m.Sub(quarter, turns)
	if !toPeak.negative() {
		return m.oddPolynomial(sinSeries, m.Add(quarter, toPeak.Neg()))
	}
	toTrough := m.Add(half, toPeak)
	return m.oddPolynomial(sinSeries, m.Add(quarter, toTrough.magnitude().Neg()).Neg())
}

// Cos returns the cosine.
func (m *Meter) Cos(x Number) Number {
	*m += costCos
	return m.Sin(m.Add(halfPi, x))
}

// Tan returns the tangent.
func (m *Meter) Tan(x Number) Number {
	*m += costTan
	return m.Div(m.Sin(x), m.Cos(x))
}

// Atn returns the arctangent.
func (m *Meter) Atn(x Number) Number {
	if x.negative() {
		return m.Atn(x.Neg()).Neg()
	}
	*m += costAtn
	if x < one {
		return m.oddPolynomial(atnSeries, x)
	}
	return m.Sub(halfPi, m.oddPolynomial(atnSeries, m.Div(one, x)))
}
