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

// The speeds of a tape, in baud. A 0 bit is one cycle at that frequency, and a 1 is two at twice it.
const (
	Slow = 1200
	Fast = 2400
)

// A byte on tape is a 0, its bits from the lowest, and two 1s.
const (
	frameBits = 11
	stopBits  = 0b11 << 9
)

// The audio that WriteWAV makes. At this rate every half cycle is a whole number of samples.
const (
	writeRate      = 48000
	writeDepth     = 16
	writeAmplitude = 24000
	writeBatch     = 1 << 15

	// Lengths in samples. The leaders are about as long as the machine's own.
	longLeader  = writeRate * 64 / 10
	shortLeader = writeRate * 16 / 10
	longPause   = writeRate * 2
	shortPause  = writeRate
)

// WriteWAV writes a tape as audio, at Slow or Fast speed. It writes in a
// stream, and w need not be able to seek.
func WriteWAV(w io.Writer, tape Tape, baud int) error {
	if baud != Slow && baud != Fast {
		return fmt.Errorf("a tape runs at %d or %d baud, not %d", Slow, Fast, baud)
	}
	bitSamples := writeRate / baud
	samples := int64(shortPause)
	for _, block := range tape {
		pause, leader := leadIn(block)
		samples += int64(pause+leader) + int64(len(block))*frameBits*int64(bitSamples)
	}
	size := samples * writeDepth / 8
	if size > math.MaxUint32-plainHeaderSize {
		return fmt.Errorf("the tape would play for %d hours, which is more than a WAV file can hold", samples/writeRate/3600)
	}
	out := &presized{w: w, size: uint32(size)}
	m := modulator{
		bitSamples: bitSamples,
		out:        out,
		encoder:    wav.NewEncoder(out, writeRate, writeDepth, 1, formatPCM),
		batch:      audio.IntBuffer{Format: &audio.Format{NumChannels: 1, SampleRate: writeRate}},
	}
	for i := 0; i < len(tape) && out.err == nil; i++ {
		m.block(tape[i])
	}
	m.hold(0, shortPause)
	m.flush()
	return out.err
}

// leadIn returns the samples of silence and of leader tone that come before a block.
func leadIn(block Block) (pause, leader int) {
	if block.BeginsFile() {
		return longPause, longLeader
	}
	return shortPause, shortLeader
}

// A modulator turns blocks into a square wave.
type modulator struct {
	bitSamples int
	out        *presized
	encoder    *wav.Encoder
	batch      audio.IntBuffer
}

func (m *modulator) block(block Block) {
	pause, leader := leadIn(block)
	m.hold(0, pause)
	for range leader / m.bitSamples {
		m.bit(1)
	}
	for _, b := range block {
		frame := int(b)<<1 | stopBits
		for i := range frameBits {
			m.bit(frame >> i & 1)
		}
	}
}

func (m *modulator) bit(value int) {
	cycles := 1 + value
	for range cycles {
		m.hold(-writeAmplitude, m.bitSamples/cycles/2)
		m.hold(writeAmplitude, m.bitSamples/cycles/2)
	}
}

func (m *modulator) hold(level, samples int) {
	for range samples {
		m.batch.Data = append(m.batch.Data, level)
	}
	if len(m.batch.Data) >= writeBatch {
		m.flush()
	}
}

func (m *modulator) flush() {
	if err := m.encoder.Write(&m.batch); err != nil {
		m.out.err = err
	}
	m.batch.Data = m.batch.Data[:0]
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
