package run

import (
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

var functionFamily = Family{
	Statements: map[lex.Token]func(*Compiler){"DEF": (*Compiler).Def},
	Functions:  map[lex.Token]func(*Compiler) Expr{"FN": (*Compiler).call},
}

// parameterSpace is the bytes that the machine has for the parameters of one call.
const parameterSpace = 100

func parameterBytes(parameters []*variable) (size int) {
	for _, p := range parameters {
		size += nameSize + int(p.Kind)
	}
	return size
}

// functionName parses the name after FN. The machine keeps a function in a
// variable, whose value is the address of its parameter list.
func (c *Compiler) functionName() *variable {
	n := c.name()
	n.function = true
	return c.lookUp(n)
}

// Def compiles DEF FN.
func (c *Compiler) Def() {
	c.Expect("FN")
	in, f, definition := c.in, c.functionName(), Cell(c.Pos)
	c.Spend(c.Cost.Def)
	c.Do(func() {
		in.create(f)
		if in.current.line == system.DirectLine {
			panic(fault.IllegalDirect)
		}
		if f.Value != definition {
			f.Value = definition
			in.code.outdateAll()
		}
	})
	if c.review != nil {
		f.Value = definition
		c.body(f)
	}
	if c.Accept("(") {
		if c.review == nil {
			// A subscript in the list may already call the new function.
			defer func(old Cell) { f.Value = old }(f.Value)
			f.Value = definition
		}
		for more := true; more; more = !c.Accept(")") && c.expectComma() {
			locate := c.reference().locate
			c.Do(func() { locate() })
		}
	}
	c.SkipTo(':')
}

func (c *Compiler) expectComma() bool {
	c.Expect(",")
	return true
}

// A body is a compiled user function.
type body struct {
	parameters []*variable
	unborn     []*variable // the namesakes of parameters, which a call makes exist
	run        func()      // leaves the value in result; nil while it is being compiled
	result     Value
	cost       int
	depth      int // bytes of stack that its expression needs
}

// body compiles the function f as it is defined now, once for each statement that calls it.
func (c *Compiler) body(f *variable) *body {
	if b := c.functions[f]; b != nil {
		return b
	}
	if c.functions == nil {
		c.functions = map[*variable]*body{}
	}
	b := &body{}
	c.functions[f] = b
	pos, tok, furthest, outer := c.Pos, c.Tok, c.furthest, c.parameters
	start, depth, maxDepth := uint16(f.Value), c.Depth, c.maxDepth
	c.furthest, c.parameters, c.Depth, c.maxDepth = start, nil, 0, 0
	b.run, b.cost = c.apart(func() {
		c.seek(start)
		c.parameterList(b)
		c.parameters = b.parameters
		c.Expect("=")
		e := c.Expression()
		if !c.AtEnd() {
			c.Fail(fault.Syntax)
		}
		evaluate := c.toKind(e, f.Kind).Value()
		c.Do(func() { b.result = evaluate() })
	})
	c.reads = append(c.reads, Span{start, c.furthest})
	c.Pos, c.Tok, c.furthest, c.parameters = pos, tok, furthest, outer
	b.depth, c.Depth, c.maxDepth = c.maxDepth, depth, maxDepth
	return b
}

func (b *body) returnsParameter() bool {
	return slices.ContainsFunc(b.parameters, func(p *variable) bool { return &p.Value == b.result.descriptor })
}

func (c *Compiler) parameterList(b *body) {
	if c.Accept("(") {
		for more := true; more; more = !c.Accept(")") && c.expectComma() {
			n := c.name()
			if v := c.lookUp(n); !v.exists {
				b.unborn = append(b.unborn, v)
			}
			c.Spend(c.Cost.Parameter + c.Cost.ParameterByte*int(n.Kind))
			b.parameters = append(b.parameters, &variable{name: n, exists: true})
		}
	}
}

// call parses a call of a user function.
func (c *Compiler) call() Expr {
	in, f := c.in, c.functionName()
	if c.review != nil {
		return c.unknownCall(f)
	}
	if f.Value == 0 {
		c.provisional = true
		c.hold(StringExpr(func() *Cell { return in.create(f) }))
		c.Fail(fault.UndefinedUserFunction)
	}
	b := c.body(f)
	bind, frame := c.arguments(b), c.Depth+c.Room.Call+parameterBytes(c.parameters)
	c.Spend(c.Cost.Call)
	evaluate := func() Value {
		held := len(in.strings.parameters)
		bind()
		in.stack.size += frame
		in.Reserve(b.depth)
		in.m.Pass(b.cost)
		b.run()
		if in.stack.size -= frame; f.Kind == String && b.returnsParameter() {
			b.result.descriptor = in.temporary(in.copyString(b.result.descriptor))
		}
		in.strings.parameters = in.strings.parameters[:held]
		return b.result
	}
	switch f.Kind {
	case Integer:
		return IntExpr(func() int { return evaluate().Cell.Int() })
	case String:
		return StringExpr(func() *Cell { return evaluate().descriptor })
	default:
		return RealExpr(f.Kind, func() Cell { return evaluate().Cell })
	}
}

// arguments parses the arguments of a call. The function that it returns
// evaluates them all, and only then gives them to the parameters.
func (c *Compiler) arguments(b *body) (bind func()) {
	in, parameters, recursive := c.in, b.parameters, b.run == nil
	values, texts, steps := make([]Cell, len(parameters)), make([]*Cell, len(parameters)), make([]func(), len(parameters))
	for i, p := range parameters {
		if i == 0 {
			c.Expect("(")
		} else {
			c.Expect(",")
		}
		if namesake := in.variables.variable(p.name); !namesake.exists {
			c.hold(StringExpr(func() *Cell { return in.create(namesake) }))
		}
		release := c.Using(c.Room.Argument + c.Room.Passed*i)
		to, e := &values[i], c.toKind(c.Expression(), p.Kind)
		release()
		c.pending[len(c.pending)-1] = e
		if text := e.string; p.Kind == String {
			steps[i] = func() { texts[i] = text() }
		} else {
			steps[i] = assignToCell(to, e)
		}
	}
	if len(parameters) > 0 {
		c.Expect(")")
	}
	if parameterBytes(parameters) > parameterSpace {
		c.Fail(fault.IllegalFunctionCall)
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
				in.holdCopy(&p.Value)
			}
			if p.Value = values[i]; p.Kind == String {
				in.holdString(&p.Value)
			}
		}
	}
}

// assignArguments assigns the arguments that are strings, last first as the machine does.
func (in *Interpreter) assignArguments(values []Cell, texts []*Cell) {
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
func (in *Interpreter) holdCopy(d *Cell) {
	for i, held := range slices.Backward(in.strings.parameters) {
		if held == d {
			in.strings.parameters[i] = new(*d)
			return
		}
	}
}

// unknownCall parses the arguments of a user function in a review, which cannot know its definition.
func (c *Compiler) unknownCall(f *variable) Expr {
	if c.Accept("(") {
		for more := true; more; more = c.Accept(",") {
			c.Expression()
		}
		c.Expect(")")
	}
	return cellExpr(f.Kind, new(Cell))
}
