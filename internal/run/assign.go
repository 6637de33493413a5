package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/sysvar"
)

var variableFamily = family{statements: map[int]func(*compiler){
	lex.LET:    (*compiler).let,
	lex.DIM:    (*compiler).dim,
	lex.ERASE:  (*compiler).erase,
	lex.SWAP:   (*compiler).swap,
	lex.DEFINT: defaultKind(integer),
	lex.DEFSTR: defaultKind(str),
	lex.DEFSNG: defaultKind(single),
	lex.DEFDBL: defaultKind(double),
}}

func (c *compiler) let() { c.assignment(c.target()) }

// assignment parses the equals sign and the value for a target.
func (c *compiler) assignment(r reference) {
	c.expect(lex.Equal)
	defer c.using(stackLet)()
	e := c.expression()
	if e.kind != r.kind {
		c.spend(costLetConvert[r.kind])
	}
	e = c.toKind(e, r.kind)
	c.spend(costLet[r.kind])
	switch in, locate, text := c.in, r.locate, e.string; {
	case r.kind == str:
		c.do(func() { to := locate(); in.assignString(to, text()) })
	case r.variable != nil && r.variable.exists:
		c.do(assignToCell(&r.variable.value, e))
	default:
		c.do(in.assignToPlace(r, e))
	}
}

func assignToCell(to *cell, e expr) func() {
	switch from, whole, number := e.cell, e.int, e.number; {
	case from != nil:
		return func() { *to = *from }
	case e.kind == integer:
		return func() { *to = cell(whole()) }
	default:
		return func() { *to = cell(number()) }
	}
}

func (in *Interpreter) assignToPlace(r reference, e expr) func() {
	switch locate, a, i, from, whole, number := r.locate, r.array, r.subscript.cell, e.cell, e.int, e.number; {
	case from != nil && i != nil:
		return func() { *in.element(a, i.int()) = *from }
	case from != nil:
		return func() { to := locate(); *to = *from }
	case e.kind == integer:
		return func() { to := locate(); *to = cell(whole()) }
	default:
		return func() { to := locate(); *to = cell(number()) }
	}
}

func (c *compiler) dim() {
	for more := true; more; more = !c.atEnd() && c.expectComma() {
		n, in := c.name(), c.in
		if c.tok != '(' && c.tok != '[' {
			locate := c.simpleReference(n).locate
			c.do(func() { locate() })
			continue
		}
		bounds, a := evaluator(c.subscripts()), c.lookUpArray(n)
		c.do(func() {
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

func (c *compiler) erase() {
	for more := true; more; more = c.accept(',') {
		in, a := c.in, c.lookUpArray(c.name())
		c.do(func() { in.erase(a) })
	}
}

// swap refuses a second variable that is new, as making it would move the first if that were in an array.
func (c *compiler) swap() {
	first := c.target()
	c.expect(',')
	second := c.target()
	if first.kind != second.kind {
		c.fail(fault.TypeMismatch)
	}
	c.spend(costSwap + costSwapByte*int(first.kind))
	m := c.m
	c.do(func() {
		a := first.locate()
		end := m.Word(sysvar.ARYTAB)
		b := second.locate()
		if m.Word(sysvar.ARYTAB) != end {
			panic(fault.IllegalFunctionCall)
		}
		*a, *b = *b, *a
	})
}

// defaultKind compiles DEFINT and its kin.
func defaultKind(k kind) func(*compiler) {
	return func(c *compiler) {
		for more := true; more; more = c.accept(',') {
			first := c.letter()
			last := first
			if c.accept(lex.Minus) {
				last = c.letter()
			}
			if last < first {
				c.fail(fault.Syntax)
			}
			c.spend(costDefaultKind + costDefaultLetter*(last-first))
			in := c.in
			c.do(func() { in.setDefaultKind(first, last, k) })
			if c.checker != nil {
				in.setDefaultKind(first, last, k)
			}
		}
	}
}

// letter parses a letter, and returns its place in the alphabet.
func (c *compiler) letter() int {
	letter := c.tok
	if !isLetter(letter) {
		c.fail(fault.Syntax)
	}
	c.advance()
	return letter - 'A'
}

func (in *Interpreter) setDefaultKind(first, last int, k kind) {
	for letter := first; letter <= last; letter++ {
		if entry := &in.m.Mem[sysvar.DEFTBL+letter]; *entry != byte(k) {
			*entry = byte(k)
			in.code.outdateAll()
		}
	}
}
