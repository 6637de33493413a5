package cas

import (
	"fmt"
	"io"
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

// Lengths in samples. The leaders are about as long as the machine's own.
const (
	longLeader  = WaveRate * 64 / 10
	shortLeader = WaveRate * 16 / 10
	longPause   = WaveRate * 2
	shortPause  = WaveRate
)

// WriteWAV writes a tape as audio, at Slow or Fast speed. It writes in a
// stream, and w need not be able to seek.
func WriteWAV(w io.Writer, tape Tape, baud int) error {
	if baud != Slow && baud != Fast {
		return fmt.Errorf("a tape runs at %d or %d baud, not %d", Slow, Fast, baud)
	}
	bitSamples := WaveRate / baud
	samples := int64(shortPause)
	for _, block := range tape {
		pause, leader := leadIn(block)
		samples += int64(pause+leader) + int64(len(block))*frameBits*int64(bitSamples)
	}
	out, err := NewWave(w, samples)
	if err != nil {
		return err
	}
	m := modulator{out, bitSamples}
	for i := 0; i < len(tape) && out.Err() == nil; i++ {
		m.block(tape[i])
	}
	out.Hold(0, shortPause)
	return out.Close()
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
	*Wave
	bitSamples int
}

func (m *modulator) block(block Block) {
	pause, leader := leadIn(block)
	m.Hold(0, pause)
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
		m.Hold(-1, m.bitSamples/cycles/2)
		m.Hold(1, m.bitSamples/cycles/2)
	}
}
