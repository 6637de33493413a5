package run

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var functionFamily = family{
	statements: map[int]func(*compiler){lex.DEF: (*compiler).def},
	functions:  map[int]func(*compiler) expr{lex.FN: (*compiler).call},
}

// parameterSpace is the bytes that the machine has for the parameters of one call.
const parameterSpace = 100

func parameterBytes(parameters []*variable) (size int) {
	for _, p := range parameters {
		size += nameSize + int(p.kind)
	}
	return size
}

// functionName parses the name after FN. The machine keeps a function in a
// variable, whose value is the address of its parameter list.
func (c *compiler) functionName() *variable {
	n := c.name()
	n.chars[0] |= functionMark
	return c.lookUp(n)
}

func (c *compiler) def() {
	if c.accept(lex.USR) {
		c.defUSR()
		return
	}
	c.expect(lex.FN)
	in, f, definition := c.in, c.functionName(), cell(c.pos)
	c.spend(costDef)
	c.do(func() {
		in.create(f)
		if in.current.line == DirectLine {
			panic(fault.IllegalDirect)
		}
		if f.value != definition {
			f.value = definition
			in.code.outdateAll()
		}
	})
	if c.checker != nil {
		c.checker.definition(c, f)
	}
	if c.accept('(') {
		for more := true; more; more = !c.accept(')') && c.expectComma() {
			locate := c.reference().locate
			c.do(func() { locate() })
		}
	}
	c.skipTo(':')
}

func (c *compiler) expectComma() bool {
	c.expect(',')
	return true
}

// A body is a compiled user function.
type body struct {
	parameters []*variable
	run        func() // leaves the value in result; nil while it is being compiled
	result     value
	cost       int
}

// body compiles the function f as it is defined now, once for each statement that calls it.
func (c *compiler) body(f *variable) *body {
	if b := c.functions[f]; b != nil {
		return b
	}
	if c.functions == nil {
		c.functions = map[*variable]*body{}
	}
	b := &body{}
	c.functions[f] = b
	pos, tok, furthest, outer := c.pos, c.tok, c.furthest, c.parameters
	start := uint16(f.value)
	c.furthest, c.parameters = start, nil
	b.run, b.cost = c.apart(func() {
		c.seek(start)
		b.parameters = c.parameterList()
		c.parameters = b.parameters
		c.expect(lex.Equal)
		defer c.using(stackCall + parameterBytes(outer))()
		e := c.expression()
		if !c.atEnd() {
			c.fail(fault.Syntax)
		}
		evaluate := c.toKind(e, f.kind).value()
		c.do(func() { b.result = evaluate() })
	})
	c.reads = append(c.reads, span{start, c.furthest})
	c.pos, c.tok, c.furthest, c.parameters = pos, tok, furthest, outer
	return b
}

func (c *compiler) parameterList() (list []*variable) {
	if c.accept('(') {
		for more := true; more; more = !c.accept(')') && c.expectComma() {
			n := c.name()
			c.lookUp(n)
			c.spend(costParameter + costParameterByte*int(n.kind))
			list = append(list, &variable{name: n, exists: true})
		}
	}
	return list
}

// call parses a call of a user function.
func (c *compiler) call() expr {
	in, f := c.in, c.functionName()
	if c.checker != nil {
		return c.checker.call(c, f)
	}
	if f.value == 0 {
		c.provisional = true
		c.hold(stringExpr(func() *cell { return in.create(f) }))
		c.fail(fault.UndefinedUserFunction)
	}
	b := c.body(f)
	bind := c.arguments(b.parameters)
	if b.run == nil {
		// With no way to choose between two values, a function that calls itself never stops.
		c.fail(fault.OutOfMemory)
	}
	c.spend(costCall)
	evaluate := func() value {
		held := len(in.strings.parameters)
		bind()
		in.m.Pass(b.cost)
		b.run()
		if f.kind == str && !in.isTemporary(b.result.descriptor) {
			b.result.descriptor = in.temporary(in.copyString(b.result.descriptor))
		}
		in.strings.parameters = in.strings.parameters[:held]
		return b.result
	}
	switch f.kind {
	case integer:
		return intExpr(func() int { return evaluate().cell.int() })
	case str:
		return stringExpr(func() *cell { return evaluate().descriptor })
	default:
		return numberExpr(f.kind, func() bcd.Number { return evaluate().cell.number() })
	}
}

// arguments parses the arguments of a call. The function that it returns
// evaluates them all, and only then gives them to the parameters.
func (c *compiler) arguments(parameters []*variable) (bind func()) {
	in := c.in
	values, steps := make([]cell, len(parameters)), make([]func(), len(parameters))
	for i, p := range parameters {
		if i == 0 {
			c.expect('(')
		} else {
			c.expect(',')
		}
		to, e := &values[i], c.toKind(c.expression(), p.kind)
		if text := e.string; p.kind == str {
			steps[i] = func() { in.assignString(to, text()); in.holdString(to) }
		} else {
			steps[i] = assignToCell(to, e)
		}
	}
	if len(parameters) > 0 {
		c.expect(')')
	}
	if parameterBytes(parameters) > parameterSpace {
		c.fail(fault.IllegalFunctionCall)
	}
	return func() {
		for _, step := range steps {
			step()
		}
		for i, p := range parameters {
			if p.value = values[i]; p.kind == str {
				values[i] = 0
				in.holdString(&p.value)
			}
		}
	}
}
