package cas

import (
	"math"
	"math/cmplx"
)

// A bitReader follows the bits of a signal, at whatever speed and loudness they come.
type bitReader struct {
	*Signal
	channel int
	at      float64 // where the next bit should begin
	period  float64 // the recent length of a 1
	level   float64 // its recent amplitude
	purity  float64 // the recent purity of all bits

	// How a 0 compares with a 1. Worn tape loses treble, and some programs that
	// write tape audio round each half cycle to a whole number of samples.
	stretch, tilt float64
	zeros         int // how many they have been learnt from

	last  int        // the value of the bit before
	phase complex128 // its tone, when the run of that value began
}

// A reading is a bit, and how clearly it was heard.
type reading struct {
	value    int
	tone     complex128
	strength float64 // its amplitude, over that of the bits before
	rival    float64 // the same for the other value
	purity   float64
	clear    bool // whether the value can be trusted
}

// The limits of what is heard. They are held by the tests, which mix noise, hum,
// wow and fading, and want damage reported before a bit is misread.
const (
	strong   = 0.65 // a strength
	faintest = 0.03
	pure     = 0.7  // a purity that noise seldom has
	maxRival = 0.85 // of the loser's amplitude to the winner's

	// The share of an error that is made good at each bit.
	levelGain  = 1.0 / 8
	periodGain = 1.0 / 32
	changeGain = 1.0 / 2
	zeroGain   = 1.0 / 16 // for stretch and tilt, once enough 0s have been heard
)

// trusts judges a reading against the bits before it: the fainter it is, the purer it must be.
func (b *bitReader) trusts(r reading) bool {
	switch {
	case r.rival >= maxRival*r.strength:
		return false
	case r.strength > strong:
		return r.purity > 0.4*b.purity
	case r.strength > strong/2:
		return r.purity > 0.65*b.purity
	}
	return r.strength > faintest && r.purity > pure
}

// lead returns by how much a value is ahead of the other.
func (r reading) lead(value int) float64 {
	if r.value == value {
		return r.strength - r.rival
	}
	return r.rival - r.strength
}

// hear reads the bit that begins at a position.
func (b *bitReader) hear(at float64) reading {
	s := b.listen(b.channel, at, b.period)
	strength := [2]float64{amplitude(s.tone[0]) / (b.level * b.tilt), amplitude(s.tone[1]) / b.level}
	value := 0
	if strength[1] > strength[0] {
		value = 1
	}
	r := reading{value: value, tone: s.tone[value], strength: strength[value], rival: strength[1-value], purity: s.purity(value)}
	r.clear = b.trusts(r)
	return r
}

// next reads a bit that is due now.
func (b *bitReader) next() reading {
	r := b.hear(b.at)
	if r.value != b.last || !r.clear {
		b.at += (b.seekChange() - b.at) * changeGain
		r = b.hear(b.at)
	}
	return b.follow(r)
}

// nextOrStart reads a 1 that may give way to a start bit at any moment, and not
// only where a bit is due.
func (b *bitReader) nextOrStart() reading {
	r := b.hear(b.at)
	if r.value == 1 {
		if later := b.hear(b.at + b.period/2); later.value == 1 || later.strength < r.strength/2 {
			return b.follow(r)
		}
		b.at += b.period / 2
	}
	b.at = b.seekChange()
	return b.follow(b.hear(b.at))
}

// follow moves past a bit and keeps in step with the signal. In a run of equal
// bits, the drift of the tone's phase tells how late each one is.
func (b *bitReader) follow(r reading) reading {
	late := 0.0
	if r.value != b.last {
		b.last, b.phase = r.value, r.tone
	} else if r.clear {
		late = cmplx.Phase(r.tone*cmplx.Conj(b.phase)) / (2 * math.Pi * float64(1+r.value))
	}
	if r.clear {
		b.learn(r, late)
	}
	if r.value == 0 {
		late += b.stretch - 1
	}
	b.at += (1 + late) * b.period
	return r
}

func (b *bitReader) learn(r reading, late float64) {
	b.purity += (r.purity - b.purity) * periodGain
	louder := min(r.strength, 3) - 1
	if r.value == 1 {
		b.level += b.level * louder * levelGain
		b.period += b.period * late * periodGain
		return
	}
	b.zeros++
	gain := max(1/float64(b.zeros), zeroGain)
	b.tilt += b.tilt * louder * gain
	b.level += b.level * louder * (1 - gain) * levelGain
	b.stretch = min(max(b.stretch+late*gain, 0.8), 1.25)
}

// seekChange returns where near b.at the other value begins, or b.at if it does
// not. That is the middle of the stretch in which the two tones are equal.
func (b *bitReader) seekChange() float64 {
	const steps = 8 // to a bit
	step, at := b.period/steps, b.at-b.period/2
	lead := b.hear(at).lead(1 - b.last)
	if lead > 0 {
		step = -step
	}
	for range steps/2 + 2 {
		further := b.hear(at + step).lead(1 - b.last)
		if further > 0 != (lead > 0) {
			return at + step*lead/(lead-further) + b.period/2
		}
		at, lead = at+step, further
	}
	return b.at
}

const (
	// tuneBits is the length of the stretch in which tune looks for a leader.
	tuneBits        = 24
	minLeaderPurity = 0.45
)

// tune looks for a leader tone at b.at, in every channel and near every speed,
// and sets the reader to the purest one.
func (b *bitReader) tune() bool {
	best := minLeaderPurity
	for channel := range b.sums {
		for _, baud := range [...]float64{Slow, (Slow + Fast) / 2, Fast, Fast * 3 / 2} {
			period, _, purity := b.measure(channel, b.rate/baud)
			if purity < minLeaderPurity/2 {
				continue
			}
			if period, level, purity := b.measure(channel, period); purity > best {
				best = purity
				*b = bitReader{Signal: b.Signal, channel: channel, at: b.at, period: period, level: level, purity: purity, stretch: 1, tilt: 1}
			}
		}
	}
	if best == minLeaderPurity {
		return false
	}
	b.last, b.phase = 1, b.listen(b.channel, b.at, b.period).tone[1]
	return true
}

// measure takes the signal at b.at for 1s of about this length. It returns their
// true length and amplitude, and the share of the power that keeps in step.
func (b *bitReader) measure(channel int, guess float64) (period, level, purity float64) {
	var turn complex128
	var power float64
	before := b.listen(channel, b.at, guess)
	for i := 1.0; i <= tuneBits; i++ {
		s := b.listen(channel, b.at+i*guess, guess)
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
