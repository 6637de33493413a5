package run

import "msxbasic/internal/fault"

// sliceOperands parses the opening of LEFT$, RIGHT$ and MID$: a string and a number.
func (c *Compiler) sliceOperands() (func() *Cell, func() int) {
	c.Spend(c.Cost.Slice)
	defer c.Using(c.Room.Slice)()
	c.Expect("(")
	e := c.Expression()
	c.Expect(",")
	defer c.Using(Held)()
	return c.toString(e), c.Byte()
}

// slice makes a temporary of at most length bytes of a string, from an offset.
func (in *Interpreter) slice(d *Cell, offset, length int) *Cell {
	length = max(min(length, d.Length()-offset), 0)
	part := in.allocate(length)
	copy(in.textOf(part), in.m.Bytes(d.Addr()+uint16(offset), length))
	in.Free(d)
	return in.temporary(part)
}

func (c *Compiler) left() Expr {
	in := c.in
	s, count := c.sliceOperands()
	c.Expect(")")
	return StringExpr(func() *Cell { return in.slice(s(), 0, count()) })
}

func (c *Compiler) right() Expr {
	in := c.in
	s, count := c.sliceOperands()
	c.Expect(")")
	return StringExpr(func() *Cell {
		d, n := s(), count()
		return in.slice(d, max(d.Length()-n, 0), n)
	})
}

func (c *Compiler) mid() Expr {
	in := c.in
	s, start := c.sliceOperands()
	start = c.Keep(Within(start, 1, maxString))
	defer c.Using(c.Room.Slice + 2*Held)()
	count := c.optionalLength()
	return StringExpr(func() *Cell { return in.slice(s(), start()-1, count()) })
}

// optionalLength parses the end of MID$'s operands.
func (c *Compiler) optionalLength() func() int {
	c.Spend(c.Cost.Mid)
	count := Fixed(maxString)
	if c.Tok != ")" {
		c.Expect(",")
		count = c.Byte()
	}
	c.Expect(")")
	return count
}

// replaceMid compiles MID$ as a statement.
func (c *Compiler) replaceMid() {
	c.Expect("(")
	in, r := c.in, c.target()
	if r.Kind != String {
		c.Fail(fault.TypeMismatch)
	}
	var d *Cell
	c.Do(func() {
		if d = r.locate(); d.Addr() < in.m.Word(in.At.STREND) && d.Addr() > in.m.Word(in.At.TXTTAB) {
			*d = in.copyString(d)
		}
	})
	c.Expect(",")
	defer c.Using(Held)()
	start := c.Between(1, maxString)
	count := Under(c, 2*Held, c.optionalLength)
	c.Expect("=")
	text := Under(c, 2*Held, c.Text)
	c.Spend(c.Cost.ReplaceMid)
	c.Do(func() {
		from, n, source := start(), count(), text()
		if n == 0 {
			return
		}
		target := in.textOf(*d)
		if from > len(target) {
			panic(fault.IllegalFunctionCall)
		}
		target = target[from-1:]
		// Byte by byte, forwards, even where the two overlap.
		for i := range min(n, len(source), len(target)) {
			target[i] = source[i]
			in.m.Spend(in.Cost.StringByte)
		}
	})
}
