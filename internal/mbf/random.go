package mbf

import (
	"math/bits"

	"msxbasic/internal/fault"
)

// A Seed is the state of RND as it is stored, low byte first.
type Seed [3]byte

const (
	seedMultiplier = 4253261
	seedIncrement  = 372837
)

// Random steps the seed and returns RND(n), a single: a fraction if n is 0, or else a whole number from 1 to n.
func (m *Meter) Random(s *Seed, n int) Number {
	if n < 0 {
		panic(fault.IllegalFunctionCall)
	}
	state := uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16
	state = (state*seedMultiplier + seedIncrement) % (1 << singleBits)
	*s = Seed{byte(state), byte(state >> 8), byte(state >> 16)}
	*m += costRandom + Meter(singleBits-bits.Len32(state))*costNormalBit

	fraction := FromInt(int(state))
	if state != 0 {
		fraction -= singleBits * exponentUnit
	}
	if n == 0 {
		return fraction
	}
	*m += costRandomWhole
	return m.floor(m.Add(one, m.Mul(fraction, m.FromInt(n))))
}
