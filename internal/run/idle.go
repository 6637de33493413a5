package run

import (
	"bytes"
	"math"
	"slices"

	"msxbasic/internal/clock"
	"msxbasic/internal/system"
)

// Every so often the interpreter looks at whether the program is going round a
// loop that changes nothing. If so it skips to the next input, or ends the run.
const (
	// The time between looks is a share of the run so far, within bounds.
	looksInASecond = 4
	mostLookGap    = 600 // seconds
	lookShare      = 64
	// Most looks give up after a few statements. One in deepLookEvery follows long loops too.
	lookLength     = 64
	deepLookEvery  = 32
	deepLookLength = 2048
	// settleFrames is how long a loop must change nothing: long enough for a key scan and a collision.
	settleFrames = 4
)

// Senses are the things that statements do, which comparing two states would miss.
type Senses uint8

// The senses.
const (
	ReadsKeys Senses = 1 << iota // or the joysticks
	Prints
	Changes // depends on the time, or does something that lasts
)

// A watch is the look that is under way, if there is one.
type watch struct {
	due    int64 // the time of the next look; 0 during one
	looks  uint
	sensed Senses

	anchor   *Statement // where the look began
	left     int        // statements until it gives up
	deep     bool
	numbers  []Cell // the simple variables at the anchor
	settling *settling
}

// settling is the second part of a look: the simple variables have repeated, and everything else must too.
type settling struct {
	state    state
	until    int64
	lapStart int64
	lap      int64 // the shortest so far, which no interrupt has lengthened
}

// Sense notes what a statement has done.
func (in *Interpreter) Sense(s Senses) { in.watch.sensed |= s }

// watchForIdling is called before each statement, from the time that a look is due until it is over.
func (in *Interpreter) watchForIdling(s *Statement) {
	w := &in.watch
	if w.anchor == nil {
		in.startLook(s)
		return
	}
	if w.left--; w.left < 0 || w.sensed&Changes != 0 || !in.keepsStill(s) {
		second := int64(in.operator.Rate)
		w.anchor, w.settling, w.due = nil, nil, in.m.Now+min(max(second/looksInASecond, in.m.Now/lookShare), mostLookGap*second)
	}
}

// SettleTime is how long a loop must change nothing.
func (in *Interpreter) SettleTime() int64 { return settleFrames * in.operator.FrameCycles }

// lookSoon has a look begin at the next statement, unless one is under way.
func (in *Interpreter) lookSoon() { in.watch.due, in.attention = 0, 0 }

func (in *Interpreter) startLook(s *Statement) {
	w := &in.watch
	if in.host.Busy() {
		w.due = in.m.Now + in.SettleTime()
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

// comparable returns a variable's value without the address of a string, which moves.
func (v *variable) comparable() Cell {
	if v.Kind == String {
		return Cell(v.Value.Length())
	}
	return v.Value
}

// keepsStill reports whether the look is worth going on with.
func (in *Interpreter) keepsStill(s *Statement) bool {
	w, m := &in.watch, in.m
	if w.settling != nil && !w.settling.state.display.Shows(in.host.Display()) {
		return false
	}
	if s != w.anchor {
		return true
	}
	if !slices.EqualFunc(w.numbers, in.variables.simpleOrder, func(c Cell, v *variable) bool { return c == v.comparable() }) {
		return w.deep
	}
	if w.left = deepLookLength; w.settling == nil {
		w.settling = &settling{state: state{in.host.Display().Copy(nil), in.restOfState()}, until: m.Now + in.SettleTime(), lapStart: m.Now, lap: clock.Never}
		return true
	}
	t := w.settling
	if !bytes.Equal(t.state.rest, in.restOfState()) || in.host.Busy() {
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
	wantsInput := sensed&ReadsKeys != 0 || in.host.AwaitsEvent()
	if sensed&Prints != 0 && (!wantsInput || in.host.NextInput() != clock.Never) {
		return
	}
	if in.host.NextInput() == clock.Never {
		if !wantsInput {
			panic(system.Halt{Stop: system.StopIdle})
		}
		if sensed&ReadsKeys == 0 || !in.operator.PullInput() {
			panic(system.Halt{Stop: system.StopInput})
		}
		return
	}
	// Interrupts make the laps take longer, so go only part of the way each time.
	for {
		left := min(in.host.NextInput(), m.Limit) - m.Now - in.SettleTime()
		laps := min(left*3/4, math.MaxInt32) / max(lap, 1)
		if laps <= 0 || in.host.NextInput() == clock.Never {
			return
		}
		m.Pass(int(laps * lap))
	}
}
