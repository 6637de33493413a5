package mcode

import (
	"msxbasic/internal/system"
	"msxbasic/internal/z80"
)

const (
	busyWatch   = 2000 // cycles until a new mark is tried, when the code is doing things
	scratchSize = 128  // bytes below the stack pointer, whose contents do not matter
)

// quietWatch is how long a mark lasts when the code does nothing, which is the longest loop that is noticed.
func (p *Processor) quietWatch() int64 { return int64(p.operator.Rate) / 4 }

// An Activity is the set of things that machine code has done, as far as they keep a loop from being idle.
type Activity uint8

// The kinds of activity.
const (
	Changes    Activity = 1 << iota // memory or a chip
	SetsResult                      // changes BASIC's accumulator or its type
	ReadsTime                       // anything that changes from frame to frame
	ReadsInput                      // the keys or a controller
	ReadsBeam                       // anything that changes within a frame
)

// A Watch notices machine code that goes round a loop and changes nothing. It marks the
// registers at some instruction, and sees whether they come back with nothing done in between.
type Watch struct {
	mark    z80.CPU
	since   int64    // when the mark was set or last passed
	expires int64    // when to think of moving it
	due     int64    // the clock's next event at that time
	stuck   int64    // when it was first passed with nothing left to happen, or 0
	seen    Activity // since the mark was set
}

// NewWatch returns a watch for code that starts with its stack at sp.
func NewWatch(sp uint16) Watch { return Watch{mark: z80.CPU{SP: sp}} }

// Saw reports whether the code has done any of some things since the mark was set.
func (w *Watch) Saw(a Activity) bool { return w.seen&a != 0 }

// IsScratch reports whether an address is in the part of the stack that the loop has no more use for.
func (w *Watch) IsScratch(addr uint16) bool { return w.mark.SP-1-addr < scratchSize }

// Note records what the code has done.
func (p *Processor) Note(a Activity) {
	p.Loop.seen |= a
	p.Activity |= a
}

// WatchLoop is called after each instruction, with the time. A loop that only
// waits skips ahead to the next event, and one that waits for nothing ends the run.
func (p *Processor) WatchLoop(now int64) {
	if p.PC == p.Loop.mark.PC || now >= p.Loop.expires {
		p.checkMark(now)
	}
}

func (p *Processor) checkMark(now int64) {
	w := &p.Loop
	w.mark.R = p.R
	switch busy := w.Saw(Changes | SetsResult); {
	case !busy && p.CPU == w.mark:
		p.idle(now)
	case now < w.expires:
	case busy || now >= w.since+p.quietWatch():
		*w = Watch{mark: p.CPU, since: now, due: p.clock.Due, expires: now + busyWatch}
	default:
		w.expires = now + busyWatch
	}
}

// idle is for a loop that has come round with nothing changed.
func (p *Processor) idle(now int64) {
	w := &p.Loop
	switch {
	case w.Saw(ReadsTime) || p.wiring.Stirs():
		w.stuck = 0
	case w.stuck == 0:
		w.stuck = now // the loop may not have seen the last event yet
	case now < w.stuck+p.quietWatch():
	case !w.Saw(ReadsInput):
		panic(system.Halt{Stop: system.StopIdle})
	case !p.operator.PullInput():
		panic(system.Halt{Stop: system.StopInput})
	}
	if w.due == p.clock.Due {
		p.wiring.Skip(now - w.since)
		p.operator.CatchUp()
	}
	w.due, w.since = p.clock.Due, p.clock.Now
}
