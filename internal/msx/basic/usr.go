package basic

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
)

var usrFamily = family{
	Statements: map[lex.Token]func(*compiler){"DEF": (*compiler).define},
	Functions:  map[lex.Token]func(*compiler) run.Expr{"USR": (*compiler).usr},
}

const (
	costDefUSR = 710
	costUSR    = -110

	// stackUSR is what the call takes of the stack, above the expression that it is in.
	stackUSR = 8
)

// usrNumber parses the digit after USR, if there is one.
func (c *compiler) usrNumber() int {
	n := int(c.m.Mem[c.Pos]) - lex.Digit0
	if n < 0 || n > 9 {
		return 0
	}
	c.Advance()
	return n
}

// define compiles DEF USR, or else DEF FN.
func (c *compiler) define() {
	if !c.Accept("USR") {
		c.Def()
		return
	}
	m, entry := c.m, uint16(sysvar.USRTAB+2*c.usrNumber())
	c.Expect("=")
	address := run.Under(c.Compiler, 2*run.Held, c.Address)
	c.Spend(costDefUSR)
	c.Do(func() { m.SetWord(entry, uint16(address())) })
}

func (c *compiler) usr() run.Expr {
	in, n := c.in, c.usrNumber()
	argument := c.Parenthesized().Value()
	text, depth := c.Pos, uint16(c.Depth+stackUSR)
	c.Spend(costUSR)
	return run.VariantExpr(func() run.Value {
		in.CatchUp()
		passed := in.PassArgument(argument())
		in.SenseCode(in.bios.CallUSR(n, in.StackPointer()-depth, text))
		return in.UsrResult(passed)
	})
}
