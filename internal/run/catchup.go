package run

import (
	"maps"

	"msxbasic/internal/bcd"
	"msxbasic/internal/lex"
)

// While a program only computes, the hot loop leaves the machine's frames
// overdue. Every keyword that can see or change the machine has them ended first.

// computing holds the keywords that never do.
var computing = joinFamilies(
	loopFamily, variableFamily, functionFamily, dataFamily, numberFamily, stringFamily,
	jumpFamily, branchFamily.only(lex.IF, lex.ELSE, lex.REM),
)

// grammar is every keyword, as the interpreter compiles it.
var grammar = joinFamilies(keywords.catchingUp(), computing)

func (f family) only(tokens ...int) family {
	statements := map[int]func(*compiler){}
	for _, token := range tokens {
		statements[token] = f.statements[token]
	}
	return family{statements: statements}
}

// catchingUp returns a family whose keywords first end the overdue frames.
func (f family) catchingUp() family {
	f = family{maps.Clone(f.statements), maps.Clone(f.functions)}
	for token, compile := range f.statements {
		f.statements[token] = func(c *compiler) { c.do(c.in.catchUp); compile(c) }
	}
	for token, compile := range f.functions {
		f.functions[token] = func(c *compiler) expr { return c.in.afterCatchingUp(compile(c)) }
	}
	return f
}

// catchUp ends the overdue frames, and has the next one attended to on time.
func (in *Interpreter) catchUp() {
	in.attention = min(in.attention, in.m.Due)
	in.m.Sync()
}

func (in *Interpreter) afterCatchingUp(e expr) expr {
	switch whole, number, text, dynamic := e.int, e.number, e.string, e.variant; e.kind {
	case integer:
		return expr{kind: integer, bits: e.bits, int: func() int { in.catchUp(); return whole() }}
	case str:
		return stringExpr(func() *cell { in.catchUp(); return text() })
	case variant:
		return variantExpr(func() value { in.catchUp(); return dynamic() })
	default:
		return numberExpr(e.kind, func() bcd.Number { in.catchUp(); return number() })
	}
}
