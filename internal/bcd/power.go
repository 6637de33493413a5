package bcd

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

// isInteger reports whether n is a whole number that fits in 16 bits.
func (n Number) isInteger() bool { return n.fitsInteger() && n.Trunc() == n }

func fits16(n int) bool { return n == int(int16(n)) }

// Pow returns a^b: by repeated multiplication if b is a whole number of 16 bits,
// else through the logarithm, which raises Illegal function call if a is negative.
func (m *Meter) Pow(a, b Number) Number {
	switch {
	case b == 0:
		*m += costPowZero
		return m.FromInt(1)
	case a == 0 && b.negative():
		panic(fault.DivisionByZero)
	case a == 0:
		*m += costPowZero
		return 0
	case !b.isInteger():
		*m += costPowLog
		return m.Exp(m.Mul(m.Log(a), b))
	}
	*m += costPowWhole
	if !a.isInteger() {
		return m.raise(one, a, b.Abs().whole(), b.negative())
	}
	n, kind := m.IntPow(a.whole(), b.whole())
	m.widen(n, kind) // The machine has an integer here, and converts it when it is used.
	return n
}

// PowInt returns a^b for an exponent of integer type.
func (m *Meter) PowInt(a Number, b int) Number { return m.Pow(a, m.FromInt(b)) }

// IntPow returns a^b for two operands of integer type, and the type of the result.
func (m *Meter) IntPow(a, b int) (Number, valtyp.Kind) {
	if a == 0 && b < 0 {
		panic(fault.DivisionByZero)
	}
	product, count := 1, max(b, -b)
	for count > 0 {
		*m += costPowInteger
		switch odd := count%2 == 1; {
		case odd && fits16(product*a):
			product, count = product*a, count-1
		case !odd && fits16(a*a):
			a, count = a*a, count/2
		default:
			return m.raise(m.FromInt(product), m.FromInt(a), count, b < 0), valtyp.Double
		}
	}
	if b < 0 {
		return m.Div(m.FromInt(1), m.FromInt(product)), valtyp.Double
	}
	return FromInt(product), valtyp.Integer
}

// raise returns product × base^count, or its reciprocal.
func (m *Meter) raise(product, base Number, count int, invert bool) Number {
	for count > 0 {
		if count%2 == 1 {
			*m += costPowFactor
			product, count = m.Mul(product, base), count-1
		} else {
			*m += costPowSquare
			base, count = m.Mul(base, base), count/2
		}
	}
	if invert {
		return m.ratio(one, product)
	}
	return product
}
