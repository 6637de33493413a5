package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var variableFamily = Family{Statements: map[lex.Token]func(*Compiler){
	"LET":    (*Compiler).let,
	"DIM":    (*Compiler).dim,
	"ERASE":  (*Compiler).erase,
	"SWAP":   (*Compiler).swap,
	"DEFINT": defaultKind(Integer),
	"DEFSTR": defaultKind(String),
	"DEFSNG": defaultKind(Single),
	"DEFDBL": defaultKind(Double),
}}

func (c *Compiler) let() { c.assignment(c.target()) }

// assignment parses the equals sign and the value for a target.
func (c *Compiler) assignment(r reference) {
	c.Expect("=")
	defer c.Using(c.Room.Let)()
	e := c.Expression()
	if e.Kind != r.Kind {
		c.Spend(c.Cost.LetConvert[r.Kind])
	}
	e = c.toKind(e, r.Kind)
	c.Spend(c.Cost.Let[r.Kind])
	switch in, locate, text := c.in, r.locate, e.string; {
	case r.Kind == String:
		c.Do(func() { to := locate(); in.assignString(to, text()) })
	case r.variable != nil && r.variable.exists:
		c.Do(assignToCell(&r.variable.Value, e))
	default:
		c.Do(in.assignToPlace(r, e))
	}
}

func assignToCell(to *Cell, e Expr) func() {
	switch from, whole, number := e.Cell, e.Int, e.Number; {
	case from != nil:
		return func() { *to = *from }
	case e.Kind == Integer:
		return func() { *to = Cell(whole()) }
	default:
		return func() { *to = number() }
	}
}

func (in *Interpreter) assignToPlace(r reference, e Expr) func() {
	switch locate, a, i, from, whole, number := r.locate, r.array, r.subscript.Cell, e.Cell, e.Int, e.Number; {
	case from != nil && i != nil:
		return func() { *in.element(a, i.Int()) = *from }
	case from != nil:
		return func() { to := locate(); *to = *from }
	case e.Kind == Integer:
		return func() { to := locate(); *to = Cell(whole()) }
	default:
		return func() { to := locate(); *to = number() }
	}
}

func (c *Compiler) dim() {
	for more := true; more; more = !c.AtEnd() && c.expectComma() {
		n, in := c.name(), c.in
		if !c.atSubscripts() {
			locate := c.simpleReference(n).locate
			c.Do(func() { locate() })
			continue
		}
		bounds, a := evaluator(c.subscripts()), c.lookUpArray(n)
		c.Do(func() {
			var sizes []int
			for _, bound := range bounds() {
				sizes = append(sizes, bound+1)
			}
			if a.sizes != nil {
				panic(fault.RedimensionedArray)
			}
			in.dimension(a, sizes)
		})
	}
}

func (c *Compiler) erase() {
	for more := true; more; more = c.Accept(",") {
		in, a := c.in, c.lookUpArray(c.name())
		c.Do(func() { in.erase(a) })
	}
}

// swap refuses a second variable that is new, as making it would move the first if that were in an array.
func (c *Compiler) swap() {
	first := c.target()
	c.Expect(",")
	second := c.target()
	if first.Kind != second.Kind {
		c.Fail(fault.TypeMismatch)
	}
	c.Spend(c.Cost.Swap + c.Cost.SwapByte*int(first.Kind))
	m, arrays := c.m, c.At.ARYTAB
	c.Do(func() {
		a := first.locate()
		end := m.Word(arrays)
		b := second.locate()
		if m.Word(arrays) != end {
			panic(fault.IllegalFunctionCall)
		}
		*a, *b = *b, *a
	})
}

// defaultKind compiles DEFINT and its kin.
func defaultKind(k Kind) func(*Compiler) {
	return func(c *Compiler) {
		for more := true; more; more = c.Accept(",") {
			first := c.letter()
			last := first
			if c.Accept("-") {
				last = c.letter()
			}
			if last < first {
				c.Fail(fault.Syntax)
			}
			c.Spend(c.Cost.DefaultKind + c.Cost.DefaultLetter*(last-first))
			in := c.in
			c.Do(func() { in.setDefaultKind(first, last, k) })
			if c.review != nil {
				in.setDefaultKind(first, last, k)
			}
		}
	}
}

// letter parses a letter, and returns its place in the alphabet.
func (c *Compiler) letter() int {
	letter := c.m.Mem[c.Pos]
	if !c.Tok.IsLetter() {
		c.Fail(fault.Syntax)
	}
	c.Advance()
	return int(letter - 'A')
}

func (in *Interpreter) setDefaultKind(first, last int, k Kind) {
	for letter := first; letter <= last; letter++ {
		if entry := &in.m.Mem[in.At.DEFTBL+uint16(letter)]; *entry != byte(k) {
			*entry = byte(k)
			in.code.outdateAll()
		}
	}
}
