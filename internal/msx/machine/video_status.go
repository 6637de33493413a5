package machine

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/vram"
)

const (
	// readDelay is how far into an IN instruction the port is read. A frame that ends within
	// it shows its flag to the program, which so takes the interrupt away from the BIOS.
	readDelay = 11

	// costPoll is one lap of the loop in WAIT.
	costPoll = 103
	// statusPatience is how long WAIT polls the status in vain before it counts as idle. It
	// sees the frame flag only by the chance of readDelay, so that may take many frames.
	statusPatience = 20 * board.Hz
)

// readVideoStatus reads the status register, with the flags of the lines that have been drawn so far.
func (m *Machine) readVideoStatus() byte {
	m.Sync()
	if end := m.NextFrame; m.Now+readDelay >= end {
		masked := m.Masked
		m.Masked = true
		m.Pass(int(end - m.Now))
		m.Masked = masked
	}
	m.VDP.DrawUntil(int((m.NextFrame - m.Now + vram.LineCycles - 1) / vram.LineCycles))
	status := m.VDP.ReadStatus()
	m.sawFlag = status&^vram.StatusSprite != 0
	return status
}

// SkipPolls passes over the laps of a loop that would read the same status as the latest did.
func (m *Machine) SkipPolls(lap, until int64) {
	if m.sawFlag || lap <= 0 {
		return
	}
	change := m.NextFrame - int64(m.VDP.NextFlag())*vram.LineCycles
	m.Now += max((min(change, until)-m.Now)/lap-1, 0) * lap
}

// AwaitPort lets time pass until WAIT may find a port changed. It returns how long
// the port may stay as it is, with no input to come, before it is sure to for ever.
func (m *Machine) AwaitPort(port byte) (patience int64) {
	if port != board.PortVideoControl {
		m.WaitFrame()
		return 0
	}
	m.SkipPolls(costPoll, m.Due)
	m.Pass(costPoll)
	return statusPatience
}
