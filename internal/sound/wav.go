package sound

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/go-audio/audio"
	"github.com/go-audio/wav"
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
	riffDataAt    = 8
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

// WAV is a Listener that writes what a source plays as 16-bit mono audio.
//
// The header comes first, yet holds the length. A file's header is mended at the
// end. For a pipe the register writes are held back until Close, so that it gets
// the same bytes as a file; only if there are very many does the audio start to
// flow sooner, under a header that leaves the length open.
type WAV struct {
	// CutShort, if it is set, is asked after each second of sound whether the file is to end there.
	CutShort func() bool
	cut      bool

	out     Output
	encoder *wav.Encoder
	header  []byte // nil until it is written

	source  Source
	sampler *sampler
	now     int64
	held    []timedWrite
}

// NewWAV returns a WAV that writes to w. A rate out of range is an error at Close.
func NewWAV(w io.Writer, rate int, source Source) *WAV {
	v := &WAV{out: NewOutput(w), source: source}
	if rate < MinRate || rate > MaxRate {
		v.out.Err = fmt.Errorf("the sample rate %d is not between %d and %d", rate, MinRate, MaxRate)
		rate = DefaultRate
	}
	v.encoder = wav.NewEncoder(&v.out, rate, 8*bytesPerSample, 1, formatPCM)
	v.sampler = newSampler(rate, source, v.encode)
	return v
}

// Write implements Listener. Errors wait for Close.
func (v *WAV) Write(at int64, register, value byte) {
	if v.out.Err != nil || v.cut {
		return
	}
	if v.header == nil {
		if !v.out.Seekable && len(v.held) < maxHeld {
			v.held = append(v.held, timedWrite{at, register, value})
			return
		}
		v.start(unknownSize)
	}
	v.playUntil(at)
	v.source.Write(v.now, register, value)
	v.sampler.step(v.now, v.source.Level())
}

// Close plays on to the given cycle and finishes the file. It does not close the writer.
func (v *WAV) Close(end int64) error {
	if v.checkLength(end); v.out.Err != nil {
		return v.out.Err
	}
	total := v.samplesIn(end)
	if v.header == nil {
		v.start(uint32(total * bytesPerSample))
	}
	if v.playUntil(end); v.cut {
		total = v.samplesIn(v.now)
	}
	if v.out.Err == nil {
		v.sampler.finish(total)
	}
	if v.out.Seekable && v.out.Err == nil {
		v.out.MendHeader(v.sizedHeader(uint32(v.encoder.WrittenBytes - wavHeaderSize)))
	}
	return v.out.Err
}

// start writes the header and plays the writes that were held back.
func (v *WAV) start(dataSize uint32) {
	// The encoder's header has sizes that mean nothing yet, so catch it on its way out.
	header, w := new(bytes.Buffer), v.out.w
	v.out.w = header
	v.out.Fail(v.encoder.Write(&audio.IntBuffer{}))
	v.out.w, v.header = w, header.Bytes()
	v.out.Put(v.sizedHeader(dataSize))
	for _, h := range v.held {
		v.Write(h.at, h.register, h.value)
	}
	v.held = nil
}

func (v *WAV) sizedHeader(dataSize uint32) []byte {
	riffSize := min(uint64(dataSize)+wavHeaderSize-riffDataAt, unknownSize)
	binary.LittleEndian.PutUint32(v.header[riffSizeAt:], uint32(riffSize))
	binary.LittleEndian.PutUint32(v.header[dataSizeAt:], dataSize)
	return v.header
}

// playUntil follows the source's edges up to a cycle. Time never runs backwards.
func (v *WAV) playUntil(at int64) {
	v.checkLength(at)
	for v.now < at && v.out.Err == nil && !v.cut {
		second := (v.now/v.sampler.hz + 1) * v.sampler.hz
		for until := min(at, second); v.now < until; {
			v.now = v.source.Advance(until)
			v.sampler.step(v.now, v.source.Level())
		}
		if v.now == second {
			v.sampler.reach(second)
			v.cut = v.CutShort != nil && v.CutShort()
		}
	}
}

// Cut reports whether CutShort has ended the file, and at which cycle.
func (v *WAV) Cut() (at int64, cut bool) { return v.now, v.cut }

func (v *WAV) checkLength(end int64) {
	if v.samplesIn(end) > maxSamples {
		v.out.Fail(errWAVTooLong)
	}
}

// encode hands the encoder a batch whole; its Write would allocate for each sample.
func (v *WAV) encode(samples []int16) { v.out.Fail(v.encoder.AddLE(samples)) }

func (v *WAV) samplesIn(cycles int64) int64 { return v.source.Rate().Ticks(cycles, v.sampler.rate) }
