// Package run is Microsoft BASIC. It is given a Dialect and a Host, and knows no machine.
//
// The tokenized program in the machine's memory is the truth. A statement is
// compiled when it is first reached, into closures with its variables, jumps
// and constants resolved and its cost in cycles summed. Whatever outdates that
// work, such as a POKE into the text, makes the statement compile again.
//
// Each family of statements has a file, with a table that names its keywords.
// A statement's compiler is called with its keyword read. It parses operands
// into closures, and hands the steps that use them to Do:
//
//	func (c *Compiler) out() {
//		host, port := c.Host(), c.Byte()
//		c.Expect(",")
//		value := c.Byte()
//		c.Spend(c.Cost.Out)
//		c.Do(func() { host.Out(byte(port()), byte(value())) })
//	}
//
// A mistake in the text never stops the compiler. The statement then runs the
// steps handed over so far, evaluates the operands parsed since, and raises the
// error, just as the machine does, which acts while it parses.
package run
