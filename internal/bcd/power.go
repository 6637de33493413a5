package bcd

import "math"

// Pow returns a^b.
func (m *Meter) Pow(a, b Number) Number {
	if n, ok := b.Int(); ok && b.Trunc() == b && n == int(int16(n)) {
		return m.PowInt(a, n)
	}
	if a == 0 {
		return 0
	}
	return m.Exp(m.Mul(m.Log(a), b))
}

// PowInt returns a^b for an exponent of integer type.
func (m *Meter) PowInt(a Number, b int) Number {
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
		return m.Div(one, product)
	}
	return product
}

// IntPow returns a^b for two operands of integer type, and the type of the result.
func (m *Meter) IntPow(a, b int) (Number, Kind) {
	n := m.PowInt(FromInt(a), b)
	if b >= 0 && n.Abs() <= FromInt(math.MaxInt16) {
		return n, Integer
	}
	return n, Double
}
