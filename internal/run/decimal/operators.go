package decimal

import (
	"math/bits"

	"msxbasic/internal/bcd"
	"msxbasic/internal/lex"
	"msxbasic/internal/run"
)

// exactBits is the size of the largest whole numbers that 14 digits always hold.
const exactBits = 46

func (a arithmetic) Operation(c *run.Compiler, operator lex.Token, left, right run.Expr) run.Expr {
	if operator == "^" {
		return a.raise(c, left, right)
	}
	if operator != "/" && left.MayBeInt() && right.MayBeInt() && (left.Kind == run.Variant || right.Kind == run.Variant) {
		return a.variantArithmetic(operator, left.Value(), right.Value())
	}
	if left.Kind == run.Integer && right.Kind == run.Integer {
		sum, product := max(left.Magnitude(), right.Magnitude())+1, left.Magnitude()+right.Magnitude()
		switch {
		case operator == "+" && sum <= exactBits:
			c.Spend(costIntAdd)
			return c.Wide(sum, run.AddInts(left, right))
		case operator == "-" && sum <= exactBits:
			c.Spend(costIntSubtract)
			return c.Wide(sum, run.SubtractInts(left, right))
		case operator == "*" && product <= exactBits:
			c.Spend(costIntMultiply)
			return c.Wide(product, a.multiplyInts(left.Int, right.Int))
		}
	}
	op := decimalOperators[operator]
	if left.Kind != run.Double && right.Kind != run.Double && left.Kind != run.Variant && right.Kind != run.Variant {
		op = singleOperators[operator]
	}
	left, right = decimalOperands(c, left, right)
	return run.RealExpr(run.Double, run.ApplyToReals(op, a.math, left, right))
}

var intOperators = map[lex.Token]struct {
	apply func(a, b int) int
	cost  int
}{
	"+": {func(a, b int) int { return a + b }, costIntAdd},
	"-": {run.Difference, costIntSubtract},
	"*": {func(a, b int) int { return a * b }, costIntMultiply + costIntMultiplyLoop},
}

// variantArithmetic compiles + - or * for operands that may turn out to be integers, which take much less time.
func (a arithmetic) variantArithmetic(operator lex.Token, left, right func() run.Value) run.Expr {
	op, onInts := decimalOperators[operator], intOperators[operator]
	return run.VariantExpr(func() run.Value {
		l, r := left(), right()
		if l.Kind == run.Integer && r.Kind == run.Integer {
			if n := onInts.apply(l.Cell.Int(), r.Cell.Int()); n == int(int16(n)) {
				a.spend(onInts.cost)
				return run.Value{Kind: run.Integer, Cell: run.Cell(n)}
			}
		}
		x, y := bcd.Number(a.cast(l, run.Double)), bcd.Number(a.cast(r, run.Double))
		a.spend(costOperands[l.Kind][r.Kind] + costWiden[l.Kind] + costWiden[r.Kind])
		return run.Value{Kind: run.Double, Cell: run.Cell(op(a.math, x, y))}
	})
}

func (a arithmetic) Comparison(c *run.Compiler, o run.Order, left, right run.Expr) func() bool {
	left, right = decimalOperands(c, left, right)
	return o.OfReals(left, right)
}

// decimalOperands converts both operands of an operator to decimals.
func decimalOperands(c *run.Compiler, left, right run.Expr) (l, r run.Expr) {
	c.Spend(costOperands[left.Kind][right.Kind])
	return c.ToReal(left, run.Double), c.ToReal(right, run.Double)
}

type decimalOperator func(*bcd.Meter, bcd.Number, bcd.Number) bcd.Number

var decimalOperators = map[lex.Token]decimalOperator{
	"+": (*bcd.Meter).Add, "-": (*bcd.Meter).Sub, "*": (*bcd.Meter).Mul, "/": (*bcd.Meter).Div,
}

// singleOperators are for when neither operand is double. The machine then
// swaps the operands of + and *, which changes the time that they take.
var singleOperators = map[lex.Token]decimalOperator{
	"+": func(m *bcd.Meter, a, b bcd.Number) bcd.Number { return m.Add(b, a) },
	"*": func(m *bcd.Meter, a, b bcd.Number) bcd.Number { return m.Mul(b, a) },
	"-": (*bcd.Meter).Sub, "/": (*bcd.Meter).Div,
}

// multiplyInts charges for the machine's loop over the bits, and for starting again in decimals after an overflow.
func (a arithmetic) multiplyInts(left, right func() int) func() int {
	math := a.math
	return func() int {
		x, y := left(), right()
		if y != 0 {
			a.spend(costIntMultiplyLoop + costIntMultiplyBit*bits.OnesCount16(uint16(max(y, -y))))
		}
		if n := x * y; n == int(int16(n)) {
			return n
		}
		a.spend(costIntOverflow)
		math.Mul(math.FromInt(y), math.FromInt(x))
		return x * y
	}
}

// raise compiles ^, which has a method for each mix of integers and decimals.
func (a arithmetic) raise(c *run.Compiler, left, right run.Expr) run.Expr {
	base, exponent := left.Value(), right.Value()
	if left.MayBeInt() && right.MayBeInt() {
		c.Spend(costIntPower)
		return run.VariantExpr(func() run.Value { return a.power(base(), exponent()) })
	}
	c.Spend(costPower)
	return run.RealExpr(run.Double, func() run.Cell { return a.power(base(), exponent()).Cell })
}

func (a arithmetic) power(x, y run.Value) run.Value {
	switch {
	case x.Kind == run.Integer && y.Kind == run.Integer:
		return numberValue(a.math.IntPow(x.Cell.Int(), y.Cell.Int()))
	case y.Kind == run.Integer:
		return run.Value{Kind: run.Double, Cell: run.Cell(a.math.PowInt(numberOf(x), y.Cell.Int()))}
	}
	return run.Value{Kind: run.Double, Cell: run.Cell(a.math.Pow(numberOf(x), numberOf(y)))}
}
