package binary

import (
	"math/bits"

	"msxbasic/internal/lex"
	"msxbasic/internal/mbf"
	"msxbasic/internal/run"
)

// Arithmetic on integers goes on in singles when it leaves 16 bits. Those are whole numbers
// still, so they stay in Go's integers, rounded as the machine rounds them.
const (
	exactBits  = 24 // the size of the largest whole numbers that a single always holds
	widestBits = 55 // and of those that are kept in integers
)

func fits(n int) bool { return n == int(int16(n)) }

// integerOperation compiles + - or * of integers. It reports false if the result may be too large for one of Go's.
func (a arithmetic) integerOperation(c *run.Compiler, sign lex.Token, left, right run.Expr) (e run.Expr, ok bool) {
	size := max(left.Magnitude(), right.Magnitude()) + 1
	if sign == "*" {
		size = left.Magnitude() + right.Magnitude()
	}
	if size > widestBits {
		return e, false
	}
	c.Spend(costOperands[run.Integer][run.Integer])
	switch l, r, apply := left.Int, right.Int, operators[sign].integer; {
	case sign == "+" && size <= exactBits:
		return c.Wide(size, run.AddInts(left, right)), true
	case sign == "-" && size <= exactBits:
		c.Spend(costIntSubtract)
		return c.Wide(size, func() int { return l() - r() }), true
	case sign == "*":
		return c.Wide(size, func() int { return a.multiplyInts(l(), r()) }), true
	default:
		return c.Wide(size, func() int { return apply(a, l(), r()) }), true
	}
}

func (a arithmetic) addInts(x, y int) int {
	if fits(x + y) {
		return x + y
	}
	return a.inSingles((*mbf.Meter).Add, x, y)
}

func (a arithmetic) subtractInts(x, y int) int {
	if a.spend(costIntSubtract); fits(x - y) {
		return x - y
	}
	return a.inSingles((*mbf.Meter).Sub, x, y)
}

// multiplyInts charges for the machine's loop over the bits, which it leaves as soon as the product overflows.
func (a arithmetic) multiplyInts(x, y int) int {
	if y != 0 {
		a.spend(costIntMultiply + costIntMultiplyOne*bits.OnesCount16(uint16(max(y, -y))))
	}
	if fits(x * y) {
		return x * y
	}
	a.spend(-costIntMultiplyStep * min(bits.Len(uint(max(x*y, -x*y)>>16)), 16))
	return a.inSingles((*mbf.Meter).Mul, x, y)
}

// inSingles starts again after an overflow.
func (a arithmetic) inSingles(op mbf.Operator, x, y int) int {
	a.spend(costIntOverflow)
	return op(a.math, a.math.FromInt(x), a.math.FromInt(y)).Int()
}
