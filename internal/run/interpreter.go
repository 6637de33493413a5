package run

import (
	"cmp"
	"regexp"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

// Options are the ways in which a run can be watched.
type Options struct {
	// Trace is called before each statement.
	Trace func(Step)
}

// A Step is a statement that is about to run. An IF and the first statement of
// the branch that it takes are one step.
type Step struct {
	Line   int    // DirectLine for a direct statement
	First  bool   // it begins its line
	Tokens []byte // valid during the call
	Cycles int64
}

// DirectLine is the line number of a statement typed at the prompt.
const DirectLine = 0xFFFF

// A Result says how a run ended.
type Result struct {
	Stop   machine.Stop
	Halted bool   // from outside BASIC, as by a key script's stop
	Cycles int64  // when the program stopped; queued music may have played on
	Line   int    // where it stopped
	Source []byte // that line as LIST spells it, in MSX bytes

	Error   fault.Code // 0 if the failure is not one of BASIC's
	Message string     // the machine's message, or another cause, without the line
	Hint    string

	// The screen as the program left it.
	Screen *vram.VDP
	Text   [][]byte
	// Picture is Screen, or the drawing that an INPUT took away if that was never answered.
	Picture *vram.VDP

	// At the prompt: whether a program is in memory, and whether any command has run, listed or saved one.
	HasProgram, ProgramUsed bool
}

// An Interpreter runs BASIC on one machine.
type Interpreter struct {
	current *statement // being run
	next    *statement // to run after it; a jump sets this
	// attention is the time from which more than the next statement needs doing.
	attention int64

	m    *machine.Machine
	math *bcd.Meter // arithmetic that spends the machine's time

	code      code
	lines     lineIndex
	variables variables
	stack     stack
	strings   stringSpace
	files     files
	watch     watch

	keywords    *family
	options     Options
	holdTraps   bool             // one more statement runs before a trap may fire
	programUsed bool             // by a command at the prompt
	hint        string           // goes with the error being raised
	drawing     *vram.VDP        // what the INPUT that is waiting has taken off the screen
	scratch     []byte           // for text on its way to a device or a string
	foreign     []*regexp.Regexp // foreignForms, compiled
}

// New returns an interpreter with no program.
func New(m *machine.Machine, options Options) *Interpreter {
	in := &Interpreter{m: m, math: (*bcd.Meter)(&m.Now), keywords: &grammar, options: options}
	in.code.uncompiled = in.compileAndRun
	in.current = &statement{line: DirectLine}
	m.SetShadow((*shadow)(in))
	m.SetWord(sysvar.TXTTAB, lex.TextStart)
	m.SetWord(sysvar.PRMPRV, sysvar.DEFTBL+letters)
	in.layOutMemory(m.Word(sysvar.HIMEM), 1, defaultStringSpace)
	_ = in.Load(nil) // an empty program always fits
	return in
}

// Load puts a program into memory. It fails if the program does not fit.
func (in *Interpreter) Load(program lex.Program) error { return in.load(program.Image(lex.TextStart)) }

// LoadTokenized is Load for a program that was saved as tokens, whose variables begin a byte later.
func (in *Interpreter) LoadTokenized(program lex.Program) error {
	return in.load(program.LoadedImage(lex.TextStart))
}

func (in *Interpreter) load(image []byte) error {
	now := in.m.Now
	end := in.attempt(func() { in.storeImage(image) })
	if in.m.Now = now; end.code != 0 {
		return end.code
	}
	return nil
}

// Run runs the program until it stops, and lets its music play out.
func (in *Interpreter) Run() Result {
	return in.result(in.execute(in.firstStatement()))
}

// An ending is why statements have stopped running. A statement ends the
// program with panic(ending{...}).
type ending struct {
	stop machine.Stop
	code fault.Code // of a BASIC error
	line uint16
	// halt says that the machine itself has stopped, so that no prompt follows.
	halt bool
	err  error
}

// A transfer abandons a statement in the middle, as panic(transfer{...}), to go on at another.
type transfer struct{ to *statement }

// attempt runs an action, and catches whatever unwinds it. It returns no stop
// if the action finished, or if the program is to go on at in.next.
func (in *Interpreter) attempt(action func()) (end ending) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case fault.Code:
			end = ending{stop: machine.StopError, code: cause, line: in.current.line}
		case ending:
			end = cause
		case transfer:
			in.next = cause.to
		case machine.Stop:
			end = ending{stop: cause, line: in.current.line}
		case machine.Halt:
			end = ending{stop: cause.Stop, line: in.current.line, halt: true, err: cause.Err}
		default:
			panic(cause)
		}
	}()
	action()
	return ending{}
}

// execute runs statements from s until something that no handler traps stops them.
func (in *Interpreter) execute(s *statement) ending {
	in.next = s
	for {
		in.attention, in.hint, in.drawing = 0, "", nil
		end := in.attempt(in.loop)
		if !end.halt {
			end = cmp.Or(in.attempt(in.m.Sync), end)
		}
		if end.stop != "" && (end.code == 0 || !in.trapError(end)) {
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
func (in *Interpreter) attend(s *statement) *statement {
	m := in.m
	m.Sync()
	if m.Now >= in.watch.due {
		in.watchForIdling(s)
	}
	in.attention = min(m.RestUntil(), in.watch.due)
	if in.holdTraps {
		in.holdTraps, in.attention = false, 0
	} else {
		if m.Mem[sysvar.INTFLG] != 0 && m.CheckStop() {
			in.breakAt(s.addr)
		}
		if m.Mem[sysvar.ONGSBF] != 0 {
			s, in.attention = in.fireTrap(s), 0
		}
	}
	if m.Mem[sysvar.TRCFLG] != 0 || in.options.Trace != nil || in.stackRoom() < tightStack {
		in.inspect(s)
		in.attention = 0
	}
	return s
}

// inspect looks at a statement before it runs: to trace it, or to see whether the stack has room for it.
func (in *Interpreter) inspect(s *statement) {
	if s.next == nil {
		in.compile(s)
	}
	in.current = s
	first := s.body == s.addr+1+lineHeader
	if in.options.Trace != nil && s.body != s.addr {
		in.options.Trace(Step{Line: int(s.line), First: first, Tokens: in.m.Mem[s.body:max(s.body, s.end)], Cycles: in.m.Now})
	}
	if first && in.m.Mem[sysvar.TRCFLG] != 0 {
		in.put('[')
		in.putNumber(int(s.line))
		in.put(']')
	}
	if s.depth > 0 {
		in.reserve(s.depth)
	}
}

func (in *Interpreter) result(end ending) Result {
	m := in.m
	if err := m.FinishScript(end.stop); err != nil && end.stop != machine.StopError {
		end.stop, end.err = machine.StopError, err
	}
	if end.stop == machine.StopEnd && !end.halt {
		in.attempt(in.releasePrinter)
	}
	screen := m.VDP
	r := Result{Stop: end.stop, Halted: end.halt, Cycles: m.Now, Line: int(end.line), Screen: &screen, Picture: &screen, Text: m.ScreenText()}
	if end.stop == machine.StopInput && in.drawing != nil {
		r.Picture = in.drawing
	}
	if at, found := in.findLine(end.line); found {
		r.Source = in.line(at).AppendText(nil)
	}
	switch {
	case end.code != 0:
		r.Error, r.Message, r.Hint = end.code, end.code.Error(), in.hintFor(end.code)
	case end.err != nil:
		r.Message = end.err.Error()
	case end.stop == machine.StopEnd || end.stop == machine.StopInput:
		in.attempt(func() {
			for m.Playing() && m.VDP.Reg[1]&interruptsOn != 0 {
				m.WaitFrame()
			}
		})
	}
	return r
}

// interruptsOn is the bit of video register 1 without which time stands still for BASIC.
const interruptsOn = 0x20
