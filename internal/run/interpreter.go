package run

import (
	"cmp"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

// An Interpreter runs BASIC on one machine.
type Interpreter struct {
	current *Statement // being run
	next    *Statement // to run after it; a jump sets this
	// attention is the time from which more than the next statement needs doing.
	attention int64

	m        *system.Board
	operator *system.Operator
	host     Host
	numbers  Arithmetic
	Dialect

	code      code
	lines     lineIndex
	variables variables
	stack     stack
	strings   stringSpace
	files     files
	watch     watch

	ifCode      byte
	programUsed bool   // by a command at the prompt
	hint        string // goes with the error being raised
	scratch     []byte // for text on its way to a device or a string
}

// New returns an interpreter for a machine. Its host must set MEMSIZ and STKTOP, and then Load a program, if only an empty one.
func New(dialect Dialect, board *system.Board, operator *system.Operator, host Host) *Interpreter {
	in := &Interpreter{Dialect: dialect, m: board, operator: operator, host: host, numbers: dialect.Numbers(&board.Clock)}
	in.code.uncompiled, in.ifCode = in.compileAndRun, in.Lex.Code("IF")
	in.current = &Statement{line: system.DirectLine}
	board.SetWord(in.At.TXTTAB, in.Lex.TextStart)
	return in
}

// Shadow returns the keeper of the memory from the program to STREND, and of the interpreter's part of the work area.
func (in *Interpreter) Shadow() system.Shadow { return (*shadow)(in) }

// Load puts a program into memory, in no time. It fails if the program does not fit.
func (in *Interpreter) Load(program lex.Program) error {
	return in.LoadImage(program.Image(in.Lex.TextStart))
}

// LoadImage is Load for a program that is already linked.
func (in *Interpreter) LoadImage(image []byte) error {
	now := in.m.Now
	end := in.attempt(func() { in.StoreImage(image) })
	if in.m.Now = now; end.Stop != "" {
		return fault.OutOfMemory
	}
	return nil
}

// Run runs the program until it stops.
func (in *Interpreter) Run() system.Result { return in.result(in.execute(in.firstStatement())) }

// RunFirst runs the program's first statement alone. The run ends after it, even if it has put something else in the program's place.
func (in *Interpreter) RunFirst() system.Result {
	s := in.firstStatement()
	in.compile(s)
	s.next = in.code.at(in.At.ENDPRG)
	return in.result(in.execute(s))
}

// Linger lets a machine go on by itself after a run, until it is done or halts.
func (in *Interpreter) Linger(action func()) { in.attempt(action) }

// An Ending is why statements have stopped running. A statement ends the
// program with panic(Ending{...}).
type Ending struct {
	Stop   system.Stop
	Number byte // the machine's own, of a BASIC error
	Line   uint16
	// halt says that the machine itself has stopped, so that no prompt follows.
	halt bool
	err  error
}

// A transfer abandons a statement in the middle, as panic(transfer{...}), to go on at another.
type transfer struct{ to *Statement }

// attempt runs an action, and catches whatever unwinds it. It returns no stop
// if the action finished, or if the program is to go on at in.next.
func (in *Interpreter) attempt(action func()) (end Ending) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case fault.Code:
			end = Ending{Stop: system.StopError, Number: in.Errors.number(cause), Line: in.current.line}
		case Ending:
			end = cause
		case transfer:
			in.next = cause.to
		case system.Stop:
			end = Ending{Stop: cause, Line: in.current.line}
		case system.Halt:
			end = Ending{Stop: cause.Stop, Line: in.current.line, halt: true, err: cause.Err}
		default:
			panic(cause)
		}
	}()
	action()
	return Ending{}
}

// execute runs statements from s until something that no handler traps stops them.
func (in *Interpreter) execute(s *Statement) Ending {
	in.next = s
	for {
		in.attention, in.hint = 0, ""
		end := in.attempt(in.loop)
		if !end.halt {
			end = cmp.Or(in.attempt(in.m.Sync), end)
		}
		if end.Stop != "" && (end.Number == 0 || !in.trapError(end)) {
			return end
		}
	}
}

// loop is the hot loop. It is left only by unwinding.
func (in *Interpreter) loop() {
	m := in.m
	for {
		s := in.next
		if m.Now >= in.attention {
			s = in.attend(s)
		}
		m.Now += s.cost
		in.current, in.next = s, s.next
		s.run()
	}
}

// attend does all that happens between two statements, and returns the one to run.
func (in *Interpreter) attend(s *Statement) *Statement {
	m := in.m
	m.Sync()
	if m.Now >= in.watch.due {
		in.watchForIdling(s)
	}
	in.attention = min(in.host.RestUntil(), in.watch.due)
	s = in.host.Before(s)
	if m.Mem[in.At.TRCFLG] != 0 || m.Trace != nil || in.StackRoom() < tightStack {
		in.inspect(s)
		in.attention = 0
	}
	return s
}

// Attend has the host's Before called ahead of the next statement, as the machine may no longer be at rest.
func (in *Interpreter) Attend() { in.attention = 0 }

// BreakBefore stops the program so that CONT goes on with s.
func (in *Interpreter) BreakBefore(s *Statement) { in.BreakAt(s.addr) }

// CallHandler returns the start of the line at addr, to be run as a GOSUB before s. When that returns, leave is called.
func (in *Interpreter) CallHandler(addr uint16, s *Statement, leave func()) *Statement {
	in.pushCall(s, leave)
	return in.lineStart(addr)
}

// InProgram reports whether the statement being run has a line number.
func (in *Interpreter) InProgram() bool { return in.current.line != system.DirectLine }

// inspect looks at a statement before it runs: to trace it, or to see whether the stack has room for it.
func (in *Interpreter) inspect(s *Statement) {
	if s.next == nil {
		in.compile(s)
	}
	in.current = s
	first := s.body == s.addr+1+lineHeader
	if in.m.Trace != nil && s.body != s.addr {
		in.m.Trace(system.Step{Line: int(s.line), First: first, Tokens: in.m.Mem[s.body:max(s.body, s.end)], Cycles: in.m.Now})
	}
	if first && in.m.Mem[in.At.TRCFLG] != 0 {
		in.Put(in.Rules.TraceBrackets[0])
		in.PutNumber(int(s.line))
		in.Put(in.Rules.TraceBrackets[1])
	}
	if s.depth > 0 {
		in.Reserve(s.depth)
	}
}

// result ends the key script, and says how the run has ended. What the screen shows is left to the host.
func (in *Interpreter) result(end Ending) system.Result {
	if err := in.operator.Finish(end.Stop); err != nil && end.Stop != system.StopError {
		end.Stop, end.err = system.StopError, err
	}
	if end.Stop == system.StopEnd && !end.halt {
		in.attempt(in.host.ReleasePrinter)
	}
	r := system.Result{Stop: end.Stop, Halted: end.halt, Cycles: in.m.Now, Line: int(end.Line)}
	if at, found := in.findLine(end.Line); found {
		r.Source = in.Lex.AppendLine(nil, in.line(at))
	}
	switch {
	case end.Number != 0:
		if r.Error, r.Message, r.Hint = int(end.Number), in.Errors.Message(end.Number), in.hint; r.Hint == "" {
			r.Hint = in.host.Advise(end.Number)
		}
	case end.err != nil:
		r.Message = end.err.Error()
	}
	return r
}
