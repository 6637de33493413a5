// Package keyboard is the MSX's keys and controllers: the PPI that reads them, the
// frame interrupt's scan, and the buffer from which a program takes characters.
package keyboard

import (
	"iter"

	"msxbasic/internal/clock"
	"msxbasic/internal/keys"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/msx/music"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
	"msxbasic/internal/system"
)

// A Keyboard is the state of the keys, of the controllers and of the PPI.
type Keyboard struct {
	*board.Board
	operator *system.Operator
	music    *music.Player
	traps    *traps.Table
	// Display shows that a key is waited for.
	Display Display

	layout      *keymap.Layout
	held        keys.Matrix // the keys that are down
	sensed      keys.Matrix // those, and their ghosts
	anyHeld     bool
	portC       byte // the row to read, and four outputs
	mode        byte // the PPI's latest mode word
	controllers controllers
	hookWork    hookWatch
}

// A Display is what the keyboard's routines do to the screen.
type Display interface {
	ShowKeys()
	ShowWaitCursor()
	HideWaitCursor()
	ShapeCursor(glyph byte)
}

// New returns a keyboard with no key down.
func New(b *board.Board, operator *system.Operator, music *music.Player, traps *traps.Table) *Keyboard {
	k := &Keyboard{Board: b, operator: operator, music: music, traps: traps}
	k.start()
	return k
}

// The key buffer is a ring, with one place always free.
const (
	keyBufferSize = 40
	keyBufferEnd  = sysvar.KEYBUF + keyBufferSize
)

const (
	costSenseKey   = 172
	costSenseShift = 116 // more in a text mode
	costGetKey     = 288
	costCheckBreak = 83
)

func (k *Keyboard) start() {
	k.layout, k.portC, k.mode = k.Profile.Keyboard, idlePortC, ppiMode
	k.startControllers()
	releaseAll(k.scannedKeys()[:])
	k.Mem[sysvar.TRGFLG] = noTriggers
	k.Mem[sysvar.SCNCNT], k.Mem[sysvar.REPCNT] = 1, 1
	k.Mem[sysvar.CLIKSW] = 1

	// The commands that load and start a program in the recordings have moved the pointers along.
	const typedAlready = 23
	k.SetWord(sysvar.PUTPNT, sysvar.KEYBUF+typedAlready)
	k.ClearKeys()
}

// setKeys puts keys down or lets them up.
func (k *Keyboard) setKeys(chord iter.Seq[keys.Key], down bool) {
	for key := range chord {
		k.held.Set(key, down)
	}
	k.sensed = keymap.Sensed(&k.held)
	k.anyHeld = k.held != keys.Matrix{}
}

// readKey reports whether a key is down now, whatever the latest scan saw.
func (k *Keyboard) readKey(key keys.Key) bool { return k.ReadRow(byte(key.Row()))&key.Mask() == 0 }

// KeyWaits reports whether the key buffer holds a character.
func (k *Keyboard) KeyWaits() bool { return k.Mem[sysvar.PUTPNT] != k.Mem[sysvar.GETPNT] }

func nextInKeyBuffer(addr uint16) uint16 {
	if addr++; byte(addr) == keyBufferEnd&0xFF {
		return sysvar.KEYBUF
	}
	return addr
}

// BufferKey adds a character to the key buffer, and reports whether there was room.
func (k *Keyboard) BufferKey(c byte) bool {
	put := k.Word(sysvar.PUTPNT)
	k.Poke(put, c)
	if put = nextInKeyBuffer(put); byte(put) == k.Mem[sysvar.GETPNT] {
		return false
	}
	k.SetWord(sysvar.PUTPNT, put)
	return true
}

// ClearKeys is KILBUF: it empties the key buffer.
func (k *Keyboard) ClearKeys() { k.SetWord(sysvar.GETPNT, k.Word(sysvar.PUTPNT)) }

// HasKey is CHSNS: it reports whether a character waits in the key buffer.
// On the way it makes the function-key line follow SHIFT.
func (k *Keyboard) HasKey() bool {
	k.Spend(costSenseKey)
	k.operator.CatchUp()
	if k.InTextMode() {
		k.Spend(costSenseShift)
		if (k.Mem[sysvar.ShiftRow]^k.Mem[sysvar.FNKSWI])&k.Mem[sysvar.CNSDFG]&keymap.Shift.Mask() != 0 {
			k.Display.ShowKeys()
		}
	}
	return k.KeyWaits()
}

// GetKey is CHGET: it waits for a character, and halts with system.StopInput if none will come.
func (k *Keyboard) GetKey() byte {
	k.CallHook(sysvar.HCHGE, 0)
	if !k.HasKey() {
		k.awaitInput(k.HasKey)
	}
	if k.Mem[sysvar.INTFLG] == sysvar.SignalPause {
		k.Mem[sysvar.INTFLG] = 0
	}
	k.Spend(costGetKey)
	get := k.Word(sysvar.GETPNT)
	k.SetWord(sysvar.GETPNT, nextInKeyBuffer(get))
	return k.Peek(get)
}

// awaitInput shows the cursor until ready reports true, and halts with system.StopInput if it never will.
func (k *Keyboard) awaitInput(ready func() bool) {
	k.Display.ShowWaitCursor()
	for !ready() {
		if k.NextInput() == clock.Never && !k.operator.PullInput() && !k.hookIsBusy() {
			panic(system.Halt{Stop: system.StopInput})
		}
		k.Now = max(k.Now, min(k.Due, k.operator.Due))
		k.operator.CatchUp()
	}
	k.Display.HideWaitCursor()
}

// CheckStop is ISCNTC, for when INTFLG is set: it pauses for the STOP key, raises the STOP trap
// if there is one, and otherwise reports whether CTRL+STOP breaks the program.
func (k *Keyboard) CheckStop() (broken bool) {
	if k.Mem[sysvar.BASROM] != 0 {
		return false
	}
	signal := k.takeSignal()
	if signal != 0 && signal != sysvar.SignalBreak {
		k.awaitInput(func() bool { return k.Mem[sysvar.INTFLG] != 0 })
		signal = k.takeSignal()
	}
	if signal != sysvar.SignalBreak {
		return false
	}
	k.ClearKeys()
	if !k.traps.IsOn(traps.Stop) || k.traps.Line(traps.Stop) == 0 || k.InDirectMode() {
		return true
	}
	k.traps.Raise(traps.Stop)
	return false
}

func (k *Keyboard) takeSignal() byte {
	signal := k.Mem[sysvar.INTFLG]
	k.Mem[sysvar.INTFLG] = 0
	return signal
}

// BreakIsDown is BREAKX: it looks for CTRL+STOP on the keys themselves, and
// if they are down, empties the key buffer and keeps the scan from seeing them too.
func (k *Keyboard) BreakIsDown() bool {
	k.Spend(costCheckBreak)
	if !k.readKey(keymap.Stop) || !k.readKey(keymap.Ctrl) {
		return false
	}
	k.ClearKeys()
	k.Mem[sysvar.OLDKEY+keymap.Stop.Row()] &^= keymap.Stop.Mask()
	k.Mem[sysvar.REPCNT] = k.layout.RepeatDelay
	return true
}

// NextInput is the operator's, or Now while a key that is held or not yet scanned can change what a program reads.
func (k *Keyboard) NextInput() int64 {
	if k.keysUnsettled() {
		return k.Now
	}
	return k.operator.NextInput()
}

// Move does what a key script says to a key or a controller.
func (k *Keyboard) Move(step *keys.Step) {
	switch step.Action {
	case keys.Paddle:
		k.controllers.paddles[step.Device] = step.X
	case keys.Touch, keys.Lift:
		k.controllers.pads[step.Device] = pad{step.Action == keys.Touch, step.X, step.Y}
	default:
		k.setKeys(step.Keys(), step.Action == keys.KeysDown)
	}
}
