package psg

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/go-audio/audio"
	"github.com/go-audio/wav"

	"msxbasic/internal/clock"
)

// The sample rates that a WAV can have, in Hz.
const (
	DefaultRate = 44100
	MinRate     = 4000
	MaxRate     = 384000
)

const (
	bytesPerSample = 2
	formatPCM      = 1

	wavHeaderSize = 44
	riffSizeAt    = 4
	dataSizeAt    = 40
	maxSamples    = (math.MaxUint32 - wavHeaderSize) / bytesPerSample

	// unknownSize in a header tells readers to go on to the end of the stream.
	unknownSize = math.MaxUint32

	// maxHeld is how many register writes wait for a pipe: hours of music, in 8 MiB.
	maxHeld = 1 << 19
)

var errWAVTooLong = errors.New("the sound is too long for a WAV file, which holds 4 GiB")

type timedWrite struct {
	at              int64
	register, value byte
}

// WAV is a Listener that writes what the chip plays as 16-bit mono audio.
//
// The header comes first, yet holds the length. A file's header is mended at the
// end. For a pipe the register writes are held back until Close, so that it gets
// the same bytes as a file; only if there are very many does the audio start to
// flow sooner, under a header that leaves the length open.
type WAV struct {
	out     output
	encoder *wav.Encoder
	batch   audio.IntBuffer

	generator *generator
	sampler   *sampler
	now       int64

	started bool // the header is written
	held    []timedWrite
}

// NewWAV returns a WAV that writes to w. A rate out of range is an error at Close.
func NewWAV(w io.Writer, rate int) *WAV {
	v := &WAV{out: newOutput(w), generator: newGenerator()}
	if rate < MinRate || rate > MaxRate {
		v.out.err = fmt.Errorf("the sample rate %d is not between %d and %d", rate, MinRate, MaxRate)
		rate = DefaultRate
	}
	v.encoder = wav.NewEncoder(&v.out, rate, 8*bytesPerSample, 1, formatPCM)
	v.batch.Format = &audio.Format{NumChannels: 1, SampleRate: rate}
	v.sampler = newSampler(rate, v.encode)
	return v
}

// Write implements Listener. Errors wait for Close.
func (v *WAV) Write(at int64, register, value byte) {
	if !v.started {
		if !v.out.seekable && len(v.held) < maxHeld {
			v.held = append(v.held, timedWrite{at, register, value})
			return
		}
		v.start(unknownSize)
	}
	if v.playUntil(at); v.out.err == nil {
		v.generator.write(v.now, register, value)
		v.sampler.step(v.now, v.generator.output())
	}
}

// Close plays on to the given cycle and finishes the file. It does not close the writer.
func (v *WAV) Close(end int64) error {
	v.checkLength(end)
	total := samplesIn(end, v.sampler.rate)
	if !v.started {
		v.start(uint32(total * bytesPerSample))
	}
	if v.playUntil(end); v.out.err == nil {
		v.sampler.finish(total)
	}
	if v.out.seekable {
		v.out.fail(v.encoder.Close())
	}
	return v.out.err
}

// start writes the header and plays the writes that were held back.
func (v *WAV) start(dataSize uint32) {
	v.started = true
	// The encoder writes its header with the first batch, with sizes that mean nothing yet.
	var header bytes.Buffer
	w := v.out.w
	v.out.w = &header
	v.encode(nil)
	v.out.w = w
	if v.out.err != nil {
		return
	}
	riffSize := min(uint64(dataSize)+wavHeaderSize-8, unknownSize)
	binary.LittleEndian.PutUint32(header.Bytes()[riffSizeAt:], uint32(riffSize))
	binary.LittleEndian.PutUint32(header.Bytes()[dataSizeAt:], dataSize)
	v.out.put(header.Bytes())
	for _, h := range v.held {
		v.Write(h.at, h.register, h.value)
	}
	v.held = nil
}

// playUntil follows the generator's edges up to a cycle. Time never runs backwards.
func (v *WAV) playUntil(at int64) {
	v.checkLength(at)
	for v.now < at && v.out.err == nil {
		v.now = v.generator.nextEdge(at)
		v.generator.advance(v.now)
		v.sampler.step(v.now, v.generator.output())
	}
}

func (v *WAV) checkLength(end int64) {
	if samplesIn(end, v.sampler.rate) > maxSamples {
		v.out.fail(errWAVTooLong)
	}
}

func (v *WAV) encode(samples []int) {
	if v.out.err == nil {
		v.batch.Data = samples
		v.out.fail(v.encoder.Write(&v.batch))
	}
}

// samplesIn returns the nearest number of samples to a number of cycles.
func samplesIn(cycles, rate int64) int64 {
	return cycles/clock.Hz*rate + (cycles%clock.Hz*rate+clock.Hz/2)/clock.Hz
}
