// Package clock keeps simulated time, counted in Z80 cycles.
package clock

// Hz is the number of cycles in a second.
const Hz = 3_579_545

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
func Seconds(cycles int64) float64 { return float64(cycles) / Hz }
