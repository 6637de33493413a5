// Package machine wires the parts of a TRS-80 Model I together, and is its map of memory and ports.
package machine

import (
	"bytes"

	"msxbasic/internal/keys"
	"msxbasic/internal/render"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/cassette"
	"msxbasic/internal/trs80/console"
	"msxbasic/internal/trs80/keyboard"
	"msxbasic/internal/trs80/language"
	"msxbasic/internal/trs80/printer"
	"msxbasic/internal/trs80/video"
)

// A Machine is a TRS-80 with 48 KiB that has just been told to RUN.
type Machine struct {
	*board.Board
	Keyboard *keyboard.Keyboard
	Printer  *printer.Printer
	Console  *console.Console
	Cassette *cassette.Recorder

	display video.Display
}

// New returns a machine with a clear screen.
func New(config system.Config) *Machine {
	b := new(board.Board)
	b.Plug(config)
	m := &Machine{Board: b, display: video.Display{Cells: b.Cells(), Font: config.Font}}
	m.startMemory()
	m.Keyboard, m.Printer = keyboard.New(b), printer.New(b)
	m.Console = console.New(b, m.Keyboard, m.Printer)
	m.Cassette = cassette.New(b)
	b.Operator.Sit(&b.Board, system.Seat{Desk: desk{m}, Charset: language.LevelII.Charset, Rate: board.Hz, FrameCycles: board.FrameCycles})
	b.Start()
	return m
}

// Display implements system.Screen.
func (m *Machine) Display() render.Display { return m.shown() }

// Text implements system.Screen.
func (m *Machine) Text() []string { return m.shown().Text() }

// Dump implements system.Screen.
func (m *Machine) Dump() []byte { return m.shown().Dump() }

func (m *Machine) shown() *video.Display {
	m.display.Wide = m.Port&board.PortWide != 0
	return &m.display
}

// A desk is the machine as a key script meets it.
type desk struct{ m *Machine }

func (d desk) Move(step *keys.Step)   { d.m.Keyboard.Move(step) }
func (d desk) FrameEnd() int64        { return d.m.FrameEnd() }
func (d desk) Describe([]byte) string { return system.Quote("the screen shows:", d.m.Text()) }

// Shows looks along the rows, from each into the next. A picture of 32 columns shows only the even cells.
func (d desk) Shows(glyphs []byte) bool {
	cells := *d.m.Cells()
	if !d.m.shown().Wide {
		return bytes.Contains(cells[:], glyphs)
	}
	for i := range len(cells) / 2 {
		cells[i] = cells[2*i]
	}
	return bytes.Contains(cells[:len(cells)/2], glyphs)
}
