package tape

import (
	"io"

	"msxbasic/internal/cas"
)

// A bit is a clock pulse and, for a 1, another halfway to the next. A pulse is
// high, then low. Bytes go from their highest bit. These lengths are in samples.
const (
	bitSamples   = cas.WaveRate / Baud
	pulseSamples = cas.WaveRate / 8000 // of either half
	pauseSamples = cas.WaveRate
)

// writeWAV writes a tape as audio, in a stream.
func writeWAV(w io.Writer, tape cas.Tape) error {
	samples := int64(pauseSamples)
	for _, block := range tape {
		samples += pauseSamples + int64(missingZeros(block)+len(block))*8*bitSamples
	}
	out, err := cas.NewWave(w, samples)
	if err != nil {
		return err
	}
	for i := 0; i < len(tape) && out.Err() == nil; i++ {
		out.Hold(0, pauseSamples)
		writeBytes(out, make([]byte, missingZeros(tape[i])))
		writeBytes(out, tape[i])
	}
	out.Hold(0, pauseSamples)
	return out.Close()
}

// missingZeros is what a leader lacks, if it will do in an image but is too short to be heard.
func missingZeros(block cas.Block) int {
	if l, ok := leadInOf(block); ok && l.zeros < longLeader {
		return LeaderSize - l.zeros
	}
	return 0
}

func writeBytes(out *cas.Wave, data []byte) {
	for _, b := range data {
		for i := range 8 {
			writePulse(out, 1)
			writePulse(out, int(b<<i>>7))
		}
	}
}

// writePulse fills half a bit.
func writePulse(out *cas.Wave, height int) {
	out.Hold(height, pulseSamples)
	out.Hold(-height, pulseSamples)
	out.Hold(0, bitSamples/2-2*pulseSamples)
}
