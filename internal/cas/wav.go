package cas

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/go-audio/audio"
	"github.com/go-audio/riff"
	"github.com/go-audio/wav"
)

// The layout of a WAV file.
const (
	// WAVMarkSize is the number of bytes that IsWAV looks at.
	WAVMarkSize = 12

	chunkHeaderSize = 8
	plainFormatSize = 16
	plainHeaderSize = WAVMarkSize + chunkHeaderSize + plainFormatSize + chunkHeaderSize
	subformatOffset = 24 // in an extensible format chunk
	maxFormatSize   = 1 << 10

	formatPCM        = 1
	formatFloat      = 3
	formatExtensible = 0xFFFE
)

// The audio that can be read.
const (
	minRate, maxRate = 8000, 384000
	maxChannels      = 8
	readBatch        = 1 << 13 // frames
)

// IsWAV reports whether a file that begins with head is WAV audio.
func IsWAV(head []byte) bool {
	return len(head) >= WAVMarkSize && string(head[:4]) == "RIFF" && string(head[8:WAVMarkSize]) == "WAVE"
}

// A sampleReader gives the samples of a WAV file in batches.
type sampleReader struct {
	decoder *wav.Decoder
	float   bool
	buffer  audio.IntBuffer
}

// newSampleReader reads up to the first sample. The decoder is shown the format
// chunk alone, because it seeks, trusts every size and ignores a subformat. The
// samples then run to the end of the file, whatever the header says: a chunk
// that follows them is a moment of noise.
func newSampleReader(r io.Reader) (*sampleReader, error) {
	format, err := skipToSamples(r)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, errors.New("a WAV file that is cut off before its first sample")
	}
	if err != nil {
		return nil, err
	}
	header := slices.Concat([]byte("RIFF\x00\x00\x00\x00WAVEfmt \x10\x00\x00\x00"), format[:plainFormatSize], []byte("data\x00\x00\x00\x00"))
	d := wav.NewDecoder(bytes.NewReader(header))
	if d.ReadInfo(); d.WavAudioFormat == formatExtensible && len(format) >= subformatOffset+2 {
		d.WavAudioFormat = binary.LittleEndian.Uint16(format[subformatOffset:])
	}
	if err := checkFormat(d); err != nil {
		return nil, fmt.Errorf("cannot read a WAV file with %w", err)
	}
	if err := d.FwdToPCM(); err != nil {
		return nil, err
	}
	d.PCMChunk.R = frameReader{r, int(d.NumChans * d.BitDepth / 8)}
	buffer := audio.IntBuffer{Data: make([]int, readBatch*int(d.NumChans))}
	return &sampleReader{d, d.WavAudioFormat == formatFloat, buffer}, nil
}

// skipToSamples walks the chunks up to the data, and returns the format chunk.
func skipToSamples(r io.Reader) (format []byte, err error) {
	parser := riff.New(r)
	if err := parser.ParseHeaders(); err != nil {
		return nil, err
	}
	for {
		chunk, err := parser.NextChunk()
		switch {
		case err != nil:
			return nil, err
		case chunk.ID == riff.DataFormatID && format != nil:
			return format, nil
		case chunk.ID == riff.DataFormatID, chunk.ID == [4]byte{}:
			return nil, errors.New("a WAV file whose header is damaged")
		case chunk.ID == riff.FmtID && chunk.Size >= plainFormatSize && chunk.Size <= maxFormatSize:
			format = make([]byte, chunk.Size)
			_, err = io.ReadFull(r, format)
		default:
			_, err = io.CopyN(io.Discard, r, int64(chunk.Size))
		}
		if err != nil {
			return nil, err
		}
	}
}

func checkFormat(d *wav.Decoder) error {
	switch {
	case d.WavAudioFormat != formatPCM && d.WavAudioFormat != formatFloat:
		return fmt.Errorf("compressed samples (format %d); save it as plain PCM", d.WavAudioFormat)
	case d.BitDepth != 32 && (d.WavAudioFormat == formatFloat || d.BitDepth != 8 && d.BitDepth != 16 && d.BitDepth != 24):
		return fmt.Errorf("%d-bit samples; save it with 16", d.BitDepth)
	case d.NumChans < 1 || d.NumChans > maxChannels:
		return fmt.Errorf("%d channels", d.NumChans)
	case d.SampleRate < minRate || d.SampleRate > maxRate:
		return fmt.Errorf("%d samples a second", d.SampleRate)
	}
	return nil
}

// next returns more frames, on any scale and about any centre, or none at the end.
func (s *sampleReader) next() ([]int, error) {
	n, err := s.decoder.PCMBuffer(&s.buffer)
	if err != nil {
		return nil, err
	}
	samples := s.buffer.Data[:n]
	if s.float {
		const fullScale, loudest = 1 << 23, 1 << 16
		for i, bits := range samples {
			samples[i] = 0
			if v := math.Float32frombits(uint32(bits)); v > -loudest && v < loudest { // so not NaN
				samples[i] = int(v * fullScale)
			}
		}
	}
	return samples, nil
}

// A frameReader reads whole frames only, as the decoder loses its place after a short read.
type frameReader struct {
	r    io.Reader
	size int
}

func (f frameReader) Read(p []byte) (int, error) {
	n, err := io.ReadFull(f.r, p)
	if errors.Is(err, io.ErrUnexpectedEOF) {
		err = nil
	}
	return n - n%f.size, err
}
