package run

import (
	"bytes"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// constant parses a number that the tokenizer has stored in binary.
func (c *Compiler) constant() Expr {
	prefix, operand := c.m.Mem[c.Pos], c.Pos+1
	word := c.m.Word(operand)
	c.Spend(c.Cost.Constant)
	c.Advance()
	switch prefix {
	case lex.Byte:
		c.Spend(c.Cost.ByteConstant)
		return ConstantExpr(Integer, Cell(uint8(word)))
	case lex.Octal, lex.Hex, lex.Word:
		c.Spend(c.Cost.WordConstant)
		return ConstantExpr(Integer, Cell(int16(word)))
	case lex.LinePointer:
		return c.lineConstant(c.m.Word(word + 3))
	case lex.LineNumber:
		return c.lineConstant(word)
	case lex.Single, lex.Double:
		k := Kind(c.in.tokenSize(prefix) - 1)
		c.Spend(c.Cost.RealConstant[k])
		return ConstantExpr(k, c.in.numbers.Decode(c.m.Bytes(operand, int(k))))
	}
	return ConstantExpr(Integer, Cell(int(prefix)-lex.Digit0))
}

func (c *Compiler) lineConstant(number uint16) Expr {
	var n Cell
	c.Ahead(func() { n = c.in.Unsigned(int(number)) })
	return ConstantExpr(Single, n)
}

// spelledConstant parses a number that stands in the text as characters, as &B101 does.
func (c *Compiler) spelledConstant() Expr {
	var (
		v    Value
		used int
		err  fault.Code
	)
	text, radix := c.in.restOfLine(c.Pos), c.Tok == "&"
	c.Ahead(func() {
		if radix {
			v, used, err = c.in.parseRadix(text)
		} else {
			v, used, err = c.in.numbers.Parse(c.in.spellSigns(text), Variant)
		}
	})
	if err != 0 {
		c.Fail(err)
	}
	end := c.Pos + uint16(used)
	suffixed := c.Lex.NumbersStayText() && SuffixKind(c.in.tokenAt(end-1)) != Variant
	// The machine does not skip a blank after &B's digits or a suffix, and takes it for the end of the expression.
	if c.seek(end); (radix || suffixed) && c.Pos != end {
		c.Pos, c.Tok = end, " "
	}
	return ConstantExpr(v.Kind, v.Cell)
}

// spellSigns returns stored text with the signs that an exponent may have as characters.
func (in *Interpreter) spellSigns(text []byte) []byte {
	plus, minus := in.Lex.Code("+"), in.Lex.Code("-")
	in.scratch = append(in.scratch[:0], text...)
	for i, b := range text {
		switch b {
		case plus:
			in.scratch[i] = '+'
		case minus:
			in.scratch[i] = '-'
		}
	}
	return in.scratch
}

// literal parses a string in quotes. Its value points into the text.
func (c *Compiler) literal() Expr {
	start := c.Pos + 1
	text, _, closed := bytes.Cut(c.in.restOfLine(start), []byte{'"'})
	c.Spend(c.Cost.Literal + c.Cost.LiteralByte*len(text))
	end := start + uint16(len(text))
	if closed {
		end++
	}
	c.seek(end)
	if len(text) > maxString {
		c.Fail(fault.StringTooLong)
	}
	in, descriptor := c.in, StringCell(start, len(text))
	return StringExpr(func() *Cell { return in.temporary(descriptor) })
}
