package basic

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/run"
	"msxbasic/internal/trs80/rom"
)

var usrFamily = family{Functions: map[lex.Token]func(*compiler) run.Expr{"USR": (*compiler).usr}}

const (
	costUSR = 53

	// stackUSR is what the call takes of the stack, above the expression that it is in.
	stackUSR = 8
)

// connectProcessor gives the board its way to run machine code.
func (in *BASIC) connectProcessor() { in.rom = rom.New(in.m, in) }

func (c *compiler) usr() run.Expr {
	in, argument := c.in, c.Parenthesized().Value()
	text, depth := c.Pos, uint16(c.Depth+stackUSR)
	c.Spend(costUSR)
	return run.VariantExpr(func() run.Value {
		passed := in.PassArgument(argument())
		in.rom.CallUSR(in.StackPointer()-depth, text)
		return in.UsrResult(passed)
	})
}

// WholeArgument implements rom.Interpreter.
func (in *BASIC) WholeArgument() uint16 {
	return uint16(in.Convert(in.UsrResult(run.PassedString{}), run.Integer))
}
