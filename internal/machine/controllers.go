package machine

import (
	"msxbasic/internal/keys"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/psg"
	"msxbasic/internal/sysvar"
)

// The lines of a joystick port, in a row of the key matrix and in PSG register 14.
const (
	lineUp = 1 << iota
	lineDown
	lineLeft
	lineRight
	lineA
	lineB

	directionLines = lineUp | lineDown | lineLeft | lineRight

	// idleJoystick is register 14 with no line pulled low, on a keyboard that has its kana in order.
	idleJoystick = 0xBF
)

// The fields of PSG register 15.
const (
	port1Inputs = 0x03 // the outputs that share the pins of the buttons, which are high to let those be read
	port2Inputs = 0x0C
	port1Pulse  = 0x10
	port2Pulse  = 0x20
	port2Chosen = 0x40
	kanaLampOff = 0x80
)

// noTriggers is TRGFLG when nothing is pressed: bit 0 is the space bar, and bits 4 to 7 the buttons.
const noTriggers = 0xF1

// unpluggedPaddle is what PDL reads where the line never falls.
const unpluggedPaddle = 255

const (
	costStickKeys   = 214
	costStickPort   = 302
	costTriggerKey  = 163
	costTriggerPort = 332
	costPaddle      = 370
	costPaddleStep  = 41 // for each unit of the reading
	costPadTouch    = 9470
	costPadPosition = 100
	costPadButton   = 380
)

// controllers is the state of what is plugged into the joystick ports, besides their switches in the key matrix.
type controllers struct {
	paddles [keymap.Paddles]byte
	pads    [keymap.Ports]pad
}

// A pad is a touch pad.
type pad struct {
	touched bool
	x, y    byte
}

func (m *Machine) startControllers() {
	for i := range m.controllers.paddles {
		m.controllers.paddles[i] = unpluggedPaddle
	}
}

// readJoystickPort returns PSG register 14, given the value of register 15.
func (m *Machine) readJoystickPort(selection byte) byte {
	m.catchUp()
	row := keymap.JoystickRow
	if selection&port2Chosen != 0 {
		row++
	}
	return idleJoystick &^ m.keyboard.held[row]
}

// changeSelector clears and then sets bits of PSG register 15, and leaves register 14 ready to be read.
func (m *Machine) changeSelector(off, on byte) {
	chip := &m.sound.chip
	chip.Reg[psg.PortB] = chip.Reg[psg.PortB]&^off | on
	chip.Select(psg.PortA)
}

// selectJoystick sets the sound chip to read a joystick port, counted from 0.
func (m *Machine) selectJoystick(port int) {
	if port == 0 {
		m.changeSelector(port2Chosen|port1Pulse, port1Inputs)
	} else {
		m.changeSelector(port2Pulse, port2Chosen|port2Inputs)
	}
}

// joystick returns the lines that are pulled in a port, counted from 0.
func (m *Machine) joystick(port int) byte {
	m.catchUp()
	m.selectJoystick(port)
	return m.keyboard.held[keymap.JoystickRow+port]
}

func (m *Machine) setKanaLamp(on bool) {
	if on {
		m.changeSelector(kanaLampOff, 0)
	} else {
		m.changeSelector(0, kanaLampOff)
	}
}

// triggers returns the buttons and the space bar, as TRGFLG holds them.
func (m *Machine) triggers() byte {
	const buttons = lineA | lineB
	k := &m.keyboard
	pressed := k.held[keymap.JoystickRow]&buttons | k.held[keymap.JoystickRow+1]&buttons<<2
	return noTriggers &^ (pressed | k.sensed[keymap.Space.Row()]&keymap.Space.Mask())
}

// scanTriggers raises the trap of each trigger that has gone down since the last scan.
func (m *Machine) scanTriggers() {
	now := m.triggers()
	pressed := m.Mem[sysvar.TRGFLG] &^ now
	m.Mem[sysvar.TRGFLG] = now
	for n, bit := range [...]byte{1, lineA, lineA << 2, lineB, lineB << 2} {
		if pressed&bit != 0 {
			m.RaiseTrap(TrapStrig + Trap(n))
		}
	}
}

// directions turns the four direction lines into 1 for up and on clockwise to 8. Opposite ones cancel.
var directions = [directionLines + 1]byte{0, 1, 5, 0, 7, 8, 6, 7, 3, 2, 4, 3, 0, 1, 5, 0}

// Stick is GTSTCK: the direction of the cursor keys (0) or of a joystick (1 or 2).
func (m *Machine) Stick(n byte) byte {
	if int8(n-1) >= 0 {
		m.Spend(costStickPort)
		return directions[m.joystick(min(int(n-1), 1))&directionLines]
	}
	m.Spend(costStickKeys)
	down := ^m.ReadKeyRow(byte(keymap.Left.Row()))
	var lines byte
	for bit, key := range [...]keys.Key{keymap.Up, keymap.Down, keymap.Left, keymap.Right} {
		if down&key.Mask() != 0 {
			lines |= 1 << bit
		}
	}
	return directions[lines]
}

// Trigger is GTTRIG: it reports on the space bar (0), the A buttons (1 and 2) or the B buttons (3 and 4).
func (m *Machine) Trigger(n byte) bool {
	if int8(n-1) < 0 {
		m.Spend(costTriggerKey)
		return m.readKey(keymap.Space)
	}
	m.Spend(costTriggerPort)
	button := byte(lineA)
	if n > keymap.Ports {
		button = lineB
	}
	return m.joystick(int(n-1)%keymap.Ports)&button != 0
}

// Paddle is GTPDL: the position of a paddle from 1 to 12. The odd ones are in port 1.
// It is the time until a line falls, so a joystick that holds the line down reads as 0.
func (m *Machine) Paddle(n byte) byte {
	i := int(n-1) % keymap.Paddles
	var position byte
	if m.joystick(i%keymap.Ports)&(1<<(i/keymap.Ports)) == 0 {
		position = m.controllers.paddles[i]
	}
	m.Spend(costPaddle + costPaddleStep*int(position))
	return position
}

// What GTPAD reads, for the pad in port 1. Those for port 2 follow.
const (
	padTouched = iota
	padX
	padY
	padButton
	padReadings
)

// Pad is GTPAD. Whether the pad is touched and whether its button is down read as FF or 0.
// X and Y are those of the latest reading that found either pad touched.
func (m *Machine) Pad(n byte) byte {
	m.catchUp()
	port := min(int(n/padReadings), 1)
	switch n % padReadings {
	case padX:
		m.Spend(costPadPosition)
		return m.Mem[sysvar.PADX]
	case padY:
		m.Spend(costPadPosition)
		return m.Mem[sysvar.PADY]
	case padButton:
		m.Spend(costPadButton)
		return allOrNone(m.keyboard.held.IsDown(keymap.PadButton + keys.Key(port)))
	}
	m.selectJoystick(port)
	m.Spend(costPadTouch)
	pad := m.controllers.pads[port]
	if pad.touched {
		m.Mem[sysvar.PADX], m.Mem[sysvar.PADY] = pad.x, pad.y
	}
	return allOrNone(pad.touched)
}

// allOrNone is the BIOS's way to say yes or no in a byte.
func allOrNone(yes bool) byte {
	if yes {
		return 0xFF
	}
	return 0
}
