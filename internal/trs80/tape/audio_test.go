package tape

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"msxbasic/internal/cas"
	"msxbasic/internal/cas/castest"
)

type studio = castest.Studio

const studioPause = 0.6 // seconds

func playBytes(take *castest.Take, s studio, data []byte) {
	pulse := func(part float64) float64 {
		if part >= .25 {
			return 0
		}
		v := math.Sin(2 * math.Pi * (4*part + s.Phase))
		if s.Sine {
			return v
		}
		return math.Copysign(1, v)
	}
	for _, b := range data {
		for i := range 8 {
			if take.Play(.5, pulse); b<<i&0x80 != 0 {
				take.Play(.5, pulse)
			} else {
				take.Rest(.5)
			}
		}
		take.Rest(s.Rest)
	}
}

// wave returns the signal of a tape as it leaves the machine.
func wave(s studio, tape cas.Tape) []float64 {
	s.Baud = cmp.Or(s.Baud, Baud)
	take, pause := s.Take(), studioPause*s.Baud
	if s.NoPause {
		pause = 0
	}
	for _, block := range tape {
		take.Rest(pause)
		playBytes(take, s, block)
	}
	take.Rest(pause)
	return take.Wave
}

func record(s studio, tape cas.Tape) []byte { return s.File(s.Spoil(wave(s, tape))) }

// hear listens as for a recording of any machine.
func hear(file io.Reader) (cas.Recording, error) {
	heard, by, err := cas.Listen(file, false, cas.Tones, keeper{}.Listen)
	if err == nil && by != 1 {
		err = errors.New("taken for the tones of another machine")
	}
	return heard, err
}

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func sameBlocks(a, b cas.Tape) bool {
	return slices.EqualFunc(a, b, func(a, b cas.Block) bool { return bytes.Equal(a, b) })
}

// payloads leaves the leaders out of messages.
func payloads(tape cas.Tape) (all cas.Tape) {
	for _, block := range tape {
		data, _ := payload(block)
		all = append(all, data)
	}
	return all
}

func mustHear(t failer, file []byte, want cas.Tape) {
	t.Helper()
	got, err := hear(bytes.NewReader(file))
	if err != nil || len(got.Dropouts) > 0 || !sameBlocks(got.Tape, want) {
		t.Fatalf("got %q in %d bytes, %v, %v\nwant %q in %d", payloads(got.Tape), got.Tape.Size(), got.Dropouts, err, payloads(want), want.Size())
	}
}

func sample() cas.Tape {
	return blocks(program, code, "\xff\xff\xff\x00\x00\x55\xaa custom\x80", " 1 ,TWO\r")
}

func TestRecordings(t *testing.T) {
	for name, s := range castest.WithCommonFlaws(map[string]castest.Studio{
		"fast, coarse":         {Baud: Baud * 1.2, Rate: 11025, Depth: 8},
		"slow sine":            {Baud: Baud * .85, Sine: true},
		"quiet in 8 bits":      {Depth: 8, Gain: .02, Sine: true},
		"noisy":                {Noise: .2},
		"a noisy sine":         {Sine: true, Noise: .15},
		"dull":                 {Treble: 500},
		"thin":                 {Bass: 5000},
		"clipped":              {Gain: 3, Treble: 3000, Bass: 500},
		"an echo at once":      {Echo: .15, EchoDelay: .013},
		"an echo a turn later": {Echo: .1, EchoDelay: 1.5},
		"rests between bytes":  {Rest: .3},
	}) {
		t.Run(name, func(t *testing.T) { mustHear(t, record(s, sample()), sample()) })
	}
}

func TestAnyMixtureOfFlaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		between := func(low, high float64, label string) float64 { return rapid.Float64Range(low, high).Draw(t, label) }
		s := studio{
			Rate: 22050, Baud: Baud * between(.9, 1.1, "speed"), Sine: rapid.Bool().Draw(t, "sine"), Wow: between(0, .03, "wow"),
			Noise: between(0, .1, "noise"), Offset: between(-1, 1, "offset"), Hum: between(0, .5, "hum"), Seed: rapid.Uint64().Draw(t, "seed"),
		}
		tape := blocks(system("A", piece(0, string(rapid.SliceOfN(rapid.Byte(), 1, 40).Draw(t, "bytes")))))
		mustHear(t, record(s, tape), tape)
	})
}

// TestNoiseIsNeverMisread raises the noise past what can be read.
func TestNoiseIsNeverMisread(t *testing.T) {
	tape := blocks(longProgram(40))
	for seed := range uint64(30) {
		got, err := hear(bytes.NewReader(record(studio{Rate: 22050, Noise: .1 + float64(seed)/75, Seed: seed}, tape)))
		if err == nil && len(got.Dropouts) == 0 && !sameBlocks(payloads(got.Tape), payloads(tape)) {
			t.Errorf("seed %d: got %q", seed, payloads(got.Tape))
		}
	}
}

func TestWrittenAudio(t *testing.T) {
	tape := append(sample(), slices.Concat(make([]byte, 100), []byte("\xa5other leader\r")), cas.Block("\x00\xa5short\r"))
	var file bytes.Buffer
	if err := writeWAV(&file, tape); err != nil {
		t.Fatal(err)
	}
	tape[len(tape)-1] = NewBlock([]byte("short\r"))
	mustHear(t, file.Bytes(), tape)
}

func TestPausesWhileARecordIsPrinted(t *testing.T) {
	s := studio{Baud: Baud}
	take := s.Take()
	for i, part := range []string{string(NewBlock()), " 1.5 ,", " 22 ,", "A", " 3 \r"} {
		playBytes(take, s, []byte(part))
		take.Rest([]float64{.5, 16, 40, 11.4, 300}[i])
	}
	mustHear(t, s.File(s.Spoil(take.Wave)), blocks(" 1.5 , 22 ,A 3 \r"))
}

// silenced returns audio of a tape with some bits missing, counted from the end of the first sync byte, and when that begins.
func silenced(tape cas.Tape, from, bits float64) (file []byte, seconds float64) {
	s := studio{Rate: 11025, Noise: .03}
	signal, seconds := wave(s, tape), studioPause+(8*(LeaderSize+1)+from)/Baud
	clear(signal[int(seconds*11025)-1 : int((seconds+bits/Baud)*11025)-1])
	return s.File(s.Spoil(signal)), seconds
}

func TestDropouts(t *testing.T) {
	text := "SOME-TEXT-THAT-GOES-ON-AND-ON-FOR-LONGER-THAN-ANY-OF-THE-DROPOUTS-DO"
	for kind, first := range map[string]string{"program": longProgram(9), "code": system("A", piece(0, text)), "record": text + "\r", "custom": "\x01" + text} {
		for _, bits := range []float64{1, 3, 8, 21, 64, 300} {
			for _, from := range []float64{80, 81, 84, 87} {
				tape := blocks(first, program)
				file, at := silenced(tape, from, bits)
				got, err := hear(bytes.NewReader(file))
				if err != nil || len(got.Dropouts) != 1 || len(got.Tape) != 2 || !bytes.Equal(got.Tape[1], tape[1]) {
					t.Errorf("%s, %v bits from %v: got %q, %v, %v", kind, bits, from, payloads(got.Tape), got.Dropouts, err)
				} else if d := got.Dropouts[0]; d.Block != 0 || math.Abs(d.At.Seconds()-at) > .01 || !bytes.HasPrefix(tape[0], got.Tape[0]) {
					t.Errorf("%s, %v bits from %v: got %v after %q", kind, bits, from, d, payloads(got.Tape)[0])
				}
			}
		}
	}
}

func TestDropoutsAtTheEdges(t *testing.T) {
	tape := blocks(program, code)
	for name, from := range map[string]float64{"over the sync byte": -20, "over the end": float64(8*len(program) - 20)} {
		file, at := silenced(tape, from, 40)
		if got, _ := hear(bytes.NewReader(file)); len(got.Dropouts) != 1 || math.Abs(got.Dropouts[0].At.Seconds()-at) > .01 || len(got.Tape) != 2 {
			t.Errorf("%s: got %q, %v", name, payloads(got.Tape), got.Dropouts)
		}
	}
	for _, from := range []float64{-1500, -400, -120} { // a flaw in a leader does no harm
		file, _ := silenced(tape, from, 40)
		mustHear(t, file, tape)
	}
}

func TestOtherSounds(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for name, shape := range map[string]func(n float64) float64{
		"hiss":              func(float64) float64 { return random.NormFloat64() },
		"a tone of 500 Hz":  func(n float64) float64 { return math.Sin(2 * math.Pi * n * 500 / 44100) },
		"a square of 500":   func(n float64) float64 { return math.Copysign(1, math.Sin(2*math.Pi*n*500/44100)) },
		"a tone of 2500 Hz": func(n float64) float64 { return math.Sin(2 * math.Pi * n * 2500 / 44100) },
	} {
		signal := make([]float64, 3*44100)
		for n := range signal {
			signal[n] = shape(float64(n)) / 4
		}
		if _, err := hear(bytes.NewReader(studio{}.File(signal))); !errors.Is(err, cas.ErrNoSignal) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func FuzzListen(f *testing.F) {
	s := studio{Rate: 8000, Depth: 8, NoPause: true}
	f.Add(record(s, cas.Tape{NewBlock([]byte(program))[LeaderSize-20:]}))
	f.Add(record(s, cas.Tape{NewBlock([]byte("\x01custom"))[LeaderSize-20:]}))
	f.Fuzz(func(t *testing.T, file []byte) {
		got, _ := hear(bytes.NewReader(file))
		if len(got.Starts) != len(got.Tape) {
			t.Errorf("got %+v", got)
		}
		for i, d := range got.Dropouts {
			if d.Block >= len(got.Tape) || i > 0 && d.Block <= got.Dropouts[i-1].Block {
				t.Errorf("got %+v", got)
			}
		}
	})
}

// BenchmarkListen reports how many times faster than it plays audio is decoded.
func BenchmarkListen(b *testing.B) {
	tape, s := blocks(longProgram(200)), studio{Noise: .05}
	signal := s.Spoil(wave(s, tape))
	file := s.File(signal)
	for b.Loop() {
		mustHear(b, file, tape)
	}
	b.ReportMetric(float64(b.N*len(signal))/44100/b.Elapsed().Seconds(), "x-real-time")
}

// BenchmarkHour pipes an hour of audio from the writer to the reader, and reports all the memory that the process has taken. Run it alone.
func BenchmarkHour(b *testing.B) {
	block := blocks(longProgram(1000))
	tape := slices.Repeat(block, 3600*Baud/8/block.Size()+1)
	for b.Loop() {
		r, w := io.Pipe()
		go func() { w.CloseWithError(writeWAV(w, tape)) }()
		if got, err := hear(r); err != nil || !sameBlocks(got.Tape, tape) {
			b.Fatal(got.Dropouts, err)
		}
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.Sys)/(1<<20), "MiB")
}
