package psg

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/sound"
)

// The chip runs at half the processor's clock and counts in eighths of that.
// These are the processor cycles in one unit of each kind of period register.
const (
	tick         = 16
	toneUnit     = tick // half a wave
	noiseUnit    = 2 * tick
	envelopeUnit = 2 * tick // one of a ramp's 16 steps
)

// levels is a voice's output at each volume, in sample units: 3 dB to a step.
// Three voices and a click leave room for the filter's overshoot.
var levels = [16]int64{0, 53, 75, 106, 150, 213, 301, 425, 601, 850, 1202, 1700, 2404, 3400, 4808, 6800}

const clickLevel = 2600

// A divider fires once in every period.
type divider struct {
	period int64 // in cycles
	next   int64 // when it fires next
}

// setPeriod keeps the count so far. A count past the new period fires on the next tick.
func (d *divider) setPeriod(period, now int64) {
	d.next = max(d.next-d.period+period, nextTick(now))
	d.period = period
}

func nextTick(now int64) int64 { return now - now%tick + tick }

// advance returns how many times the divider has fired since it was last advanced.
func (d *divider) advance(now int64) int64 {
	if now < d.next {
		return 0
	}
	fired := int64(1)
	if now > d.next {
		fired += (now - d.next) / d.period
	}
	d.next += fired * d.period
	return fired
}

// The bits of the envelope shape.
const (
	shapeHold = 1 << iota
	shapeAlternate
	shapeAttack
	shapeContinue
)

const (
	rampSteps = 16
	topVolume = rampSteps - 1
)

// envelopeVolume returns the volume of a shape after a number of steps.
func envelopeVolume(shape byte, steps int64) byte {
	ramp, step := steps/rampSteps, byte(steps%rampSteps)
	if envelopeEnded(shape, steps) {
		if shape&shapeContinue == 0 {
			return 0
		}
		ramp, step = 1, topVolume // the end of the ramp that would have come next
	}
	rising := shape&shapeAttack != 0
	if shape&shapeAlternate != 0 && ramp%2 == 1 {
		rising = !rising
	}
	if rising {
		return step
	}
	return topVolume - step
}

func envelopeEnded(shape byte, steps int64) bool {
	return steps >= rampSteps && shape&(shapeContinue|shapeHold) != shapeContinue
}

// noiseLength is the number of states of the 17-bit noise register.
const noiseLength = 1<<17 - 1

func nextNoise(state uint32) uint32 { return state>>1 | (state^state>>3)&1<<16 }

// A generator is the sounding part of the chip. Its output is a staircase, which
// it follows from edge to edge rather than tick by tick.
type generator struct {
	reg   [Registers]byte
	click int64 // the level of the click output

	tone            [Voices]divider
	noise, envelope divider

	toneBits      byte // each voice's square wave, in the mixer's order
	noiseState    uint32
	envelopeSteps int64 // since the shape was written

	heard []*divider // those that can change the output, given the registers
}

// NewSource returns the sound of a chip that has just been reset.
func NewSource() sound.Source {
	g := &generator{noiseState: 1, envelopeSteps: rampSteps}
	g.configure(0)
	return g
}

// Biased implements sound.Source: the output is never negative.
func (*generator) Biased() bool { return true }

// Write sets a register. The generator has been advanced to now.
func (g *generator) Write(now int64, register, value byte) {
	if register == Click {
		g.click = int64(value&1) * clickLevel
		return
	}
	g.reg[register] = value & widths[register]
	if register == EnvelopeShape {
		g.envelopeSteps = 0
		g.envelope.next = nextTick(now) - tick + g.envelope.period
	}
	g.configure(now)
}

// configure derives the periods from the registers, and finds what can be heard.
// A period of 0 acts as 1, except that the envelope then runs twice as fast.
func (g *generator) configure(now int64) {
	g.noise.setPeriod(max(int64(g.reg[NoisePeriod]), 1)*noiseUnit, now)
	g.envelope.setPeriod(max(g.pair(EnvelopePeriod)*envelopeUnit, tick), now)
	g.heard = g.heard[:0]
	var noisy, shaped bool
	for v := range Voices {
		g.tone[v].setPeriod(max(g.pair(ToneA+2*v), 1)*toneUnit, now)
		volume, off := g.reg[VolumeA+v], g.reg[Mixer]>>v
		if volume == 0 {
			continue
		}
		if off&toneOffA == 0 {
			g.heard = append(g.heard, &g.tone[v])
		}
		noisy = noisy || off&noiseOffA == 0
		shaped = shaped || volume&UseEnvelope != 0
	}
	if noisy {
		g.heard = append(g.heard, &g.noise)
	}
	if shaped && !envelopeEnded(g.reg[EnvelopeShape], g.envelopeSteps) {
		g.heard = append(g.heard, &g.envelope)
	}
}

// The mixer's bits for voice A. Those of B and C follow each.
const (
	toneOffA  = 1
	noiseOffA = 1 << Voices
)

func (g *generator) pair(register int) int64 {
	return int64(g.reg[register]) | int64(g.reg[register+1])<<8
}

// nextEdge returns when the output may next change, or limit if that is sooner.
func (g *generator) nextEdge(limit int64) int64 {
	for _, d := range g.heard {
		limit = min(limit, d.next)
	}
	return limit
}

// advance brings every counter up to now, heard or not.
func (g *generator) advance(now int64) {
	for v := range g.tone {
		g.toneBits ^= byte(g.tone[v].advance(now)&1) << v
	}
	for range g.noise.advance(now) % noiseLength {
		g.noiseState = nextNoise(g.noiseState)
	}
	g.envelopeSteps += g.envelope.advance(now)
}

// Level returns the sum of the voices. A source that the mixer turns off
// counts as high, so a voice with both off gives its volume as a steady level.
func (g *generator) Level() int64 {
	noiseBits := -byte(g.noiseState & 1)
	high := (g.toneBits | g.reg[Mixer]) & (noiseBits | g.reg[Mixer]>>Voices)
	sum := g.click
	for v := range Voices {
		volume := g.reg[VolumeA+v]
		if volume&UseEnvelope != 0 {
			volume = envelopeVolume(g.reg[EnvelopeShape], g.envelopeSteps)
		}
		sum += levels[volume&topVolume] * int64(high>>v&1)
	}
	return sum
}

func (*generator) Rate() clock.Rate { return Hz }

func (g *generator) Advance(limit int64) int64 {
	now := g.nextEdge(limit)
	g.advance(now)
	return now
}
