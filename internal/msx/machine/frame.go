package machine

import (
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
	"msxbasic/internal/system"
)

const (
	statusFrame     = 0x80 // in the video status: a frame has ended since it was last read
	statusCollision = 0x20
	enableInterrupt = 0x20 // in video register 1

	// costInterrupt is the handler's time without the keyboard scan and the music.
	costInterrupt = 885
)

func (m *Machine) startClock() {
	m.Now, m.Wake = 0, m.wake
	m.NextFrame = m.Profile.FirstFrame
	m.Due = min(m.NextFrame, m.Limit)
}

// wake ends each frame that is overdue, and the run if its time is up.
func (m *Machine) wake() {
	for m.Now >= m.Due {
		if m.Due >= m.Limit {
			m.Now = m.Limit
			panic(system.Halt{Stop: system.StopTime})
		}
		end := m.Due
		m.NextFrame += m.Profile.FrameCycles
		m.Due = min(m.NextFrame, m.Limit)
		// The interrupt comes in the middle of whatever took the clock past the frame's end.
		overdue := m.Now - end
		m.Now = end
		m.endFrame()
		m.Now += overdue
		m.countOverdueFrames()
	}
}

func (m *Machine) endFrame() {
	m.VDP.EndFrame()
	if m.Frame != nil {
		m.Frame()
	}
	m.Operator.Play()
	m.takeInterrupt()
}

// MaskInterrupts switches interrupts off or on again. Of the frames that end
// while they are off, only one is counted, when they come back on.
func (m *Machine) MaskInterrupts(masked bool) {
	m.Sync()
	m.Masked = masked
	m.takeInterrupt()
}

// takeInterrupt runs the BIOS's handler, if the video chip asks for it and the processor listens.
func (m *Machine) takeInterrupt() {
	if m.Masked || m.VDP.Status&statusFrame == 0 || m.VDP.Reg[1]&enableInterrupt == 0 {
		return
	}
	m.Masked = true
	m.Spend(costInterrupt)
	if _, goOn := m.CallHook(sysvar.HKEYI, 0); goOn {
		m.serveFrame(m.VDP.ReadStatus())
	}
	m.Masked = false
}

// serveFrame is the handler's work, unless a hook has read the video status first or cuts the handler short.
func (m *Machine) serveFrame(status byte) {
	if status&statusFrame == 0 {
		return
	}
	if _, goOn := m.CallHook(sysvar.HTIMI, status); goOn {
		m.countFrame(status)
		m.Music.PlayFrame()
		m.Keyboard.Scan()
	}
}

// countFrame advances TIME, and raises the traps that depend on the video chip.
func (m *Machine) countFrame(status byte) {
	m.Mem[sysvar.STATFL] = status
	if status&statusCollision != 0 {
		m.Traps.Raise(traps.Sprite)
	}
	left := m.Word(sysvar.INTCNT) - 1
	if left == 0 {
		m.Traps.Raise(traps.Interval)
		left = m.Word(sysvar.INTVAL)
	}
	m.SetWord(sysvar.INTCNT, left)
	m.SetWord(sysvar.JIFFY, m.Word(sysvar.JIFFY)+1)
}
