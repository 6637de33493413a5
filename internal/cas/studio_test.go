package cas

import (
	"cmp"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"slices"
)

// A studio makes tape audio with chosen flaws, sharing no code with WriteWAV.
// Its zero value makes a clean square wave, 1200 baud in 16 bits at 44,100 Hz.
type studio struct {
	Rate    int
	Baud    float64
	Sine    bool
	Phase   float64 // of a sine, in cycles
	Stretch float64 // by how much a 0 is longer than a 1
	Rest    float64 // bits of no signal after each byte
	Wow     float64 // the depth of a 3 Hz sway of speed
	Fade    float64 // the depth of a 5 Hz sway of loudness
	Treble  float64 // the corner of a low-pass filter, in Hz
	Bass    float64 // the corner of a high-pass filter, in Hz
	Noise   float64 // standard deviation, where the signal peaks at 1
	Hum     float64
	Offset  float64
	Gain    float64
	Seed    uint64
	NoPause bool

	Depth      int // 32 is float
	Channels   int
	Live       int // the channel with the signal; the others have hiss
	Extensible bool
}

const (
	studioPause  = 0.45 // seconds
	studioLeader = 500  // bits
)

func (s studio) withDefaults() studio {
	s.Rate, s.Baud, s.Gain = cmp.Or(s.Rate, 44100), cmp.Or(s.Baud, Slow), cmp.Or(s.Gain, .3)
	s.Depth, s.Channels = cmp.Or(s.Depth, 16), cmp.Or(s.Channels, 1)
	return s
}

func (s studio) record(tape Tape) []byte { return s.file(s.spoil(s.wave(tape))) }

// wave returns the signal as it leaves the machine.
func (s studio) wave(tape Tape) []float64 {
	s = s.withDefaults()
	var wave []float64
	var due float64 // in samples
	play := func(bits float64, shape func(part float64) float64) {
		from := due
		due += bits * float64(s.Rate) / s.Baud * (1 + s.Wow*math.Sin(2*math.Pi*3*due/float64(s.Rate)))
		for n := float64(len(wave)); n < due; n++ {
			wave = append(wave, shape((n-from)/(due-from)))
		}
	}
	silence := func(float64) float64 { return 0 }
	bit := func(value int) {
		play(1+s.Stretch*float64(1-value), func(part float64) float64 {
			v := math.Sin(2 * math.Pi * (part*float64(1+value) + s.Phase))
			if s.Sine {
				return v
			}
			return math.Copysign(1, v)
		})
	}
	for _, block := range tape {
		if !s.NoPause {
			play(studioPause*s.Baud, silence)
		}
		for range studioLeader {
			bit(1)
		}
		for _, b := range block {
			for i := range 11 {
				bit((int(b)<<1 | 0x600) >> i & 1)
			}
			play(s.Rest, silence)
		}
	}
	if !s.NoPause {
		play(studioPause*s.Baud, silence)
	}
	return wave
}

// spoil passes a signal through a recorder.
func (s studio) spoil(wave []float64) []float64 {
	s = s.withDefaults()
	random := rand.New(rand.NewPCG(s.Seed, 0))
	turn := 2 * math.Pi / float64(s.Rate)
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

// file returns samples as a WAV file.
func (s studio) file(wave []float64) []byte {
	s = s.withDefaults()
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
		extension = slices.Concat(le16(22), le16(uint16(s.Depth)), le32(0), le16(format), make([]byte, 14))
		format = formatExtensible
	}
	fields := slices.Concat(le16(format), le16(uint16(s.Channels)), le32(s.Rate), le32(s.Rate*frame), le16(uint16(frame)), le16(uint16(s.Depth)), extension)
	return chunk("RIFF", slices.Concat([]byte("WAVE"), chunk("fmt ", fields), chunk("data", data)))
}

func (s studio) appendSample(data []byte, v float64) []byte {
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

func le16(v uint16) []byte { return binary.LittleEndian.AppendUint16(nil, v) }
func le32(v int) []byte    { return binary.LittleEndian.AppendUint32(nil, uint32(v)) }

func chunk(id string, body []byte) []byte {
	return slices.Concat([]byte(id), le32(len(body)), body, make([]byte, len(body)%2))
}
