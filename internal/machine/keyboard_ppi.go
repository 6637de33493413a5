package machine

import "msxbasic/internal/msx/keymap"

// The fields of the PPI's port C.
const (
	rowBits     = 0x0F
	motorOff    = 0x10
	capsLampOff = 0x40
	clickHigh   = 0x80

	idlePortC = capsLampOff | motorOff | (keymap.KeyboardRows - 1)
)

// A byte written to the PPI's control port sets its mode if it has ppiSetMode; otherwise one bit of port C.
const (
	ppiSetMode = 0x80
	ppiMode    = ppiSetMode | 0x02 // only port B is an input
)

func (m *Machine) readPPI(port byte) byte {
	k := &m.keyboard
	switch port {
	case portSlots:
		return m.cpu.slots
	case portKeyRow:
		return k.portC
	case portPPIControl:
		return k.mode
	}
	m.catchUp()
	if row := k.portC & rowBits; row < keymap.KeyboardRows {
		return ^k.sensed[row]
	}
	return openBus
}

func (m *Machine) writePPI(port, value byte) {
	switch {
	case port == portSlots:
		m.selectSlots(value)
	case port == portKeyRow:
		m.setPortC(value)
	case port == portPPIControl && value&ppiSetMode != 0:
		m.keyboard.mode = value
	case port == portPPIControl:
		m.setPortCBit(1<<(value>>1&7), value&1 != 0)
	}
}

func (m *Machine) setPortC(value byte) {
	if (m.keyboard.portC^value)&clickHigh != 0 {
		m.setClick(value&clickHigh != 0)
	}
	m.keyboard.portC = value
}

func (m *Machine) setPortCBit(bit byte, set bool) {
	value := m.keyboard.portC &^ bit
	if set {
		value |= bit
	}
	m.setPortC(value)
}

// ReadKeyRow is SNSMAT: it returns a row of the keyboard, with 0 for each key that is down.
func (m *Machine) ReadKeyRow(row byte) byte {
	m.catchUp()
	m.setPortC(m.keyboard.portC&^rowBits + row)
	return m.readPPI(portKeyColumns)
}
