package bios

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/mcode"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
)

// changesWithTime reports whether the frame interrupt can change an address when no key moves and no music plays.
func changesWithTime(addr uint16) bool {
	return addr == sysvar.STATFL || addr == sysvar.SCNCNT || addr == sysvar.REPCNT ||
		addr >= sysvar.JIFFY && addr < sysvar.INTCNT+2 ||
		addr >= sysvar.TRPTBL && addr < traps.Count.Entry() || addr == sysvar.ONGSBF
}

// Stirs implements mcode.Wiring.
func (b *bus) Stirs() bool {
	return b.cpu.IFF1 && (b.Hooked() || b.Music.Playing()) || b.Keyboard.NextInput() != clock.Never
}

// Skip implements mcode.Wiring.
func (b *bus) Skip(lap int64) {
	if until := min(b.Due, b.Operator.Due); b.cpu.Loop.Saw(mcode.ReadsBeam) {
		b.SkipPolls(lap, until)
	} else {
		b.Now = max(b.Now, until)
	}
}
