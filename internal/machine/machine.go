// Package machine is one MSX: its clock, its memory and work area, its ports,
// and the services of its BIOS, written in Go. A Machine shares nothing with
// any other, and reaches the host only through its Config.
package machine

import (
	"io"

	"msxbasic/internal/cas"
	"msxbasic/internal/clock"
	"msxbasic/internal/keys"
	"msxbasic/internal/sound"
	"msxbasic/internal/vram"
)

// Config says what is plugged into a machine. Only Profile is required.
type Config struct {
	Profile *Profile
	Font    *[2048]byte // in place of the profile's
	Limit   int64       // cycles after which the run stops; 0 for no limit

	Script *keys.Script
	Stdin  io.Reader // MSX bytes, read when a program blocks for input and no script is left
	Tape   *cas.Tape // to play; without one, the machine plays back what it has recorded
	// PlayBack makes what is recorded follow the end of Tape, as it should when
	// Tape is only what is left of the program's own.
	PlayBack bool

	Transcript io.Writer // gets the MSX bytes sent to the text screen, a few at a time
	Printer    io.Writer
	Sound      sound.Listener

	// Frame is called at the end of a frame, though not of every one that shows the
	// same as the one before. It may end the run with panic(Halt{...}).
	Frame func(m *Machine)
	// Snapshot saves the screen for a key script's snapshot verb.
	Snapshot func(m *Machine, name string) error
	// Warn is told, once each, of the things that the run may have got wrong.
	Warn func(message string)
}

// A Machine is an MSX that has just been told to RUN.
type Machine struct {
	clock.Clock
	Config

	// Mem is the address space. The work area is read and written here
	// directly; addresses that a program names go through Peek and Poke.
	Mem [1 << 16]byte
	VDP vram.VDP

	interrupts interrupts
	shadow     Shadow
	warned     map[string]bool

	console     console
	printer     printer
	keyboard    keyboard
	script      script
	controllers controllers
	sound       speaker
	cassette    cassette
	cpu         cpu
}

// New returns a machine on a frame boundary, with a clear screen and TIME=0.
func New(config Config) *Machine {
	m := &Machine{Config: config}
	if m.Font == nil {
		m.Font = m.Profile.Font()
	}
	if m.Limit == 0 {
		m.Limit = clock.Never
	}
	if m.Transcript == nil {
		m.Transcript = io.Discard
	}
	if m.Printer == nil {
		m.Printer = io.Discard
	}
	m.startMemory()
	m.startScreen()
	m.startKeyboard()
	m.startSound()
	m.startClock()
	return m
}

// A Stop is the reason why a run ended, as the report spells it. As panic(StopEnd)
// or panic(StopBreak), it ends only the program, and BASIC may go on to its prompt.
type Stop string

// The ways in which a run ends.
const (
	StopEnd   Stop = "end"
	StopBreak Stop = "break" // STOP, CTRL+STOP, a script's stop, or the user's Ctrl-C
	StopError Stop = "error"
	StopIdle  Stop = "idle"  // a loop that can change nothing more
	StopInput Stop = "input" // a wait for a key that will never come
	StopTime  Stop = "time"
)

// A Halt ends a run from any depth, as panic(Halt{...}). BASIC cannot trap it.
type Halt struct {
	Stop Stop
	Err  error // the cause of a StopError that is not one of BASIC's
}

// WarnOnce passes a warning on, unless one on the same topic has gone before.
func (m *Machine) WarnOnce(topic, message string) {
	if m.Warn == nil || m.warned[topic] {
		return
	}
	if m.warned == nil {
		m.warned = map[string]bool{}
	}
	m.warned[topic] = true
	m.Warn(message)
}
