package cas

import (
	"math"
	"math/cmplx"
)

// A bitReader follows the bits of a signal, at whatever speed and loudness they come.
type bitReader struct {
	*signal
	channel int
	at      float64 // where the next bit should begin
	period  float64 // the length of a bit
	level   float64 // the recent amplitude of a 1
	tilt    float64 // the amplitude of a 0 over that of a 1: worn tape loses treble

	last  int        // the value of the bit before
	phase complex128 // its tone, when the run of that value began
}

// A reading is a bit, and how clearly it was heard.
type reading struct {
	value    int
	strength float64 // its amplitude, over that of the bits before
	rival    float64 // the same for the other value
	purity   float64
}

// The limits of what is heard. They are set by the tests, which mix noise, hum,
// wow and fading, and want damage reported before a bit is misread.
const (
	minStrength     = 0.35 // of a bit in noise
	minFaded        = 0.03 // of one that is faint but pure
	minFadedPurity  = 0.75
	maxRival        = 0.85 // of the loser's amplitude to the winner's
	minLeaderPurity = 0.45

	levelGain  = 1.0 / 8 // how quickly each follows the signal, per bit
	tiltGain   = 1.0 / 16
	periodGain = 1.0 / 32
)

// clear reports whether the value can be trusted.
func (r reading) clear() bool {
	return r.rival < maxRival*r.strength && (r.strength > minStrength || r.strength > minFaded && r.purity > minFadedPurity)
}

// hear reads the bit that begins at a position.
func (b *bitReader) hear(at float64) (reading, complex128) {
	s := b.listen(b.channel, at, b.period)
	strength := [2]float64{amplitude(s.tone[0]) / (b.level * b.tilt), amplitude(s.tone[1]) / b.level}
	value := 0
	if strength[1] > strength[0] {
		value = 1
	}
	return reading{value, strength[value], strength[1-value], s.purity(value)}, s.tone[value]
}

// next reads a bit and keeps in step with it. In a run of equal bits, the drift
// of the tone's phase tells how late the bit is; a change is sought afresh.
func (b *bitReader) next() reading {
	r, tone := b.hear(b.at)
	if r.value != b.last || !r.clear() {
		b.at = b.seekChange()
		r, tone = b.hear(b.at)
	}
	if r.value != b.last {
		b.last, b.phase = r.value, tone
	} else if r.clear() {
		late := cmplx.Phase(tone*cmplx.Conj(b.phase)) / (2 * math.Pi * float64(1+r.value))
		b.at += late * b.period
		b.period += late * b.period * periodGain
	}
	if r.clear() {
		b.level += (r.strength - 1) * b.level * levelGain
		if r.value == 0 {
			b.tilt += (min(r.strength, 2) - 1) * b.tilt * tiltGain
		}
	}
	b.at += b.period
	return r
}

// seekChange returns where near b.at the other value begins, or b.at if it does
// not. That is the middle of the stretch in which the two tones are equal.
func (b *bitReader) seekChange() float64 {
	const steps = 8 // to a bit
	lead := func(at float64) float64 {
		r, _ := b.hear(at)
		if r.value == b.last {
			return r.rival - r.strength
		}
		return r.strength - r.rival
	}
	step, at := b.period/steps, b.at+b.period/steps
	after := lead(at)
	for i := 0; i < steps+2 && after > 0; i++ {
		before := lead(at - step)
		if before <= 0 {
			return at - step*after/(after-before) + b.period/2
		}
		at, after = at-step, before
	}
	return b.at
}

// tuneBits is the length of the stretch in which tune looks for a leader.
const tuneBits = 24

// tune looks for a leader tone at b.at, in every channel and near every speed,
// and sets the reader to the purest one.
func (b *bitReader) tune() bool {
	best, channel := minLeaderPurity, b.channel
	for b.channel = range b.sums {
		for _, baud := range [...]float64{Slow, (Slow + Fast) / 2, Fast, Fast * 3 / 2} {
			period, _, purity := b.measure(b.rate / baud)
			if purity < minLeaderPurity/2 {
				continue
			}
			if period, level, purity := b.measure(period); purity > best {
				best, channel = purity, b.channel
				b.period, b.level, b.tilt = period, level, 1
			}
		}
	}
	if b.channel = channel; best == minLeaderPurity {
		return false
	}
	b.last, b.phase = 1, b.listen(b.channel, b.at, b.period).tone[1]
	return true
}

// measure takes the signal at b.at for 1 bits of about this period. It returns
// their true period and amplitude, and the share of the power that keeps in step.
func (b *bitReader) measure(guess float64) (period, level, purity float64) {
	var turn complex128
	var power float64
	before := b.listen(b.channel, b.at, guess)
	for i := 1.0; i <= tuneBits; i++ {
		s := b.listen(b.channel, b.at+i*guess, guess)
		turn += s.tone[1] * cmplx.Conj(before.tone[1])
		power += (s.power + before.power) / 2
		before = s
	}
	if power == 0 {
		return guess, 0, 0
	}
	cycles := 2 - cmplx.Phase(turn)/(2*math.Pi)
	return guess * 2 / cycles, math.Sqrt(amplitude(turn) / tuneBits), amplitude(turn) / power
}
