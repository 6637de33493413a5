package binary

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/mbf"
	"msxbasic/internal/run"
)

// An operator is + - * or / for each kind of operands.
type operator struct {
	single, double mbf.Operator
	intAndDouble   mbf.Operator
	integer        func(a arithmetic, x, y int) int // nil if integers are converted first
}

var operators = map[lex.Token]operator{
	"+": {(*mbf.Meter).Add, (*mbf.Meter).AddDouble, (*mbf.Meter).AddDouble, arithmetic.addInts},
	"-": {(*mbf.Meter).Sub, (*mbf.Meter).SubDouble, (*mbf.Meter).SubDouble, arithmetic.subtractInts},
	"*": {(*mbf.Meter).Mul, (*mbf.Meter).MulDouble, (*mbf.Meter).MulDouble, arithmetic.multiplyInts},
	"/": {(*mbf.Meter).Div, (*mbf.Meter).DivDouble, (*mbf.Meter).DivIntByDouble, nil},
}

// onReals returns the operator for operands of these kinds, once they are reals, and the kind of real that they become.
func (o *operator) onReals(left, right run.Kind) (mbf.Operator, run.Kind) {
	switch {
	case left != run.Double && right != run.Double:
		return o.single, run.Single
	case left == run.Integer:
		return o.intAndDouble, run.Double
	}
	return o.double, run.Double
}

func (a arithmetic) Operation(c *run.Compiler, sign lex.Token, left, right run.Expr) run.Expr {
	if sign == "^" {
		c.Spend(costPower)
		return run.RealExpr(run.Single, run.ApplyToReals((*mbf.Meter).Pow, a.math, c.ToReal(left, run.Single), c.ToReal(right, run.Single)))
	}
	op := operators[sign]
	switch {
	case left.Kind == run.Variant || right.Kind == run.Variant:
		return a.variantOperation(op, left.Value(), right.Value())
	case left.Kind == run.Integer && right.Kind == run.Integer && op.integer != nil:
		if e, ok := a.integerOperation(c, sign, left, right); ok {
			return e
		}
	}
	apply, k := op.onReals(left.Kind, right.Kind)
	left, right = realOperands(c, k, left, right)
	return run.RealExpr(k, run.ApplyToReals(apply, a.math, left, right))
}

// variantOperation compiles an operator whose precision is known only when its operands are.
func (a arithmetic) variantOperation(op operator, left, right func() run.Value) run.Expr {
	return run.VariantExpr(func() run.Value {
		l, r := left().Numeric(), right().Numeric()
		a.spend(costOperands[l.Kind][r.Kind])
		if l.Kind == run.Integer && r.Kind == run.Integer && op.integer != nil {
			n := op.integer(a, l.Cell.Int(), r.Cell.Int())
			if !fits(n) {
				return a.Whole(n)
			}
			return run.Value{Kind: run.Integer, Cell: run.Cell(n)}
		}
		apply, k := op.onReals(l.Kind, r.Kind)
		return run.Value{Kind: k, Cell: run.Cell(apply(a.math, mbf.Number(a.Convert(l, k)), mbf.Number(a.Convert(r, k))))}
	})
}

func (a arithmetic) Comparison(c *run.Compiler, o run.Order, left, right run.Expr) func() bool {
	if left.Kind != run.Variant && right.Kind != run.Variant {
		return o.OfReals(realOperands(c, max(left.Kind, right.Kind), left, right))
	}
	// Converting changes no value, so it matters only for the time.
	var x, y run.Cell
	l, r := left.Value(), right.Value()
	holds := o.OfReals(run.Expr{Cell: &x}, run.Expr{Cell: &y})
	return func() bool {
		v, w := l().Numeric(), r().Numeric()
		a.spend(costOperands[v.Kind][w.Kind])
		if k := max(v.Kind, w.Kind); k == run.Integer {
			x, y = run.Cell(numberOf(v)), run.Cell(numberOf(w))
		} else {
			x, y = a.Convert(v, k), a.Convert(w, k)
		}
		return holds()
	}
}

// realOperands converts both operands of an operator to a kind of real.
func realOperands(c *run.Compiler, k run.Kind, left, right run.Expr) (l, r run.Expr) {
	c.Spend(costOperands[left.Kind][right.Kind])
	return c.ToReal(left, k), c.ToReal(right, k)
}
