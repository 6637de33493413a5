package bcd

import "msxbasic/internal/fault"

// isInteger reports whether n is a whole number that fits in 16 bits.
func (n Number) isInteger() bool { return n.fitsInteger() && n.Trunc() == n }

// Pow returns a^b.
func (m *Meter) Pow(a, b Number) Number {
	switch {
	case b.isInteger():
		return m.PowInt(a, b.whole())
	case a == 0:
		return m.PowInt(0, b.Sign())
	}
	*m += costPowLog
	return m.Exp(m.Mul(m.Log(a), b))
}

// PowInt returns a^b for an exponent of integer type.
func (m *Meter) PowInt(a Number, b int) Number {
	if a == 0 && b < 0 {
		panic(fault.DivisionByZero)
	}
	product := one
	for n := max(b, -b); n > 0; n >>= 1 {
		if n&1 != 0 {
			product = m.Mul(product, a)
		}
		if n > 1 {
			a = m.Mul(a, a)
		}
	}
	if b < 0 {
		return m.ratio(one, product)
	}
	return product
}

// IntPow returns a^b for two operands of integer type, and the type of the result.
func (m *Meter) IntPow(a, b int) (Number, Kind) {
	n := m.PowInt(FromInt(a), b)
	if b >= 0 && n.fitsInteger() {
		return n, Integer
	}
	return n, Double
}
