package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

var startStopFamily = family{statements: map[int]func(*compiler){
	lex.END:   (*compiler).end,
	lex.STOP:  (*compiler).stop,
	lex.CONT:  (*compiler).cont,
	lex.RUN:   (*compiler).run,
	lex.TRON:  tracing(1),
	lex.TROFF: tracing(0),
}}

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
