// Package speaker is the TRS-80's sound: the cassette output, which players fed to an amplifier.
package speaker

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/sound"
)

const (
	rate clock.Rate = 1_774_080
	peak            = sound.MaxLevel / 2
)

// levels has the output for bits 0 and 1 of port 255. Together they cancel out.
var levels = [4]int64{0, peak, -peak, 0}

type source struct{ level int64 }

// NewSource returns the output at rest. It has one register, which takes the bits of the port.
func NewSource() sound.Source { return new(source) }

func (s *source) Write(_ int64, _, bits byte) { s.level = levels[bits&3] }
func (s *source) Level() int64                { return s.level }
func (*source) Biased() bool                  { return false }
func (*source) Rate() clock.Rate              { return rate }
func (*source) Advance(limit int64) int64     { return limit }
