package machine

import (
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
)

// A frame ends every few statements, and most frames do nothing but count. So
// while the machine is at rest the interpreter lets them fall overdue, and they
// are then counted together.

// framesBetweenScans is the most that any keyboard has.
const framesBetweenScans = 3

// atRest reports whether frames change only their counters, until the next input or statement.
func (m *Machine) atRest() bool {
	return !m.Music.Playing() && !m.Hooked() && !m.Traps.IsOn(traps.Interval) && !m.Traps.IsOn(traps.Sprite) &&
		!m.Masked && m.VDP.Reg[1]&enableInterrupt != 0 && m.Keyboard.AtRest()
}

// RestUntil returns a time up to which frames may be left overdue, by a program that only computes.
func (m *Machine) RestUntil() int64 {
	if !m.atRest() {
		return m.Due
	}
	// The overdue interrupts will take time too, so stop well short.
	return max(m.Due, m.Now+(min(m.Keyboard.NextInput(), m.Limit)-m.Now)/2)
}

// countOverdueFrames has the effect of ending the overdue frames one by one, after one has been
// ended in full. It leaves the last few, so that they include a keyboard scan.
func (m *Machine) countOverdueFrames() {
	frame := m.Profile.FrameCycles
	now, due := m.Now-framesBetweenScans*frame, m.Due
	if now < due || !m.atRest() {
		return
	}
	until, jiffy, interval := min(m.Keyboard.NextInput(), m.Limit)-frame, m.Word(sysvar.JIFFY), m.Word(sysvar.INTCNT)
	scans := m.Keyboard.RestingScans()
	for ; due <= now && due < until; due += frame {
		now += costInterrupt + scans.Count()
		jiffy++
		if interval--; interval == 0 {
			interval = m.Word(sysvar.INTVAL)
		}
	}
	m.SetWord(sysvar.JIFFY, jiffy)
	m.SetWord(sysvar.INTCNT, interval)
	m.Mem[sysvar.SCNCNT], m.Mem[sysvar.REPCNT] = scans.Scan, scans.Repeat
	m.Now, m.NextFrame, m.Due = now+framesBetweenScans*frame, due, min(due, m.Limit)
}
