// Package keyboard is the TRS-80's matrix of keys, and the driver that reads it. There is
// no buffer and no interrupt: a key is noticed only if it is down while the driver looks.
package keyboard

import (
	"math/bits"

	"msxbasic/internal/clock"
	"msxbasic/internal/keys"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/sysvar"
)

const (
	// CostScan is the cycles of a look that finds no key.
	CostScan = 720
	// costDebounce is the driver's wait after it has found one.
	costDebounce = 91_150
)

const opReturn = 0xC9

// A Keyboard is the keys that are down.
type Keyboard struct {
	*board.Board
	held keys.Matrix
}

// New returns a keyboard with no key down.
func New(b *board.Board) *Keyboard {
	b.Mem[sysvar.BreakHook] = opReturn
	return &Keyboard{Board: b}
}

// Move does what a key script says to some keys.
func (k *Keyboard) Move(step *keys.Step) {
	for key := range step.Keys() {
		k.held.Set(key, step.Action == keys.KeysDown)
	}
}

// ReadRows is a read of the keyboard's memory: the low byte of the address chooses the rows.
func (k *Keyboard) ReadRows(chosen byte) (down byte) {
	k.Sync()
	for ; chosen != 0; chosen &= chosen - 1 {
		down |= k.held[bits.TrailingZeros8(chosen)]
	}
	return down
}

func (k *Keyboard) seen() *[rows]byte { return (*[rows]byte)(k.Mem[sysvar.KeysSeen:]) }

// AtRest reports whether a look at the keys would change nothing, until one of them moves.
func (k *Keyboard) AtRest() bool {
	driver := k.Driver(sysvar.KeyboardBlock, board.Reads)
	return driver == 0 || driver == sysvar.KeyboardDriver && *k.seen() == [rows]byte(k.held[:])
}

// NextInput is the operator's, or Now while a key has moved that the driver has not seen.
func (k *Keyboard) NextInput() int64 {
	if !k.AtRest() && k.Driver(sysvar.KeyboardBlock, board.Reads) == sysvar.KeyboardDriver {
		return k.Now
	}
	return k.Operator.NextInput()
}

// Poll returns the code of a key that has gone down since the last look, or else a character
// that a key script is typing, or 0.
func (k *Keyboard) Poll() byte { return k.look(true) }

// Glance is Poll for the look between two statements, which leaves typed text for those that ask.
func (k *Keyboard) Glance() byte { return k.look(false) }

func (k *Keyboard) look(asked bool) byte {
	switch driver := k.Driver(sysvar.KeyboardBlock, board.Reads); driver {
	case 0:
		k.Pass(CostScan)
		return 0
	case sysvar.KeyboardDriver:
		return k.Drive(asked)
	default:
		if c := k.Execute(driver, sysvar.KeyboardBlock, 0); c != 0 || !asked {
			return c
		}
		return k.typed()
	}
}

// Drive is the ROM's own driver.
func (k *Keyboard) Drive(asked bool) byte {
	k.Pass(CostScan)
	for row, before := range k.seen() {
		k.seen()[row] = k.held[row]
		if pressed := k.held[row] &^ before; pressed != 0 {
			return k.deliver(code(keys.Key(row*8+bits.TrailingZeros8(pressed)), &k.held))
		}
	}
	if !asked {
		return 0
	}
	return k.typed()
}

// typed takes a character from the key script, if that has one.
func (k *Keyboard) typed() byte {
	c, ok := k.Operator.Take()
	if !ok {
		return 0
	}
	k.Operator.Play()
	k.Schedule()
	return k.deliver(c)
}

// deliver waits for a key to stop bouncing, and passes BREAK through its hook.
func (k *Keyboard) deliver(c byte) byte {
	if k.Pass(costDebounce); c == Break && k.Mem[sysvar.BreakHook] != opReturn {
		return k.Execute(sysvar.BreakHook, sysvar.KeyboardBlock, c)
	}
	return c
}

// Wait polls until a key comes, and halts with StopInput if none will.
func (k *Keyboard) Wait() byte {
	for {
		if c := k.Poll(); c != 0 {
			return c
		}
		switch next := k.NextInput(); {
		case next != clock.Never:
			k.Now = max(k.Now, min(next, k.Operator.Due, k.Limit)-CostScan)
		case k.Operator.PullInput():
		default:
			panic(system.Halt{Stop: system.StopInput})
		}
	}
}
