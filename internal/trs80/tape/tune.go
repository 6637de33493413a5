package tape

import (
	"math"

	"msxbasic/internal/cas"
)

const (
	// tuneBits is the length of the stretch in which tune looks for a leader.
	tuneBits = 16
	// minPurity is the least share of the power that repeats from bit to bit in one.
	minPurity = 0.35
	// maxBetween is the most power between two clock pulses, over that in one. A tone has as much.
	maxBetween = 0.5
)

// tune looks for a leader at a position, in every channel, and returns a reader for the purest one.
func tune(s *cas.Signal, at float64) (best pulseReader, found bool) {
	purest := minPurity
	for channel := range s.Channels() {
		r := pulseReader{signal: s, channel: channel, at: at, period: s.Rate() / Baud}
		if purity := r.findPeriod(); purity > purest && r.learnShape() {
			best, found, purest = r, true, purity
		}
	}
	return best, found
}

// findPeriod sets the period to that at which the signal is most like itself, and returns how like that is.
func (r *pulseReader) findPeriod() (purity float64) {
	const shortest, longest = bitSteps - 7, bitSteps + 8
	var buffer [tuneBits*bitSteps + longest + slopeSteps]float64
	slopes := r.slopes(buffer[:], r.at)
	first, step := slopes[:tuneBits*bitSteps], r.period/bitSteps
	power := dot(slopes, slopes) * float64(len(first)) / float64(len(slopes))
	for lag := shortest; lag <= longest && power > 0; lag++ {
		if like := dot(first, slopes[lag:]) / power; like > purity {
			purity, r.period = like, float64(lag)*step
		}
	}
	return purity
}

// learnShape takes the liveliest part of a bit for a pulse, and makes the shape the mean of it and
// those that follow. It leaves the reader at the first, and reports whether they are a leader's.
func (r *pulseReader) learnShape() bool {
	v, liveliest, most := r.look(r.at), 0, 0.0
	for step := range bitSteps {
		if power := dot(v.slopes[step:][:shapeSteps], v.slopes[step:]); power > most {
			liveliest, most = step, power
		}
	}
	r.shape, r.at = shape(v.slopes[liveliest:]), r.at+float64(liveliest)*r.period/bitSteps
	var sum shape
	var inside, between float64
	at := r.at
	for range tuneBits {
		v = r.look(at)
		pulse, middle := v.slopes[:shapeSteps], v.slopes[bitSteps/2:][:shapeSteps]
		for i := range sum {
			sum[i] += pulse[i]
		}
		inside, between = inside+dot(pulse, pulse), between+dot(middle, middle)
		step, _ := v.highest(firstClock, lastClock)
		at += float64(step) * r.period / bitSteps
	}
	length := math.Sqrt(dot(sum[:], sum[:]))
	if most < inside/tuneBits/4 || between >= maxBetween*inside || length == 0 {
		return false
	}
	for i := range sum {
		r.shape[i] = sum[i] / length
	}
	r.period, r.level, r.height = r.bounded((at-r.at)/tuneBits), length/tuneBits, length/tuneBits
	return true
}
