package machine

import (
	"iter"

	"msxbasic/internal/clock"
	"msxbasic/internal/keys"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/sysvar"
)

// The key buffer is a ring, with one place always free.
const (
	keyBufferSize = 40
	keyBufferEnd  = sysvar.KEYBUF + keyBufferSize
)

// What the keyboard scan leaves in INTFLG.
const (
	signalBreak = 3 // CTRL+STOP
	signalPause = 4 // STOP
)

const (
	costSenseKey   = 172
	costSenseShift = 116 // more in a text mode
	costGetKey     = 288
	costCheckBreak = 83
)

// keyboard is the state of the keys, and of the PPI that reads them.
type keyboard struct {
	layout  *keymap.Layout
	held    keys.Matrix // the keys that are down
	sensed  keys.Matrix // those, and their ghosts
	anyHeld bool
	portC   byte // the row to read, and four outputs
	mode    byte // the PPI's latest mode word
}

func (m *Machine) startKeyboard() {
	m.keyboard = keyboard{layout: m.Profile.keyboard, portC: idlePortC, mode: ppiMode}
	m.startControllers()
	m.cpu.slots = basicSlots
	releaseAll(m.scannedKeys()[:])
	m.Mem[sysvar.TRGFLG] = noTriggers
	m.Mem[sysvar.SCNCNT], m.Mem[sysvar.REPCNT] = 1, 1
	m.Mem[sysvar.CLIKSW] = 1

	// The commands that load and start a program in the recordings have moved the pointers along.
	const typedAlready = 23
	m.SetWord(sysvar.PUTPNT, sysvar.KEYBUF+typedAlready)
	m.ClearKeys()
	m.startScript()
}

// setKeys puts keys down or lets them up.
func (m *Machine) setKeys(chord iter.Seq[keys.Key], down bool) {
	for key := range chord {
		m.keyboard.held.Set(key, down)
	}
	m.keyboard.sensed = keymap.Sensed(&m.keyboard.held)
	m.keyboard.anyHeld = m.keyboard.held != keys.Matrix{}
}

// readKey reports whether a key is down now, whatever the latest scan saw.
func (m *Machine) readKey(key keys.Key) bool { return m.ReadKeyRow(byte(key.Row()))&key.Mask() == 0 }

func (m *Machine) keyWaits() bool { return m.Mem[sysvar.PUTPNT] != m.Mem[sysvar.GETPNT] }

func nextInKeyBuffer(addr uint16) uint16 {
	if addr++; byte(addr) == keyBufferEnd&0xFF {
		return sysvar.KEYBUF
	}
	return addr
}

// bufferKey adds a character to the key buffer, and reports whether there was room.
func (m *Machine) bufferKey(c byte) bool {
	put := m.Word(sysvar.PUTPNT)
	m.Poke(put, c)
	if put = nextInKeyBuffer(put); byte(put) == m.Mem[sysvar.GETPNT] {
		return false
	}
	m.SetWord(sysvar.PUTPNT, put)
	return true
}

// ClearKeys is KILBUF: it empties the key buffer.
func (m *Machine) ClearKeys() { m.SetWord(sysvar.GETPNT, m.Word(sysvar.PUTPNT)) }

// HasKey is CHSNS: it reports whether a character waits in the key buffer.
// On the way it makes the function-key line follow SHIFT.
func (m *Machine) HasKey() bool {
	m.Spend(costSenseKey)
	m.catchUp()
	if m.InTextMode() {
		m.Spend(costSenseShift)
		if (m.Mem[modifierRow]^m.Mem[sysvar.FNKSWI])&m.Mem[sysvar.CNSDFG]&keymap.Shift.Mask() != 0 {
			m.ShowKeys()
		}
	}
	return m.keyWaits()
}

// GetKey is CHGET: it waits for a character, and halts with StopInput if none will come.
func (m *Machine) GetKey() byte {
	m.callHook(hookGetKey, 0)
	if !m.HasKey() {
		m.awaitInput(m.HasKey)
	}
	if m.Mem[sysvar.INTFLG] == signalPause {
		m.Mem[sysvar.INTFLG] = 0
	}
	m.Spend(costGetKey)
	get := m.Word(sysvar.GETPNT)
	m.SetWord(sysvar.GETPNT, nextInKeyBuffer(get))
	return m.Peek(get)
}

// awaitInput shows the cursor until ready reports true, and halts with StopInput if it never will.
func (m *Machine) awaitInput(ready func() bool) {
	m.showWaitCursor()
	for !ready() {
		if m.NextInput() == clock.Never && !m.PullInput() && !m.hookIsBusy() {
			panic(Halt{Stop: StopInput})
		}
		m.Now = max(m.Now, min(m.Due, m.script.due))
		m.catchUp()
	}
	m.hideWaitCursor()
}

// CheckStop is ISCNTC, for when INTFLG is set: it pauses for the STOP key, raises the STOP trap
// if there is one, and otherwise reports whether CTRL+STOP breaks the program.
func (m *Machine) CheckStop() (broken bool) {
	if m.Mem[sysvar.BASROM] != 0 {
		return false
	}
	signal := m.takeSignal()
	if signal != 0 && signal != signalBreak {
		m.awaitInput(func() bool { return m.Mem[sysvar.INTFLG] != 0 })
		signal = m.takeSignal()
	}
	if signal != signalBreak {
		return false
	}
	m.ClearKeys()
	if !m.TrapIsOn(TrapStop) || m.TrapLine(TrapStop) == 0 || m.inDirectMode() {
		return true
	}
	m.RaiseTrap(TrapStop)
	return false
}

func (m *Machine) takeSignal() byte {
	signal := m.Mem[sysvar.INTFLG]
	m.Mem[sysvar.INTFLG] = 0
	return signal
}

// inDirectMode reports whether BASIC is at its prompt or in a direct statement, where no trap fires.
func (m *Machine) inDirectMode() bool { return m.Peek(sysvar.CURLIN)&m.Peek(sysvar.CURLIN+1) == 0xFF }

// BreakIsDown is BREAKX: it looks for CTRL+STOP on the keys themselves, and
// if they are down, empties the key buffer and keeps the scan from seeing them too.
func (m *Machine) BreakIsDown() bool {
	m.Spend(costCheckBreak)
	if !m.readKey(keymap.Stop) || !m.readKey(keymap.Ctrl) {
		return false
	}
	m.ClearKeys()
	m.Mem[sysvar.OLDKEY+keymap.Stop.Row()] &^= keymap.Stop.Mask()
	m.Mem[sysvar.REPCNT] = m.keyboard.layout.RepeatDelay
	return true
}
