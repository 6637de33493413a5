package cli

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"image/gif"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"msxbasic/internal/host"
	"msxbasic/internal/job"

	"github.com/go-audio/wav"
)

// succeed runs a command line, and returns its standard output.
func succeed(t testing.TB, stdin string, args ...string) []byte {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if code := (&shell{host.New(t.Context(), strings.NewReader(stdin), &stdout, &stderr)}).execute(args); code != 0 {
		t.Fatalf("%q exits %d: %s", args, code, &stderr)
	}
	return stdout.Bytes()
}

func contents(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// delays returns a GIF's delays, and their sum in seconds.
func delays(t *testing.T, file []byte) (each []int, seconds float64) {
	t.Helper()
	film, err := gif.DecodeAll(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	total := 0
	for _, delay := range film.Delay {
		total += delay
	}
	return film.Delay, float64(total) / 100
}

func TestGIFAndWAVHaveOneLength(t *testing.T) {
	for _, c := range []struct {
		name, program string
		flags         []string
		least, most   float64
	}{
		{"music plays out", `PLAY"C1"`, nil, 2, 2.2},
		{"time is up", "I=I+1:PRINT I:GOTO 10", []string{"--time", "1.23s"}, 1.23, 1.23},
		{"idle fills the time", "GOTO 10", []string{"--time", "5s"}, 5, 5},
		{"waiting fills the time", "INPUT A", []string{"--time", "5s"}, 5, 5},
		{"an end does not", "PRINT", []string{"--time", "5s"}, 0, .1},
	} {
		sound := filepath.Join(t.TempDir(), "out.wav")
		_, seen := delays(t, succeed(t, "", append([]string{"run", "-e", c.program, "--gif", "-", "--wav", sound}, c.flags...)...))
		heard, err := wav.NewDecoder(bytes.NewReader(contents(t, sound))).Duration()
		if err != nil || seen < c.least || seen > c.most || math.Abs(seen-heard.Seconds()) > .02 {
			t.Errorf("%s: the GIF lasts %v s and the WAV %v (%v), want %v to %v s", c.name, seen, heard, err, c.least, c.most)
		}
	}
}

const slowDrawing = "INPUT N:SCREEN 2:FOR I=0 TO N:PSET(I,96+SIN(I/9)*80):NEXT:FOR I=0 TO 9999:NEXT"

func TestSpeedMakesATimeLapse(t *testing.T) {
	if _, length := delays(t, succeed(t, "255", "run", "-e", slowDrawing, "--gif", "-", "--time", "20s", "--speed", "8")); length != 2.5 {
		t.Errorf("the GIF lasts %v s, want 2.5", length)
	}
}

func TestGIFLengthFitsTheDrawingAndHoldsIt(t *testing.T) {
	each, length := delays(t, succeed(t, "255", "run", "-e", slowDrawing, "--gif", "-", "--gif-length", "1s"))
	if last := each[len(each)-1]; length != 3 || last < 200 || last > 202 || len(each) < 45 {
		t.Errorf("the delays are %v, want 1 s of frames and then a hold of 2 s", each)
	}
}

// A tripwire calls a function whenever it is written to or read from, and never has input.
type tripwire struct {
	trip func()
	over <-chan struct{}
}

func (w tripwire) Write(p []byte) (int, error) {
	w.trip()
	return len(p), nil
}

func (w tripwire) Read([]byte) (int, error) {
	w.trip()
	<-w.over
	return 0, io.EOF
}

func TestInterruptFinishesTheOutputs(t *testing.T) {
	for _, program := range []string{"I=I+1:PRINT I:GOTO 10", "A$=INPUT$(1)"} {
		interrupt, cancel := context.WithCancel(t.Context())
		wire, dir := tripwire{cancel, t.Context().Done()}, t.TempDir()
		code := (&shell{host.New(interrupt, wire, wire, io.Discard)}).execute([]string{"run", "-e", program, "--time", "9999h",
			"--gif", filepath.Join(dir, "out.gif"), "--report", filepath.Join(dir, "out.json")})
		var r job.Report
		if err := json.Unmarshal(contents(t, filepath.Join(dir, "out.json")), &r); err != nil {
			t.Fatal(err)
		}
		_, length := delays(t, contents(t, filepath.Join(dir, "out.gif")))
		if job.Exit(code) != job.ExitInterrupted || r.Stop != "break" || math.Abs(length-r.Seconds) > .02 {
			t.Errorf("%s: exit %d, report %+v, a GIF of %v s", program, code, r, length)
		}
	}
}

// writePrograms fills a folder with programs that each draw and play something of their own.
func writePrograms(t testing.TB, n int) string {
	t.Helper()
	dir := t.TempDir()
	for i := range n {
		text := fmt.Sprintf("10 SCREEN 2:PLAY\"N%d\":A=RND(-%d)\n20 FOR I=1 TO 40:LINE-(RND(1)*256,96+SIN(I)*90),I MOD 16:NEXT\n", 1+i%90, 1+i)
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprint(i, ".bas")), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestBatchGivesTheBytesOfSingleRuns(t *testing.T) {
	const programs = 6
	in, out := writePrograms(t, programs), t.TempDir()
	succeed(t, "", "batch", in, "--out", out, "--format", "png,gif,wav", "--time", "2s", "-j", "4", "--gallery")
	for i := range programs {
		for _, format := range []string{"png", "gif", "wav"} {
			single := succeed(t, "", "run", filepath.Join(in, fmt.Sprint(i, ".bas")), "--time", "2s", "--"+format, "-")
			if !bytes.Equal(single, contents(t, filepath.Join(out, fmt.Sprint(i, ".", format)))) {
				t.Errorf("%d.%s differs", i, format)
			}
		}
	}
}

func BenchmarkEmptyRun(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		succeed(b, "", "run", "-e", "END")
	}
}

func BenchmarkBatch(b *testing.B) {
	in, out := writePrograms(b, 1000), b.TempDir()
	b.ReportAllocs()
	for b.Loop() {
		succeed(b, "", "batch", in, "--out", out)
	}
}
