package run

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

var errorFamily = family{
	statements: map[int]func(*compiler){
		lex.ERROR:  (*compiler).raise,
		lex.RESUME: (*compiler).resume,
	},
	functions: map[int]func(*compiler) expr{
		lex.ERR: (*compiler).errorCode,
		lex.ERL: func(c *compiler) expr { return c.wordAt(sysvar.ERRLIN) },
	},
}

// trapError notes an error. If a handler takes it, that becomes the next statement.
func (in *Interpreter) trapError(end ending) bool {
	m := in.m
	m.Spend(costError)
	in.dropTemporaries()
	in.stack.cut(len(in.stack.frames)) // the calls of user functions
	in.selectScreen()
	in.attempt(in.releasePrinter) // if time runs out meanwhile, the handler is halted in its turn
	m.Mem[sysvar.ERRFLG] = byte(end.code)
	m.SetWord(sysvar.ERRLIN, end.line)
	m.SetWord(sysvar.ERRTXT, in.current.addr)
	if end.line != DirectLine {
		m.SetWord(sysvar.DOT, end.line)
	}
	in.noteContinuation(in.current.addr, end.line)
	handler := m.Word(sysvar.ONELIN)
	if handler == 0 || m.Mem[sysvar.ONEFLG] != 0 {
		m.Mem[sysvar.ONEFLG] = 0
		return false
	}
	m.Mem[sysvar.ONEFLG] = 0xFF
	in.next = in.lineStart(handler)
	return true
}

// raiseIn raises an error that is reported in another line than the one being run.
func raiseIn(line uint16, code fault.Code) {
	panic(ending{stop: machine.StopError, code: code, line: line})
}

// raiseWithHint raises an error, with advice for the user in case nothing traps it.
func (in *Interpreter) raiseWithHint(code fault.Code, hint string) {
	in.hint = hint
	panic(code)
}

// onError compiles the rest of ON ERROR GOTO.
func (c *compiler) onError() {
	c.expect(lex.GOTO)
	in, m, number := c.in, c.m, c.lineNumber()
	c.spend(costOnError)
	c.do(func() {
		if number != 0 {
			m.SetWord(sysvar.ONELIN, in.searchFrom(0, number))
			return
		}
		if m.SetWord(sysvar.ONELIN, 0); m.Mem[sysvar.ONEFLG] != 0 {
			raiseIn(m.Word(sysvar.ERRLIN), fault.Code(m.Mem[sysvar.ERRFLG]))
		}
	})
}

// raise compiles ERROR.
func (c *compiler) raise() {
	given := c.byteValue()
	if code := within(given, 1, 0xFF); c.atEnd() {
		c.do(func() { panic(fault.Code(code())) })
	} else {
		c.do(func() { given() })
	}
}

func (c *compiler) resume() {
	in, m := c.in, c.m
	c.spend(costResume)
	c.do(func() {
		if m.Mem[sysvar.ONEFLG] == 0 {
			m.SetWord(sysvar.ONELIN, 0)
			panic(fault.ResumeWithoutError)
		}
		m.Mem[sysvar.ERRFLG] = 0
	})
	destination := func() *statement { return in.resumeAt(m.Word(sysvar.ERRTXT)) }
	if start := c.pos; c.accept(lex.NEXT) {
		destination = in.afterError
	} else if c.lineNumber() != 0 && c.atEnd() {
		c.seek(start)
		destination = c.jump().destination
	}
	if c.atEnd() {
		c.do(func() {
			in.next = destination()
			m.Mem[sysvar.ONEFLG], in.attention = 0, 0
		})
	}
}

// resumeAt returns the statement at addr for RESUME. Up to the end of that line, the machine believes
// itself in the line that ERL names, which after bad data is the one with the DATA.
func (in *Interpreter) resumeAt(addr uint16) *statement {
	if line := in.m.Word(sysvar.ERRLIN); line != in.lineNumberAt(addr) && in.m.Mem[addr] != 0 {
		return in.code.statement(place{addr, line})
	}
	return in.code.at(addr)
}

// afterError returns the statement after the one that failed.
func (in *Interpreter) afterError() *statement {
	addr := in.m.Word(sysvar.ERRTXT)
	switch first := in.m.Mem[addr]; {
	case first == 0:
		addr += 1 + lineHeader
	case isConstant(int(first)):
		addr = in.afterLatestConstant(addr)
	default:
		addr++
	}
	rest := in.skipText(addr, ':')
	in.m.Spend(rest.cost)
	return in.resumeAt(rest.end)
}

// afterLatestConstant is for an error at a stray number after a statement. The machine notes its place
// only as "behind the latest number read", and by now that may be one in the handler, which is taken
// to have run straight down to here.
func (in *Interpreter) afterLatestConstant(stray uint16) uint16 {
	mem := &in.m.Mem
	after := stray + tokenSize(mem[stray])
	for addr := in.m.Word(sysvar.ONELIN) - 1; addr < in.current.end; {
		first := mem[addr]
		if addr += tokenSize(first); first == 0 {
			addr += lineHeader
		} else if isConstant(int(first)) {
			after = addr
		}
	}
	return after
}

func (c *compiler) errorCode() expr {
	m := c.m
	c.spend(costSystemValue)
	return intExpr(func() int { return int(m.Mem[sysvar.ERRFLG]) })
}

// wordAt compiles a function that gives an unsigned word of the work area.
func (c *compiler) wordAt(addr uint16) expr {
	m, math := c.m, c.in.math
	c.spend(costSystemValue)
	return numberExpr(single, func() bcd.Number { return math.FromInt(int(m.Word(addr))) })
}
