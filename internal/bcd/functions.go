package bcd

import (
	"math"

	"msxbasic/internal/fault"
)

// The functions take the machine's own steps, since every rounding shows in the
// last digits of the result.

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

// Sqr returns the square root of a, by seven steps of Newton's method.
func (m *Meter) Sqr(a Number) Number {
	if a.negative() {
		panic(fault.IllegalFunctionCall)
	}
	if a == 0 {
		return 0
	}
	*m += costSqr
	root := guessRoot(a)
	for stepsLeft := Meter(6); stepsLeft >= 0; stepsLeft-- {
		start, previous := *m, root
		root = m.Mul(m.Add(m.Div(a, root), root), half)
		if root == previous { // The other steps would repeat this one.
			*m += (*m - start) * stepsLeft
			break
		}
	}
	return root
}

// guessRoot halves the exponent, quarters each of the first two digits, and adds 1 to the first.
func guessRoot(a Number) Number {
	x := a.mantissa()
	first, second, rest := x/1e13, x/1e12%10, x%1e12
	return pack((a.exponent()+bias+1)/2, (first/4+1)*1e13+second/4*1e12+rest)
}

// Sin returns the sine of a radians.
func (m *Meter) Sin(a Number) Number {
	*m += costSin
	return m.sinTurns(m.Mul(a, turnsPerRadian))
}

// Cos returns the cosine of a radians.
func (m *Meter) Cos(a Number) Number {
	*m += costCos
	return m.sinTurns(m.Sub(m.Mul(a, turnsPerRadian).Abs(), quarter).Neg())
}

// sinTurns returns the sine of an angle that is measured in whole turns.
func (m *Meter) sinTurns(turns Number) Number {
	if turns.negative() {
		return m.sinTurns(turns.Neg()).Neg()
	}
	x := m.Sub(turns, m.Floor(turns))
	switch {
	case x >= threeQuarters:
		x = m.Sub(x, one)
	case x >= quarter:
		*m += costSinReflect
		x = m.Sub(half, x)
	}
	return m.oddSeries(x, sinSeries)
}

// Tan returns the tangent of a radians.
func (m *Meter) Tan(a Number) Number {
	*m += costTan
	cos := m.Cos(a)
	return m.ratio(m.Sin(a), cos)
}

// ratio is Div for a divisor that the program never saw, where zero is Overflow.
func (m *Meter) ratio(a, b Number) Number {
	if b == 0 {
		panic(fault.Overflow)
	}
	return m.Div(a, b)
}

// Atn returns the arctangent of a.
func (m *Meter) Atn(a Number) Number {
	switch {
	case a == 0:
		return 0
	case a.negative():
		return m.Atn(a.Neg()).Neg()
	case a >= one:
		*m += costAtnInvert
		return m.Sub(halfPi, m.atnFraction(m.Div(one, a)))
	}
	return m.atnFraction(a)
}

// atnFraction returns the arctangent of an x from 0 to 1.
func (m *Meter) atnFraction(x Number) Number {
	*m += costAtn
	if x < tanTwelfthPi {
		return m.oddSeries(x, atnSeries)
	}
	*m += costAtnShift
	x = m.Div(m.Sub(m.Mul(x, sqrt3), one), m.Add(x, sqrt3))
	return m.Add(m.oddSeries(x, atnSeries), sixthPi)
}

// Log returns the natural logarithm of a, by way of the common one.
func (m *Meter) Log(a Number) Number {
	if a.Sign() <= 0 {
		panic(fault.IllegalFunctionCall)
	}
	*m += costLog
	x, decades := pack(bias+1, a.mantissa()), a.wholeDigits()-1
	if x >= sqrt10 {
		x, decades = x-exponentUnit, decades+1
	}
	z := m.Div(m.Sub(x, one), m.Add(x, one))
	square := m.Mul(z, z)
	ratio := m.Div(m.polynomial(square, logNumerator), m.polynomial(square, logDenominator))
	fraction := m.Mul(m.Add(m.Mul(ratio, square), twiceLog10E), z)
	return m.Mul(m.Add(m.FromInt(decades), fraction), ln10)
}

// Exp returns e to the power of a, by way of a power of ten. A result that is
// too small raises Overflow, unless it is only just so or is below 1e-129.
func (m *Meter) Exp(a Number) Number {
	x := m.Mul(a, log10E)
	decades := m.ToInt(x)
	if decades < math.MinInt8 {
		return 0
	}
	if decades > math.MaxInt8 {
		panic(fault.Overflow)
	}
	*m += costExp
	x = m.Sub(x, m.FromInt(decades))
	if Less(x, half) {
		x = m.tenToThe(x)
	} else {
		*m += costExpUpper
		x = m.Mul(m.tenToThe(m.Sub(x, half)), sqrt10)
	}
	return finish(x, x.exponent()+decades, x.mantissa())
}

// tenToThe returns 10^x for an x from -1 to 0.5.
func (m *Meter) tenToThe(x Number) Number {
	odd := m.oddSeries(x, expOdd)
	even := m.polynomial(m.Mul(x, x), expEven)
	return m.Div(m.Add(odd, even), m.Sub(even, odd))
}
