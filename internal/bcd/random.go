package bcd

import "math/bits"

// RND is a linear congruential generator on 14 digits.
const (
	rndMultiplier = 21132486540519
	rndIncrement  = 14389820420821
	rndFirstSeed  = 40649651372358
)

// ResetSeed puts RNDX in the state that RUN and CLEAR leave it in.
func ResetSeed(seed *[8]byte) {
	seed[0] = 0
	toPairs(seed[1:], rndFirstSeed)
}

// Rnd returns RND(arg), where seed is RNDX in the work area. Zero repeats the
// last number, and a negative argument starts a sequence from its digits.
func (m *Meter) Rnd(seed *[8]byte, arg Number) Number {
	*m += costRndRepeat
	state := fromPairs(seed[1:])
	if arg.negative() {
		state = arg.mantissa()
	}
	if arg != 0 {
		*m += costRndStep
		hi, lo := bits.Mul64(state, rndMultiplier)
		state = (bits.Rem64(hi, lo, mantissaLimit) + rndIncrement) % mantissaLimit
		toPairs(seed[1:], state)
	}
	if state == 0 {
		return 0
	}
	zeros := doubleDigits - countDigits(state)
	return pack(bias-zeros, state*powerOfTen(zeros))
}
