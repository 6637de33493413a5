// Package run is the BASIC interpreter.
//
// The tokenized program in the machine's memory is the truth. A statement is
// compiled when it is first reached, into closures with its variables, jumps
// and constants resolved and its cost in cycles summed. Whatever outdates that
// work, such as a POKE into the text, makes the statement compile again.
//
// Each family of statements has a file, with a table that names its keywords.
// A statement's compiler is called with its keyword read. It parses operands
// into closures, and hands the steps that use them to do:
//
//	func (c *compiler) out() {
//		port := c.address()
//		c.expect(",")
//		value, m := c.byteValue(), c.m
//		c.spend(in.Cost.Out)
//		c.do(func() { m.Out(byte(port()), byte(value())) })
//	}
//
// A mistake in the text never stops the compiler. The statement then runs the
// steps handed over so far, evaluates the operands parsed since, and raises the
// error, just as the machine does, which acts while it parses.
package run
