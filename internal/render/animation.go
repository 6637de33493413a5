package render

import (
	"io"
	"math"

	"msxbasic/internal/clock"
	"msxbasic/internal/vram"
)

// minDelay is the shortest time for which a picture shows, in centiseconds:
// viewers take anything shorter for 10.
const minDelay = 2

// A Screen is the part of a VDP that decides what it shows.
type Screen struct{ vdp vram.VDP }

// Shows reports whether v is sure to show the same as the screen.
func (s *Screen) Shows(v *vram.VDP) bool { return s.vdp.Reg == v.Reg && s.vdp.Mem == v.Mem }

// Set makes the screen that of v.
func (s *Screen) Set(v *vram.VDP) { s.vdp = *v }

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

	candidate      Screen
	candidateStart int64 // in centiseconds of the GIF, as is heldStart
	hasCandidate   bool

	held, drawn *Frame
	heldStart   int64
	hasHeld     bool
}

// NewAnimation starts a GIF that plays speed times as fast as the machine.
func NewAnimation(w io.Writer, s Style, speed float64) *Animation {
	return &Animation{gif: newGIFWriter(w, s), speed: speed, held: new(Frame), drawn: new(Frame)}
}

// Add records that the screen is that of v from a time on, given in cycles.
// The first screen shows from the start.
func (a *Animation) Add(at int64, v *vram.VDP) {
	if a.hasCandidate && a.candidate.Shows(v) {
		return
	}
	if start := a.centiseconds(at); a.hasCandidate && start-a.candidateStart >= minDelay {
		a.promote()
		a.candidateStart = start
	}
	a.candidate.Set(v)
	a.hasCandidate = true
}

// Close ends the GIF at a time given in cycles, with last as its final picture,
// which then stays for hold centiseconds more.
func (a *Animation) Close(end int64, last *vram.VDP, hold int) error {
	length := max(a.centiseconds(end)+int64(hold), minDelay)
	latest := min(a.centiseconds(end), length-minDelay) // the final picture needs its time too
	if a.hasCandidate && !a.candidate.Shows(last) && latest-a.candidateStart >= minDelay {
		a.promote()
		a.candidateStart = latest
	}
	a.candidate.Set(last)
	a.candidateStart = max(min(a.candidateStart, latest), 0)
	a.promote()
	a.gif.writeFrame(a.held, length-a.heldStart)
	return a.gif.close()
}

// promote draws the candidate and, if it is a new picture, holds it in place of the one before.
func (a *Animation) promote() {
	a.drawn.Draw(&a.candidate.vdp)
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
	return int64(math.Round(clock.Seconds(cycles) * 100 / a.speed))
}
