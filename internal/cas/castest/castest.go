// Package castest makes tape audio with chosen flaws, for tests. It shares no code with what reads or writes tapes.
package castest

import (
	"cmp"
	"encoding/binary"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
)

// A Studio is the flaws of a recording. Its zero value, with a speed, makes a clean square wave in 16 bits at 44,100 Hz.
type Studio struct {
	Rate      int
	Baud      float64
	Sine      bool
	Phase     float64 // of a sine, in cycles
	Stretch   float64 // by how much a 0 is longer than a 1
	Rest      float64 // bits of no signal after each byte
	Wow       float64 // the depth of a 3 Hz sway of speed
	Fade      float64 // the depth of a 5 Hz sway of loudness
	Treble    float64 // the corner of a low-pass filter, in Hz
	Bass      float64 // the corner of a high-pass filter, in Hz
	Noise     float64 // standard deviation, where the signal peaks at 1
	Hum       float64
	Echo      float64 // the level of the signal again, after EchoDelay seconds
	EchoDelay float64
	Offset    float64
	Gain      float64
	Seed      uint64
	NoPause   bool

	Depth      int // 32 is float
	Channels   int
	Live       int // the channel with the signal; the others have hiss
	Extensible bool
}

const (
	formatPCM        = 1
	formatFloat      = 3
	formatExtensible = 0xFFFE
)

// WithDefaults fills in what has been left out.
func (s Studio) WithDefaults() Studio {
	s.Rate, s.Gain = cmp.Or(s.Rate, 44100), cmp.Or(s.Gain, .3)
	s.Depth, s.Channels = cmp.Or(s.Depth, 16), cmp.Or(s.Channels, 1)
	return s
}

// A Take is a signal as it leaves a machine.
type Take struct {
	Wave   []float64
	studio Studio
	due    float64 // in samples
}

// Take begins one.
func (s Studio) Take() *Take { return &Take{studio: s.WithDefaults()} }

// Play adds a shape, which is given the part of it that is over, for the length of some bits.
func (t *Take) Play(bits float64, shape func(part float64) float64) {
	s, from := t.studio, t.due
	t.due += bits * float64(s.Rate) / s.Baud * (1 + s.Wow*math.Sin(2*math.Pi*3*from/float64(s.Rate)))
	for n := float64(len(t.Wave)); n < t.due; n++ {
		t.Wave = append(t.Wave, shape((n-from)/(t.due-from)))
	}
}

// Rest adds silence.
func (t *Take) Rest(bits float64) { t.Play(bits, func(float64) float64 { return 0 }) }

// Spoil passes a signal through a recorder.
func (s Studio) Spoil(wave []float64) []float64 {
	s = s.WithDefaults()
	random := rand.New(rand.NewPCG(s.Seed, 0))
	turn := 2 * math.Pi / float64(s.Rate)
	for n, delay := len(wave)-1, int(s.EchoDelay*float64(s.Rate)); n >= delay; n-- {
		wave[n] += s.Echo * wave[n-delay]
	}
	var treble, bass float64
	for n, v := range wave {
		if s.Treble > 0 {
			treble += (v - treble) * (1 - math.Exp(-turn*s.Treble))
			v = treble
		}
		if s.Bass > 0 {
			bass += (v - bass) * (1 - math.Exp(-turn*s.Bass))
			v -= bass
		}
		if s.Fade > 0 || s.Hum > 0 {
			v = v*(1-s.Fade*(1+math.Sin(turn*5*float64(n)))/2) + s.Hum*math.Sin(turn*50*float64(n))
		}
		wave[n] = (v + s.Noise*random.NormFloat64() + s.Offset) * s.Gain
	}
	return wave
}

// File returns samples as a WAV file.
func (s Studio) File(wave []float64) []byte {
	s = s.WithDefaults()
	random := rand.New(rand.NewPCG(s.Seed, 1))
	var data []byte
	for _, v := range wave {
		for channel := range s.Channels {
			if channel == s.Live {
				data = s.appendSample(data, v)
			} else {
				data = s.appendSample(data, (random.Float64()-.5)/10)
			}
		}
	}
	format, frame := uint16(formatPCM), s.Channels*s.Depth/8
	if s.Depth == 32 {
		format = formatFloat
	}
	var extension []byte
	if s.Extensible {
		extension = slices.Concat(LE16(22), LE16(uint16(s.Depth)), LE32(0), LE16(format), make([]byte, 14))
		format = formatExtensible
	}
	fields := slices.Concat(LE16(format), LE16(uint16(s.Channels)), LE32(s.Rate), LE32(s.Rate*frame), LE16(uint16(frame)), LE16(uint16(s.Depth)), extension)
	return Chunk("RIFF", slices.Concat([]byte("WAVE"), Chunk("fmt ", fields), Chunk("data", data)))
}

func (s Studio) appendSample(data []byte, v float64) []byte {
	v = max(-1, min(1, v))
	switch s.Depth {
	case 8:
		return append(data, byte(128+math.Round(v*127)))
	case 32:
		return binary.LittleEndian.AppendUint32(data, math.Float32bits(float32(v)))
	}
	whole := int32(math.Round(v * float64(int(1)<<(s.Depth-1)-1)))
	return binary.LittleEndian.AppendUint32(data, uint32(whole))[:len(data)+s.Depth/8]
}

// LE16 returns a field of a header.
func LE16(v uint16) []byte { return binary.LittleEndian.AppendUint16(nil, v) }

// LE32 returns a long one.
func LE32(v int) []byte { return binary.LittleEndian.AppendUint32(nil, uint32(v)) }

// Chunk returns a part of a WAV file.
func Chunk(id string, body []byte) []byte {
	return slices.Concat([]byte(id), LE32(len(body)), body, make([]byte, len(body)%2))
}

// WithCommonFlaws returns some recordings by name, together with those that every machine's decoder must read.
func WithCommonFlaws(own map[string]Studio) map[string]Studio {
	all := map[string]Studio{
		"clean":                {},
		"inverted":             {Gain: -.3},
		"24 bits, extensible":  {Rate: 96000, Depth: 24, Extensible: true},
		"float":                {Depth: 32, Sine: true},
		"hiss on the left":     {Channels: 2, Live: 1, Gain: .01},
		"hiss on the right":    {Channels: 2},
		"off-centre":           {Offset: 2},
		"hum":                  {Sine: true, Hum: 2},
		"wow":                  {Wow: .05},
		"fading":               {Fade: .8},
		"no pause, and no end": {NoPause: true},
	}
	maps.Copy(all, own)
	return all
}
