package run

import (
	"slices"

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
		if c.checker == nil {
			// A subscript in the list may already call the new function.
			defer func(old cell) { f.value = old }(f.value)
			f.value = definition
		}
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
	unborn     []*variable // the namesakes of parameters, which a call makes exist
	run        func()      // leaves the value in result; nil while it is being compiled
	result     value
	cost       int
	depth      int // bytes of stack that its expression needs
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
	start, depth, maxDepth := uint16(f.value), c.depth, c.maxDepth
	c.furthest, c.parameters, c.depth, c.maxDepth = start, nil, 0, 0
	b.run, b.cost = c.apart(func() {
		c.seek(start)
		c.parameterList(b)
		c.parameters = b.parameters
		c.expect(lex.Equal)
		e := c.expression()
		if !c.atEnd() {
			c.fail(fault.Syntax)
		}
		evaluate := c.toKind(e, f.kind).value()
		c.do(func() { b.result = evaluate() })
	})
	c.reads = append(c.reads, span{start, c.furthest})
	c.pos, c.tok, c.furthest, c.parameters = pos, tok, furthest, outer
	b.depth, c.depth, c.maxDepth = c.maxDepth, depth, maxDepth
	return b
}

func (b *body) returnsParameter() bool {
	return slices.ContainsFunc(b.parameters, func(p *variable) bool { return &p.value == b.result.descriptor })
}

func (c *compiler) parameterList(b *body) {
	if c.accept('(') {
		for more := true; more; more = !c.accept(')') && c.expectComma() {
			n := c.name()
			if v := c.lookUp(n); !v.exists {
				b.unborn = append(b.unborn, v)
			}
			c.spend(costParameter + costParameterByte*int(n.kind))
			b.parameters = append(b.parameters, &variable{name: n, exists: true})
		}
	}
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
	bind, frame := c.arguments(b), c.depth+stackCall+parameterBytes(c.parameters)
	c.spend(costCall)
	evaluate := func() value {
		held := len(in.strings.parameters)
		bind()
		in.stack.size += frame
		in.reserve(b.depth)
		in.m.Pass(b.cost)
		b.run()
		if in.stack.size -= frame; f.kind == str && b.returnsParameter() {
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
func (c *compiler) arguments(b *body) (bind func()) {
	in, parameters, recursive := c.in, b.parameters, b.run == nil
	values, texts, steps := make([]cell, len(parameters)), make([]*cell, len(parameters)), make([]func(), len(parameters))
	for i, p := range parameters {
		if i == 0 {
			c.expect('(')
		} else {
			c.expect(',')
		}
		if namesake := in.variables.variable(p.name); !namesake.exists {
			c.hold(stringExpr(func() *cell { return in.create(namesake) }))
		}
		release := c.using(stackArgument + stackPassed*i)
		to, e := &values[i], c.toKind(c.expression(), p.kind)
		release()
		c.pending[len(c.pending)-1] = e
		if text := e.string; p.kind == str {
			steps[i] = func() { texts[i] = text() }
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
		for _, v := range b.unborn {
			in.create(v)
		}
		for _, step := range steps {
			step()
		}
		in.assignArguments(values, texts)
		for i, p := range parameters {
			if recursive {
				in.holdCopy(&p.value)
			}
			if p.value = values[i]; p.kind == str {
				in.holdString(&p.value)
			}
		}
	}
}

// assignArguments assigns the arguments that are strings, last first as the machine does.
func (in *Interpreter) assignArguments(values []cell, texts []*cell) {
	held := len(in.strings.parameters)
	for i, text := range slices.Backward(texts) {
		if text != nil {
			in.assignString(&values[i], text)
			in.holdString(&values[i])
		}
	}
	in.strings.parameters = in.strings.parameters[:held]
}

// holdCopy keeps alive the string of a parameter that is about to be given another. No more needs
// saving: with no way to choose between two values, a function that calls itself never returns.
func (in *Interpreter) holdCopy(d *cell) {
	for i, held := range slices.Backward(in.strings.parameters) {
		if held == d {
			in.strings.parameters[i] = new(*d)
			return
		}
	}
}
