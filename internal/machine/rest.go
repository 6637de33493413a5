package machine

import "msxbasic/internal/sysvar"

// A frame ends every few statements, and most frames do nothing but count. So
// while the machine is at rest the interpreter lets them fall overdue, and they
// are then counted together.

// framesBetweenScans is the most that any keyboard has.
const framesBetweenScans = 3

// atRest reports whether frames change only their counters, until the next input or statement.
func (m *Machine) atRest() bool {
	return !m.Playing() && !m.Hooked() && !m.TrapIsOn(TrapInterval) && !m.TrapIsOn(TrapSprite) &&
		!m.interrupts.masked && m.VDP.Reg[1]&enableInterrupt != 0 && m.keysAtRest()
}

// RestUntil returns a time up to which frames may be left overdue, by a program that only computes.
func (m *Machine) RestUntil() int64 {
	if !m.atRest() {
		return m.Due
	}
	// The overdue interrupts will take time too, so stop well short.
	return max(m.Due, m.Now+(min(m.NextInput(), m.Limit)-m.Now)/2)
}

// countOverdueFrames has the effect of ending the overdue frames one by one, after one has been
// ended in full. It leaves the last few, so that they include a keyboard scan.
func (m *Machine) countOverdueFrames() {
	frame := m.Profile.FrameCycles
	now, due := m.Now-framesBetweenScans*frame, m.Due
	if now < due || !m.atRest() {
		return
	}
	until, layout, repeating := min(m.NextInput(), m.Limit)-frame, m.keyboard.layout, !m.keyWaits()
	jiffy, interval := m.Word(sysvar.JIFFY), m.Word(sysvar.INTCNT)
	scan, repeat := m.Mem[sysvar.SCNCNT], m.Mem[sysvar.REPCNT]
	for ; due <= now && due < until; due += frame {
		now += costInterrupt
		jiffy++
		if interval--; interval == 0 {
			interval = m.Word(sysvar.INTVAL)
		}
		if scan--; scan != 0 {
			continue
		}
		scan = layout.ScanFrames
		if now += costReadKeys + costCompareKeys; !repeating {
			continue
		}
		now += costCountRepeat
		if repeat--; repeat == 0 {
			now, repeat = now+costRepeatScan, layout.RepeatRate
		}
	}
	m.SetWord(sysvar.JIFFY, jiffy)
	m.SetWord(sysvar.INTCNT, interval)
	m.Mem[sysvar.SCNCNT], m.Mem[sysvar.REPCNT] = scan, repeat
	m.Now, m.interrupts.nextFrame, m.Due = now+framesBetweenScans*frame, due, min(due, m.Limit)
}
