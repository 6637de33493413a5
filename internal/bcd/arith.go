package bcd

import (
	"math"
	"math/bits"

	"msxbasic/internal/fault"
)

// A Meter is a count of Z80 cycles. Its methods compute a result and add what
// the machine's routine would have spent on it.
type Meter int64

// Add returns a+b.
func (m *Meter) Add(a, b Number) Number {
	*m += 900
	if a.Abs() < b.Abs() {
		a, b = b, a
	}
	exponent, x := a.Abs().split()
	lower, y := b.Abs().split()
	if b == 0 || exponent-lower > 15 {
		return a
	}
	y = dropDigits(y*100, exponent-lower)
	if (a ^ b).negative() {
		return round(exponent, x*100-y).signedAs(a)
	}
	return round(exponent, x*100+y).signedAs(a)
}

// round makes a number of a mantissa with two guard digits.
func round(exponent int, x uint64) Number {
	if x == 0 {
		return 0
	}
	n := countDigits(x)
	if n > 16 {
		x /= 10
	} else {
		x *= powersOfTen[16-n]
	}
	x = (x + 50) / 100
	if x == mantissaLimit {
		x, n = minMantissa, n+1
	}
	return packChecked(exponent+n-16, x)
}

// Sub returns a-b.
func (m *Meter) Sub(a, b Number) Number { return m.Add(a, -b) }

// Mul returns a*b.
func (m *Meter) Mul(a, b Number) Number {
	*m += 9000
	if a == 0 || b == 0 {
		return 0
	}
	ea, x := a.Abs().split()
	eb, y := b.Abs().split()
	hi, lo := bits.Mul64(x, y)
	product, _ := bits.Div64(hi, lo, 1e12)
	return round(ea+eb-bias, product).signedAs(a ^ b)
}

// Div returns a/b.
func (m *Meter) Div(a, b Number) Number {
	*m += 20000
	if b == 0 {
		panic(fault.DivisionByZero)
	}
	if a == 0 {
		return 0
	}
	ea, x := a.Abs().split()
	eb, y := b.Abs().split()
	if x < y {
		x, ea = x*10, ea-1
	}
	var quotient uint64
	for k := range 15 {
		quotient = quotient*10 + x/y
		x %= y
		x = x*10 - x%powersOfTen[k&^1]*9
	}
	return round(ea-eb+bias+1, quotient*10).signedAs(a ^ b)
}

// Compare is the function Compare, with its cost.
func (m *Meter) Compare(a, b Number) int {
	*m += 200
	return Compare(a, b)
}

// FromInt is the function FromInt, with its cost.
func (m *Meter) FromInt(n int) Number {
	*m += 1000
	return FromInt(n)
}

// ToInt truncates n as CINT does, raising Overflow outside 16 bits.
func (m *Meter) ToInt(n Number) int {
	*m += 600
	whole, ok := n.Int()
	if !ok || whole < math.MinInt16 || whole > math.MaxInt16 {
		panic(fault.Overflow)
	}
	return whole
}

// Single is Number.Single, with its cost.
func (m *Meter) Single(a Number) Number {
	*m += 150
	return a.Single()
}

// Trunc is Number.Trunc, with its cost.
func (m *Meter) Trunc(a Number) Number {
	*m += 500
	return a.Trunc()
}

// Floor is Number.Floor, with its cost.
func (m *Meter) Floor(a Number) Number {
	whole := m.Trunc(a)
	if a.negative() && whole != a {
		return m.Sub(whole, one)
	}
	return whole
}
