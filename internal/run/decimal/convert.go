package decimal

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/run"
)

func (a arithmetic) Convert(v run.Value, to run.Kind) run.Cell {
	switch {
	case v.Kind == run.Integer:
		return run.Cell(a.math.FromInt(v.Cell.Int()))
	case to == run.Integer:
		return run.Cell(a.math.ToInt(bcd.Number(v.Cell)))
	case to == run.Single:
		return run.Cell(a.math.Single(bcd.Number(v.Cell)))
	}
	return v.Cell
}

func (a arithmetic) ToInteger(e run.Expr) func() int {
	math, number := a.math, e.Number
	if from := e.Cell; from != nil {
		return func() int { return math.ToInt(bcd.Number(*from)) }
	}
	return func() int { return math.ToInt(bcd.Number(number())) }
}

// Address takes 65536 off a number above 32767 before truncating it, so that such a number rounds up.
func (a arithmetic) Address(v run.Value) uint16 {
	if v.Kind == run.Integer {
		return uint16(v.Cell)
	}
	n := numberOf(v)
	if n.Sign() >= 0 {
		a.spend(costAddress)
		if n = a.math.Single(n); bcd.Compare(n, bcd.FromInt(run.MaxInt+1)) >= 0 {
			if bcd.Compare(n, bcd.FromInt(1<<16)) >= 0 {
				panic(fault.Overflow)
			}
			a.spend(costHighAddress)
			n = a.math.Add(n, bcd.FromInt(-1<<16))
		}
	}
	return uint16(a.math.ToInt(n))
}

func (a arithmetic) ToReal(c *run.Compiler, e run.Expr, k run.Kind) run.Expr {
	math := a.math
	if e.Kind != k && k == run.Double {
		c.Spend(costWiden[e.Kind])
	}
	switch whole, number, dynamic, from := e.Int, e.Number, e.Variant, e.Cell; {
	case e.Kind == run.Variant:
		return run.RealExpr(k, func() run.Cell {
			v := dynamic()
			if v.Kind == run.Integer {
				a.spend(costWidenVariant)
			}
			return a.cast(v, k)
		})
	case e.Kind == run.Integer && e.Constant:
		var n bcd.Number
		c.Ahead(func() { n = math.FromInt(from.Int()) })
		return run.ConstantExpr(k, run.Cell(n))
	case e.Kind == run.Integer && e.Bits > 0 && k == run.Single:
		return run.RealExpr(k, func() run.Cell { return run.Cell(math.FromInt(whole()).Single()) })
	case e.Kind == run.Integer && from != nil:
		return run.RealExpr(k, func() run.Cell { return run.Cell(math.FromInt(from.Int())) })
	case e.Kind == run.Integer:
		return run.RealExpr(k, func() run.Cell { return run.Cell(math.FromInt(whole())) })
	case e.Kind > k:
		return run.RealExpr(k, func() run.Cell { return run.Cell(math.Single(bcd.Number(number()))) })
	}
	e.Kind = k
	return e
}

// cast is Convert for a value that may be a string, or of that kind already.
func (a arithmetic) cast(v run.Value, to run.Kind) run.Cell {
	if v.Numeric().Kind == to {
		return v.Cell
	}
	return a.Convert(v, to)
}
