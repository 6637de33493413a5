package run

import (
	"maps"
)

// While a program only computes, the hot loop leaves the machine's frames
// overdue. Every keyword that can see or change the machine has them ended first.

// CatchingUp returns a family whose keywords first end the overdue frames.
func (f Family) CatchingUp() Family {
	f = Family{maps.Clone(f.Statements), maps.Clone(f.Functions)}
	for token, compile := range f.Statements {
		f.Statements[token] = func(c *Compiler) { c.Do(c.in.CatchUp); compile(c) }
	}
	for token, compile := range f.Functions {
		f.Functions[token] = func(c *Compiler) Expr { return c.in.afterCatchingUp(compile(c)) }
	}
	return f
}

// CatchUp ends the overdue frames, and has the next one attended to on time.
func (in *Interpreter) CatchUp() {
	in.attention = min(in.attention, in.m.Due)
	in.m.Sync()
}

func (in *Interpreter) afterCatchingUp(e Expr) Expr {
	switch whole, number, text, dynamic := e.Int, e.Number, e.string, e.Variant; e.Kind {
	case Integer:
		return Expr{Kind: Integer, Bits: e.Bits, widen: e.widen, Int: func() int { in.CatchUp(); return whole() }}
	case String:
		return StringExpr(func() *Cell { in.CatchUp(); return text() })
	case Variant:
		return VariantExpr(func() Value { in.CatchUp(); return dynamic() })
	default:
		return RealExpr(e.Kind, func() Cell { in.CatchUp(); return number() })
	}
}
