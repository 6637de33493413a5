package binary

import (
	"msxbasic/internal/mbf"
	"msxbasic/internal/run"
)

// Convert takes a double to an integer by way of a single.
func (a arithmetic) Convert(v run.Value, to run.Kind) run.Cell {
	n := mbf.Number(v.Cell)
	switch {
	case v.Numeric().Kind == to:
		return v.Cell
	case v.Kind == run.Integer:
		n = a.fromInt(v.Cell.Int())
	case v.Kind == run.Double:
		n = a.math.Single(n)
	}
	if to == run.Integer {
		return run.Cell(a.math.ToInt(n))
	}
	return run.Cell(n)
}

// fromInt converts a count, which may have more bits than a single holds.
func (a arithmetic) fromInt(n int) mbf.Number {
	if max(n, -n) > 1<<exactBits {
		return a.math.Single(mbf.FromInt(n))
	}
	return a.math.FromInt(n)
}

func (a arithmetic) ToInteger(e run.Expr) func() int {
	switch math, number, from := a.math, e.Number, e.Cell; {
	case e.Kind == run.Double:
		return func() int { return math.DoubleToInt(mbf.Number(number())) }
	case from != nil:
		return func() int { return math.ToInt(mbf.Number(*from)) }
	default:
		return func() int { return math.ToInt(mbf.Number(number())) }
	}
}

// Address converts as CINT does, so an address from 32768 on has to be given as a negative number.
func (a arithmetic) Address(v run.Value) uint16 { return uint16(a.Convert(v, run.Integer)) }

func (a arithmetic) ToReal(c *run.Compiler, e run.Expr, k run.Kind) run.Expr {
	switch math, whole, number, dynamic, from := a.math, e.Int, e.Number, e.Variant, e.Cell; {
	case e.Kind == run.Variant:
		return run.RealExpr(k, func() run.Cell { return a.Convert(dynamic(), k) })
	case e.Kind == run.Integer && e.Constant:
		var n mbf.Number
		c.Ahead(func() { n = math.FromInt(from.Int()) })
		return run.ConstantExpr(k, run.Cell(n))
	case e.Kind == run.Integer && from != nil:
		return run.RealExpr(k, func() run.Cell { return run.Cell(math.FromInt(from.Int())) })
	case e.Kind == run.Integer:
		return run.RealExpr(k, func() run.Cell { return run.Cell(math.FromInt(whole())) })
	case e.Kind > k:
		return run.RealExpr(k, func() run.Cell { return run.Cell(math.Single(mbf.Number(number()))) })
	}
	e.Kind = k
	return e
}
