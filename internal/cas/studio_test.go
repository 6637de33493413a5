package cas

import (
	"cmp"
	"math"

	"msxbasic/internal/cas/castest"
)

// A studio makes audio of the two tones, at 1200 baud by default.
type studio castest.Studio

const (
	studioPause  = 0.45 // seconds
	studioLeader = 500  // bits
)

func (s studio) record(tape Tape) []byte { return s.file(s.spoil(s.wave(tape))) }

// wave returns the signal as it leaves the machine.
func (s studio) wave(tape Tape) []float64 {
	s.Baud = cmp.Or(s.Baud, Slow)
	take := castest.Studio(s).Take()
	bit := func(value int) {
		take.Play(1+s.Stretch*float64(1-value), func(part float64) float64 {
			v := math.Sin(2 * math.Pi * (part*float64(1+value) + s.Phase))
			if s.Sine {
				return v
			}
			return math.Copysign(1, v)
		})
	}
	for _, block := range tape {
		if !s.NoPause {
			take.Rest(studioPause * s.Baud)
		}
		for range studioLeader {
			bit(1)
		}
		for _, b := range block {
			for i := range 11 {
				bit((int(b)<<1 | 0x600) >> i & 1)
			}
			take.Rest(s.Rest)
		}
	}
	if !s.NoPause {
		take.Rest(studioPause * s.Baud)
	}
	return take.Wave
}

func (s studio) spoil(wave []float64) []float64 { return castest.Studio(s).Spoil(wave) }
func (s studio) file(wave []float64) []byte     { return castest.Studio(s).File(wave) }
