package sound

import (
	"math"
	"sync"
)

// Sampling a square wave folds its overtones back as aliases. So each edge is
// drawn as the response of a low-pass filter to a step, which spreads over a
// few samples. All of it is integer arithmetic, the same on every processor.
const (
	taps       = 32   // samples that an edge spreads over
	phases     = 512  // positions that an edge can take between two samples
	cutoff     = 0.42 // of the sample rate; the filter is shut from 0.5 on
	kernelBits = 16   // fraction bits of the filter's coefficients

	// highPassOmega is the corner, in radians a second (16 Hz), of the filter that
	// stands for the coupling capacitor after a biased source.
	highPassOmega = 100
	highPassBits  = 20

	batchSize = 1 << 14 // samples
)

// A kernel holds, for each phase, how much of an edge arrives with each sample.
type kernel [phases][taps]int32

var edgeKernel = sync.OnceValue(func() *kernel {
	k, step := new(kernel), stepResponse()
	for phase := range k {
		var before int32
		for tap := range taps - 1 {
			after := int32(math.Round(step[(tap+1)*phases-phase]))
			k[phase][tap], before = after-before, after
		}
		k[phase][taps-1] = 1<<kernelBits - before
	}
	return k
})

// stepResponse integrates a sinc under a Blackman window, from 0 to 1<<kernelBits.
// Processors differ in the last bits of these floats (some fuse a multiply with
// an add), but a test shows that none lies near enough to a half to round differently.
func stepResponse() []float64 {
	const points = taps * phases
	step := make([]float64, points+1)
	for i := range points {
		x := (float64(i)+0.5)/points - 0.5
		window := 0.42 + 0.5*math.Cos(2*math.Pi*x) + 0.08*math.Cos(4*math.Pi*x)
		step[i+1] = step[i] + window*math.Sin(2*math.Pi*cutoff*taps*x)/x
	}
	scale := (1 << kernelBits) / step[points]
	for i := range step {
		step[i] *= scale
	}
	return step
}

// A sampler turns a staircase into batches of band-limited samples.
type sampler struct {
	rate   int64 // samples in a second
	hz     int64 // and cycles
	leak   int64 // of the high-pass filter; 0 for none
	kernel *kernel
	emit   func(samples []int16)

	level   int64 // of the staircase, after the last edge
	first   int64 // the number of the sample at changes[0]
	changes [batchSize + taps]int64
	sum     int64 // of the changes emitted so far
	bias    int64 // the slow average that the high-pass filter takes off
	samples [batchSize]int16
}

// An edge is felt from half the taps before it, so the samples are numbered from there.
const leadIn = taps/2 - 1

func newSampler(rate int, source Source, emit func([]int16)) *sampler {
	s := &sampler{rate: int64(rate), hz: int64(source.Rate()), kernel: edgeKernel(), emit: emit, first: -leadIn}
	if source.Biased() {
		s.leak = highPassOmega << highPassBits / s.rate
	}
	return s
}

// step moves the staircase to a level at a cycle, which is no earlier than the last.
func (s *sampler) step(at, level int64) {
	rise := level - s.level
	if rise == 0 {
		return
	}
	s.level = level
	start, phase := s.reach(at)
	changes, shares := (*[taps]int64)(s.changes[start-s.first:]), &s.kernel[phase]
	for i := range changes {
		changes[i] += rise * int64(shares[i])
	}
}

// reach emits the batches that an edge at a cycle could no longer change, and returns where that would be felt from.
func (s *sampler) reach(at int64) (start int64, phase uint64) {
	position := uint64(at*s.rate) * phases / uint64(s.hz)
	start = int64(position/phases) - leadIn
	for start-s.first >= batchSize {
		s.flush(batchSize)
	}
	return start, position % phases
}

// finish emits samples until there have been total in all.
func (s *sampler) finish(total int64) {
	for s.first < total {
		s.flush(int(min(total-s.first, batchSize)))
	}
}

// flush emits the next n samples. Only the last batch may be short.
func (s *sampler) flush(n int) {
	leak := s.leak
	for i, change := range s.changes[:n] {
		s.sum += change
		signal := s.sum - s.bias
		s.bias += signal * leak >> highPassBits
		s.samples[i] = int16((signal + 1<<(kernelBits-1)) >> kernelBits)
	}
	copy(s.changes[:], s.changes[batchSize:])
	clear(s.changes[taps:])
	s.emit(s.samples[max(-s.first, 0):n])
	s.first += int64(n)
}
