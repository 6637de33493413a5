// Package traps keeps the events that can interrupt an MSX BASIC program.
package traps

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
)

// A Table is the traps, as the work area holds them.
type Table struct {
	*board.Board
}

// New returns the table of a board.
func New(b *board.Board) *Table {
	return &Table{Board: b}
}

// A Trap is an event that can interrupt a BASIC program. Lower ones fire first.
type Trap uint16

// The traps, in the order of the work area's table.
const (
	Key      Trap = 0 // F1, and the other nine after it
	Stop     Trap = 10
	Sprite   Trap = 11
	Strig    Trap = 12 // the space bar, and the four joystick buttons after it
	Interval Trap = 17
	Count    Trap = 26
)

// The bits of a trap's state.
const (
	trapOn = 1 << iota
	trapHeld
	trapRaised

	trapReady = trapOn | trapRaised
)

// Entry returns the address of the trap's state, which that of its handler follows.
func (t Trap) Entry() uint16 { return sysvar.TRPTBL + 3*uint16(t) }

// set changes a trap's state, and keeps count of the traps that are ready to fire.
func (table *Table) set(t Trap, keep, add byte) {
	state := &table.Mem[t.Entry()]
	if *state == trapReady && table.Mem[sysvar.ONGSBF] > 0 {
		table.Mem[sysvar.ONGSBF]--
	}
	if *state = *state&keep | add; *state == trapReady {
		table.Mem[sysvar.ONGSBF]++
	}
}

// IsOn reports whether a trap notices its event, even if it is held.
func (table *Table) IsOn(t Trap) bool { return table.Mem[t.Entry()]&trapOn != 0 }

// Raise notes a trap's event, unless the trap is off.
func (table *Table) Raise(t Trap) {
	if table.IsOn(t) {
		table.set(t, 0xFF, trapRaised)
	}
}

// Enable is ON: the trap fires, also for an event that came while it was held.
func (table *Table) Enable(t Trap) { table.set(t, trapRaised, trapOn) }

// Disable is OFF: the trap forgets and ignores its event.
func (table *Table) Disable(t Trap) { table.set(t, 0, 0) }

// Hold is STOP: the trap remembers one event, and does not fire.
func (table *Table) Hold(t Trap) { table.set(t, trapOn|trapRaised, trapHeld) }

// Release ends the hold on a trap whose handler returns.
func (table *Table) Release(t Trap) {
	if table.IsOn(t) {
		table.set(t, trapOn|trapRaised, 0)
	}
}

// Line returns the address of the line that handles a trap, or 0.
func (table *Table) Line(t Trap) uint16 { return table.Word(t.Entry() + 1) }

// SetLine gives a trap its handler.
func (table *Table) SetLine(t Trap, line uint16) { table.SetWord(t.Entry()+1, line) }

// Take finds the first trap that is ready and has a handler, and holds it while that runs.
func (table *Table) Take() (t Trap, ok bool) {
	for t := range Count {
		if table.Mem[t.Entry()] == trapReady && table.Line(t) != 0 {
			table.set(t, trapOn, trapHeld)
			return t, true
		}
	}
	return 0, false
}

// Clear switches every trap off and forgets its handler.
func (table *Table) Clear() {
	clear(table.Mem[sysvar.TRPTBL:Count.Entry()])
	clear(table.Mem[sysvar.FNKFLG : sysvar.ONGSBF+1])
}
