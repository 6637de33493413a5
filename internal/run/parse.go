package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// seek makes the first token at or after addr the current one.
func (c *Compiler) seek(addr uint16) {
	mem := &c.m.Mem
	for ; IsBlank(mem[addr]); addr++ {
		c.Spend(c.Cost.Space)
	}
	c.Pos, c.Tok = addr, c.in.tokenAt(addr)
	c.furthest = max(c.furthest, addr+c.in.tokenSize(mem[addr])-1)
}

func (in *Interpreter) tokenAt(addr uint16) lex.Token { return in.Lex.Token(in.m.Mem[addr:]) }

// tokenSize returns the number of bytes in the token that begins with first.
func (in *Interpreter) tokenSize(first byte) uint16 { return uint16(in.Lex.TokenSize(first)) }

// Advance moves on to the next token.
func (c *Compiler) Advance() {
	c.seek(c.Pos + c.in.tokenSize(c.m.Mem[c.Pos]))
	if c.Spend(c.Cost.Token); c.Tok == lex.EndOfLine {
		c.Spend(c.Cost.EndToken)
	} else if c.m.Mem[c.Pos] < ':' {
		c.Spend(c.Cost.SignToken)
	}
}

// Accept moves past the current token if it is this one.
func (c *Compiler) Accept(token lex.Token) bool {
	if c.Tok != token {
		return false
	}
	c.Advance()
	return true
}

// Expect moves past these tokens, which must come next.
func (c *Compiler) Expect(tokens ...lex.Token) {
	for _, token := range tokens {
		if !c.Accept(token) {
			c.Fail(fault.Syntax)
		}
		c.Spend(c.Cost.Expect)
	}
}

// AtEnd reports whether the statement has no more tokens.
func (c *Compiler) AtEnd() bool { return c.Tok == lex.EndOfLine || c.Tok == ":" }

// blanks are the bytes that the machine skips between tokens.
const blanks = " \t\n"

// IsBlank reports whether the machine skips a byte between tokens.
func IsBlank(b byte) bool { return b == ' ' || b == '\t' || b == '\n' }

// IsLetter reports whether a byte is a capital letter.
func IsLetter(b byte) bool { return b >= 'A' && b <= 'Z' }

// IsDigit reports whether a byte is a digit.
func IsDigit(b byte) bool { return b >= '0' && b <= '9' }

// Upper turns a small letter into a capital.
func Upper(b byte) byte {
	if b >= 'a' && b <= 'z' {
		return b - 'a' + 'A'
	}
	return b
}

// A Skip is the outcome of passing over text without running it.
type Skip struct {
	end  uint16 // address of the separator
	ifs  int    // the IF tokens passed
	cost int
}

// skipText finds the end of the line, or the first stop outside quotes.
func (in *Interpreter) skipText(addr uint16, stop byte) Skip {
	s, quoted := Skip{end: addr}, false
	for {
		switch b := in.m.Mem[s.end]; {
		case b == 0 || b == stop && !quoted:
			return s
		case b == ' ':
			s.cost += in.Cost.SkipSpace - in.Cost.Skip
		case b == '"':
			quoted = !quoted
		case b == in.ifCode && !quoted:
			s.ifs++
		case in.Lex.IsNumber(b) && (b == lex.LineNumber || b == lex.LinePointer):
			s.cost += in.Cost.SkipLineNumber
			s.end += 2
		case in.Lex.IsNumber(b):
			s.cost += in.Cost.SkipNumber + in.Cost.SkipNumberByte*(in.Lex.TokenSize(b)-1)
			s.end += in.tokenSize(b) - 1
		case b < ':':
			s.cost += in.Cost.SkipSign
		case b == lex.Escape && in.tokenSize(b) > 1 && !quoted && in.m.Mem[s.end+1] != 0:
			s.cost += in.Cost.SkipFunction
			s.end++
		}
		s.cost += in.Cost.Skip
		s.end++
	}
}

// SkipTo passes over the text up to the first stop, or the end of the line.
func (c *Compiler) SkipTo(stop byte) Skip {
	s := c.in.skipText(c.Pos, stop)
	c.Spend(s.cost)
	c.seek(s.end)
	return s
}
