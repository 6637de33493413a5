// Package basic is MSX BASIC: the dialect, the keywords that only an MSX has, and the machine as the interpreter's host.
package basic

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/cas"
	"msxbasic/internal/fault"
	"msxbasic/internal/media"
	"msxbasic/internal/msx/bios"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/dump"
	"msxbasic/internal/msx/machine"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/render"
	"msxbasic/internal/run"
	"msxbasic/internal/system"
	"msxbasic/internal/vram"
)

// BASIC is an MSX with its interpreter.
type BASIC struct {
	*run.Interpreter
	m    *machine.Machine
	bios *bios.BIOS
	math *bcd.Meter // arithmetic that spends the machine's time

	holdTraps bool      // one more statement runs before a trap may fire
	drawing   *vram.VDP // what the INPUT that is waiting has taken off the screen
	scratch   []byte    // for a sprite's pattern
}

// New returns a machine with no program.
func New(profile *board.Profile, config system.Config) *BASIC {
	m := machine.New(profile, config)
	in := &BASIC{m: m, bios: bios.New(m), math: (*bcd.Meter)(&m.Now)}
	in.Interpreter = run.New(dialect(profile), &m.Board.Board, &m.Operator, in)
	m.Shadow = in.Shadow()
	m.SetWord(sysvar.PRMPRV, sysvar.DEFTBL+run.Letters)
	in.layOutMemory(m.Word(sysvar.HIMEM), 1, defaultStringSpace)
	_ = in.Load(nil) // an empty program always fits
	return in
}

// Run implements system.Machine.
func (in *BASIC) Run(start media.Start) (system.Result, error) {
	image := start.Program.Image
	if start.Tokenized {
		image = start.Program.LoadedImage
	}
	if err := in.LoadImage(image(in.Lex.TextStart)); err != nil {
		return system.Result{}, err
	}
	if start.Loader {
		return in.conclude(in.RunFirst()), nil
	}
	return in.conclude(in.Interpreter.Run()), nil
}

// conclude adds the screen to a result, and lets the music play out.
func (in *BASIC) conclude(r system.Result) system.Result {
	m := in.m
	r.Text, r.Dump, r.Picture, r.Registers = m.Screen.Text(), dump.Of(&m.VDP), new(m.VDP), m.VDP.Reg
	if r.Stop == system.StopInput && in.drawing != nil {
		r.Picture = in.drawing
	}
	if r.Stop == system.StopEnd || r.Stop == system.StopInput {
		in.Linger(func() {
			for m.Music.Playing() && m.VDP.Reg[1]&vram.R1Interrupts != 0 {
				m.WaitFrame()
			}
		})
	}
	return r
}

// Time implements system.Machine.
func (in *BASIC) Time() int64 { return in.m.Now }

// Screen implements system.Machine.
func (in *BASIC) Screen() system.Screen { return shown{in.m} }

// A shown is the screen as a job saves it.
type shown struct{ m *machine.Machine }

func (s shown) Display() render.Display { return &s.m.VDP }
func (s shown) Text() []string          { return s.m.Screen.Text() }
func (s shown) Dump() []byte            { return dump.Of(&s.m.VDP) }

// Recording implements system.Recorder.
func (in *BASIC) Recording() (tape cas.Tape, baud int) {
	return in.m.Cassette.Recording(), in.m.Cassette.Baud()
}

// Clear implements run.Host.
func (in *BASIC) Clear() {
	in.m.Traps.Clear()
	bcd.ResetSeed(in.seed())
}

// Advise implements run.Host.
func (in *BASIC) Advise(number byte) string {
	return Checker(in.m.Profile).Hint(in.Interpreter, in.trouble(number))
}

func (in *BASIC) trouble(number byte) string {
	if fault.Code(number) == fault.DeviceIO {
		return in.m.Cassette.Trouble()
	}
	return ""
}
