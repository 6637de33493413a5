package basic

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
	"msxbasic/internal/run/decimal"
)

var randomFamily = family{Functions: map[lex.Token]func(*compiler) run.Expr{"RND": (*compiler).rnd}}

func (c *compiler) rnd() run.Expr {
	seed := c.in.seed()
	return decimal.Function(func(math *bcd.Meter, x bcd.Number) bcd.Number { return math.Rnd(seed, x) })(c.Compiler)
}

func (in *BASIC) seed() *[8]byte { return (*[8]byte)(in.m.Mem[sysvar.RNDX:]) }
