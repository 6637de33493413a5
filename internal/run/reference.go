package run

import (
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// A reference is a variable or an array element, as the text names it.
type reference struct {
	Kind Kind
	// locate finds the cell, and makes the variable or the array exist.
	locate func() *Cell

	variable *variable // if it is a simple one

	array     *array
	index     func() int // finds the element's place
	subscript Expr       // if there is just one
}

// SuffixKind returns the kind that a sign after a name gives it, or Variant for another token.
func SuffixKind(t lex.Token) Kind {
	switch t {
	case "%":
		return Integer
	case "$":
		return String
	case "!":
		return Single
	case "#":
		return Double
	}
	return Variant
}

// name parses the name of a variable.
func (c *Compiler) name() name {
	if !c.Tok.IsLetter() {
		c.Fail(fault.Syntax)
	}
	start := c.Pos
	n := name{Kind: Kind(c.m.Mem[c.At.DEFTBL+uint16(c.Tok[0]-'A')]), letters: string(c.Tok)}
	c.Spend(c.Cost.Name)
	for c.Advance(); c.Tok.IsLetter() || c.Tok.IsDigit(); c.Advance() {
		if len(n.letters) < c.Rules.NameLetters {
			n.letters += string(c.Tok)
			c.Spend(c.Cost.SecondLetter)
		} else {
			c.Spend(c.Cost.LaterLetter)
		}
	}
	end := c.Pos
	if k := SuffixKind(c.Tok); k != Variant {
		n.Kind = k
		c.Spend(c.Cost.Suffix[k])
		c.Advance()
	}
	if n.Kind != Integer && n.Kind != String && n.Kind != Single {
		n.Kind = Double
	}
	if c.review != nil {
		c.review.Variable(Mention{n.letters, n.Kind, c.atSubscripts(), start, end})
	}
	return n
}

// lookUp finds the slot of a simple variable, and spends the machine's search for it.
func (c *Compiler) lookUp(n name) *variable {
	for i, parameter := range slices.Backward(c.parameters) {
		if parameter.name == n {
			c.Spend(c.Cost.Search * (len(c.parameters) - 1 - i))
			return parameter
		}
	}
	vs := &c.in.variables
	v := vs.variable(n)
	passed := vs.simpleOrder
	if v.exists {
		passed = passed[:v.index]
	} else {
		c.provisional = true
	}
	c.Spend(c.Cost.Search * (len(c.parameters) + len(passed)))
	for _, other := range passed {
		if other.letters[0] == n.letters[0] && other.function == n.function {
			c.Spend(c.Cost.NearMiss)
		}
		if other.Kind == n.Kind {
			c.Spend(c.Cost.SameKind)
		}
	}
	return v
}

func (c *Compiler) simpleReference(n name) reference {
	v, in := c.lookUp(n), c.in
	return reference{Kind: n.Kind, variable: v, locate: func() *Cell { return in.create(v) }}
}

// reference parses a variable or an array element.
func (c *Compiler) reference() reference {
	n := c.name()
	if !c.atSubscripts() {
		return c.simpleReference(n)
	}
	subscripts := c.subscripts()
	c.Spend(c.Cost.Element[n.Kind] + c.Cost.FurtherSubscript*(len(subscripts)-1))
	in, a := c.in, c.lookUpArray(n)
	r := reference{Kind: n.Kind, array: a, index: in.indexer(a, subscripts)}
	index := r.index
	r.locate = func() *Cell { i := index(); return &a.cells[i] }
	if len(subscripts) == 1 {
		r.subscript = subscripts[0]
		r.locate = in.rowLocator(a, r.subscript)
	}
	return r
}

// target parses a variable that is about to be given a value.
func (c *Compiler) target() reference {
	mark := len(c.pending)
	r := c.reference()
	c.pending = append(c.pending[:mark], StringExpr(r.locate))
	return r
}

// atSubscripts reports whether the current token opens a list of subscripts.
func (c *Compiler) atSubscripts() bool { return c.Tok == "(" || c.Tok == "[" && c.Rules.Brackets }

// subscripts parses a list in parentheses or brackets, which need not match.
func (c *Compiler) subscripts() []Expr {
	var list []Expr
	defer c.Using(c.Room.Subscript)()
	for more := true; more; more = c.Tok == "," {
		c.Advance()
		c.Spend(c.Cost.Subscript)
		e := c.toInteger(c.Expression())
		c.Keep(Within(e.Int, 0, MaxInt))
		list = append(list, e)
		c.Depth += Held
	}
	c.Depth -= Held * len(list)
	if c.Tok == "]" && c.Rules.Brackets {
		c.Expect("]")
	} else if !c.Accept(")") {
		c.Fail(fault.Syntax)
	}
	c.operandEnd = c.Pos
	return list
}

func (c *Compiler) lookUpArray(n name) *array {
	vs := &c.in.variables
	a := vs.array(n)
	passed := slices.Index(vs.arrayOrder, a)
	if passed < 0 {
		passed, c.provisional = len(vs.arrayOrder), true
	}
	c.Spend(c.Cost.Array + c.Cost.ArraySearch*passed)
	return a
}

// variableValue parses a variable in an expression. Reading a simple one does not make it exist.
func (c *Compiler) variableValue() Expr {
	defer c.Using(c.Room.Fetch)()
	r := c.reference()
	if r.variable != nil && !r.variable.exists {
		c.Spend(c.Cost.FetchNothing)
	} else {
		c.Spend(c.Cost.Fetch[r.Kind])
	}
	if v, in := r.variable, c.in; v != nil && !v.exists && r.Kind == String {
		return StringExpr(func() *Cell {
			if v.exists { // by now, as in A$=A$
				return &v.Value
			}
			return in.EmptyString()
		})
	}
	if r.variable != nil {
		return cellExpr(r.Kind, &r.variable.Value)
	}
	switch in, a, i, locate := c.in, r.array, r.subscript.Cell, r.locate; {
	case r.Kind == String:
		return StringExpr(locate)
	case r.Kind == Integer && i != nil:
		return IntExpr(func() int { return in.element(a, i.Int()).Int() })
	case r.Kind == Integer:
		return IntExpr(func() int { return locate().Int() })
	default:
		return RealExpr(r.Kind, func() Cell { return *locate() })
	}
}
