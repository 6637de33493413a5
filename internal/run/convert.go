package run

import (
	"msxbasic/internal/fault"
)

// The methods of this file compile the conversions between kinds.

// toInteger converts to an integer of 16 bits.
func (c *Compiler) toInteger(e Expr) Expr {
	switch in, whole, dynamic := c.in, e.Int, e.Variant; {
	case e.Kind == String:
		c.Fail(fault.TypeMismatch)
	case e.Kind == Variant:
		return IntExpr(func() int { return in.Convert(dynamic(), Integer).Int() })
	case e.Kind == Integer && e.Bits == 0:
	case e.Kind == Integer:
		return IntExpr(func() int { return checkInt(whole()) })
	default:
		return IntExpr(in.numbers.ToInteger(e))
	}
	return e
}

func checkInt(n int) int {
	if n != int(int16(n)) {
		panic(fault.Overflow)
	}
	return n
}

// ToInt converts to an integer of 16 bits, as an operand of a built-in is.
func (c *Compiler) ToInt(e Expr) func() int {
	c.Spend(c.Cost.ToInt[e.Kind])
	return c.toInteger(e).Int
}

// ToByte converts to an integer from 0 to 255.
func (c *Compiler) ToByte(e Expr) func() int {
	c.Spend(c.Cost.ToByte)
	f := c.ToInt(e)
	if e.Constant && e.Kind == Integer && *e.Cell <= 0xFF {
		return f
	}
	return Within(f, 0, 0xFF)
}

// toAddress converts a value from -32768 to 65535 to one from 0 to 65535.
func (c *Compiler) toAddress(e Expr) func() int {
	if e.Kind == Integer && e.Bits == 0 || c.Rules.SignedAddresses {
		f := c.ToInt(e)
		return func() int { return f() & 0xFFFF }
	}
	c.ToReal(e, Double) // for its cost, and to refuse a string
	f, in := e.Value(), c.in
	return func() int { return int(in.numbers.Address(f().Numeric())) }
}

// ToReal converts to single or double precision.
func (c *Compiler) ToReal(e Expr, k Kind) Expr { return c.in.numbers.ToReal(c, c.numeric(e), k) }

// numeric refuses a string.
func (c *Compiler) numeric(e Expr) Expr {
	if e.Kind == String {
		c.Fail(fault.TypeMismatch)
	}
	return e
}

// toKind converts to the kind of a variable.
func (c *Compiler) toKind(e Expr, k Kind) Expr {
	switch k {
	case Integer:
		return c.toInteger(e)
	case String:
		return StringExpr(c.toString(e))
	default:
		return c.ToReal(e, k)
	}
}

// cellOperand parses a number and converts it to a kind, which comes before any mistake after it.
func (c *Compiler) cellOperand(k Kind) func() Cell {
	e := c.toKind(c.Expression(), k)
	c.pending[len(c.pending)-1] = e
	if whole := e.Int; k == Integer {
		return func() Cell { return Cell(whole()) }
	}
	return e.Number
}

// toString checks for a string, and gives its descriptor.
func (c *Compiler) toString(e Expr) func() *Cell {
	if dynamic := e.Variant; e.Kind == Variant {
		return func() *Cell { return dynamic().MustString() }
	}
	if e.Kind != String {
		c.Fail(fault.TypeMismatch)
	}
	return e.string
}

// MustString returns the descriptor of a string, and raises Type mismatch for a number.
func (v Value) MustString() *Cell {
	if v.Kind != String {
		panic(fault.TypeMismatch)
	}
	return v.descriptor
}

// toText checks for a string, frees it, and gives its bytes.
func (c *Compiler) toText(e Expr) func() []byte {
	f, in := c.toString(e), c.in
	c.Spend(c.Cost.FreeString)
	return func() []byte { return in.take(f()) }
}

// toCondition tells whether a number is other than zero.
func (c *Compiler) toCondition(e Expr) func() bool {
	switch whole, dynamic := e.Int, e.Variant; {
	case e.truth != nil:
		return e.truth
	case e.Kind == Integer:
		return func() bool { return whole() != 0 }
	case e.Kind == Variant:
		return func() bool { return dynamic().Numeric().Cell != 0 }
	}
	number := c.ToReal(e, e.Kind).Number
	return func() bool { return number() != 0 }
}
