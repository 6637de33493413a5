package rom

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/mcode"
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/language"
	"msxbasic/internal/trs80/sysvar"
)

// A bus is the machine as the processor sees it. It also tells the watch for idle loops what goes by.
type bus ROM

func (b *bus) Read(addr uint16) byte {
	// Machine code mostly lives above the variables, or in a line of the program.
	if addr >= language.TextStart && (addr >= b.Word(sysvar.STREND) || addr < b.Word(sysvar.VARTAB)) {
		return b.Mem[addr]
	}
	if addr >= sysvar.Keyboard && addr < sysvar.Video || addr == sysvar.LastKey {
		b.cpu.Note(mcode.ReadsInput)
	}
	return b.Peek(addr)
}

func (b *bus) Write(addr uint16, value byte) {
	switch loop := &b.cpu.Loop; {
	case loop.Saw(mcode.Changes):
	case addr == sysvar.Printer:
		b.cpu.Note(mcode.Changes)
	case addr < sysvar.Video || loop.IsScratch(addr) || b.holds(addr, value):
	case addr == sysvar.VALTYP || addr-sysvar.DAC < doubleKind:
		b.cpu.Note(mcode.SetsResult)
	default:
		b.cpu.Note(mcode.Changes)
	}
	b.Poke(addr, value)
}

// holds reports whether a write would leave a byte of RAM or of the screen as it is.
func (b *bus) holds(addr uint16, value byte) bool {
	if addr < sysvar.RAM {
		value = board.AsStored(value)
	}
	return b.Peek(addr) == value
}

func (b *bus) In(port uint16) byte { return b.Machine.In(byte(port)) }

func (b *bus) Out(port uint16, value byte) {
	before := b.Port
	if b.Machine.Out(byte(port), value); b.Port != before {
		b.cpu.Note(mcode.Changes)
	}
}

// Stirs implements mcode.Wiring.
func (b *bus) Stirs() bool { return b.Operator.NextInput() != clock.Never }

// Skip implements mcode.Wiring. It leaves out whole laps, so a key is still seen at the cycle at which it would have been.
func (b *bus) Skip(lap int64) {
	if left := b.Due - b.Now; lap > 0 && left > 0 {
		b.Now += left - left%lap
	}
}
