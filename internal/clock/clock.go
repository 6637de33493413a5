// Package clock keeps simulated time, counted in the cycles of a machine's processor.
package clock

import "math"

// A Rate is the number of cycles in a second.
type Rate int64

// NTSC is the frequency of that standard's colour carrier, which drives many a machine and sound chip.
const NTSC = 3_579_545

// Never is a time later than the end of any run.
const Never int64 = 1 << 62

// A Clock counts cycles and wakes its owner when the next event is due.
type Clock struct {
	Now int64 // cycles since the run began
	Due int64 // the time of the next event
	// Wake handles every event up to Now and moves Due past it. It may unwind
	// the stack to end the run. With none set, time just passes.
	Wake func()
}

// Spend lets cycles pass, and leaves the events that fall due for a later Pass or Sync.
func (c *Clock) Spend(cycles int) { c.Now += int64(cycles) }

// Pass lets cycles pass, and handles the events that fall due in them.
func (c *Clock) Pass(cycles int) {
	c.Now += int64(cycles)
	c.Sync()
}

// Sync handles the events that are overdue.
func (c *Clock) Sync() {
	if c.Now >= c.Due && c.Wake != nil {
		c.Wake()
	}
}

// Seconds converts a number of cycles to seconds.
func (r Rate) Seconds(cycles int64) float64 { return float64(cycles) / float64(r) }

// Cycles converts seconds to the nearest number of cycles.
func (r Rate) Cycles(seconds float64) int64 { return int64(math.Round(seconds * float64(r))) }

// Ticks converts a number of cycles to the nearest number of ticks of another clock, such as a sampler's.
func (r Rate) Ticks(cycles, perSecond int64) int64 {
	hz := int64(r)
	return cycles/hz*perSecond + (cycles%hz*perSecond+hz/2)/hz
}
