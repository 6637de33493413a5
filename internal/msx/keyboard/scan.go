package keyboard

import (
	"encoding/binary"
	"math/bits"

	"msxbasic/internal/keys"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
	"msxbasic/internal/system"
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

func (k *Keyboard) scannedKeys() *keyScans { return (*keyScans)(k.Mem[sysvar.OLDKEY:]) }

// AtRest reports whether no key or button is down, and the work area knows it.
func (k *Keyboard) AtRest() bool {
	// Three words, the last two overlapping, cover both scans.
	scans, order := k.scannedKeys(), binary.LittleEndian
	up := order.Uint64(scans[:]) & order.Uint64(scans[8:]) & order.Uint64(scans[len(scans)-8:])
	return !k.anyHeld && ^up == 0 && k.Mem[sysvar.TRGFLG] == noTriggers
}

// Scan is the frame interrupt's look at the keys and the triggers. It spends its own cycles.
func (k *Keyboard) Scan() {
	if k.Mem[sysvar.SCNCNT]--; k.Mem[sysvar.SCNCNT] != 0 {
		return
	}
	k.Mem[sysvar.SCNCNT] = k.layout.ScanFrames
	k.Mem[sysvar.CLIKFL] = 0
	k.Spend(costReadKeys)
	k.operator.Play()
	k.Spend(costCompareKeys)
	k.changeSelector(port1Pulse|port2Pulse, port1Inputs|port2Inputs|port2Chosen) // as reading both ports leaves it
	k.portC = k.portC&^RowBits | (keymap.KeyboardRows - 1)

	atRest := k.AtRest()
	if !atRest {
		k.scanTriggers()
		k.readKeys()
		k.decodeKeys()
	}
	// A held key repeats only as fast as the program takes its characters.
	if k.KeyWaits() {
		return
	}
	k.Spend(costCountRepeat)
	if k.Mem[sysvar.REPCNT]--; k.Mem[sysvar.REPCNT] != 0 {
		return
	}
	k.Mem[sysvar.REPCNT] = k.layout.RepeatRate
	k.Spend(costRepeatScan)
	if !atRest {
		releaseAll(k.scannedKeys()[:keymap.KeyboardRows])
		k.decodeKeys()
	}
}

// readKeys fills NEWKEY, and starts the delay before a repeat if anything has changed.
func (k *Keyboard) readKeys() {
	changed := -1
	for row := range keymap.KeyboardRows {
		if k.Mem[sysvar.NEWKEY+row] = ^k.sensed[row]; k.Mem[sysvar.NEWKEY+row] != k.Mem[sysvar.OLDKEY+row] {
			changed = row
		}
	}
	if changed >= 0 {
		k.Mem[sysvar.REPCNT] = k.layout.RepeatDelay
		k.Spend(costScanChange - changed*costScanRow)
	}
	if held := k.modifiers(); changed >= 0 && k.Mem[sysvar.ENSTOP] != 0 && held.Shift && held.Ctrl && held.Graph && held.Code {
		k.Masked, k.Mem[sysvar.OLDKEY+keymap.Shift.Row()] = false, k.Mem[sysvar.ShiftRow]
		panic(system.StopEnd) // the warm start that ENSTOP allows
	}
}

// decodeKeys acts on each key that is down in NEWKEY and up in OLDKEY, and then makes those equal.
func (k *Keyboard) decodeKeys() {
	for row := range keymap.KeyboardRows {
		now := k.Mem[sysvar.NEWKEY+row]
		pressed := k.Mem[sysvar.OLDKEY+row] &^ now
		k.Mem[sysvar.OLDKEY+row] = now
		for ; pressed != 0; pressed &= pressed - 1 {
			k.decodeKey(keys.Key(row*8 + bits.TrailingZeros8(pressed)))
		}
	}
}

// modifiers returns the shift keys of the latest scan, and the locks.
func (k *Keyboard) modifiers() keymap.Modifiers {
	down := ^k.Mem[sysvar.NEWKEY+keymap.Shift.Row()]
	return keymap.Modifiers{
		Shift: down&keymap.Shift.Mask() != 0,
		Ctrl:  down&keymap.Ctrl.Mask() != 0,
		Graph: down&keymap.Graph.Mask() != 0,
		Code:  down&keymap.Code.Mask() != 0,
		Caps:  k.Mem[sysvar.CAPST] != 0,
		Mode:  k.Mem[sysvar.KANAST],
		JIS:   k.Mem[sysvar.KANAMD] != 0,
	}
}

func (k *Keyboard) decodeKey(key keys.Key) {
	if _, goOn := k.CallHook(sysvar.HKEYC, byte(key)); !goOn {
		return
	}
	if key >= keymap.Shift && key <= keymap.Code {
		k.Spend(costModifierDown)
	} else {
		k.Spend(costKeyDown)
	}
	layout, held := k.layout, k.modifiers()
	switch {
	case key == keymap.Caps:
		k.Mem[sysvar.CAPST] ^= 0xFF
		k.SetPortCBit(CapsLampOff, k.Mem[sysvar.CAPST] == 0)
	case key == keymap.Code && layout.CodeLocks:
		k.Mem[sysvar.KANAST] ^= 0xFF
		k.setKanaLamp(k.Mem[sysvar.KANAST] != 0)
	case layout.Accent(key, held) != 0:
		k.holdAccent(layout.Accent(key, held))
	case key == keymap.Stop && held.Ctrl:
		k.Mem[sysvar.INTFLG] = sysvar.SignalBreak
		k.typeKey(sysvar.SignalBreak)
	case key == keymap.Stop:
		k.Mem[sysvar.INTFLG] = sysvar.SignalPause
		k.click()
	case key >= keymap.F1 && key <= keymap.F5 && held.Shift:
		k.typeFunctionKey(uint16(key-keymap.F1) + 5)
	case key >= keymap.F1 && key <= keymap.F5:
		k.typeFunctionKey(uint16(key - keymap.F1))
	default:
		var text [2]byte
		for _, c := range layout.Append(text[:0], key, held) {
			k.typeKey(c)
		}
	}
}

// holdAccent notes a dead key's accent for the next vowel. Some machines show it in the cursor meanwhile.
func (k *Keyboard) holdAccent(accent byte) {
	k.Mem[sysvar.KANAST] = accent
	if marks := k.layout.Marks; marks != "" && k.InTextMode() {
		k.Display.ShapeCursor(marks[accent-1])
	}
	k.click()
}

// typeFunctionKey raises the trap of a function key, counted from 0, or else types its text.
func (k *Keyboard) typeFunctionKey(n uint16) {
	if k.Mem[sysvar.FNKFLG+n] != 0 && !k.InDirectMode() {
		k.traps.Raise(traps.Key + traps.Trap(n))
		return
	}
	const textSize = 16
	for addr := sysvar.FNKSTR + n*textSize; addr != 0 && k.Mem[addr] != 0; addr++ {
		k.typeKey(k.Mem[addr])
	}
}

// typeKey buffers a character that comes from the keyboard, which uses up the dead key's accent.
func (k *Keyboard) typeKey(c byte) {
	if !k.layout.CodeLocks {
		k.Mem[sysvar.KANAST] = 0
	}
	k.Spend(costKeyTyped)
	if k.BufferKey(c) {
		k.click()
	}
}

// click sounds the key click, at most once in a scan.
func (k *Keyboard) click() {
	if k.Mem[sysvar.CLIKSW] == 0 || k.Mem[sysvar.CLIKFL] != 0 {
		return
	}
	k.Mem[sysvar.CLIKFL] = 0x0F
	k.SetPortCBit(ClickHigh, true)
	k.Spend(costClick)
	k.SetPortCBit(ClickHigh, false)
}

// keysUnsettled reports whether a later scan may change something, though no key moves.
func (k *Keyboard) keysUnsettled() bool {
	if k.AtRest() {
		return false
	}
	for row := range keymap.KeyboardRows {
		down := k.sensed[row]
		if k.Mem[sysvar.NEWKEY+row] != ^down || k.Mem[sysvar.OLDKEY+row] != ^down {
			return true
		}
		if row == keymap.Shift.Row() {
			down &^= keymap.Shift.Mask() | keymap.Ctrl.Mask() | keymap.Graph.Mask()
			if !k.layout.CodeLocks {
				down &^= keymap.Code.Mask()
			}
		}
		if repeats := down != 0 && !k.KeyWaits(); repeats {
			return true
		}
	}
	return k.Mem[sysvar.TRGFLG] != k.triggers()
}

// RestingScans is what Scan does while the keys are at rest, with its two counters out of memory.
type RestingScans struct {
	Scan, Repeat byte // SCNCNT and REPCNT
	layout       *keymap.Layout
	repeating    bool
}

// RestingScans takes the counters from the work area.
func (k *Keyboard) RestingScans() RestingScans {
	return RestingScans{k.Mem[sysvar.SCNCNT], k.Mem[sysvar.REPCNT], k.layout, !k.KeyWaits()}
}

// Count lets a frame go by, and returns the cycles that its scan takes.
func (s *RestingScans) Count() int64 {
	if s.Scan--; s.Scan != 0 {
		return 0
	}
	if s.Scan = s.layout.ScanFrames; !s.repeating {
		return costReadKeys + costCompareKeys
	}
	if s.Repeat--; s.Repeat != 0 {
		return costReadKeys + costCompareKeys + costCountRepeat
	}
	s.Repeat = s.layout.RepeatRate
	return costReadKeys + costCompareKeys + costCountRepeat + costRepeatScan
}
