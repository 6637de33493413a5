package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

var startStopFamily = Family{Statements: map[lex.Token]func(*Compiler){
	"END":   (*Compiler).end,
	"STOP":  (*Compiler).Stop,
	"CONT":  (*Compiler).cont,
	"RUN":   (*Compiler).Run,
	"TRON":  tracing(0xAF),
	"TROFF": tracing(0),
}}

func (c *Compiler) end() {
	if in, after := c.in, c.Pos; c.AtEnd() {
		c.Do(func() {
			if !in.Rules.EndKeepsHandler {
				in.m.Mem[in.At.ONEFLG] = 0
			}
			in.CloseFiles()
			in.stopAt(after, system.StopEnd)
		})
	}
}

// runOffEnd is what follows the last line.
func (in *Interpreter) runOffEnd() {
	if in.m.Mem[in.At.ONEFLG] != 0 && in.current.line != system.DirectLine {
		panic(fault.NoResume)
	}
	in.stopAt(in.current.addr, system.StopEnd)
}

// Stop compiles STOP.
func (c *Compiler) Stop() {
	if in, after := c.in, c.Pos; c.AtEnd() {
		c.Do(func() { in.BreakAt(after) })
	}
}

// BreakAt stops the program with a break, so that CONT goes on at addr, or cannot if that is 0.
func (in *Interpreter) BreakAt(addr uint16) { in.stopAt(addr, system.StopBreak) }

// stopAt ends the program so that CONT goes on at addr.
func (in *Interpreter) stopAt(addr uint16, stop system.Stop) {
	in.noteContinuation(addr, in.current.line)
	in.Finish(stop)
}

// Finish ends the program.
func (in *Interpreter) Finish(stop system.Stop) { panic(Ending{Stop: stop, Line: in.current.line}) }

func (in *Interpreter) noteContinuation(addr, line uint16) {
	if line != system.DirectLine {
		in.m.SetWord(in.At.OLDLIN, line)
		in.m.SetWord(in.At.OLDTXT, addr)
	}
}

func (c *Compiler) cont() {
	in := c.in
	c.Do(func() {
		addr := in.m.Word(in.At.OLDTXT)
		if addr == 0 {
			panic(fault.CannotContinue)
		}
		in.next = in.code.at(addr)
	})
}

// Run compiles RUN, with or without a line number.
func (c *Compiler) Run() {
	if c.AtEnd() {
		c.Do(c.in.restart)
		return
	}
	c.Do(c.in.ClearAll)
	c.goTo()
}

// restart is RUN: it forgets all but the program, and goes to its start.
func (in *Interpreter) restart() {
	in.ClearAll()
	in.next = in.firstStatement()
}

func tracing(flag byte) func(*Compiler) {
	return func(c *Compiler) {
		in := c.in
		c.Do(func() { in.m.Mem[in.At.TRCFLG], in.attention = flag, 0 })
	}
}
