package cas

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"msxbasic/internal/cas/castest"

	"pgregory.net/rapid"
)

// sample has the longest runs of each bit, and the shortest.
func sample() Tape {
	return Tape{Block("\x00\x00\xff\xff\xff\xff\x55\xaa\x80\x01 the first"), Block("\xff\x00\x0f\xf0 and the last\x00")}
}

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func mustHear(t failer, file []byte, want Tape) {
	t.Helper()
	got, err := readWAV(bytes.NewReader(file))
	if err != nil || len(got.Dropouts) > 0 || !equal(got.Tape, want) {
		t.Fatalf("got %x, %v, %v\nwant %x", got.Tape, got.Dropouts, err, want)
	}
}

func TestRecordings(t *testing.T) {
	for name, s := range castest.WithCommonFlaws(map[string]castest.Studio{
		"fast, coarse":        {Baud: Fast * 1.1, Rate: 22050, Depth: 8},
		"slow sine":           {Baud: Slow * .9, Sine: true},
		"3600 baud":           {Baud: 3600},
		"float, extensible":   {Depth: 32, Extensible: true},
		"quiet in 8 bits":     {Depth: 8, Gain: .01, Sine: true},
		"noisy":               {Sine: true, Noise: .4},
		"dull":                {Treble: 1000},
		"thin":                {Bass: 3000},
		"long 0s":             {Stretch: .12},
		"rests between bytes": {Rest: .2},
	}) {
		t.Run(name, func(t *testing.T) { mustHear(t, studio(s).record(sample()), sample()) })
	}
}

func TestAnyMixtureOfFlaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		between := func(low, high float64, label string) float64 { return rapid.Float64Range(low, high).Draw(t, label) }
		s := studio{
			Rate: 22050, Baud: rapid.SampledFrom([]float64{Slow, Fast}).Draw(t, "baud") * between(.9, 1.1, "speed"),
			Sine: rapid.Bool().Draw(t, "sine"), Phase: between(0, 1, "phase"), Wow: between(0, .02, "wow"),
			Noise: between(0, .15, "noise"), Offset: between(-1, 1, "offset"), Seed: rapid.Uint64().Draw(t, "seed"),
		}
		if !s.Sine {
			s.Phase = math.Round(s.Phase*2) / 2
		}
		tape := Tape{rapid.SliceOfN(rapid.Byte(), 1, 30).Draw(t, "block")}
		mustHear(t, s.record(tape), tape)
	})
}

func TestWriteWAV(t *testing.T) {
	tape := append(Save(Tokenized, NewName([]byte("A")), []byte("program")), Block{}, Block("\x00"+marker), Block{})
	for _, baud := range []int{Slow, Fast} {
		var file bytes.Buffer
		if err := WriteWAV(&file, tape, baud); err != nil {
			t.Fatal(err)
		}
		size := binary.LittleEndian.Uint32
		if data := file.Bytes(); int(size(data[4:])) != len(data)-8 || int(size(data[40:])) != len(data)-44 {
			t.Errorf("%d baud: the header of %d bytes is %x", baud, len(data), data[:44])
		}
		mustHear(t, file.Bytes(), tape)
	}
}

func TestAudioRoundTrip(t *testing.T) {
	for seed := range 8 {
		tape := append(tapes(2, 60).Example(seed), Block{byte(seed)})
		var file bytes.Buffer
		if err := WriteWAV(&file, tape, Slow<<(seed%2)); err != nil {
			t.Fatal(err)
		}
		mustHear(t, file.Bytes(), tape)
	}
}

func TestWriteWAVFails(t *testing.T) {
	r, w := io.Pipe()
	r.CloseWithError(io.ErrShortWrite)
	if err := WriteWAV(w, sample(), Slow); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("a broken writer: got %v", err)
	}
	if err := WriteWAV(w, make(Tape, 20000), Slow); err == nil || !strings.Contains(err.Error(), "14 hours") {
		t.Errorf("too long: got %v", err)
	}
}

func TestOddHeaders(t *testing.T) {
	clean := studio{Rate: 22050}.record(sample())
	riff, format, data := clean[:12], clean[12:36], clean[36:]
	sized := func(size int) []byte {
		return slices.Concat([]byte("RIFF"), castest.LE32(size), []byte("WAVE"), format, []byte("data"), castest.LE32(size), data[8:])
	}
	for name, file := range map[string][]byte{
		"size 0":             sized(0),
		"size FFFFFFFF":      sized(-1),
		"size too small":     sized(1001),
		"chunks before":      slices.Concat(riff, castest.Chunk("JUNK", []byte("odd")), format, castest.Chunk("LIST", []byte("INFOx")), data),
		"a chunk after":      slices.Concat(clean, castest.Chunk("id3 ", bytes.Repeat([]byte("title"), 99))),
		"cut inside a frame": clean[:len(clean)-1],
	} {
		t.Run(name, func(t *testing.T) { mustHear(t, file, sample()) })
	}
	if got, err := readWAV(iotest.HalfReader(iotest.OneByteReader(bytes.NewReader(clean)))); err != nil || !equal(got.Tape, sample()) {
		t.Errorf("in short reads: got %x, %v", got.Tape, err)
	}
}

func TestRefusedAudio(t *testing.T) {
	clean := studio{Rate: 22050}.record(sample())
	patched := func(at int, with []byte) []byte { return slices.Concat(clean[:at], with, clean[at+len(with):]) }
	sound := func(shape func(n float64) float64) []byte {
		wave := make([]float64, 44100)
		for n := range wave {
			wave[n] = shape(float64(n)) / 2
		}
		return studio{}.file(wave)
	}
	random := rand.New(rand.NewPCG(1, 1))
	for _, c := range []struct {
		file []byte
		want string
	}{
		{clean[:30], "cut off before its first sample"},
		{patched(16, castest.LE32(math.MaxInt32)), "cut off before its first sample"},
		{patched(12, []byte("data")), "header is damaged"},
		{patched(20, castest.LE16(0x55)), "compressed samples (format 85)"},
		{patched(22, castest.LE16(0)), "0 channels"},
		{patched(24, castest.LE32(0)), "0 samples a second"},
		{patched(34, castest.LE16(12)), "12-bit samples"},
		{clean[:44], "no tape signal in 0.0 s"},
		{sound(func(float64) float64 { return 0 }), "no tape signal in 1.0 s"},
		{sound(func(float64) float64 { return random.NormFloat64() }), "no tape signal"},
		{sound(func(n float64) float64 { return math.Sin(n / 50) }), "no tape signal"},
		{sound(func(n float64) float64 { return math.Sin(n / 3) }), "no tape signal"},
	} {
		if _, err := readWAV(bytes.NewReader(c.file)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
	if _, err := readWAV(io.MultiReader(bytes.NewReader(clean), iotest.ErrReader(io.ErrNoProgress))); !errors.Is(err, io.ErrNoProgress) {
		t.Errorf("a failing reader: got %v", err)
	}
}

// silenced returns audio of the sample with some bits missing, counted from the first block's first start bit.
func silenced(s studio, from, bits float64) []byte {
	wave := s.wave(sample())
	at := func(bit float64) int { return int(float64(s.Rate) * (studioPause + (studioLeader+bit)/s.Baud)) }
	clear(wave[at(from):at(from+bits)])
	return s.file(s.spoil(wave))
}

func TestDropouts(t *testing.T) {
	s := studio{Rate: 22050, Baud: Fast, Noise: .05}
	for _, bits := range []float64{4, 11, 90} {
		for from := 44.0; from < 55; from++ {
			got, err := readWAV(bytes.NewReader(silenced(s, from, bits)))
			if err != nil || len(got.Dropouts) != 1 || len(got.Tape) != 2 || !bytes.Equal(got.Tape[1], sample()[1]) {
				t.Fatalf("%v bits from %v: got %x, %v, %v", bits, from, got.Tape, got.Dropouts, err)
			}
			d := got.Dropouts[0]
			if late := d.At.Seconds() - studioPause - (studioLeader+from)/s.Baud; d.Block != 0 || !d.Resumes || math.Abs(late) > .01 || !bytes.Equal(got.Tape[0], sample()[0][:d.Offset]) {
				t.Errorf("%v bits from %v: got %v after %x", bits, from, d, got.Tape[0])
			}
		}
	}
}

func TestDropoutsAtTheEdges(t *testing.T) {
	s := studio{Rate: 22050, Baud: Slow}
	end := float64(len(sample()[0]) * frameBits)
	for name, from := range map[string]float64{"over the first bytes": -10, "just before the last byte": end - 44} {
		if got, _ := readWAV(bytes.NewReader(silenced(s, from, 33))); len(got.Dropouts) != 1 {
			t.Errorf("%s: got %x, %v", name, got.Tape, got.Dropouts)
		}
	}
	mustHear(t, silenced(s, -80, 20), sample()) // a flaw in a leader does no harm
}

func FuzzReadWAV(f *testing.F) {
	for _, s := range []studio{{Depth: 8}, {Depth: 32, Extensible: true}, {Channels: 2}} {
		s.Rate, s.NoPause = 8000, true
		wave := s.spoil(s.wave(Tape{Block("ab\x00")}))
		f.Add(s.file(wave[len(wave)-600:]))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		got, _ := readWAV(bytes.NewReader(file))
		if len(got.Starts) != len(got.Tape) || got.Tape.Size() > len(file) {
			t.Errorf("got %+v", got)
		}
		for i, d := range got.Dropouts {
			if d.Offset != len(got.Tape[d.Block]) || i > 0 && d.Block <= got.Dropouts[i-1].Block {
				t.Errorf("got %+v", got)
			}
		}
	})
}

func randomBlock(size int) Block {
	block := make(Block, size)
	_, _ = rand.NewChaCha8([32]byte{}).Read(block) // never fails
	return block
}

// BenchmarkReadWAV reports how many times faster than it plays audio is decoded.
func BenchmarkReadWAV(b *testing.B) {
	tape := Tape{randomBlock(4000)}
	for name, s := range map[string]studio{
		"1200 baud":                  {Noise: .05},
		"2400 baud":                  {Noise: .05, Baud: Fast},
		"2400 baud 96k stereo 24bit": {Noise: .05, Baud: Fast, Rate: 96000, Channels: 2, Depth: 24},
		"hiss":                       {Noise: 1e3, Gain: 1e-4},
	} {
		b.Run(name, func(b *testing.B) {
			wave := s.spoil(s.wave(tape))
			file := s.file(wave)
			for b.Loop() {
				if got, err := readWAV(bytes.NewReader(file)); !equal(got.Tape, tape) && name != "hiss" {
					b.Fatal(got.Dropouts, err)
				}
			}
			b.ReportMetric(float64(b.N*len(wave))/float64(castest.Studio(s).WithDefaults().Rate)/b.Elapsed().Seconds(), "x-real-time")
		})
	}
}

// BenchmarkHour pipes an hour of audio from WriteWAV to readWAV, and reports
// all the memory that the process has taken. Run it alone.
func BenchmarkHour(b *testing.B) {
	const blockSize = 16 << 10
	tape := slices.Repeat(Tape{randomBlock(blockSize)}, int(time.Hour/time.Second)*Slow/frameBits/blockSize+1)
	for b.Loop() {
		r, w := io.Pipe()
		go func() { w.CloseWithError(WriteWAV(w, tape, Slow)) }()
		if got, err := readWAV(r); err != nil || !equal(got.Tape, tape) {
			b.Fatal(got.Dropouts, err)
		}
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.Sys)/(1<<20), "MiB")
}

func readWAV(r io.Reader) (Recording, error) {
	heard, _, err := Listen(r, true, Tones)
	return heard, err
}
