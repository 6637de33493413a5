package run

import (
	"cmp"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

var errorFamily = Family{
	Statements: map[lex.Token]func(*Compiler){
		"ERROR":  (*Compiler).raise,
		"RESUME": (*Compiler).resume,
	},
	Functions: map[lex.Token]func(*Compiler) Expr{
		"ERR": (*Compiler).errorCode,
		"ERL": func(c *Compiler) Expr { return c.WordAt(c.At.ERRLIN) },
	},
}

// Errors is how a machine numbers and words its errors.
type Errors struct {
	Numbers map[fault.Code]byte // where they are not the codes themselves
	Message func(number byte) string
	// Last, if it is not 0, is the number above which ERROR raises Unprintable error.
	Last byte
	// CountsInTwos says that ERR is 0 for the first error, 2 for the second, and so on.
	CountsInTwos bool
}

func (e *Errors) number(code fault.Code) byte { return cmp.Or(e.Numbers[code], byte(code)) }

// flag returns what ERR is for an error, and numberOf the reverse.
func (e *Errors) flag(number byte) byte {
	if e.CountsInTwos {
		return (number - 1) * 2
	}
	return number
}

func (e *Errors) numberOf(flag byte) byte {
	if e.CountsInTwos {
		return flag/2 + 1
	}
	return flag
}

// asked returns the error that ERROR raises for a number.
func (e *Errors) asked(number byte) byte {
	if number = e.numberOf(e.flag(number)); number > e.Last && e.Last != 0 {
		return e.number(fault.Unprintable)
	}
	return number
}

// trapError notes an error. If a handler takes it, that becomes the next statement.
func (in *Interpreter) trapError(end Ending) bool {
	m := in.m
	m.Spend(in.Cost.Error)
	in.dropTemporaries()
	in.stack.cut(len(in.stack.frames)) // the calls of user functions
	in.Deselect()
	in.attempt(in.host.ReleasePrinter) // if time runs out meanwhile, the handler is halted in its turn
	m.Mem[in.At.ERRFLG] = in.Errors.flag(end.Number)
	m.SetWord(in.At.ERRLIN, end.Line)
	m.SetWord(in.At.ERRTXT, in.current.addr)
	if end.Line != system.DirectLine {
		m.SetWord(in.At.DOT, end.Line)
	}
	in.noteContinuation(in.current.addr, end.Line)
	handler := m.Word(in.At.ONELIN)
	if handler == 0 || m.Mem[in.At.ONEFLG] != 0 {
		m.Mem[in.At.ONEFLG] = 0
		return false
	}
	m.Mem[in.At.ONEFLG] = 0xFF
	in.next = in.lineStart(handler)
	return true
}

// raiseIn raises an error that is reported in another line than the one being run.
func (in *Interpreter) raiseIn(line uint16, code fault.Code) {
	raiseNumber(in.Errors.number(code), line)
}

// raiseNumber raises an error that is given by the machine's own number.
func raiseNumber(number byte, line uint16) {
	panic(Ending{Stop: system.StopError, Number: number, Line: line})
}

// Raise raises the error that has a value of ERR.
func (in *Interpreter) Raise(err byte) {
	raiseNumber(in.Errors.asked(in.Errors.numberOf(err)), in.current.line)
}

// RaiseWithHint raises an error, with advice for the user in case nothing traps it.
func (in *Interpreter) RaiseWithHint(code fault.Code, hint string) {
	in.hint = hint
	panic(code)
}

// onError compiles the rest of ON ERROR GOTO.
func (c *Compiler) onError() {
	c.Expect("GOTO")
	in, m, number := c.in, c.m, c.LineNumber()
	c.Spend(c.Cost.OnError)
	c.Do(func() {
		if number != 0 {
			m.SetWord(in.At.ONELIN, in.SearchFrom(0, number))
			return
		}
		if m.SetWord(in.At.ONELIN, 0); m.Mem[in.At.ONEFLG] != 0 {
			raiseNumber(in.Errors.numberOf(m.Mem[in.At.ERRFLG]), m.Word(in.At.ERRLIN))
		}
	})
}

// raise compiles ERROR.
func (c *Compiler) raise() {
	in, given := c.in, c.Byte()
	if code := Within(given, 1, 0xFF); c.AtEnd() {
		c.Do(func() { raiseNumber(in.Errors.asked(byte(code())), in.current.line) })
	} else {
		c.Do(func() { given() })
	}
}

func (c *Compiler) resume() {
	in, m := c.in, c.m
	c.Spend(c.Cost.Resume)
	c.Do(func() {
		if m.Mem[in.At.ONEFLG] == 0 {
			if !in.Rules.EagerResume {
				m.SetWord(in.At.ONELIN, 0)
			}
			panic(fault.ResumeWithoutError)
		}
		if m.Mem[in.At.ERRFLG] = 0; in.Rules.EagerResume {
			m.Mem[in.At.ONEFLG] = 0
		}
	})
	destination := func() *Statement { return in.resumeAt(m.Word(in.At.ERRTXT)) }
	if start := c.Pos; c.Accept("NEXT") {
		destination = in.afterError
	} else if c.LineNumber() != 0 && c.AtEnd() {
		c.seek(start)
		destination = c.jump().destination
	}
	if c.AtEnd() {
		c.Do(func() {
			in.next = destination()
			m.Mem[in.At.ONEFLG], in.attention = 0, 0
		})
	}
}

// resumeAt returns the statement at addr for RESUME. Up to the end of that line, the machine believes
// itself in the line that ERL names, which after bad data is the one with the DATA.
func (in *Interpreter) resumeAt(addr uint16) *Statement {
	if line := in.m.Word(in.At.ERRLIN); line != in.lineNumberAt(addr) && in.m.Mem[addr] != 0 {
		return in.code.statement(place{addr, line})
	}
	return in.code.at(addr)
}

// afterError returns the statement after the one that failed.
func (in *Interpreter) afterError() *Statement {
	addr := in.m.Word(in.At.ERRTXT)
	switch first := in.m.Mem[addr]; {
	case first == 0:
		addr += 1 + lineHeader
	case in.Lex.IsNumber(first):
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
	after := stray + in.tokenSize(mem[stray])
	for addr := in.m.Word(in.At.ONELIN) - 1; addr < in.current.end; {
		first := mem[addr]
		if addr += in.tokenSize(first); first == 0 {
			addr += lineHeader
		} else if in.Lex.IsNumber(first) {
			after = addr
		}
	}
	return after
}

func (c *Compiler) errorCode() Expr {
	flag := &c.m.Mem[c.At.ERRFLG]
	c.Spend(c.Cost.SystemValue)
	return IntExpr(func() int { return int(*flag) })
}

// WordAt compiles a function that gives an unsigned word of the work area.
func (c *Compiler) WordAt(addr uint16) Expr {
	in, m := c.in, c.m
	c.Spend(c.Cost.SystemValue)
	return RealExpr(Single, func() Cell { return in.Unsigned(int(m.Word(addr))) })
}
