package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// seek makes the first token at or after addr the current one.
func (c *compiler) seek(addr uint16) {
	mem := &c.m.Mem
	for ; isBlank(mem[addr]); addr++ {
		c.spend(costSpace)
	}
	c.pos, c.tok = addr, int(mem[addr])
	if c.tok == lex.Function {
		c.tok = c.tok<<8 | int(mem[addr+1])
	}
	c.furthest = max(c.furthest, addr+tokenSize(mem[addr])-1)
}

// advance moves on to the next token.
func (c *compiler) advance() {
	c.seek(c.pos + tokenSize(c.m.Mem[c.pos]))
	if c.spend(costToken); c.tok == 0 {
		c.spend(costEndToken)
	} else if c.tok < ':' {
		c.spend(costSignToken)
	}
}

// accept moves past the current token if it is this one.
func (c *compiler) accept(token int) bool {
	if c.tok != token {
		return false
	}
	c.advance()
	return true
}

// expect moves past these tokens, which must come next.
func (c *compiler) expect(tokens ...int) {
	for _, token := range tokens {
		if !c.accept(token) {
			c.fail(fault.Syntax)
		}
		c.spend(costExpect)
	}
}

// atEnd reports whether the statement has no more tokens.
func (c *compiler) atEnd() bool { return c.tok == 0 || c.tok == ':' }

// blanks are the bytes that the machine skips between tokens.
const blanks = " \t\n"

func isBlank(b byte) bool { return b == ' ' || b == '\t' || b == '\n' }

func isLetter(token int) bool { return token >= 'A' && token <= 'Z' }

func isDigit(token int) bool { return token >= '0' && token <= '9' }

// isConstant reports whether a token is a number that is stored in binary.
func isConstant(token int) bool { return token >= lex.Octal && token <= lex.Double }

func upper(b byte) byte {
	if b >= 'a' && b <= 'z' {
		return b - 'a' + 'A'
	}
	return b
}

// A skip is the outcome of passing over text without running it.
type skip struct {
	end  uint16 // address of the separator
	ifs  int    // the IF tokens passed
	cost int
}

// skipText finds the end of the line, or the first stop outside quotes.
func (in *Interpreter) skipText(addr uint16, stop byte) skip {
	s, quoted := skip{end: addr}, false
	for {
		switch b := in.m.Mem[s.end]; {
		case b == 0 || b == stop && !quoted:
			return s
		case b == ' ':
			s.cost += costSkipSpace - costSkip
		case b == '"':
			quoted = !quoted
		case b == lex.IF && !quoted:
			s.ifs++
		case b == lex.LineNumber || b == lex.LinePointer:
			s.cost += costSkipLineNumber
			s.end += 2
		case isConstant(int(b)):
			s.cost += costSkipNumber + costSkipNumberByte*lex.OperandSize(b)
			s.end += uint16(lex.OperandSize(b))
		case b < ':':
			s.cost += costSkipSign
		case b == lex.Function && !quoted && in.m.Mem[s.end+1] != 0:
			s.cost += costSkipFunction
			s.end++
		}
		s.cost += costSkip
		s.end++
	}
}

// skipTo passes over the text up to the first stop, or the end of the line.
func (c *compiler) skipTo(stop byte) skip {
	s := c.in.skipText(c.pos, stop)
	c.spend(s.cost)
	c.seek(s.end)
	return s
}

// The methods below parse one operand each, and return a function that evaluates it.

// integer parses a value from -32768 to 32767.
func (c *compiler) integer() func() int { return c.keep(c.toInt(c.expression())) }

// natural parses a value from 0 to 32767.
func (c *compiler) natural() func() int { return c.keep(within(c.toInt(c.expression()), 0, maxInt)) }

// byteValue parses a value from 0 to 255.
func (c *compiler) byteValue() func() int {
	defer c.using(stackByte)()
	return c.keep(c.toByte(c.trimmedExpression()))
}

// between parses a byte that must lie in a narrower range.
func (c *compiler) between(low, high int) func() int {
	defer c.using(stackByte)()
	c.spend(costToByte)
	return c.keep(within(c.toInt(c.trimmedExpression()), low, high))
}

// trimmedExpression also moves past the blanks at which a binary constant ends an expression.
func (c *compiler) trimmedExpression() expr {
	e := c.expression()
	c.seek(c.pos)
	return e
}

// address parses a value from -32768 to 65535, and gives it from 0 to 65535.
func (c *compiler) address() func() int { return c.keep(c.toAddress(c.expression())) }

// descriptor parses a string. Its user must free or keep it.
func (c *compiler) descriptor() func() *cell { return c.toString(c.expression()) }

// text parses a string and frees it. The bytes last until another string is made.
func (c *compiler) text() func() []byte { return c.toText(c.expression()) }

// argument parses the one operand of a function, with its parentheses.
func (c *compiler) argument() expr {
	defer c.using(stackFunction)()
	return c.parenthesized()
}

// keep makes f the latest pending operand, so that its range is checked before any mistake after it is raised.
func (c *compiler) keep(f func() int) func() int {
	c.pending[len(c.pending)-1] = intExpr(f)
	return f
}

// within raises Illegal function call for a value outside a range.
func within(f func() int, low, high int) func() int {
	return func() int {
		n := f()
		if n < low || n > high {
			panic(fault.IllegalFunctionCall)
		}
		return n
	}
}

// fixed returns an operand that always has the value n, for one that is left out.
func fixed(n int) func() int { return func() int { return n } }
