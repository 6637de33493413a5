package cas

import (
	"math"
	"time"
)

// A Signal is a moving window on a recording. Positions in it are in samples
// from the start of the recording, and need not be whole.
type Signal struct {
	source *sampleReader
	rate   float64
	sums   [][]float64 // for each channel, the running sum before each sample
	base   int64       // the position of the first of them
	ended  bool
	err    error
}

// lookBack is how many seconds behind the latest position can still be heard.
const lookBack = 0.25

func newSignal(source *sampleReader) *Signal {
	s := &Signal{source: source, rate: float64(source.decoder.SampleRate), sums: make([][]float64, source.decoder.NumChans)}
	for channel := range s.sums {
		s.sums[channel] = []float64{0}
	}
	return s
}

// Has reports whether the recording goes on to a position, and reads that far.
func (s *Signal) Has(position float64) bool {
	for position >= s.reach() {
		if s.ended {
			return false
		}
		s.readMore()
	}
	return true
}

// reach returns how far the recording has been read.
func (s *Signal) reach() float64 { return float64(s.base + int64(len(s.sums[0])-1)) }

func (s *Signal) readMore() {
	samples, err := s.source.next()
	s.ended, s.err = len(samples) == 0, err
	old := 0
	if keep := int(lookBack * s.rate); len(s.sums[0]) > 4*keep {
		old = len(s.sums[0]) - keep
	}
	s.base += int64(old)
	for channel, sums := range s.sums {
		if old > 0 {
			sums = sums[:copy(sums, sums[old:])]
		}
		sum := sums[len(sums)-1]
		for i := channel; i < len(samples); i += len(s.sums) {
			sum += float64(samples[i])
			sums = append(sums, sum)
		}
		s.sums[channel] = sums
	}
}

// TimeOf returns a position as a time.
func (s *Signal) TimeOf(position float64) time.Duration {
	return time.Duration(max(position, 0) / s.rate * float64(time.Second))
}

// Rate returns the number of samples in a second.
func (s *Signal) Rate() float64 { return s.rate }

// Channels returns the number of channels.
func (s *Signal) Channels() int { return len(s.sums) }

// Sample fills levels with the means of stretches that follow each other. Before what
// can still be heard, and after the end, the level holds.
func (s *Signal) Sample(levels []float64, channel int, from, step float64) {
	s.Has(from + step*float64(len(levels)))
	sums, at := s.sums[channel], from-float64(s.base)
	last := float64(len(sums)-1) - step
	for i := range levels {
		first := max(min(at+step*float64(i), last), 0)
		levels[i] = (sumBefore(sums, first+step) - sumBefore(sums, first)) / step
	}
}

// sumBefore returns the running sum at a place that may be between two samples.
func sumBefore(sums []float64, at float64) float64 {
	switch {
	case at <= 0:
		return sums[0]
	case at >= float64(len(sums)-1):
		return sums[len(sums)-1]
	}
	whole := int(at)
	return sums[whole] + (at-float64(whole))*(sums[whole+1]-sums[whole])
}

// A spectrum is what sounds in a stretch as long as a bit.
type spectrum struct {
	// tone has the amplitude and phase of one cycle and of two, so a bit's value is its index.
	tone [2]complex128
	// power is that of all that is not constant. For a pure tone it is the amplitude squared.
	power float64
}

// listen returns the spectrum of a stretch. It averages each eighth of the
// stretch and takes two terms of their Fourier transform, so its cost does not
// depend on the rate, and it is deaf to the centre, the polarity and most noise.
func (s *Signal) listen(channel int, from, length float64) spectrum {
	s.Has(from + length)
	sums := s.sums[channel]
	step := length / 8
	var edge [9]float64
	for i := range edge {
		edge[i] = sumBefore(sums, from-float64(s.base)+step*float64(i))
	}
	var e [8]float64
	mean, scale, power := (edge[8]-edge[0])/8, 1/(4*step), 0.0
	for i := range e {
		e[i] = (edge[i+1] - edge[i] - mean) * scale
		power += 4 * e[i] * e[i]
	}
	const diagonal = math.Sqrt2 / 2
	a, b := diagonal*(e[1]-e[5]), diagonal*(e[3]-e[7])
	return spectrum{
		tone: [2]complex128{
			complex(e[0]-e[4]+a-b, e[2]-e[6]+a+b),
			complex(e[0]-e[2]+e[4]-e[6], e[1]-e[3]+e[5]-e[7]),
		},
		power: power,
	}
}

// purity returns the share of the power that is in one tone.
func (s spectrum) purity(bit int) float64 {
	if s.power == 0 {
		return 0
	}
	return squared(s.tone[bit]) / s.power
}

func squared(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

func amplitude(z complex128) float64 { return math.Sqrt(squared(z)) }
