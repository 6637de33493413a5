package run

import (
	"bytes"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// Bytes that the machine keeps on its stack while it evaluates an operand.
const (
	stackByte     = 2  // one that must be a byte
	stackHeld     = 2  // for each earlier operand of a built-in
	stackPort     = 4  // of OUT or WAIT
	stackList     = 6  // in the list of INSTR or STRING$
	stackInList   = 6  // in parentheses after VDP, BASE, SPRITE$ or PLAY, as a function
	stackPoint    = 6  // in coordinates, or the colour after them
	stackSlice    = 8  // in the list of LEFT$, RIGHT$ or MID$
	stackArgument = 16 // of a user function
	stackPassed   = 12 // for each argument before it
)

// How tightly the operators bind.
const (
	bindsNothing = iota
	bindsImp
	bindsEqv
	bindsXor
	bindsOr
	bindsAnd
	bindsNot
	bindsRelation
	bindsSum
	bindsMod
	bindsIntDivide
	bindsProduct
	bindsNegation
	bindsPower
)

var binding = [...]int{
	lex.Greater: bindsRelation, lex.Equal: bindsRelation, lex.Less: bindsRelation,
	lex.Plus: bindsSum, lex.Minus: bindsSum, lex.Times: bindsProduct, lex.Divide: bindsProduct,
	lex.Power: bindsPower, lex.MOD: bindsMod, lex.IntDivide: bindsIntDivide,
	lex.AND: bindsAnd, lex.OR: bindsOr, lex.XOR: bindsXor, lex.EQV: bindsEqv, lex.IMP: bindsImp,
}

// expression parses an expression, and leaves it as the latest pending operand.
func (c *compiler) expression() expr { return c.expressionAbove(bindsNothing) }

// expressionAbove parses as far as the operators bind more tightly than floor.
func (c *compiler) expressionAbove(floor int) expr {
	c.maxDepth = max(c.maxDepth, c.depth+stackExpression)
	if c.depth > deepestStack {
		c.fail(fault.OutOfMemory)
	}
	mark := len(c.pending)
	e := c.factor()
	for {
		c.pending = append(c.pending[:mark], e)
		if c.tok >= len(binding) || binding[c.tok] == bindsNothing {
			return e
		}
		// Strings are joined at once, whatever operator came before them.
		if e.kind == str && c.tok == lex.Plus {
			c.advance()
			release := c.using(stackHeld)
			e = c.concatenate(e, c.hold(c.factor()))
			release()
			continue
		}
		c.refuseRepeatedSign()
		if c.spend(costLookAhead); binding[c.tok] <= floor {
			return e
		}
		e = c.operation(e)
	}
}

// hold makes e a pending operand.
func (c *compiler) hold(e expr) expr {
	c.pending = append(c.pending, e)
	return e
}

// operation parses an operator and its right operand.
func (c *compiler) operation(left expr) expr {
	operator, binds := c.tok, binding[c.tok]
	if binds == bindsRelation {
		return c.relation(left)
	}
	if left.kind == str {
		c.fail(fault.TypeMismatch)
	}
	c.advance()
	switch binds {
	case bindsSum, bindsProduct:
		return c.arithmetic(operator, left, c.rightOperand(left, binds))
	case bindsPower:
		return c.power(left, c.rightOperand(left, binds))
	}
	left = c.toInteger(left)
	c.pending[len(c.pending)-1] = left
	return c.integerOperation(operator, left, c.toInteger(c.rightOperand(left, binds)))
}

// rightOperand parses an operand while the left one waits on the machine's stack.
func (c *compiler) rightOperand(left expr, binds int) expr {
	size := stackOperator
	if binds >= bindsRelation && binds != bindsMod && binds != bindsIntDivide {
		size += int(max(left.kind, integer) &^ 1)
	}
	if binds == bindsRelation && left.kind != str {
		size += stackHeld
	}
	defer c.using(size)()
	return c.expressionAbove(binds)
}

func (c *compiler) parenthesized() expr {
	c.expect('(')
	e := c.expression()
	c.expect(')')
	return e
}

// factor parses what operators work on.
func (c *compiler) factor() expr {
	mark := len(c.pending)
	e := c.bareFactor()
	c.pending = c.pending[:mark]
	return e
}

func (c *compiler) bareFactor() expr {
	for c.accept(lex.Plus) {
		c.spend(costPlusSign)
	}
	switch token := c.tok; {
	case c.atEnd():
		c.fail(fault.MissingOperand)
	case isLetter(token):
		return c.variableValue()
	case isConstant(token):
		return c.constant()
	case isDigit(token) || token == '&':
		return c.spelledConstant()
	case token == '"':
		return c.literal()
	case token == lex.Minus, token == lex.NOT:
		return c.unary()
	}
	if compile := c.in.keywords.functions[c.tok]; compile != nil {
		c.advance()
		return compile(c)
	}
	c.spend(costParentheses)
	defer c.using(stackParentheses)()
	return c.parenthesized()
}

func (c *compiler) unary() expr {
	defer c.using(stackParentheses)()
	if c.accept(lex.NOT) {
		return c.not(c.toInteger(c.expressionAbove(bindsNot)))
	}
	c.advance()
	return c.negate(c.expressionAbove(bindsNegation))
}

// constant parses a number that the tokenizer has stored in binary.
func (c *compiler) constant() expr {
	prefix, operand := c.tok, c.pos+1
	word := c.m.Word(operand)
	c.spend(costConstant)
	c.advance()
	switch prefix {
	case lex.Byte:
		c.spend(costByteConstant)
		return constantExpr(integer, cell(uint8(word)))
	case lex.Octal, lex.Hex:
		c.spend(costRadixConstant)
		return constantExpr(integer, cell(int16(word)))
	case lex.Word:
		c.spend(costWordConstant)
		return constantExpr(integer, cell(int16(word)))
	case lex.LinePointer:
		return constantExpr(single, cell(c.cost.FromInt(int(c.m.Word(word+3)))))
	case lex.LineNumber:
		return constantExpr(single, cell(c.cost.FromInt(int(word))))
	case lex.Single, lex.Double:
		k := kind(lex.OperandSize(byte(prefix)))
		c.spend(costDecimalConstant[k])
		return constantExpr(k, cell(bcd.Decode(c.in.bytes(operand, int(k)))))
	}
	return constantExpr(integer, cell(prefix-lex.Digit0))
}

// spelledConstant parses a number that stands in the text as characters, as &B101 does.
func (c *compiler) spelledConstant() expr {
	parse, radix := parseNumber, c.tok == '&'
	if radix {
		parse = parseRadix
	}
	v, used, err := parse(&c.cost, c.in.restOfLine(c.pos))
	if err != 0 {
		c.fail(err)
	}
	end := c.pos + uint16(used)
	// The machine does not skip a blank after &B's digits, and takes it for the end of the expression.
	if c.seek(end); radix && c.pos != end {
		c.pos, c.tok = end, ' '
	}
	return constantExpr(v.kind, v.cell)
}

// literal parses a string in quotes. Its value points into the text.
func (c *compiler) literal() expr {
	start := c.pos + 1
	text, _, closed := bytes.Cut(c.in.restOfLine(start), []byte{'"'})
	c.spend(costLiteral + costLiteralByte*len(text))
	end := start + uint16(len(text))
	if closed {
		end++
	}
	c.seek(end)
	if len(text) > maxString {
		c.fail(fault.StringTooLong)
	}
	in, descriptor := c.in, stringCell(start, len(text))
	return stringExpr(func() *cell { return in.temporary(descriptor) })
}
