package decimal

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/lex"
	"msxbasic/internal/run"
)

// Functions holds the functions that only the format can compute.
var Functions = run.Family{Functions: map[lex.Token]func(*run.Compiler) run.Expr{
	"SQR": Function((*bcd.Meter).Sqr),
	"SIN": Function((*bcd.Meter).Sin),
	"COS": Function((*bcd.Meter).Cos),
	"TAN": Function((*bcd.Meter).Tan),
	"ATN": Function((*bcd.Meter).Atn),
	"LOG": Function((*bcd.Meter).Log),
	"EXP": Function((*bcd.Meter).Exp),

	"INT": rounding((*bcd.Meter).Floor),
	"FIX": rounding((*bcd.Meter).Trunc),
}}

// meterOf returns the arithmetic that spends the time of a compiler's machine.
func meterOf(c *run.Compiler) *bcd.Meter { return (*bcd.Meter)(&c.Clock().Now) }

// Function compiles a function of a double.
func Function(f func(*bcd.Meter, bcd.Number) bcd.Number) func(*run.Compiler) run.Expr {
	return func(c *run.Compiler) run.Expr {
		x, math := c.ToReal(c.Argument(), run.Double).Number, meterOf(c)
		c.Spend(costDecimalFunction)
		return run.RealExpr(run.Double, func() run.Cell { return run.Cell(f(math, bcd.Number(x()))) })
	}
}

func rounding(f func(*bcd.Meter, bcd.Number) bcd.Number) func(*run.Compiler) run.Expr {
	return func(c *run.Compiler) run.Expr {
		e, math := c.Argument(), meterOf(c)
		if c.Spend(costRounding[e.Kind]); e.Kind == run.Integer {
			return e
		}
		return c.KeepingKind(e, func(n int) int { return n }, func(n run.Cell) run.Cell { return run.Cell(f(math, bcd.Number(n))) })
	}
}
