package machine

import "msxbasic/internal/sysvar"

const (
	statusFrame     = 0x80 // in the video status: a frame has ended since it was last read
	statusCollision = 0x20
	enableInterrupt = 0x20 // in video register 1

	// costInterrupt is the handler's time without the keyboard scan and the music.
	costInterrupt = 885
)

// interrupts is the state of the frame interrupt.
type interrupts struct {
	nextFrame int64
	masked    bool // the processor ignores interrupts, as after DI
	sawFlag   bool // a flag was up when the program last read the video status
}

func (m *Machine) startClock() {
	m.Now, m.Wake = 0, m.wake
	m.interrupts.nextFrame = m.Profile.firstFrame
	m.Due = min(m.interrupts.nextFrame, m.Limit)
}

// wake ends each frame that is overdue, and the run if its time is up.
func (m *Machine) wake() {
	for m.Now >= m.Due {
		if m.Due >= m.Limit {
			m.Now = m.Limit
			panic(Halt{Stop: StopTime})
		}
		end := m.Due
		m.interrupts.nextFrame += m.Profile.FrameCycles
		m.Due = min(m.interrupts.nextFrame, m.Limit)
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
		m.Frame(m)
	}
	m.stepScript()
	m.takeInterrupt()
}

// WaitFrame lets time pass until the next frame has ended.
func (m *Machine) WaitFrame() {
	m.Now = max(m.Now, m.Due)
	m.Sync()
}

// MaskInterrupts switches interrupts off or on again. Of the frames that end
// while they are off, only one is counted, when they come back on.
func (m *Machine) MaskInterrupts(masked bool) {
	m.Sync()
	m.interrupts.masked = masked
	m.takeInterrupt()
}

// takeInterrupt runs the BIOS's handler, if the video chip asks for it and the processor listens.
func (m *Machine) takeInterrupt() {
	if m.interrupts.masked || m.VDP.Status&statusFrame == 0 || m.VDP.Reg[1]&enableInterrupt == 0 {
		return
	}
	m.interrupts.masked = true
	m.Spend(costInterrupt)
	if _, goOn := m.callHook(sysvar.HKEYI, 0); goOn {
		m.serveFrame(m.VDP.ReadStatus())
	}
	m.interrupts.masked = false
}

// serveFrame is the handler's work, unless a hook has read the video status first or cuts the handler short.
func (m *Machine) serveFrame(status byte) {
	if status&statusFrame == 0 {
		return
	}
	if _, goOn := m.callHook(sysvar.HTIMI, status); goOn {
		m.countFrame(status)
		m.playMusic()
		m.scanKeyboard()
	}
}

// countFrame advances TIME, and raises the traps that depend on the video chip.
func (m *Machine) countFrame(status byte) {
	m.Mem[sysvar.STATFL] = status
	if status&statusCollision != 0 {
		m.RaiseTrap(TrapSprite)
	}
	left := m.Word(sysvar.INTCNT) - 1
	if left == 0 {
		m.RaiseTrap(TrapInterval)
		left = m.Word(sysvar.INTVAL)
	}
	m.SetWord(sysvar.INTCNT, left)
	m.SetWord(sysvar.JIFFY, m.Word(sysvar.JIFFY)+1)
}
