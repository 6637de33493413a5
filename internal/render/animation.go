package render

import (
	"io"
	"math"

	"msxbasic/internal/clock"
)

// minDelay is the shortest time for which a picture shows, in centiseconds:
// viewers take anything shorter for 10.
const minDelay = 2

// An Animation streams the screens of a run to a GIF, in constant memory.
//
// A screen passes two stages, since its delay is known only when the next one
// comes. As the candidate it is just a copy of video memory, which a later one
// replaces if it comes within minDelay. It is then drawn, and held until a
// different picture follows. Each start is worked out from the clock, so
// rounding never adds up.
type Animation struct {
	gif   *gifWriter
	speed float64
	rate  clock.Rate

	candidate      Display // nil before the first screen
	candidateStart int64   // in centiseconds of the GIF, as is heldStart

	held, drawn *Frame
	heldStart   int64
	hasHeld     bool
}

// NewAnimation starts a GIF that plays speed times as fast as a machine whose cycles have this rate.
func NewAnimation(w io.Writer, m *Monitor, s Style, rate clock.Rate, speed float64) *Animation {
	return &Animation{gif: newGIFWriter(w, m, s), rate: rate, speed: speed, held: newFrame(m), drawn: newFrame(m)}
}

// Add records that the screen is that of v from a time on, given in cycles.
// The first screen shows from the start.
func (a *Animation) Add(at int64, v Display) {
	if a.candidate != nil && a.candidate.Shows(v) {
		return
	}
	if start := a.centiseconds(at); a.candidate != nil && start-a.candidateStart >= minDelay {
		a.promote()
		a.candidateStart = start
	}
	a.candidate = v.Copy(a.candidate)
}

// Close ends the GIF at a time given in cycles, with last as its final picture,
// which then stays for hold centiseconds more.
func (a *Animation) Close(end int64, last Display, hold int) error {
	length := max(a.centiseconds(end)+int64(hold), minDelay)
	latest := min(a.centiseconds(end), length-minDelay) // the final picture needs its time too
	if a.candidate != nil && !a.candidate.Shows(last) && latest-a.candidateStart >= minDelay {
		a.promote()
		a.candidateStart = latest
	}
	a.candidate = last.Copy(a.candidate)
	a.candidateStart = max(min(a.candidateStart, latest), 0)
	a.promote()
	a.gif.writeFrame(a.held, length-a.heldStart)
	return a.gif.close()
}

// promote draws the candidate and, if it is a new picture, holds it in place of the one before.
func (a *Animation) promote() {
	a.candidate.Draw(a.drawn)
	if a.hasHeld && a.gif.changes(a.held, a.drawn).Empty() {
		return
	}
	if delay := a.candidateStart - a.heldStart; a.hasHeld && delay >= minDelay {
		a.gif.writeFrame(a.held, delay)
		a.heldStart = a.candidateStart
	}
	a.held, a.drawn, a.hasHeld = a.drawn, a.held, true
}

func (a *Animation) centiseconds(cycles int64) int64 {
	return int64(math.Round(a.rate.Seconds(cycles) * 100 / a.speed))
}
