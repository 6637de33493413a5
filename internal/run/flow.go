package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

var flowFamily = family{statements: map[int]func(*compiler){
	lex.GOTO:   (*compiler).goTo,
	lex.GOSUB:  (*compiler).gosub,
	lex.RETURN: (*compiler).goBack,
	lex.ON:     (*compiler).on,
	lex.IF:     (*compiler).branch,
	lex.ELSE:   (*compiler).otherwise,
	lex.REM:    (*compiler).rem,
	lex.END:    (*compiler).end,
	lex.STOP:   (*compiler).stop,
	lex.CONT:   (*compiler).cont,
	lex.RUN:    (*compiler).run,
	lex.TRON:   tracing(1),
	lex.TROFF:  tracing(0),
}}

// A jump is a line number in the text that control can go to.
type jump struct {
	target  *statement // nil until the line has been searched for
	in      *Interpreter
	operand uint16 // the address of its token
}

// jump parses the line number of a GOTO or its kin.
func (c *compiler) jump() *jump {
	if c.tok != lex.LineNumber && c.tok != lex.LinePointer {
		c.fail(fault.Syntax)
	}
	j := &jump{in: c.in, operand: c.pos}
	c.spend(costJump)
	c.lineNumber()
	return j
}

func (j *jump) destination() *statement {
	if j.target == nil {
		j.resolve()
	}
	return j.target
}

// resolve finds the line, and leaves a pointer to it in the text as the machine does.
func (j *jump) resolve() {
	in, m := j.in, j.in.m
	if m.Mem[j.operand] != lex.LinePointer {
		number, start := m.Word(j.operand+1), 0
		if number > in.lineNumberAt(j.operand) {
			start = in.lineAt(j.operand) + 1
			m.Spend(in.skipText(j.operand+3, 0).cost)
		}
		m.SetWord(j.operand+1, in.searchFrom(start, number)-1)
		m.Mem[j.operand] = lex.LinePointer
	}
	j.target = in.code.at(m.Word(j.operand + 1))
}

// searchFrom returns the address of a line that must exist, and spends the machine's walk to it.
func (in *Interpreter) searchFrom(start int, number uint16) uint16 {
	at, found := in.findLineFrom(start, number)
	if !found {
		panic(fault.UndefinedLine)
	}
	in.m.Spend(costFindLine + costPassLine*(at-start))
	return in.allLines()[at].addr
}

// lineNumber parses the number of a line that has to exist.
func (c *compiler) lineNumber() uint16 {
	start := c.pos
	number := c.lineLabel()
	if c.checker != nil && c.pos != start {
		c.checker.lineNumber(start, number)
	}
	return number
}

// lineLabel parses a line number. One that is left out is 0.
func (c *compiler) lineLabel() uint16 {
	number := 0
	switch c.tok {
	case lex.LineNumber:
		number = int(c.m.Word(c.pos + 1))
	case lex.LinePointer:
		number = int(c.m.Word(c.m.Word(c.pos+1) + 3))
	default:
		for ; isDigit(c.tok); c.advance() {
			if number = number*10 + c.tok - '0'; number > lex.MaxLine {
				c.fail(fault.Syntax)
			}
		}
		return uint16(number)
	}
	c.spend(costLineNumber)
	c.advance()
	return uint16(number)
}

func (c *compiler) goTo() {
	in, j := c.in, c.jump()
	c.do(func() { in.next = j.destination() })
}

func (c *compiler) gosub() {
	in, j := c.in, c.jump()
	c.spend(costGosub)
	c.skipTo(':')
	back := in.code.at(c.pos)
	c.do(func() {
		in.next = j.destination()
		in.pushCall(back, noTrap)
	})
}

// goBack compiles RETURN.
func (c *compiler) goBack() {
	in := c.in
	c.spend(costReturn)
	if c.atEnd() {
		c.do(func() { in.next = in.popCall() })
		return
	}
	// If the jump fails, most of the frame stays on the stack.
	c.do(func() { in.stack.push(frame{resume: in.popCall(), trap: wrecked}, stackGosub-1) })
	c.goTo()
	c.do(func() { in.stack.cut(len(in.stack.frames) - 1) })
}

// A path is one of the ways on from an IF or an ON.
type path struct {
	cost int
	jump *jump      // where it goes, if that is all that it does
	run  func()     // what else it does, if anything
	next *statement // and where that leads
}

// path compiles a way on, from the current token.
func (c *compiler) path(compile func()) *path {
	p := &path{}
	p.run, p.cost = c.apart(compile)
	p.next = c.in.code.at(c.pos)
	return p
}

func (in *Interpreter) follow(p *path) {
	in.m.Spend(p.cost)
	if p.jump != nil {
		in.next = p.jump.destination()
		return
	}
	if in.next = p.next; p.run != nil {
		p.run()
	}
}

// branch compiles IF, together with the first statement of each of its branches.
func (c *compiler) branch() {
	condition := c.expression()
	c.accept(',')
	if c.accept(lex.GOTO) {
		// It stands for THEN, so that a statement may follow it too.
		c.spend(costThenGoto)
	} else {
		c.expect(lex.THEN)
	}
	holds := c.toCondition(condition)
	c.spend(costIf)
	in, start := c.in, c.pos
	then := c.consequence(0)
	if c.checker != nil {
		return
	}
	c.seek(start)
	found := false
	_, search := c.apart(func() { found = c.findElse() })
	otherwise := &path{cost: search, next: in.code.at(c.pos)}
	if found {
		otherwise = c.consequence(search)
	}
	c.do(in.choice(holds, then, otherwise))
}

// choice returns the step that follows one of two paths.
func (in *Interpreter) choice(holds func() bool, then, otherwise *path) func() {
	if m := in.m; then.jump != nil && otherwise.jump == nil && otherwise.run == nil {
		return func() {
			if holds() {
				m.Spend(then.cost)
				in.next = then.jump.destination()
			} else {
				m.Spend(otherwise.cost)
				in.next = otherwise.next
			}
		}
	}
	return func() {
		if holds() {
			in.follow(then)
		} else {
			in.follow(otherwise)
		}
	}
}

// consequence compiles what follows THEN or ELSE.
func (c *compiler) consequence(cost int) *path {
	var j *jump
	p := c.path(func() {
		c.spend(cost)
		switch {
		case c.accept(lex.GOTO):
			c.spend(costThenGoto)
		case c.tok == lex.LineNumber || c.tok == lex.LinePointer:
		default:
			c.spend(costThen)
			c.statement()
			return
		}
		j = c.jump()
	})
	p.jump = j
	return p
}

// findElse moves past the ELSE that belongs to an IF, or to the end of the line.
func (c *compiler) findElse() bool {
	for open := 1; ; {
		c.spend(costSkipStatement)
		if open += c.skipTo(':').ifs; c.tok == 0 {
			return false
		}
		if c.advance(); c.tok == lex.ELSE {
			if open--; open == 0 {
				c.advance()
				return true
			}
		}
	}
}

func (c *compiler) on() {
	if c.accept(lex.ERROR) {
		c.onError()
		return
	}
	if c.onEvent() {
		return
	}
	in, choice, compile := c.in, c.byteValue(), (*compiler).gosub
	if !c.accept(lex.GOSUB) {
		c.expect(lex.GOTO)
		compile = (*compiler).goTo
	}
	c.spend(costOn)
	var paths []*path
	passed := 0
	for more := true; more; more = c.accept(',') {
		start := c.pos
		if c.checker == nil {
			paths = append(paths, c.path(func() { c.spend(passed); compile(c) }))
		}
		_, cost := c.apart(func() { c.seek(start); c.lineNumber() })
		passed += cost + costOnEntry
	}
	c.do(func() {
		if n := choice(); n >= 1 && n <= len(paths) {
			in.follow(paths[n-1])
		} else {
			in.m.Spend(passed)
		}
	})
}

func (c *compiler) rem() {
	c.spend(costRem)
	c.skipTo(0)
}

// otherwise compiles an ELSE that is reached from the branch before it.
func (c *compiler) otherwise() {
	if c.checker != nil {
		c.consequence(0)
		return
	}
	c.rem()
}

func (c *compiler) end() {
	if in, after := c.in, c.pos; c.atEnd() {
		c.do(func() {
			in.m.Mem[sysvar.ONEFLG] = 0
			in.closeFiles()
			in.stopAt(after, machine.StopEnd)
		})
	}
}

// runOffEnd is what follows the last line.
func (in *Interpreter) runOffEnd() {
	if in.m.Mem[sysvar.ONEFLG] != 0 && in.current.line != DirectLine {
		panic(fault.NoResume)
	}
	in.stopAt(in.current.addr, machine.StopEnd)
}

func (c *compiler) stop() {
	if !c.atEnd() {
		c.switchTrap(fixed(int(machine.TrapStop)))
		return
	}
	in, after := c.in, c.pos
	c.do(func() { in.breakAt(after) })
}

func (in *Interpreter) breakAt(addr uint16) { in.stopAt(addr, machine.StopBreak) }

// stopAt ends the program so that CONT goes on at addr.
func (in *Interpreter) stopAt(addr uint16, stop machine.Stop) {
	in.noteContinuation(addr, in.current.line)
	in.finish(stop)
}

// finish ends the program.
func (in *Interpreter) finish(stop machine.Stop) { panic(ending{stop: stop, line: in.current.line}) }

func (in *Interpreter) noteContinuation(addr, line uint16) {
	if line != DirectLine {
		in.m.SetWord(sysvar.OLDLIN, line)
		in.m.SetWord(sysvar.OLDTXT, addr)
	}
}

func (c *compiler) cont() {
	in := c.in
	c.do(func() {
		addr := in.m.Word(sysvar.OLDTXT)
		if addr == 0 {
			panic(fault.CannotContinue)
		}
		in.next = in.code.at(addr)
	})
}

func (c *compiler) run() {
	in := c.in
	switch {
	case c.atEnd():
		c.do(in.restart)
	case c.tok == lex.LineNumber || c.tok == lex.LinePointer:
		c.do(in.clear)
		c.goTo()
	default:
		c.runFile()
	}
}

// restart is RUN: it forgets all but the program, and goes to its start.
func (in *Interpreter) restart() {
	in.clear()
	in.next = in.firstStatement()
}

func tracing(flag byte) func(*compiler) {
	return func(c *compiler) {
		in := c.in
		c.do(func() { in.m.Mem[sysvar.TRCFLG], in.attention = flag, 0 })
	}
}
