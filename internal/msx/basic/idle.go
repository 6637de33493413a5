package basic

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
	"msxbasic/internal/render"
	"msxbasic/internal/run"
	"msxbasic/internal/system"
)

// What the watch for idle loops needs to know of an MSX.

func senseOfAddress(addr uint16) run.Senses {
	switch addr {
	case sysvar.JIFFY, sysvar.JIFFY + 1, sysvar.INTCNT, sysvar.INTCNT + 1, sysvar.SCNCNT, sysvar.REPCNT:
		return run.Changes
	}
	if addr >= sysvar.OLDKEY && addr < sysvar.LINWRK || addr == sysvar.TRGFLG || addr >= sysvar.PUTPNT && addr < sysvar.CS1200 {
		return run.ReadsKeys
	}
	return 0
}

// senseOfPort tells the ports through which the keys and the joysticks are read from the rest.
func senseOfPort(port byte) run.Senses {
	switch port {
	case 0xA0, 0xA2, 0xA8, 0xA9, 0xAA:
		return run.ReadsKeys
	}
	return run.Changes
}

// Busy reports whether something goes on by itself that the program may notice, or that is not over.
func (in *BASIC) Busy() bool {
	m := in.m
	return m.Music.Playing() || m.Hooked() || m.Traps.IsOn(traps.Interval) && m.Traps.Line(traps.Interval) != 0
}

// AwaitsEvent reports whether a function key or a trigger would start a handler.
func (in *BASIC) AwaitsEvent() bool {
	for t := traps.Key; t < traps.Interval; t++ {
		if t != traps.Stop && t != traps.Sprite && in.m.Traps.IsOn(t) && in.m.Traps.Line(t) != 0 {
			return true
		}
	}
	return false
}

// await is WAIT: it lets time pass until a port is ready, and ends the run if it never will be.
func (in *BASIC) await(port byte, ready func() bool) {
	m := in.m
	for since, patience := m.Now, int64(0); !ready(); patience = m.AwaitPort(port) {
		if in.Broken() {
			in.BreakAt(0)
		}
		if m.Keyboard.NextInput() != clock.Never || in.Busy() {
			since = m.Now
		} else if m.Now-since > patience+in.SettleTime() {
			panic(system.Halt{Stop: system.StopIdle})
		}
	}
}

// steadyWorkArea is the part of the work area that only statements change.
var steadyWorkArea = []run.Span{
	{First: sysvar.LINL40, Last: sysvar.RG7SAV}, {First: sysvar.FORCLR, Last: sysvar.ATRBYT}, {First: sysvar.ONELIN, Last: sysvar.ONEFLG},
	{First: sysvar.VARTAB, Last: sysvar.DEFTBL + run.Letters}, {First: sysvar.RNDX, Last: sysvar.RNDX + 7}, {First: sysvar.GRPHED, Last: sysvar.DRWANG},
}

// AppendState implements run.Host.
func (in *BASIC) AppendState(state []byte) []byte {
	sound := in.m.Music.SoundRegisters()
	return in.AppendMemory(append(state, sound[:]...), steadyWorkArea)
}

// Display implements run.Host.
func (in *BASIC) Display() render.Display { return &in.m.VDP }

// NextInput implements run.Host.
func (in *BASIC) NextInput() int64 { return in.m.Keyboard.NextInput() }

// RestUntil implements run.Host.
func (in *BASIC) RestUntil() int64 { return in.m.RestUntil() }
