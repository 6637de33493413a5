package run

import (
	"slices"

	"msxbasic/internal/clock"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

// A Compiler turns the text of one statement into closures.
type Compiler struct {
	in *Interpreter
	m  *system.Board
	*Dialect

	Pos uint16 // address of the current token
	Tok lex.Token

	block
	pending []Expr // operands that are parsed, and that no step has taken yet

	Depth, maxDepth int // bytes on the machine's stack, beyond those between statements
	provisional     bool
	reads           []Span
	operandEnd      uint16 // of the latest operand that began an expression, or of the latest subscripts
	furthest        uint16 // the last byte of this line that has been looked at

	parameters []*variable         // of the function being compiled
	functions  map[*variable]*body // those called so far
	review     *review             // set if the code is not going to run
}

// A block is the code for one path through a statement.
type block struct {
	steps []func()
	spent int // the cycles that it always takes
}

// A mistake unwinds the compiler from the token that the machine would stop at.
type mistake struct{ code fault.Code }

func (in *Interpreter) newCompiler() *Compiler {
	return &Compiler{in: in, m: in.m, Dialect: &in.Dialect}
}

func (in *Interpreter) compile(s *Statement) { in.newCompiler().compile(s) }

func (c *Compiler) compile(s *Statement) {
	in := c.in
	s.body, s.line = s.addr, in.lineNumberAt(s.addr)
	c.Pos, c.furthest = s.addr, s.addr
	if s.alias != 0 && c.m.Mem[s.addr] != 0 {
		s.line, in.code.alias = s.alias, s.alias
		defer func() { in.code.alias = 0 }()
	}
	switch separator := c.m.Mem[s.addr]; {
	case separator == ':':
		s.body++
	case separator != 0:
		c.guard(func() { c.Fail(fault.Syntax) })
	case c.m.Word(s.addr+1) == 0:
		c.furthest += 2
		c.Do(in.runOffEnd)
	default:
		s.body, s.line = s.addr+1+lineHeader, c.m.Word(s.addr+3)
		c.Spend(c.Cost.Line)
	}
	if s.body != s.addr {
		c.Spend(c.Cost.Statement)
		c.seek(s.body)
		c.guard(c.statement)
	}
	s.run, s.cost, s.next = sequence(c.steps), int64(c.spent), in.code.at(c.Pos)
	s.end, s.depth = c.Pos, c.maxDepth
	c.reads = append(c.reads, Span{s.addr, max(s.addr, c.furthest)})
	s.reads = c.reads
	in.code.add(s, c.provisional)
}

// Host returns the machine that the compiler works for.
func (c *Compiler) Host() Host { return c.in.host }

// Memory returns that machine's address space.
func (c *Compiler) Memory() *[1 << 16]byte { return &c.m.Mem }

// Clock returns that machine's clock.
func (c *Compiler) Clock() *clock.Clock { return &c.m.Clock }

// statement compiles the statement at the current token.
func (c *Compiler) statement() {
	if c.review != nil {
		c.review.begin(c.Pos)
	}
	compile := c.Grammar.Statements[c.Tok]
	switch {
	case c.m.Mem[c.Pos] == lex.Escape && IsBlank(c.m.Mem[c.Pos+2]):
		c.Fail(fault.Syntax) // blanks are not skipped after a statement's keyword of two bytes
	case compile != nil:
		c.Spend(c.Cost.Keyword)
		c.Advance()
		compile(c)
	case !c.AtEnd():
		c.let()
	}
}

// Do adds a step to the statement. It takes over the operands parsed so far.
func (c *Compiler) Do(step func()) {
	c.steps = append(c.steps, step)
	c.pending = c.pending[:0]
}

// Spend adds to the cycles that the statement always takes.
func (c *Compiler) Spend(cycles int) { c.spent += cycles }

// Ahead does now some work that the machine does on every run, and adds the time that it takes to the statement's.
func (c *Compiler) Ahead(work func()) {
	start := c.m.Now
	work()
	c.spent, c.m.Now = c.spent+int(c.m.Now-start), start
}

// Fail gives up at the current token: running gets this far, and then raises the error.
func (c *Compiler) Fail(code fault.Code) {
	if c.review != nil {
		c.review.fail(c.Pos, code)
	}
	panic(mistake{code})
}

// guard runs a part of the compiler, and turns a mistake in it into a last step.
func (c *Compiler) guard(compile func()) {
	depth := c.Depth
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case mistake:
			operands := slices.Clone(c.pending)
			c.Depth = depth
			c.Do(func() {
				for _, e := range operands {
					e.Discard()
				}
				panic(cause.code)
			})
		default:
			panic(cause)
		}
	}()
	compile()
}

// apart compiles a path that is not always taken into a block of its own.
func (c *Compiler) apart(compile func()) (run func(), cost int) {
	outer, pending := c.block, c.pending
	c.block, c.pending = block{}, nil
	c.guard(compile)
	run, cost = sequence(c.steps), c.spent
	c.block, c.pending = outer, pending
	return run, cost
}

// Using notes that the machine holds some more bytes on its stack, until the returned function is called.
func (c *Compiler) Using(bytes int) (release func()) {
	c.Depth += bytes
	return func() { c.Depth -= bytes }
}

// Under parses something for which the machine holds some more bytes on its stack.
func Under[T any](c *Compiler, bytes int, parse func() T) T {
	defer c.Using(bytes)()
	return parse()
}

// sequence returns a step that runs several in turn.
func sequence(steps []func()) func() {
	switch len(steps) {
	case 0:
		return func() {}
	case 1:
		return steps[0]
	case 2:
		first, second := steps[0], steps[1]
		return func() { first(); second() }
	}
	return func() {
		for _, step := range steps {
			step()
		}
	}
}
