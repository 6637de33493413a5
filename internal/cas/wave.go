package cas

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/go-audio/audio"
	"github.com/go-audio/wav"
)

// WaveRate is the rate of the audio that is written. At it, every part of every bit is a whole number of samples.
const WaveRate = 48000

const (
	writeDepth     = 16
	writeAmplitude = 24000
	writeBatch     = 1 << 15
)

// A Wave writes a WAV file of three levels, in a stream.
type Wave struct {
	out     *presized
	encoder *wav.Encoder
	batch   audio.IntBuffer
}

// NewWave begins a file that will have so many samples. The writer need not be able to seek.
func NewWave(w io.Writer, samples int64) (*Wave, error) {
	size := samples * writeDepth / 8
	if size > math.MaxUint32-plainHeaderSize {
		return nil, fmt.Errorf("the tape would play for %d hours, which is more than a WAV file can hold", samples/WaveRate/3600)
	}
	out := &presized{w: w, size: uint32(size)}
	return &Wave{
		out:     out,
		encoder: wav.NewEncoder(out, WaveRate, writeDepth, 1, formatPCM),
		batch:   audio.IntBuffer{Format: &audio.Format{NumChannels: 1, SampleRate: WaveRate}},
	}, nil
}

// Err returns the first failure to write.
func (w *Wave) Err() error { return w.out.err }

// Close writes what is left, and returns Err.
func (w *Wave) Close() error {
	w.flush()
	return w.Err()
}

// Hold adds some samples of a level, which is -1, 0 or 1.
func (w *Wave) Hold(level, samples int) {
	for range samples {
		w.batch.Data = append(w.batch.Data, level*writeAmplitude)
	}
	if len(w.batch.Data) >= writeBatch {
		w.flush()
	}
}

func (w *Wave) flush() {
	if err := w.encoder.Write(&w.batch); err != nil {
		w.out.err = err
	}
	w.batch.Data = w.batch.Data[:0]
}

// presized puts the sizes, which are known beforehand, into a WAV header as it
// passes. The encoder then needs no Close, for which it would have to seek.
type presized struct {
	w      io.Writer
	size   uint32 // of the samples
	header []byte
	err    error // the first failure, which the encoder would reword
}

func (p *presized) Write(data []byte) (int, error) {
	if len(p.header) >= plainHeaderSize {
		p.pass(data)
	} else if p.header = append(p.header, data...); len(p.header) >= plainHeaderSize {
		binary.LittleEndian.PutUint32(p.header[4:], p.size+plainHeaderSize-chunkHeaderSize)
		binary.LittleEndian.PutUint32(p.header[plainHeaderSize-4:], p.size)
		p.pass(p.header)
	}
	return len(data), nil
}

func (p *presized) pass(data []byte) {
	if p.err == nil {
		_, p.err = p.w.Write(data)
	}
}

func (p *presized) Seek(int64, int) (int64, error) { return 0, errors.ErrUnsupported }
