package record

import (
	"fmt"
	"math"
)

// A Wave is what a program plays on a port of two bits, of which the first raises the level and the second lowers it.
type Wave struct {
	times  []float64
	levels []int
}

// Add notes the port's bits at a time in seconds.
func (w *Wave) Add(seconds float64, bits byte) {
	w.times, w.levels = append(w.times, seconds), append(w.levels, int(bits&1)-int(bits>>1&1))
}

// A Tone sums up a wave: the number of its cycles, and then when each quarter of them is over.
type Tone []float64

// Tone returns nil if the wave is no more than a few clicks.
func (w *Wave) Tone() Tone {
	const clicks = 20
	rises := w.rises()
	if len(rises) <= clicks {
		return nil
	}
	tone := Tone{float64(len(rises))}
	for quarter := 1; quarter <= 4; quarter++ {
		tone = append(tone, math.Round((rises[(len(rises)-1)*quarter/4]-rises[0])*1e4)/1e4)
	}
	return tone
}

// rises returns the times at which the wave reaches its highest level from its lowest.
func (w *Wave) rises() (times []float64) {
	low, high, down := 1, -1, false
	for _, level := range w.levels {
		low, high = min(low, level), max(high, level)
	}
	for i, level := range w.levels {
		if down && level == high {
			times = append(times, w.times[i])
		}
		down = level != high && (down || level == low)
	}
	return times
}

func sameTone(got, want Tone) error {
	const spareCycles = 4
	same := len(got) == len(want) && (want == nil || math.Abs(got[0]-want[0]) <= spareCycles)
	for i := 1; same && i < len(want); i++ {
		same = math.Abs(got[i]-want[i]) <= soundDrift*want[i]+2*want[4]/want[0]
	}
	if !same {
		return fmt.Errorf("cycles of sound, and the times of their quarters:\n got %v\nwant %v", got, want)
	}
	return nil
}
