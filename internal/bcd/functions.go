package bcd

import "msxbasic/internal/fault"

// polynomial evaluates coefficients at x by Horner's rule.
func (m *Meter) polynomial(x Number, coefficients []Number) Number {
	sum := coefficients[0]
	for _, c := range coefficients[1:] {
		sum = m.Add(m.Mul(sum, x), c)
	}
	return sum
}

// oddSeries returns x times a polynomial in x².
func (m *Meter) oddSeries(x Number, coefficients []Number) Number {
	return m.Mul(m.polynomial(m.Mul(x, x), coefficients), x)
}

// Sqr returns the square root of a.
func (m *Meter) Sqr(a Number) Number {
	if a.negative() {
		panic(fault.IllegalFunctionCall)
	}
	if a == 0 {
		return 0
	}
	exponent, x := a.split()
	root := pack((exponent+bias+1)/2, (x/1e13/4+1)*1e13+x/1e12%10/4*1e12+x%1e12)
	for range 7 {
		root = m.Mul(m.Add(m.Div(a, root), root), half)
	}
	return root
}

// Sin returns the sine of a radians.
func (m *Meter) Sin(a Number) Number {
	return m.sinTurns(m.Mul(a.Abs(), turnsPerRadian)).signedAs(a)
}

// Cos returns the cosine of a radians.
func (m *Meter) Cos(a Number) Number {
	turns := m.Sub(m.Mul(a, turnsPerRadian).Abs(), quarter)
	return m.sinTurns(turns.Abs()).signedAs(-turns)
}

func (m *Meter) sinTurns(turns Number) Number {
	x := m.Sub(turns, m.Floor(turns))
	switch {
	case x >= decimal(75e12, 0):
		x = m.Sub(x, one)
	case x >= quarter:
		x = m.Sub(half, x)
	}
	return m.oddSeries(x, sinSeries)
}

// Tan returns the tangent of a radians.
func (m *Meter) Tan(a Number) Number {
	cos := m.Cos(a)
	return m.Div(m.Sin(a), cos)
}

// Atn returns the arctangent of a.
func (m *Meter) Atn(a Number) Number {
	switch {
	case a.negative():
		return -m.Atn(-a)
	case a >= one:
		return m.Sub(halfPi, m.atnFraction(m.Div(one, a)))
	}
	return m.atnFraction(a)
}

func (m *Meter) atnFraction(x Number) Number {
	if x < tanTwelfthPi {
		return m.oddSeries(x, atnSeries)
	}
	x = m.Div(m.Sub(m.Mul(x, sqrt3), one), m.Add(x, sqrt3))
	return m.Add(m.oddSeries(x, atnSeries), sixthPi)
}

// Log returns the natural logarithm of a.
func (m *Meter) Log(a Number) Number {
	if a.Sign() <= 0 {
		panic(fault.IllegalFunctionCall)
	}
	exponent, mantissa := a.split()
	x, decades := pack(bias+1, mantissa), exponent-bias-1
	if x >= sqrt10 {
		x, decades = pack(bias, mantissa), decades+1
	}
	z := m.Div(m.Sub(x, one), m.Add(x, one))
	square := m.Mul(z, z)
	ratio := m.Div(m.polynomial(square, logNumerator), m.polynomial(square, logDenominator))
	fraction := m.Mul(m.Add(m.Mul(ratio, square), twiceLog10E), z)
	return m.Mul(m.Add(m.FromInt(decades), fraction), ln10)
}

// Exp returns e to the power of a.
func (m *Meter) Exp(a Number) Number {
	x := m.Mul(a, log10E)
	decades := m.ToInt(x)
	x = m.Sub(x, m.FromInt(decades))
	upper := Compare(x, half) >= 0
	if upper {
		x = m.Sub(x, half)
	}
	odd := m.oddSeries(x, expOdd)
	even := m.polynomial(m.Mul(x, x), expEven)
	x = m.Div(m.Add(odd, even), m.Sub(even, odd))
	if upper {
		x = m.Mul(x, sqrt10)
	}
	exponent, mantissa := x.split()
	return packChecked(exponent+decades, mantissa)
}
