package run

import "msxbasic/internal/fault"

// The methods of this file parse one operand each, and return a function that evaluates it.

// Integer parses a value from -32768 to 32767.
func (c *Compiler) Integer() func() int { return c.Keep(c.ToInt(c.Expression())) }

// Natural parses a value from 0 to 32767.
func (c *Compiler) Natural() func() int { return c.Keep(Within(c.ToInt(c.Expression()), 0, MaxInt)) }

// Byte parses a value from 0 to 255.
func (c *Compiler) Byte() func() int {
	defer c.Using(c.Room.Byte)()
	return c.Keep(c.ToByte(c.trimmedExpression()))
}

// Between parses a byte that must lie in a narrower range.
func (c *Compiler) Between(low, high int) func() int {
	defer c.Using(c.Room.Byte)()
	c.Spend(c.Cost.ToByte)
	return c.Keep(Within(c.ToInt(c.trimmedExpression()), low, high))
}

// trimmedExpression also moves past the blanks at which a binary constant ends an expression.
func (c *Compiler) trimmedExpression() Expr {
	e := c.Expression()
	c.seek(c.Pos)
	return e
}

// Address parses a value from -32768 to 65535, and gives it from 0 to 65535.
func (c *Compiler) Address() func() int { return c.Keep(c.toAddress(c.Expression())) }

// Descriptor parses a string. Its user must free or keep it.
func (c *Compiler) Descriptor() func() *Cell { return c.toString(c.Expression()) }

// Text parses a string and frees it. The bytes last until another string is made.
func (c *Compiler) Text() func() []byte { return c.toText(c.Expression()) }

// Argument parses the one operand of a function, with its parentheses.
func (c *Compiler) Argument() Expr {
	defer c.Using(c.Room.Function)()
	return c.Parenthesized()
}

// Keep makes f the latest pending operand, so that its range is checked before any mistake after it is raised.
func (c *Compiler) Keep(f func() int) func() int {
	c.pending[len(c.pending)-1] = IntExpr(f)
	return f
}

// Within raises Illegal function call for a value outside a range.
func Within(f func() int, low, high int) func() int {
	return func() int {
		n := f()
		if n < low || n > high {
			panic(fault.IllegalFunctionCall)
		}
		return n
	}
}

// Fixed returns an operand that always has the value n, for one that is left out.
func Fixed(n int) func() int { return func() int { return n } }

// Another moves past the comma before an operand that may be left out, and reports whether it is there.
func (c *Compiler) Another() bool {
	if c.AtEnd() {
		return false
	}
	c.Expect(",")
	return c.Tok != ","
}

// Insist raises Illegal function call unless a condition holds.
func Insist(holds bool) {
	if !holds {
		panic(fault.IllegalFunctionCall)
	}
}
