package machine

import "msxbasic/internal/sysvar"

// A Trap is an event that can interrupt a BASIC program. Lower ones fire first.
type Trap uint16

// The traps, in the order of the work area's table.
const (
	TrapKey      Trap = 0 // F1, and the other nine after it
	TrapStop     Trap = 10
	TrapSprite   Trap = 11
	TrapStrig    Trap = 12 // the space bar, and the four joystick buttons after it
	TrapInterval Trap = 17
	TrapCount    Trap = 26
)

// The bits of a trap's state.
const (
	trapOn = 1 << iota
	trapHeld
	trapRaised

	trapReady = trapOn | trapRaised
)

func (t Trap) entry() uint16 { return sysvar.TRPTBL + 3*uint16(t) }

// setTrap changes a trap's state, and keeps count of the traps that are ready to fire.
func (m *Machine) setTrap(t Trap, keep, add byte) {
	state := &m.Mem[t.entry()]
	if *state == trapReady && m.Mem[sysvar.ONGSBF] > 0 {
		m.Mem[sysvar.ONGSBF]--
	}
	if *state = *state&keep | add; *state == trapReady {
		m.Mem[sysvar.ONGSBF]++
	}
}

// TrapIsOn reports whether a trap notices its event, even if it is held.
func (m *Machine) TrapIsOn(t Trap) bool { return m.Mem[t.entry()]&trapOn != 0 }

// RaiseTrap notes a trap's event, unless the trap is off.
func (m *Machine) RaiseTrap(t Trap) {
	if m.TrapIsOn(t) {
		m.setTrap(t, 0xFF, trapRaised)
	}
}

// EnableTrap is ON: the trap fires, also for an event that came while it was held.
func (m *Machine) EnableTrap(t Trap) { m.setTrap(t, trapRaised, trapOn) }

// DisableTrap is OFF: the trap forgets and ignores its event.
func (m *Machine) DisableTrap(t Trap) { m.setTrap(t, 0, 0) }

// HoldTrap is STOP: the trap remembers one event, and does not fire.
func (m *Machine) HoldTrap(t Trap) { m.setTrap(t, trapOn|trapRaised, trapHeld) }

// ReleaseTrap ends the hold on a trap whose handler returns.
func (m *Machine) ReleaseTrap(t Trap) {
	if m.TrapIsOn(t) {
		m.setTrap(t, trapOn|trapRaised, 0)
	}
}

// TrapLine returns the address of the line that handles a trap, or 0.
func (m *Machine) TrapLine(t Trap) uint16 { return m.Word(t.entry() + 1) }

// SetTrapLine gives a trap its handler.
func (m *Machine) SetTrapLine(t Trap, line uint16) { m.SetWord(t.entry()+1, line) }

// TakeTrap finds the first trap that is ready and has a handler, and holds it while that runs.
func (m *Machine) TakeTrap() (t Trap, ok bool) {
	for t := range TrapCount {
		if m.Mem[t.entry()] == trapReady && m.TrapLine(t) != 0 {
			m.setTrap(t, trapOn, trapHeld)
			return t, true
		}
	}
	return 0, false
}

// ClearTraps switches every trap off and forgets its handler.
func (m *Machine) ClearTraps() {
	clear(m.Mem[sysvar.TRPTBL:TrapCount.entry()])
	clear(m.Mem[sysvar.FNKFLG : sysvar.ONGSBF+1])
}
