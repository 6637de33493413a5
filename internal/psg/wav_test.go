package psg

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"msxbasic/internal/sound"

	"github.com/go-audio/wav"
)

// A score is register writes in order of time.
type score []timedWrite

// at adds writes at a time in seconds, given as register, value, register, value...
func (s score) at(seconds float64, pairs ...byte) score {
	for pair := range slices.Chunk(pairs, 2) {
		s = append(s, timedWrite{cycles(seconds), pair[0], pair[1]})
	}
	return s
}

func cycles(seconds float64) int64 { return int64(math.Round(seconds * Hz)) }

// The layout of a WAV's header, and the most writes that wait for a pipe.
const (
	wavHeaderSize, riffSizeAt, dataSizeAt = 44, 4, 40
	unknownSize                           = math.MaxUint32
	maxHeld                               = 1 << 19
)

func (s score) play(tb testing.TB, r sound.File, seconds float64) {
	tb.Helper()
	for _, w := range s {
		r.Write(w.at, w.register, w.value)
	}
	if err := r.Close(cycles(seconds)); err != nil {
		tb.Fatal(err)
	}
}

// hear returns the samples of a score's WAV, as the library's decoder reads them.
func (s score) hear(t *testing.T, rate int, seconds float64) []int {
	t.Helper()
	var file bytes.Buffer
	s.play(t, sound.NewWAV(&file, rate, NewSource()), seconds)
	decoder := wav.NewDecoder(bytes.NewReader(file.Bytes()))
	pcm, err := decoder.FullPCMBuffer()
	if err != nil {
		t.Fatal(err)
	}
	if pcm.Format.SampleRate != rate || pcm.Format.NumChannels != 1 || decoder.BitDepth != 16 {
		t.Fatalf("the format is %+v in %d bits", pcm.Format, decoder.BitDepth)
	}
	return pcm.Data
}

// toFile returns what a sound.File writes to a real file.
func (s score) toFile(t *testing.T, open func(io.Writer) sound.File, seconds float64) []byte {
	t.Helper()
	f, err := os.Create(filepath.Join(t.TempDir(), "sound"))
	if err != nil {
		t.Fatal(err)
	}
	s.play(t, open(f), seconds)
	data, err := os.ReadFile(f.Name())
	if err = errors.Join(err, f.Close()); err != nil {
		t.Fatal(err)
	}
	return data
}

func openWAV(w io.Writer) sound.File { return sound.NewWAV(w, sound.DefaultRate, NewSource()) }

// medley uses every part of the chip: three voices with noise, one under an
// envelope, that change note ten times a second.
func medley(seconds int) score {
	s := score{}.at(0, Mixer, 0x80, NoisePeriod, 4, EnvelopePeriod+1, 2, VolumeA, 15, VolumeA+1, 12, VolumeA+2, UseEnvelope)
	for i := range 10 * seconds {
		s = s.at(float64(i)/10, ToneA, byte(100+i*7%150), ToneA+2, byte(60+i*11%190), ToneA+4, byte(200+i%50),
			EnvelopeShape, byte(i), Click, byte(i%2))
	}
	return s
}

func TestSameBytesEverywhere(t *testing.T) {
	var pipe bytes.Buffer
	medley(2).play(t, openWAV(&pipe), 2)
	const want = "31011cc78726780199484be488724399eeda08044f22ca10729f884b59a3a5ae"
	if got := fmt.Sprintf("%x", sha256.Sum256(pipe.Bytes())); got != want {
		t.Errorf("the hash is %s, want %s", got, want)
	}
	if !bytes.Equal(medley(2).toFile(t, openWAV, 2), pipe.Bytes()) {
		t.Error("a file and a pipe get different bytes")
	}
}

func TestSilence(t *testing.T) {
	for _, tc := range []struct {
		seconds float64
		samples int
	}{{0, 0}, {0.0001, 4}, {1, 44100}} {
		var pipe bytes.Buffer
		score{}.play(t, openWAV(&pipe), tc.seconds)
		for _, file := range [][]byte{pipe.Bytes(), score{}.toFile(t, openWAV, tc.seconds)} {
			size := tc.samples * 2
			if !bytes.Equal(file[wavHeaderSize:], make([]byte, size)) ||
				sizeAt(file, dataSizeAt) != size || sizeAt(file, riffSizeAt) != len(file)-8 {
				t.Errorf("%v s: %d bytes under the header %q", tc.seconds, len(file), file[:wavHeaderSize])
			}
		}
	}
}

func sizeAt(file []byte, at int) int { return int(binary.LittleEndian.Uint32(file[at:])) }

func TestLengthIsTheRunsAtAnyRate(t *testing.T) {
	for _, rate := range []int{sound.MinRate, 22050, 48000} {
		if got := len(medley(1).hear(t, rate, 2)); got != 2*rate {
			t.Errorf("%d samples at %d Hz", got, rate)
		}
	}
}

func TestBusyPipeLeavesTheLengthOpen(t *testing.T) {
	busy := make(score, maxHeld+1)
	for i := range busy {
		busy[i] = timedWrite{int64(i), Click, byte(i >> 12)}
	}
	var pipe bytes.Buffer
	busy.play(t, openWAV(&pipe), 0.2)
	if binary.LittleEndian.Uint32(pipe.Bytes()[dataSizeAt:]) != unknownSize {
		t.Errorf("the header is %q", pipe.Bytes()[:wavHeaderSize])
	}
	if file := busy.toFile(t, openWAV, 0.2); !bytes.Equal(file[wavHeaderSize:], pipe.Bytes()[wavHeaderSize:]) {
		t.Error("a file and a pipe get different samples")
	}
}

type fullDisk struct{}

var errFull = errors.New("no space left")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestErrorsReachClose(t *testing.T) {
	const hour = 3600 * Hz
	for _, tc := range []struct {
		file sound.File
		end  int64
		want string
	}{
		{openWAV(fullDisk{}), hour, errFull.Error()},
		{openVGM(fullDisk{}), hour, errFull.Error()},
		{openWAV(io.Discard), 14 * hour, "the sound is too long for a WAV file, which holds 4 GiB"},
		{openVGM(io.Discard), 28 * hour, errVGMTooLong.Error()},
		{sound.NewWAV(io.Discard, 0, NewSource()), hour, "the sample rate 0 is not between 4000 and 384000"},
	} {
		tc.file.Write(0, VolumeA, 15)
		if err := tc.file.Close(tc.end); err == nil || err.Error() != tc.want {
			t.Errorf("got %v, want %s", err, tc.want)
		}
	}
}

// BenchmarkWAV synthesizes and encodes three voices with noise, and reports
// the speed as a multiple of real time, and the memory taken from the system.
func BenchmarkWAV(b *testing.B) {
	for _, minutes := range []int{1, 30} {
		b.Run(fmt.Sprint(minutes, "min"), func(b *testing.B) {
			music := medley(60 * minutes)
			for b.Loop() {
				music.play(b, openWAV(io.Discard), float64(60*minutes))
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(60*minutes*b.N)/b.Elapsed().Seconds(), "x-real")
			b.ReportMetric(float64(memory.Sys)/(1<<20), "MiB")
		})
	}
}
