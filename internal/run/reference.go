package run

import (
	"slices"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/sysvar"
)

// A reference is a variable or an array element, as the text names it.
type reference struct {
	kind kind
	// locate finds the cell, and makes the variable or the array exist.
	locate func() *cell

	variable *variable // if it is a simple one

	array     *array
	index     func() int // finds the element's place
	subscript expr       // if there is just one
}

var suffixes = map[int]kind{'%': integer, '$': str, '!': single, '#': double}

// name parses the name of a variable.
func (c *compiler) name() name {
	if !isLetter(c.tok) {
		c.fail(fault.Syntax)
	}
	start := c.pos
	n := name{kind: kind(c.m.Mem[sysvar.DEFTBL+c.tok-'A']), chars: [2]byte{byte(c.tok)}}
	c.spend(costName)
	for c.advance(); isLetter(c.tok) || isDigit(c.tok); c.advance() {
		if n.chars[1] == 0 {
			n.chars[1] = byte(c.tok)
			c.spend(costSecondLetter)
		} else {
			c.spend(costLaterLetter)
		}
	}
	end := c.pos
	if k, ok := suffixes[c.tok]; ok {
		n.kind = k
		c.spend(costSuffix[k])
		c.advance()
	}
	if n.kind != integer && n.kind != str && n.kind != single {
		n.kind = double
	}
	if c.checker != nil {
		c.checker.name(c, n, start, end)
	}
	return n
}

// lookUp finds the slot of a simple variable, and spends the machine's search for it.
func (c *compiler) lookUp(n name) *variable {
	for i, parameter := range slices.Backward(c.parameters) {
		if parameter.name == n {
			c.spend(costSearch * (len(c.parameters) - 1 - i))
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
	c.spend(costSearch * (len(c.parameters) + len(passed)))
	for _, other := range passed {
		if other.chars[0] == n.chars[0] {
			c.spend(costNearMiss)
		}
	}
	return v
}

func (c *compiler) simpleReference(n name) reference {
	v, in := c.lookUp(n), c.in
	return reference{kind: n.kind, variable: v, locate: func() *cell { return in.create(v) }}
}

// reference parses a variable or an array element.
func (c *compiler) reference() reference {
	n := c.name()
	if c.tok != '(' && c.tok != '[' {
		return c.simpleReference(n)
	}
	subscripts := c.subscripts()
	c.spend(costElement[n.kind] + costFurtherSubscript*(len(subscripts)-1))
	in, a := c.in, c.lookUpArray(n)
	r := reference{kind: n.kind, array: a, index: in.indexer(a, subscripts)}
	index := r.index
	r.locate = func() *cell { i := index(); return &a.cells[i] }
	if len(subscripts) == 1 {
		r.subscript = subscripts[0]
		r.locate = in.rowLocator(a, r.subscript)
	}
	return r
}

// target parses a variable that is about to be given a value.
func (c *compiler) target() reference {
	mark := len(c.pending)
	r := c.reference()
	c.pending = append(c.pending[:mark], stringExpr(r.locate))
	return r
}

// subscripts parses a list in parentheses or brackets, which need not match.
func (c *compiler) subscripts() []expr {
	var list []expr
	defer c.using(stackSubscript)()
	for more := true; more; more = c.tok == ',' {
		c.advance()
		c.spend(costSubscript)
		e := c.toInteger(c.expression())
		c.keep(within(e.int, 0, maxInt))
		list = append(list, e)
		c.depth += stackHeld
	}
	c.depth -= stackHeld * len(list)
	if !c.accept(')') {
		c.expect(']')
	}
	return list
}

func (c *compiler) lookUpArray(n name) *array {
	vs := &c.in.variables
	a := vs.array(n)
	passed := slices.Index(vs.arrayOrder, a)
	if passed < 0 {
		passed, c.provisional = len(vs.arrayOrder), true
	}
	c.spend(costArray + costArraySearch*passed)
	return a
}

// indexer returns a function that evaluates subscripts, and finds the element's place.
func (in *Interpreter) indexer(a *array, subscripts []expr) func() int {
	if len(subscripts) == 2 {
		first, second := subscripts[0].int, subscripts[1].int
		return func() int {
			i := nonNegative(first())
			j := nonNegative(second())
			if len(a.sizes) == 2 && i < a.sizes[0] && j < a.sizes[1] {
				return j*a.sizes[0] + i
			}
			return in.index(a, i, j)
		}
	}
	evaluate := evaluator(subscripts)
	return func() int { return in.index(a, evaluate()...) }
}

// evaluator returns a function that gives the values of subscripts, in a slice that it uses again.
func evaluator(subscripts []expr) func() []int {
	values := make([]int, len(subscripts))
	return func() []int {
		for i := range subscripts {
			values[i] = nonNegative(subscripts[i].int())
		}
		return values
	}
}

func nonNegative(n int) int {
	if n < 0 {
		panic(fault.IllegalFunctionCall)
	}
	return n
}

// element returns an element of an array that should have one dimension.
func (in *Interpreter) element(a *array, i int) *cell {
	if uint(i) < uint(len(a.row)) {
		return &a.row[i]
	}
	return in.firstElement(a, i)
}

// firstElement is element's way when the array does not exist yet, or has no such element.
func (in *Interpreter) firstElement(a *array, i int) *cell {
	i = in.index(a, nonNegative(i))
	return &a.cells[i]
}

func (in *Interpreter) rowLocator(a *array, subscript expr) func() *cell {
	if i := subscript.cell; i != nil {
		return func() *cell { return in.element(a, i.int()) }
	}
	i := subscript.int
	return func() *cell { return in.element(a, i()) }
}

// variableValue parses a variable in an expression. Reading a simple one does not make it exist.
func (c *compiler) variableValue() expr {
	defer c.using(stackFetch)()
	r := c.reference()
	if r.variable != nil && !r.variable.exists {
		c.spend(costFetchNothing)
	} else {
		c.spend(costFetch[r.kind])
	}
	if v, in := r.variable, c.in; v != nil && !v.exists && r.kind == str {
		return stringExpr(func() *cell {
			if v.exists { // by now, as in A$=A$
				return &v.value
			}
			return in.emptyString()
		})
	}
	if r.variable != nil {
		return cellExpr(r.kind, &r.variable.value)
	}
	switch in, a, i, locate := c.in, r.array, r.subscript.cell, r.locate; {
	case r.kind == str:
		return stringExpr(locate)
	case r.kind == integer && i != nil:
		return intExpr(func() int { return in.element(a, i.int()).int() })
	case r.kind == integer:
		return intExpr(func() int { return locate().int() })
	default:
		return numberExpr(r.kind, func() bcd.Number { return locate().number() })
	}
}
