package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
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

// binding returns how tightly the current token binds, which is not at all unless it is an operator.
func (c *Compiler) binding() int {
	if c.m.Mem[c.Pos] < 0x80 {
		return bindsNothing // a character, such as \ where that is no keyword
	}
	switch c.Tok {
	case "<", "=", ">":
		return bindsRelation
	case "+", "-":
		return bindsSum
	case "*", "/":
		return bindsProduct
	case "^":
		return bindsPower
	case `\`:
		return bindsIntDivide
	case "MOD":
		return bindsMod
	case "AND":
		return bindsAnd
	case "OR":
		return bindsOr
	case "XOR":
		return bindsXor
	case "EQV":
		return bindsEqv
	case "IMP":
		return bindsImp
	}
	return bindsNothing
}

// Expression parses an expression, and leaves it as the latest pending operand.
func (c *Compiler) Expression() Expr { return c.expressionAbove(bindsNothing) }

// expressionAbove parses as far as the operators bind more tightly than floor.
func (c *Compiler) expressionAbove(floor int) Expr {
	c.maxDepth = max(c.maxDepth, c.Depth+c.Room.Expression)
	if c.Depth > deepestStack {
		c.Fail(fault.OutOfMemory)
	}
	mark := len(c.pending)
	e := c.factor()
	for c.operandEnd = c.Pos; ; {
		c.pending = append(c.pending[:mark], e)
		if c.binding() == bindsNothing {
			return e
		}
		// Strings are joined at once, whatever operator came before them.
		if e.Kind == String && c.Tok == "+" {
			c.Advance()
			release := c.Using(Held)
			e = c.concatenate(e, c.hold(c.factor()))
			release()
			continue
		}
		c.refuseRepeatedSign()
		if c.Spend(c.Cost.LookAhead); c.binding() <= floor {
			return e
		}
		e = c.operation(e)
	}
}

// hold makes e a pending operand.
func (c *Compiler) hold(e Expr) Expr {
	c.pending = append(c.pending, e)
	return e
}

// operation parses an operator and its right operand.
func (c *Compiler) operation(left Expr) Expr {
	operator, binds := c.Tok, c.binding()
	if binds == bindsRelation {
		return c.relation(left)
	}
	if left.Kind == String {
		c.Fail(fault.TypeMismatch)
	}
	c.Advance()
	if binds == bindsSum || binds == bindsProduct || binds == bindsPower {
		return c.arithmetic(operator, left, c.rightOperand(left, binds))
	}
	left = c.toInteger(left)
	c.pending[len(c.pending)-1] = left
	return c.integerOperation(operator, left, c.toInteger(c.rightOperand(left, binds)))
}

// rightOperand parses an operand while the left one waits on the machine's stack.
func (c *Compiler) rightOperand(left Expr, binds int) Expr {
	size := c.Room.Operator
	if binds >= bindsRelation && binds != bindsMod && binds != bindsIntDivide {
		size += int(max(left.Kind, Integer) &^ 1)
	}
	if binds == bindsRelation && left.Kind != String {
		size += Held
	}
	defer c.Using(size)()
	return c.expressionAbove(binds)
}

// Parenthesized parses an expression with the parentheses round it.
func (c *Compiler) Parenthesized() Expr {
	c.Expect("(")
	e := c.Expression()
	c.Expect(")")
	return e
}

// factor parses what operators work on.
func (c *Compiler) factor() Expr {
	mark := len(c.pending)
	e := c.bareFactor()
	c.pending = c.pending[:mark]
	return e
}

func (c *Compiler) bareFactor() Expr {
	for c.Accept("+") {
		c.Spend(c.Cost.PlusSign)
	}
	switch token := c.Tok; {
	case c.AtEnd():
		c.Fail(fault.MissingOperand)
	case token.IsLetter():
		return c.variableValue()
	case token == lex.Constant, token == lex.Label:
		return c.constant()
	case token.IsDigit(), token == "." && c.Lex.NumbersStayText(), token == "&" && c.Rules.Radixes:
		return c.spelledConstant()
	case token == `"`:
		return c.literal()
	case token == "-", token == "NOT":
		return c.unary()
	}
	if compile := c.Grammar.Functions[c.Tok]; compile != nil {
		c.Advance()
		return compile(c)
	}
	c.Spend(c.Cost.Parentheses)
	defer c.Using(c.Room.Parentheses)()
	return c.Parenthesized()
}

func (c *Compiler) unary() Expr {
	defer c.Using(c.Room.Parentheses)()
	if c.Accept("NOT") {
		return c.not(c.toInteger(c.expressionAbove(bindsNot)))
	}
	c.Advance()
	return c.negate(c.expressionAbove(bindsNegation))
}
