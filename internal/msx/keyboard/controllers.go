package keyboard

import (
	"msxbasic/internal/keys"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
	"msxbasic/internal/psg"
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

func (k *Keyboard) startControllers() {
	for i := range k.controllers.paddles {
		k.controllers.paddles[i] = unpluggedPaddle
	}
}

// ReadJoystickPort returns PSG register 14, given the value of register 15.
func (k *Keyboard) ReadJoystickPort(selection byte) byte {
	k.operator.CatchUp()
	row := keymap.JoystickRow
	if selection&port2Chosen != 0 {
		row++
	}
	return idleJoystick &^ k.held[row]
}

// changeSelector clears and then sets bits of PSG register 15, and leaves register 14 ready to be read.
func (k *Keyboard) changeSelector(off, on byte) {
	chip := &k.music.Chip
	chip.Reg[psg.PortB] = chip.Reg[psg.PortB]&^off | on
	chip.Select(psg.PortA)
}

// selectJoystick sets the sound chip to read a joystick port, counted from 0.
func (k *Keyboard) selectJoystick(port int) {
	if port == 0 {
		k.changeSelector(port2Chosen|port1Pulse, port1Inputs)
	} else {
		k.changeSelector(port2Pulse, port2Chosen|port2Inputs)
	}
}

// joystick returns the lines that are pulled in a port, counted from 0.
func (k *Keyboard) joystick(port int) byte {
	k.operator.CatchUp()
	k.selectJoystick(port)
	return k.held[keymap.JoystickRow+port]
}

func (k *Keyboard) setKanaLamp(on bool) {
	if on {
		k.changeSelector(kanaLampOff, 0)
	} else {
		k.changeSelector(0, kanaLampOff)
	}
}

// triggers returns the buttons and the space bar, as TRGFLG holds them.
func (k *Keyboard) triggers() byte {
	const buttons = lineA | lineB
	pressed := k.held[keymap.JoystickRow]&buttons | k.held[keymap.JoystickRow+1]&buttons<<2
	return noTriggers &^ (pressed | k.sensed[keymap.Space.Row()]&keymap.Space.Mask())
}

// scanTriggers raises the trap of each trigger that has gone down since the last scan.
func (k *Keyboard) scanTriggers() {
	now := k.triggers()
	pressed := k.Mem[sysvar.TRGFLG] &^ now
	k.Mem[sysvar.TRGFLG] = now
	for n, bit := range [...]byte{1, lineA, lineA << 2, lineB, lineB << 2} {
		if pressed&bit != 0 {
			k.traps.Raise(traps.Strig + traps.Trap(n))
		}
	}
}

// directions turns the four direction lines into 1 for up and on clockwise to 8. Opposite ones cancel.
var directions = [directionLines + 1]byte{0, 1, 5, 0, 7, 8, 6, 7, 3, 2, 4, 3, 0, 1, 5, 0}

// Stick is GTSTCK: the direction of the cursor keys (0) or of a joystick (1 or 2).
func (k *Keyboard) Stick(n byte) byte {
	if int8(n-1) >= 0 {
		k.Spend(costStickPort)
		return directions[k.joystick(min(int(n-1), 1))&directionLines]
	}
	k.Spend(costStickKeys)
	down := ^k.ReadRow(byte(keymap.Left.Row()))
	var lines byte
	for bit, key := range [...]keys.Key{keymap.Up, keymap.Down, keymap.Left, keymap.Right} {
		if down&key.Mask() != 0 {
			lines |= 1 << bit
		}
	}
	return directions[lines]
}

// Trigger is GTTRIG: it reports on the space bar (0), the A buttons (1 and 2) or the B buttons (3 and 4).
func (k *Keyboard) Trigger(n byte) bool {
	if int8(n-1) < 0 {
		k.Spend(costTriggerKey)
		return k.readKey(keymap.Space)
	}
	k.Spend(costTriggerPort)
	button := byte(lineA)
	if n > keymap.Ports {
		button = lineB
	}
	return k.joystick(int(n-1)%keymap.Ports)&button != 0
}

// Paddle is GTPDL: the position of a paddle from 1 to 12. The odd ones are in port 1.
// It is the time until a line falls, so a joystick that holds the line down reads as 0.
func (k *Keyboard) Paddle(n byte) byte {
	i := int(n-1) % keymap.Paddles
	var position byte
	if k.joystick(i%keymap.Ports)&(1<<(i/keymap.Ports)) == 0 {
		position = k.controllers.paddles[i]
	}
	k.Spend(costPaddle + costPaddleStep*int(position))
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
func (k *Keyboard) Pad(n byte) byte {
	k.operator.CatchUp()
	port := min(int(n/padReadings), 1)
	switch n % padReadings {
	case padX:
		k.Spend(costPadPosition)
		return k.Mem[sysvar.PADX]
	case padY:
		k.Spend(costPadPosition)
		return k.Mem[sysvar.PADY]
	case padButton:
		k.Spend(costPadButton)
		return board.AllOrNone(k.held.IsDown(keymap.PadButton + keys.Key(port)))
	}
	k.selectJoystick(port)
	k.Spend(costPadTouch)
	pad := k.controllers.pads[port]
	if pad.touched {
		k.Mem[sysvar.PADX], k.Mem[sysvar.PADY] = pad.x, pad.y
	}
	return board.AllOrNone(pad.touched)
}
