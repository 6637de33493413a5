package run

import (
	"math/bits"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// exactBits is the size of the largest whole numbers that 14 digits always hold.
const exactBits = 46

// magnitude returns n such that an integer expression is at most 1<<n in size.
func (e expr) magnitude() int {
	switch {
	case e.bits > 0:
		return e.bits
	case e.constant:
		return bits.Len(uint(max(e.cell.int(), -e.cell.int())))
	}
	return 15
}

// wide returns the result of integer arithmetic whose size is at most 1<<magnitude.
func wide(magnitude int, f func() int) expr {
	return expr{kind: integer, int: f, bits: max(magnitude, 15)}
}

// arithmetic compiles + - * and /.
func (c *compiler) arithmetic(operator int, left, right expr) expr {
	if operator == lex.Plus && left.kind == variant && right.kind == str {
		return c.concatenate(left, right)
	}
	if operator != lex.Divide && left.mayBeInt() && right.mayBeInt() && (left.kind == variant || right.kind == variant) {
		return c.variantArithmetic(operator, left.value(), right.value())
	}
	if left.kind == integer && right.kind == integer {
		sum, product := max(left.magnitude(), right.magnitude())+1, left.magnitude()+right.magnitude()
		switch {
		case operator == lex.Plus && sum <= exactBits:
			c.spend(costIntAdd)
			return wide(sum, addInts(left, right))
		case operator == lex.Minus && sum <= exactBits:
			c.spend(costIntSubtract)
			return wide(sum, subtractInts(left, right))
		case operator == lex.Times && product <= exactBits:
			c.spend(costIntMultiply)
			return wide(product, c.multiplyInts(left.int, right.int))
		}
	}
	op := decimalOperators[operator]
	if left.kind != double && right.kind != double && left.kind != variant && right.kind != variant {
		op = singleOperators[operator]
	}
	left, right = c.decimalOperands(left, right)
	return numberExpr(double, applyToDecimals(op, c.in.math, left, right))
}

func (e expr) mayBeInt() bool { return e.kind == integer || e.kind == variant }

var intOperators = map[int]struct {
	apply func(a, b int) int
	cost  int
}{
	lex.Plus:  {func(a, b int) int { return a + b }, costIntAdd},
	lex.Minus: {difference, costIntSubtract},
	lex.Times: {func(a, b int) int { return a * b }, costIntMultiply + costIntMultiplyLoop},
}

// variantArithmetic compiles + - or * for operands that may turn out to be integers, which take much less time.
func (c *compiler) variantArithmetic(operator int, left, right func() value) expr {
	in, op, onInts := c.in, decimalOperators[operator], intOperators[operator]
	return variantExpr(func() value {
		a, b := left(), right()
		if a.kind == integer && b.kind == integer {
			if n := onInts.apply(a.cell.int(), b.cell.int()); n == int(int16(n)) {
				in.m.Spend(onInts.cost)
				return value{kind: integer, cell: cell(n)}
			}
		}
		x, y := in.convert(a, double).number(), in.convert(b, double).number()
		in.m.Spend(costOperands[a.kind][b.kind] + costWiden[a.kind] + costWiden[b.kind])
		return value{kind: double, cell: cell(op(in.math, x, y))}
	})
}

// decimalOperands converts both operands of an operator to decimals.
func (c *compiler) decimalOperands(left, right expr) (l, r expr) {
	c.spend(costOperands[left.kind][right.kind])
	return c.toDecimal(left, double), c.toDecimal(right, double)
}

type decimalOperator func(*bcd.Meter, bcd.Number, bcd.Number) bcd.Number

var decimalOperators = map[int]decimalOperator{
	lex.Plus: (*bcd.Meter).Add, lex.Minus: (*bcd.Meter).Sub, lex.Times: (*bcd.Meter).Mul, lex.Divide: (*bcd.Meter).Div,
}

// singleOperators are for when neither operand is double. The machine then
// swaps the operands of + and *, which changes the time that they take.
var singleOperators = map[int]decimalOperator{
	lex.Plus:  func(m *bcd.Meter, a, b bcd.Number) bcd.Number { return m.Add(b, a) },
	lex.Times: func(m *bcd.Meter, a, b bcd.Number) bcd.Number { return m.Mul(b, a) },
	lex.Minus: (*bcd.Meter).Sub, lex.Divide: (*bcd.Meter).Div,
}

// multiplyInts charges for the machine's loop over the bits, and for starting again in decimals after an overflow.
func (c *compiler) multiplyInts(left, right func() int) func() int {
	m, math := c.m, c.in.math
	return func() int {
		a, b := left(), right()
		if b != 0 {
			m.Spend(costIntMultiplyLoop + costIntMultiplyBit*bits.OnesCount16(uint16(max(b, -b))))
		}
		if n := a * b; n == int(int16(n)) {
			return n
		}
		m.Spend(costIntOverflow)
		math.Mul(math.FromInt(b), math.FromInt(a))
		return a * b
	}
}

// power compiles ^, which has a method for each mix of integers and decimals.
func (c *compiler) power(left, right expr) expr {
	if right.kind == str {
		c.fail(fault.TypeMismatch)
	}
	in, base, exponent := c.in, left.value(), right.value()
	if left.mayBeInt() && right.mayBeInt() {
		c.spend(costIntPower)
		return variantExpr(func() value { return in.power(base(), exponent()) })
	}
	c.spend(costPower)
	return numberExpr(double, func() bcd.Number { return in.power(base(), exponent()).cell.number() })
}

func (in *Interpreter) power(a, b value) value {
	switch {
	case a.kind == integer && b.kind == integer:
		return numberValue(in.math.IntPow(a.cell.int(), b.cell.int()))
	case b.kind == integer:
		return value{kind: double, cell: cell(in.math.PowInt(a.decimal(), b.cell.int()))}
	}
	return value{kind: double, cell: cell(in.math.Pow(a.decimal(), b.decimal()))}
}

// integerOperation compiles the operators that work on 16 bits.
func (c *compiler) integerOperation(operator int, left, right expr) expr {
	c.spend(costLogic)
	if p, q := left.truth, right.truth; p != nil && q != nil {
		switch operator {
		case lex.AND:
			return truthExpr(func() bool { a, b := p(), q(); return a && b })
		case lex.OR:
			return truthExpr(func() bool { a, b := p(), q(); return a || b })
		}
	}
	l, r := left.int, right.int
	switch operator {
	case lex.AND:
		return intExpr(func() int { return l() & r() })
	case lex.OR:
		return intExpr(func() int { return l() | r() })
	case lex.XOR:
		return intExpr(func() int { return l() ^ r() })
	case lex.EQV:
		return intExpr(func() int { return ^(l() ^ r()) })
	case lex.IMP:
		return intExpr(func() int { return ^l() | r() })
	case lex.MOD:
		c.spend(costModulo)
		return intExpr(func() int { return int(int32(l()) % divisor(r())) })
	}
	c.spend(costIntDivide)
	return wide(15, func() int { return int(int32(l()) / divisor(r())) })
}

func divisor(n int) int32 {
	if n == 0 {
		panic(fault.DivisionByZero)
	}
	return int32(n)
}

func (c *compiler) not(e expr) expr {
	c.spend(costNot)
	if holds := e.truth; holds != nil {
		return truthExpr(func() bool { return !holds() })
	}
	f := e.int
	return intExpr(func() int { return ^f() })
}

func (c *compiler) negate(e expr) expr {
	c.spend(costNegate[e.kind])
	if e.constant && e.kind == integer && e.cell.int() != minInt {
		return constantExpr(integer, -*e.cell)
	}
	if e.constant && e.kind != integer {
		return constantExpr(e.kind, cell(e.cell.number().Neg()))
	}
	return c.keepingKind(e, func(n int) int { return -n }, bcd.Number.Neg)
}

// keepingKind compiles a function whose result has the kind of its operand, and is no larger.
func (c *compiler) keepingKind(e expr, onInt func(int) int, onDecimal func(bcd.Number) bcd.Number) expr {
	switch whole, dynamic := e.int, e.variant; e.kind {
	case integer:
		return wide(e.magnitude(), func() int { return onInt(whole()) })
	case variant:
		return variantExpr(func() value {
			v := dynamic()
			if v.kind == integer && v.cell.int() != minInt {
				return value{kind: integer, cell: cell(onInt(v.cell.int()))}
			}
			return value{kind: max(v.kind, single), cell: cell(onDecimal(v.decimal()))}
		})
	default:
		number := c.toDecimal(e, e.kind).number
		return numberExpr(e.kind, func() bcd.Number { return onDecimal(number()) })
	}
}
