package bios

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
	"msxbasic/internal/system"
	"msxbasic/internal/z80"
)

const (
	busyWatch  = 2000         // cycles until a new mark is tried, when the code is doing things
	quietWatch = board.Hz / 4 // and when it is not, which is the longest loop that is noticed

	scratchSize = 128 // bytes below the stack pointer, whose contents do not matter
)

// An Activity is the set of things that machine code has done, as far as they keep a loop from being idle.
type Activity uint8

// The kinds of activity.
const (
	Changes     Activity = 1 << iota // memory or a chip
	SetsResult                       // changes DAC or VALTYP
	ReadsTime                        // anything that changes from frame to frame
	ReadsInput                       // the keys or a controller
	readsStatus                      // the video status, which changes within a frame
)

// A loopWatch notices machine code that goes round a loop and changes nothing. It marks the
// registers at some instruction, and sees whether they come back with nothing done in between.
type loopWatch struct {
	mark    z80.CPU
	since   int64    // when the mark was set or last passed
	expires int64    // when to think of moving it
	frame   int64    // the end of the frame in which the mark was last passed
	stuck   int64    // when it was first passed with nothing left to happen, or 0
	seen    Activity // since the mark was set
}

func (w *loopWatch) saw(a Activity) bool { return w.seen&a != 0 }

func (c *cpu) note(a Activity) {
	c.loop.seen |= a
	c.activity |= a
}

func (w *loopWatch) isScratch(addr uint16) bool { return w.mark.SP-1-addr < scratchSize }

// changesWithTime reports whether the frame interrupt can change an address when no key moves and no music plays.
func changesWithTime(addr uint16) bool {
	return addr == sysvar.STATFL || addr == sysvar.SCNCNT || addr == sysvar.REPCNT ||
		addr >= sysvar.JIFFY && addr < sysvar.INTCNT+2 ||
		addr >= sysvar.TRPTBL && addr < traps.Count.Entry() || addr == sysvar.ONGSBF
}

// watchLoop is called after an instruction, when the mark is reached or has expired. A loop that
// only waits skips ahead to the next event, and one that waits for nothing ends the run.
func (m *BIOS) watchLoop() {
	c, w := &m.cpu.CPU, &m.cpu.loop
	w.mark.R = c.R
	switch busy := w.saw(Changes | SetsResult); {
	case !busy && *c == w.mark:
		m.idle()
		w.since = m.Now
	case m.Now < w.expires:
	case busy || m.Now >= w.since+quietWatch:
		*w = loopWatch{mark: *c, since: m.Now, frame: m.Due, expires: m.Now + busyWatch}
	default:
		w.expires = m.Now + busyWatch
	}
}

// idle is for a loop that has come round with nothing changed.
func (m *BIOS) idle() {
	w := &m.cpu.loop
	switch hooked := m.Hooked() && m.cpu.IFF1; {
	case w.saw(ReadsTime) || hooked || m.cpu.IFF1 && m.Music.Playing() || m.Keyboard.NextInput() != clock.Never:
		w.stuck = 0
	case w.stuck == 0:
		w.stuck = m.Now // the loop may not have seen the last event yet
	case m.Now < w.stuck+quietWatch:
	case !w.saw(ReadsInput):
		panic(system.Halt{Stop: system.StopIdle})
	case !m.Operator.PullInput():
		panic(system.Halt{Stop: system.StopInput})
	}
	switch {
	case w.frame != m.Due:
	case w.saw(readsStatus):
		m.SkipPolls(m.Now-w.since, min(m.Due, m.Operator.Due))
		m.Operator.CatchUp()
	default:
		m.Now = max(m.Now, min(m.Due, m.Operator.Due))
		m.Operator.CatchUp()
	}
	w.frame = m.Due
}
