package machine

import (
	"encoding/binary"
	"math/bits"

	"msxbasic/internal/keys"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/sysvar"
)

// The cycles that the scan adds to the frame interrupt.
const (
	costReadKeys     = 1200 // until the rows have been read
	costCompareKeys  = 1945 // the rest, when no key has changed
	costScanChange   = 5    // one has, less a costScanRow for each row above it, which is not compared
	costScanRow      = 52
	costCountRepeat  = 31   // the key buffer is empty
	costRepeatScan   = 1201 // going through the rows again, for the keys that are held
	costModifierDown = 1100
	costKeyDown      = 1400
	costKeyTyped     = 262 // for each character
	costClick        = 210
)

// A keyScans is OLDKEY and then NEWKEY: two readings of the keyboard's rows, with 0 for a key that is down.
type keyScans [2 * keymap.KeyboardRows]byte

// releaseAll marks every key of some scanned rows as up.
func releaseAll(rows []byte) {
	for i := range rows {
		rows[i] = 0xFF
	}
}

func (m *Machine) scannedKeys() *keyScans { return (*keyScans)(m.Mem[sysvar.OLDKEY:]) }

// keysAtRest reports whether no key or button is down, and the work area knows it.
func (m *Machine) keysAtRest() bool {
	// Three words, the last two overlapping, cover both scans.
	scans, order := m.scannedKeys(), binary.LittleEndian
	up := order.Uint64(scans[:]) & order.Uint64(scans[8:]) & order.Uint64(scans[len(scans)-8:])
	return !m.keyboard.anyHeld && ^up == 0 && m.Mem[sysvar.TRGFLG] == noTriggers
}

// scanKeyboard is the frame interrupt's look at the keys and the triggers. It spends its own cycles.
func (m *Machine) scanKeyboard() {
	if m.Mem[sysvar.SCNCNT]--; m.Mem[sysvar.SCNCNT] != 0 {
		return
	}
	k := &m.keyboard
	m.Mem[sysvar.SCNCNT] = k.layout.ScanFrames
	m.Mem[sysvar.CLIKFL] = 0
	m.Spend(costReadKeys)
	m.stepScript()
	m.Spend(costCompareKeys)
	m.changeSelector(port1Pulse|port2Pulse, port1Inputs|port2Inputs|port2Chosen) // as reading both ports leaves it
	k.portC = k.portC&^rowBits | (keymap.KeyboardRows - 1)

	atRest := m.keysAtRest()
	if !atRest {
		m.scanTriggers()
		m.readKeys()
		m.decodeKeys()
	}
	// A held key repeats only as fast as the program takes its characters.
	if m.keyWaits() {
		return
	}
	m.Spend(costCountRepeat)
	if m.Mem[sysvar.REPCNT]--; m.Mem[sysvar.REPCNT] != 0 {
		return
	}
	m.Mem[sysvar.REPCNT] = k.layout.RepeatRate
	m.Spend(costRepeatScan)
	if !atRest {
		releaseAll(m.scannedKeys()[:keymap.KeyboardRows])
		m.decodeKeys()
	}
}

// readKeys fills NEWKEY, and starts the delay before a repeat if anything has changed.
func (m *Machine) readKeys() {
	changed := -1
	for row := range keymap.KeyboardRows {
		if m.Mem[sysvar.NEWKEY+row] = ^m.keyboard.sensed[row]; m.Mem[sysvar.NEWKEY+row] != m.Mem[sysvar.OLDKEY+row] {
			changed = row
		}
	}
	if changed >= 0 {
		m.Mem[sysvar.REPCNT] = m.keyboard.layout.RepeatDelay
		m.Spend(costScanChange - changed*costScanRow)
	}
	if held := m.modifiers(); changed >= 0 && m.Mem[sysvar.ENSTOP] != 0 && held.Shift && held.Ctrl && held.Graph && held.Code {
		m.interrupts.masked, m.Mem[sysvar.OLDKEY+keymap.Shift.Row()] = false, m.Mem[modifierRow]
		panic(StopEnd) // the warm start that ENSTOP allows
	}
}

// decodeKeys acts on each key that is down in NEWKEY and up in OLDKEY, and then makes those equal.
func (m *Machine) decodeKeys() {
	for row := range keymap.KeyboardRows {
		now := m.Mem[sysvar.NEWKEY+row]
		pressed := m.Mem[sysvar.OLDKEY+row] &^ now
		m.Mem[sysvar.OLDKEY+row] = now
		for ; pressed != 0; pressed &= pressed - 1 {
			m.decodeKey(keys.Key(row*8 + bits.TrailingZeros8(pressed)))
		}
	}
}

// modifiers returns the shift keys of the latest scan, and the locks.
func (m *Machine) modifiers() keymap.Modifiers {
	down := ^m.Mem[sysvar.NEWKEY+keymap.Shift.Row()]
	return keymap.Modifiers{
		Shift: down&keymap.Shift.Mask() != 0,
		Ctrl:  down&keymap.Ctrl.Mask() != 0,
		Graph: down&keymap.Graph.Mask() != 0,
		Code:  down&keymap.Code.Mask() != 0,
		Caps:  m.Mem[sysvar.CAPST] != 0,
		Mode:  m.Mem[sysvar.KANAST],
		JIS:   m.Mem[sysvar.KANAMD] != 0,
	}
}

func (m *Machine) decodeKey(key keys.Key) {
	if _, goOn := m.callHook(hookKeyCode, byte(key)); !goOn {
		return
	}
	if key >= keymap.Shift && key <= keymap.Code {
		m.Spend(costModifierDown)
	} else {
		m.Spend(costKeyDown)
	}
	layout, held := m.keyboard.layout, m.modifiers()
	switch {
	case key == keymap.Caps:
		m.Mem[sysvar.CAPST] ^= 0xFF
		m.setPortCBit(capsLampOff, m.Mem[sysvar.CAPST] == 0)
	case key == keymap.Code && layout.CodeLocks:
		m.Mem[sysvar.KANAST] ^= 0xFF
		m.setKanaLamp(m.Mem[sysvar.KANAST] != 0)
	case layout.Accent(key, held) != 0:
		m.holdAccent(layout.Accent(key, held))
	case key == keymap.Stop && held.Ctrl:
		m.Mem[sysvar.INTFLG] = signalBreak
		m.typeKey(signalBreak)
	case key == keymap.Stop:
		m.Mem[sysvar.INTFLG] = signalPause
		m.click()
	case key >= keymap.F1 && key <= keymap.F5 && held.Shift:
		m.typeFunctionKey(uint16(key-keymap.F1) + 5)
	case key >= keymap.F1 && key <= keymap.F5:
		m.typeFunctionKey(uint16(key - keymap.F1))
	default:
		var text [2]byte
		for _, c := range layout.Append(text[:0], key, held) {
			m.typeKey(c)
		}
	}
}

// holdAccent notes a dead key's accent for the next vowel. Some machines show it in the cursor meanwhile.
func (m *Machine) holdAccent(accent byte) {
	m.Mem[sysvar.KANAST] = accent
	if marks := m.keyboard.layout.Marks; marks != "" && m.InTextMode() {
		m.shapeCursor(marks[accent-1])
	}
	m.click()
}

// typeFunctionKey raises the trap of a function key, counted from 0, or else types its text.
func (m *Machine) typeFunctionKey(n uint16) {
	if m.Mem[sysvar.FNKFLG+n] != 0 && !m.inDirectMode() {
		m.RaiseTrap(TrapKey + Trap(n))
		return
	}
	const textSize = 16
	for addr := sysvar.FNKSTR + n*textSize; addr != 0 && m.Mem[addr] != 0; addr++ {
		m.typeKey(m.Mem[addr])
	}
}

// typeKey buffers a character that comes from the keyboard, which uses up the dead key's accent.
func (m *Machine) typeKey(c byte) {
	if !m.keyboard.layout.CodeLocks {
		m.Mem[sysvar.KANAST] = 0
	}
	m.Spend(costKeyTyped)
	if m.bufferKey(c) {
		m.click()
	}
}

// click sounds the key click, at most once in a scan.
func (m *Machine) click() {
	if m.Mem[sysvar.CLIKSW] == 0 || m.Mem[sysvar.CLIKFL] != 0 {
		return
	}
	m.Mem[sysvar.CLIKFL] = 0x0F
	m.setPortCBit(clickHigh, true)
	m.Spend(costClick)
	m.setPortCBit(clickHigh, false)
}

// keysUnsettled reports whether a later scan may change something, though no key moves.
func (m *Machine) keysUnsettled() bool {
	if m.keysAtRest() {
		return false
	}
	k := &m.keyboard
	for row := range keymap.KeyboardRows {
		down := k.sensed[row]
		if m.Mem[sysvar.NEWKEY+row] != ^down || m.Mem[sysvar.OLDKEY+row] != ^down {
			return true
		}
		if row == keymap.Shift.Row() {
			down &^= keymap.Shift.Mask() | keymap.Ctrl.Mask() | keymap.Graph.Mask()
			if !k.layout.CodeLocks {
				down &^= keymap.Code.Mask()
			}
		}
		if repeats := down != 0 && !m.keyWaits(); repeats {
			return true
		}
	}
	return m.Mem[sysvar.TRGFLG] != m.triggers()
}
