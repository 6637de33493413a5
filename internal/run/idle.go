package run

import (
	"math"
	"slices"

	"msxbasic/internal/clock"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

// Every so often the interpreter looks at whether the program is going round a
// loop that changes nothing. If so it skips to the next input, or ends the run.
const (
	// The time between looks is a share of the run so far, within bounds.
	leastLookGap = clock.NTSC / 4
	mostLookGap  = 600 * clock.NTSC
	lookShare    = 64
	// Most looks give up after a few statements. One in deepLookEvery follows long loops too.
	lookLength     = 64
	deepLookEvery  = 32
	deepLookLength = 2048
	// settleFrames is how long a loop must change nothing: long enough for a key scan and a collision.
	settleFrames = 4
)

// senses are the things that statements do, which comparing two states would miss.
type senses uint8

const (
	readsKeys senses = 1 << iota // or the joysticks
	prints
	changes // depends on the time, or does something that lasts
)

// A watch is the look that is under way, if there is one.
type watch struct {
	due    int64 // the time of the next look; 0 during one
	looks  uint
	sensed senses

	anchor   *statement // where the look began
	left     int        // statements until it gives up
	deep     bool
	numbers  []cell // the simple variables at the anchor
	settling *settling
}

// settling is the second part of a look: the simple variables have repeated, and everything else must too.
type settling struct {
	state    state
	until    int64
	lapStart int64
	lap      int64 // the shortest so far, which no interrupt has lengthened
}

// sense notes what a statement has done.
func (in *Interpreter) sense(s senses) { in.watch.sensed |= s }

func senseOfAddress(addr uint16) senses {
	switch addr {
	case sysvar.JIFFY, sysvar.JIFFY + 1, sysvar.INTCNT, sysvar.INTCNT + 1, sysvar.SCNCNT, sysvar.REPCNT:
		return changes
	}
	if addr >= sysvar.OLDKEY && addr < sysvar.LINWRK || addr == sysvar.TRGFLG || addr >= sysvar.PUTPNT && addr < sysvar.CS1200 {
		return readsKeys
	}
	return 0
}

// senseOfPort tells the ports through which the keys and the joysticks are read from the rest.
func senseOfPort(port byte) senses {
	switch port {
	case 0xA0, 0xA2, 0xA8, 0xA9, 0xAA:
		return readsKeys
	}
	return changes
}

// watchForIdling is called before each statement, from the time that a look is due until it is over.
func (in *Interpreter) watchForIdling(s *statement) {
	w := &in.watch
	if w.anchor == nil {
		in.startLook(s)
		return
	}
	if w.left--; w.left < 0 || w.sensed&changes != 0 || !in.keepsStill(s) {
		w.anchor, w.settling, w.due = nil, nil, in.m.Now+min(max(leastLookGap, in.m.Now/lookShare), mostLookGap)
	}
}

// lookSoon has a look begin at the next statement, unless one is under way.
func (in *Interpreter) lookSoon() { in.watch.due, in.attention = 0, 0 }

func (in *Interpreter) startLook(s *statement) {
	w := &in.watch
	if in.busy() {
		w.due = in.m.Now + settleFrames*in.m.Profile.FrameCycles
		return
	}
	w.looks++
	w.due, w.anchor, w.sensed = 0, s, 0
	if w.deep = w.looks%deepLookEvery == deepLookEvery/4; w.deep {
		w.left = deepLookLength
	} else {
		w.left = lookLength
	}
	w.numbers = w.numbers[:0]
	for _, v := range in.variables.simpleOrder {
		w.numbers = append(w.numbers, v.comparable())
	}
}

// busy reports whether something goes on by itself that the program may notice, or that is not over.
func (in *Interpreter) busy() bool {
	m := in.m
	return m.Playing() || m.Hooked() || m.TrapIsOn(machine.TrapInterval) && m.TrapLine(machine.TrapInterval) != 0
}

// comparable returns a variable's value without the address of a string, which moves.
func (v *variable) comparable() cell {
	if v.kind == str {
		return cell(v.value.length())
	}
	return v.value
}

// keepsStill reports whether the look is worth going on with.
func (in *Interpreter) keepsStill(s *statement) bool {
	w, m := &in.watch, in.m
	if w.settling != nil && !w.settling.state.looksLike(m) {
		return false
	}
	if s != w.anchor {
		return true
	}
	if !slices.EqualFunc(w.numbers, in.variables.simpleOrder, func(c cell, v *variable) bool { return c == v.comparable() }) {
		return w.deep
	}
	if w.left = deepLookLength; w.settling == nil {
		w.settling = &settling{state: in.state(), until: m.Now + settleFrames*m.Profile.FrameCycles, lapStart: m.Now, lap: clock.Never}
		return true
	}
	t := w.settling
	if !t.state.equal(in.state()) || in.busy() {
		return false
	}
	if t.lap, t.lapStart = min(t.lap, m.Now-t.lapStart), m.Now; m.Now < t.until {
		return true
	}
	in.idle(t.lap)
	return false
}

// idle deals with a loop that only input can end. A lap of it takes some cycles.
func (in *Interpreter) idle(lap int64) {
	m, sensed := in.m, in.watch.sensed
	wantsInput := sensed&readsKeys != 0 || in.trapsInput()
	if sensed&prints != 0 && (!wantsInput || m.NextInput() != clock.Never) {
		return
	}
	if m.NextInput() == clock.Never {
		if !wantsInput {
			panic(machine.Halt{Stop: machine.StopIdle})
		}
		if sensed&readsKeys == 0 || !m.PullInput() {
			panic(machine.Halt{Stop: machine.StopInput})
		}
		return
	}
	// Interrupts make the laps take longer, so go only part of the way each time.
	for {
		left := min(m.NextInput(), m.Limit) - m.Now - settleFrames*m.Profile.FrameCycles
		laps := min(left*3/4, math.MaxInt32) / max(lap, 1)
		if laps <= 0 || m.NextInput() == clock.Never {
			return
		}
		m.Pass(int(laps * lap))
	}
}

// trapsInput reports whether a function key or a trigger would start a handler.
func (in *Interpreter) trapsInput() bool {
	for t := machine.TrapKey; t < machine.TrapInterval; t++ {
		if t != machine.TrapStop && t != machine.TrapSprite && in.m.TrapIsOn(t) && in.m.TrapLine(t) != 0 {
			return true
		}
	}
	return false
}

// await is WAIT: it lets time pass until a port is ready, and ends the run if it never will be.
func (in *Interpreter) await(port byte, ready func() bool) {
	m := in.m
	for since, patience := m.Now, int64(0); !ready(); patience = m.AwaitPort(port) {
		if m.Mem[sysvar.INTFLG] != 0 && m.CheckStop() {
			in.breakAt(0)
		}
		if m.NextInput() != clock.Never || in.busy() {
			since = m.Now
		} else if m.Now-since > patience+settleFrames*m.Profile.FrameCycles {
			panic(machine.Halt{Stop: machine.StopIdle})
		}
	}
}
