package binary

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/mbf"
	"msxbasic/internal/run"
)

// Functions holds the functions that only the format can compute.
var Functions = run.Family{Functions: map[lex.Token]func(*run.Compiler) run.Expr{
	"SQR": function((*mbf.Meter).Sqr),
	"SIN": function((*mbf.Meter).Sin),
	"COS": function((*mbf.Meter).Cos),
	"TAN": function((*mbf.Meter).Tan),
	"ATN": function((*mbf.Meter).Atn),
	"LOG": function((*mbf.Meter).Log),
	"EXP": function((*mbf.Meter).Exp),

	"INT": rounding((*mbf.Meter).Floor),
	"FIX": rounding((*mbf.Meter).Trunc),
}}

// function compiles a function of a single.
func function(f func(*mbf.Meter, mbf.Number) mbf.Number) func(*run.Compiler) run.Expr {
	return func(c *run.Compiler) run.Expr {
		x, math := c.ToReal(c.Argument(), run.Single).Number, arithmeticOf(c).math
		c.Spend(costFunction)
		return run.RealExpr(run.Single, func() run.Cell { return run.Cell(f(math, mbf.Number(x()))) })
	}
}

// rounding compiles a function whose result is an integer if it fits one.
func rounding(f func(*mbf.Meter, mbf.Number, run.Kind) (mbf.Number, run.Kind)) func(*run.Compiler) run.Expr {
	return func(c *run.Compiler) run.Expr {
		e, math := c.Argument(), arithmeticOf(c).math
		c.Spend(costRounding)
		switch number, k := e.Number, e.Kind; e.Kind {
		case run.Integer:
			return e
		case run.Single, run.Double:
			return run.VariantExpr(func() run.Value { return valueOf(f(math, mbf.Number(number()), k)) })
		}
		dynamic := e.Value()
		return run.VariantExpr(func() run.Value {
			v := dynamic().Numeric()
			if v.Kind == run.Integer {
				return v
			}
			return valueOf(f(math, mbf.Number(v.Cell), v.Kind))
		})
	}
}

// Random holds RND, whose seed is the three bytes at an address.
func Random(seed uint16) run.Family {
	return run.Family{Functions: map[lex.Token]func(*run.Compiler) run.Expr{
		"RND": func(c *run.Compiler) run.Expr {
			n, math, state := c.ToInt(c.Argument()), arithmeticOf(c).math, (*mbf.Seed)(c.Memory()[seed:])
			c.Spend(costFunction)
			return run.RealExpr(run.Single, func() run.Cell { return run.Cell(math.Random(state, n())) })
		},
	}}
}
