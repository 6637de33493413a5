package tape

import (
	"math"

	"msxbasic/internal/cas"
)

// No two recorders give a pulse the same shape, so the reader learns it from the leader, and
// then measures how much of that shape there is. It looks at the signal in steps of a 32nd of a bit.
const (
	bitSteps   = 32
	shapeSteps = 10
	slopeSteps = 4 // those that make one slope
)

// A shape is the slopes of a pulse. Slopes are deaf to the centre and to hum.
type shape [shapeSteps]float64

// A pulseReader follows the pulses of a signal, at whatever speed and loudness they come.
type pulseReader struct {
	signal  *cas.Signal
	channel int
	shape   shape   // of unit length
	at      float64 // where the clock pulse of the next bit is
	height  float64 // how much of the shape that has
	period  float64 // the recent length of a bit
	level   float64 // the recent height of a pulse
	noise   float64 // the recent mean square of the height where there is none
}

// The limits of what is heard, as shares of the height of the pulses around. They are held by
// the tests, which mix noise, hum, wow and fading, and want damage reported before a bit is misread.
const (
	faintest = 0.25 // a clock pulse that is due
	loud     = 0.5  // one that is not
	sureZero = 0.42
	sureOne  = 0.54

	aboveNoise = 3.5 // how many times the noise a clock pulse must be

	// The share of an error that is made good at each bit.
	levelGain  = 1.0 / 2
	periodGain = 1.0 / 16
	noiseGain  = 1.0 / 64
)

// slopes fills a buffer with the slopes from a position on. Its last few are left out.
func (r *pulseReader) slopes(buffer []float64, from float64) []float64 {
	r.signal.Sample(buffer, r.channel, from, r.period/bitSteps)
	slopes := buffer[:len(buffer)-slopeSteps+1]
	for i := range slopes {
		slopes[i] = buffer[i+2] + buffer[i+3] - buffer[i] - buffer[i+1]
	}
	return slopes
}

// A view is the slopes of two bits.
type view struct {
	slopes [2*bitSteps + slopeSteps - 1]float64
	shape  *shape
}

func (r *pulseReader) look(from float64) (v view) {
	r.slopes(v.slopes[:], from)
	v.shape = &r.shape
	return v
}

func (v *view) height(step int) float64 { return dot(v.shape[:], v.slopes[step:]) }

// highest returns the step, from first to last, at which there is the most of the shape.
func (v *view) highest(first, last int) (step int, height float64) {
	step, height = first, v.height(first)
	for i := first + 1; i <= last; i++ {
		if h := v.height(i); h > height {
			step, height = i, h
		}
	}
	return step, height
}

// pulse is highest for a pulse that may lie a little further on: a shape is somewhat like itself when it is shifted.
func (v *view) pulse(first, last int) (step int, height float64) {
	step, _ = v.highest(first, last)
	return v.highest(step, step+shapeSteps-2)
}

// Where the pulses of a bit may be, in steps from its clock pulse.
const (
	firstData, lastData   = bitSteps/2 - 3, bitSteps/2 + 3
	firstClock, lastClock = bitSteps - 6, bitSteps + 6
)

// A bit is one as it was heard.
type bit struct {
	value    byte
	clear    bool // whether the value can be trusted
	followed bool // by another clock pulse; if not, the reader has stayed where it was
}

func (r *pulseReader) next() (b bit) {
	v := r.look(r.at)
	step, height := v.pulse(firstClock, lastClock)
	b.followed = height > faintest*r.level && height*height > aboveNoise*aboveNoise*r.noise
	around := r.level
	if b.followed {
		around = (r.height + height) / 2
	}
	_, data := v.highest(firstData, lastData)
	if b.clear = data < sureZero*around || data > sureOne*around; data > (sureZero+sureOne)/2*around {
		b.value = 1
	} else {
		r.noise += (math.Pow(v.height(bitSteps/2), 2) - r.noise) * noiseGain
	}
	if b.followed {
		length := float64(step) * r.period / bitSteps
		r.at, r.height = r.at+length, height
		r.level += (height - r.level) * levelGain
		if step <= lastClock {
			r.period = r.bounded(r.period + (length-r.period)*periodGain)
		}
	}
	return b
}

// bounded keeps a period near the machine's.
func (r *pulseReader) bounded(period float64) float64 {
	usual := r.signal.Rate() / Baud
	return min(max(period, 0.7*usual), 1.4*usual)
}

// resume moves to the first pulse after a bit that was not followed by one, if that comes before a position.
func (r *pulseReader) resume(before float64) bool {
	for from := r.at + r.period; from < before && r.signal.Has(from); from += r.period / 4 {
		v := r.look(from)
		if _, height := v.highest(0, bitSteps/4); height > loud*r.level {
			step, height := v.pulse(0, bitSteps/4)
			found := *r
			found.at, found.height = from+float64(step)*r.period/bitSteps, height
			if ahead := found; ahead.next().followed { // unlike a click
				*r = found
				return true
			}
		}
	}
	return false
}

// rewind moves back over the clock pulses of a leader, but not past a position.
func (r *pulseReader) rewind(limit float64) {
	for {
		from := r.at - 2*r.period
		v := r.look(from)
		step, height := v.highest(firstClock, lastClock)
		at := from + float64(step)*r.period/bitSteps
		if height <= loud*r.level || at < limit {
			return
		}
		r.at, r.height = at, height
	}
}

// dot multiplies a with as much of b.
func dot(a, b []float64) (sum float64) {
	b = b[:len(a)]
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}
