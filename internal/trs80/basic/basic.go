// Package basic is Level II BASIC: the dialect, the keywords that only a TRS-80 has, and the machine as the interpreter's host.
package basic

import (
	"msxbasic/internal/media"
	"msxbasic/internal/run"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/machine"
	"msxbasic/internal/trs80/rom"
	"msxbasic/internal/trs80/sysvar"
)

// BASIC is a TRS-80 with its interpreter.
type BASIC struct {
	*run.Interpreter
	m   *machine.Machine
	rom *rom.ROM

	randoms int  // the RANDOM statements that have run
	editing bool // a line is being typed
	prompt  prompt
}

// New returns a machine with no program.
func New(config system.Config) *BASIC {
	m := machine.New(config)
	in := &BASIC{m: m}
	in.Interpreter = run.New(dialect(), &m.Board.Board, &m.Operator, in)
	m.Shadow = in.Shadow()
	m.Mem[endOfProgram] = ':'
	m.SetWord(sysvar.MEMSIZ, topOfMemory)
	m.SetWord(sysvar.STKTOP, topOfMemory-startStringSpace)
	in.connectProcessor()
	in.connectRecorder()
	_ = in.Load(nil) // an empty program always fits
	return in
}

// Run implements system.Machine.
func (in *BASIC) Run(start media.Start) (system.Result, error) {
	if err := in.Load(start.Program); err != nil {
		return system.Result{}, err
	}
	if n := len(start.Program); n > 0 {
		in.m.SetWord(sysvar.DOT, start.Program[n-1].Number) // as if the lines had been typed
	}
	return in.conclude(in.Interpreter.Run()), nil
}

// conclude adds the screen to a result.
func (in *BASIC) conclude(r system.Result) system.Result {
	if r.Stop == system.StopBreak && !r.Halted {
		in.Linger(in.ReleasePrinter)
	}
	r.Text, r.Dump, r.Picture = in.m.Text(), in.m.Dump(), in.m.Display().Copy(nil)
	return r
}

// Time implements system.Machine.
func (in *BASIC) Time() int64 { return in.m.Now }

// Screen implements system.Machine.
func (in *BASIC) Screen() system.Screen { return in.m }

// Clear implements run.Host. The machine keeps all that is its own, even the seed of RND.
func (*BASIC) Clear() {}
