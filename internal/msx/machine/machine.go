// Package machine wires the parts of an MSX together, and runs its frame interrupt.
package machine

import (
	"msxbasic/internal/keys"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/cassette"
	"msxbasic/internal/msx/console"
	"msxbasic/internal/msx/graphics"
	"msxbasic/internal/msx/keyboard"
	"msxbasic/internal/msx/music"
	"msxbasic/internal/msx/printer"
	"msxbasic/internal/msx/screen"
	"msxbasic/internal/msx/traps"
	"msxbasic/internal/msx/video"
	"msxbasic/internal/system"
)

// A Machine is an MSX that has just been told to RUN.
type Machine struct {
	*board.Board
	Operator system.Operator

	Traps    *traps.Table
	Video    *video.Video
	Music    *music.Player
	Printer  *printer.Printer
	Keyboard *keyboard.Keyboard
	Console  *console.Console
	Screen   *screen.Screen
	Graphics *graphics.Graphics
	Cassette *cassette.Recorder

	sawFlag bool // a flag was up when the program last read the video status
}

// New returns a machine on a frame boundary, with a clear screen and TIME=0.
func New(profile *board.Profile, config system.Config) *Machine {
	b := board.New(profile, config)
	m := &Machine{Board: b, Traps: traps.New(b), Video: video.New(b), Music: music.New(b), Printer: printer.New(b)}
	m.Keyboard = keyboard.New(b, &m.Operator, m.Music, m.Traps)
	m.Console = console.New(b, m.Video, m.Keyboard, m.Music, m.Printer, m.Traps)
	m.Screen = screen.New(b, m.Video, m.Console)
	m.Graphics = graphics.New(b, m.Video, m.Keyboard)
	m.Cassette = cassette.New(b, m.Console)
	m.Music.Input, m.Keyboard.Display = m.Keyboard, m.Console

	m.Screen.Start()
	m.Operator.Sit(&b.Board, system.Seat{
		Desk: desk{m}, Buffer: m.Keyboard, Charset: profile.Dialect.Charset, Rate: board.Hz, FrameCycles: profile.FrameCycles,
	})
	m.startClock()
	return m
}

// A desk is the machine as a key script meets it.
type desk struct{ m *Machine }

func (d desk) Move(step *keys.Step)          { d.m.Keyboard.Move(step) }
func (d desk) Shows(glyphs []byte) bool      { return d.m.Screen.Shows(glyphs) }
func (d desk) Describe(glyphs []byte) string { return d.m.Screen.Describe(glyphs) }
func (d desk) FrameEnd() int64               { return d.m.NextFrame }
