package keyboard

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/keymap"
)

// The fields of the PPI's port C.
const (
	RowBits     = 0x0F
	motorOff    = 0x10
	CapsLampOff = 0x40
	ClickHigh   = 0x80

	idlePortC = CapsLampOff | motorOff | (keymap.KeyboardRows - 1)
)

// A byte written to the PPI's control port sets its mode if it has ppiSetMode; otherwise one bit of port C.
const (
	ppiSetMode = 0x80
	ppiMode    = ppiSetMode | 0x02 // only port B is an input
)

// ReadPPI reads one of the PPI's four ports.
func (k *Keyboard) ReadPPI(port byte) byte {
	switch port {
	case board.PortSlots:
		return k.Slots
	case board.PortKeyRow:
		return k.portC
	case board.PortPPIControl:
		return k.mode
	}
	k.operator.CatchUp()
	if row := k.portC & RowBits; row < keymap.KeyboardRows {
		return ^k.sensed[row]
	}
	return board.OpenBus
}

// WritePPI writes one of them.
func (k *Keyboard) WritePPI(port, value byte) {
	switch {
	case port == board.PortSlots:
		k.SelectSlots(value)
	case port == board.PortKeyRow:
		k.setPortC(value)
	case port == board.PortPPIControl && value&ppiSetMode != 0:
		k.mode = value
	case port == board.PortPPIControl:
		k.SetPortCBit(1<<(value>>1&7), value&1 != 0)
	}
}

func (k *Keyboard) setPortC(value byte) {
	if (k.portC^value)&ClickHigh != 0 {
		k.music.SetClick(value&ClickHigh != 0)
	}
	k.portC = value
}

// SetPortCBit switches one of port C's outputs.
func (k *Keyboard) SetPortCBit(bit byte, set bool) {
	value := k.portC &^ bit
	if set {
		value |= bit
	}
	k.setPortC(value)
}

// ReadRow is SNSMAT: it returns a row of the keyboard, with 0 for each key that is down.
func (k *Keyboard) ReadRow(row byte) byte {
	k.operator.CatchUp()
	k.setPortC(k.portC&^RowBits + row)
	return k.ReadPPI(board.PortKeyColumns)
}

// PortC returns the row that is chosen to be read, and the four outputs above it.
func (k *Keyboard) PortC() byte { return k.portC }

// The arguments of SetMotor.
const (
	MotorOff    = 0x00
	MotorOn     = 0x01
	MotorToggle = 0xFF
)

// SetMotor is STMOTR: it switches the cassette's relay. Any value from 80 up toggles it.
func (k *Keyboard) SetMotor(action byte) {
	k.SetPortCBit(motorOff, action == MotorOff || action >= 0x80 && k.portC&motorOff == 0)
}
