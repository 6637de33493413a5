package run

import (
	"slices"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
)

// A compiler turns the text of one statement into closures.
type compiler struct {
	in *Interpreter
	m  *machine.Machine

	pos uint16 // address of the current token
	tok int    // the current token; one of two bytes is lex.Function<<8 | second

	block
	pending []expr // operands that are parsed, and that no step has taken yet

	depth, maxDepth int // bytes on the machine's stack, beyond those between statements
	provisional     bool
	reads           []span
	furthest        uint16 // the last byte of this line that has been looked at

	parameters []*variable         // of the function being compiled
	functions  map[*variable]*body // those called so far
	checker    *checker            // set if the code is not going to run
}

// A block is the code for one path through a statement.
type block struct {
	steps []func()
	cost  bcd.Meter
}

// A mistake unwinds the compiler from the token that the machine would stop at.
type mistake struct{ code fault.Code }

// A family is a table of keywords with their compilers.
type family struct {
	statements map[int]func(*compiler)
	functions  map[int]func(*compiler) expr
}

var keywords = joinFamilies(
	jumpFamily, branchFamily, loopFamily, startStopFamily, errorFamily, trapFamily,
	variableFamily, functionFamily, dataFamily,
	numberFamily, stringFamily, memoryFamily, usrFamily, editFamily, absentFamily,
	printFamily, inputFamily, fileFamily, tapeFamily,
	screenFamily, graphicsFamily, controlFamily, soundFamily,
)

func joinFamilies(families ...family) family {
	all := family{map[int]func(*compiler){}, map[int]func(*compiler) expr{}}
	for _, f := range families {
		for token, compile := range f.statements {
			all.statements[token] = compile
		}
		for token, compile := range f.functions {
			all.functions[token] = compile
		}
	}
	return all
}

func (in *Interpreter) compile(s *statement) { (&compiler{in: in, m: in.m}).compile(s) }

func (c *compiler) compile(s *statement) {
	in := c.in
	s.body, s.line = s.addr, in.lineNumberAt(s.addr)
	c.pos, c.furthest = s.addr, s.addr
	if s.alias != 0 && c.m.Mem[s.addr] != 0 {
		s.line, in.code.alias = s.alias, s.alias
		defer func() { in.code.alias = 0 }()
	}
	switch separator := c.m.Mem[s.addr]; {
	case separator == ':':
		s.body++
	case separator != 0:
		c.guard(func() { c.fail(fault.Syntax) })
	case c.m.Word(s.addr+1) == 0:
		c.furthest += 2
		c.do(in.runOffEnd)
	default:
		s.body, s.line = s.addr+1+lineHeader, c.m.Word(s.addr+3)
		c.spend(costLine)
	}
	if s.body != s.addr {
		c.spend(costStatement)
		c.seek(s.body)
		c.guard(c.statement)
	}
	s.run, s.cost, s.next = sequence(c.steps), int64(c.cost), in.code.at(c.pos)
	s.end, s.depth = c.pos, c.maxDepth
	c.reads = append(c.reads, span{s.addr, max(s.addr, c.furthest)})
	s.reads = c.reads
	in.code.add(s, c.provisional)
}

// statement compiles the statement at the current token.
func (c *compiler) statement() {
	if c.checker != nil {
		c.checker.statement(c)
	}
	compile := c.in.keywords.statements[c.tok]
	switch {
	case c.tok > lex.Function && isBlank(c.m.Mem[c.pos+2]):
		c.fail(fault.Syntax) // blanks are not skipped after a statement's keyword of two bytes
	case compile != nil:
		c.spend(costKeyword)
		c.advance()
		compile(c)
	case !c.atEnd():
		c.let()
	}
}

// do adds a step to the statement. It takes over the operands parsed so far.
func (c *compiler) do(step func()) {
	c.steps = append(c.steps, step)
	c.pending = c.pending[:0]
}

// spend adds to the cycles that the statement always takes.
func (c *compiler) spend(cycles int) { c.cost += bcd.Meter(cycles) }

// fail gives up at the current token: running gets this far, and then raises the error.
func (c *compiler) fail(code fault.Code) {
	if c.checker != nil {
		c.checker.mistake(c, code)
	}
	panic(mistake{code})
}

// guard runs a part of the compiler, and turns a mistake in it into a last step.
func (c *compiler) guard(compile func()) {
	depth := c.depth
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case mistake:
			operands := slices.Clone(c.pending)
			c.depth = depth
			c.do(func() {
				for _, e := range operands {
					e.discard()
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
func (c *compiler) apart(compile func()) (run func(), cost int) {
	outer, pending := c.block, c.pending
	c.block, c.pending = block{}, nil
	c.guard(compile)
	run, cost = sequence(c.steps), int(c.cost)
	c.block, c.pending = outer, pending
	return run, cost
}

// using notes that the machine holds some more bytes on its stack, until the returned function is called.
func (c *compiler) using(bytes int) (release func()) {
	c.depth += bytes
	return func() { c.depth -= bytes }
}

// under parses something for which the machine holds some more bytes on its stack.
func under[T any](c *compiler, bytes int, parse func() T) T {
	defer c.using(bytes)()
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

// tokenSize returns the number of bytes in the token that begins with first.
func tokenSize(first byte) uint16 {
	if first == lex.Function {
		return 2
	}
	return 1 + uint16(lex.OperandSize(first))
}
