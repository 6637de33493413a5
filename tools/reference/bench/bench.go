// Package bench times a built msxbasic beside an emulator and Brandy, a BASIC interpreter in C.
//
// Each figure is the best time of a whole process, less that of one that runs an empty program.
package bench

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"msxbasic/internal/record"
)

// How often each is timed. The emulator takes seconds, which vary little.
const (
	startRuns    = 9
	runs         = 7
	emulatorRuns = 1
)

// emulatorLimit is more simulated seconds than any program takes.
const emulatorLimit = 20000

// A Bench says what is timed.
type Bench struct {
	Binary   string
	Machine  string
	FontPath string
	Font     *[2048]byte
	// Folder is for scratch files.
	Folder string

	// Emulate runs a program on an emulator of its own. It may be nil.
	Emulate func(record.Case) (*record.Record, error)
	Brandy  bool
	// Time is the path of GNU time, which measures memory, or empty.
	Time string
}

// A Row is the figures for one program. Those that were not measured are 0.
type Row struct {
	Name                             string
	Model, Machine, Emulator, Brandy time.Duration
	PeakKiB                          int // of a run that also writes a PNG
}

func (b *Bench) path(name string) string { return filepath.Join(b.Folder, name) }

func (b *Bench) emptyProgram() (string, error) {
	return b.path("empty.bas"), os.WriteFile(b.path("empty.bas"), []byte("10 END\n"), 0o600)
}

// StartUp returns the time of a whole run of an empty program.
func (b *Bench) StartUp() (time.Duration, error) {
	empty, err := b.emptyProgram()
	if err != nil {
		return 0, err
	}
	return runner(b.model).best(empty, startRuns)
}

// Measure times NAME.bas. It refuses a binary whose result is not that of NAME.json.
func (b *Bench) Measure(path string) (row Row, err error) {
	row.Name = strings.TrimSuffix(filepath.Base(path), ".bas")
	empty, err := b.emptyProgram()
	if err != nil {
		return row, err
	}
	if row.Machine, err = b.verify(path); err != nil {
		return row, err
	}
	source, err := os.ReadFile(path)
	if err != nil {
		return row, err
	}
	var failures [4]error
	row.Model, failures[0] = runner(b.model).net(path, empty, runs)
	if b.Emulate != nil {
		row.Emulator, failures[1] = runner(b.emulator).net(path, empty, emulatorRuns)
	}
	// Brandy's dialect draws in other words.
	if b.Brandy && !bytes.Contains(source, []byte("SCREEN")) {
		row.Brandy, failures[2] = runner(brandy).net(path, empty, runs)
	}
	if b.Time != "" {
		row.PeakKiB, failures[3] = b.peakMemory(path)
	}
	return row, errors.Join(failures[:]...)
}

func (b *Bench) arguments(path string) []string {
	return []string{"run", path, "--machine", b.Machine, "--time", "24h", "--font", b.FontPath, "--vram", b.path("dump")}
}

func (b *Bench) model(path string) error {
	_, err := execute(nil, b.Binary, b.arguments(path)...)
	return err
}

func (b *Bench) emulator(path string) error {
	c, err := record.ReadCase(path, b.Machine)
	if err == nil {
		c.Font, c.Seconds = b.Font, emulatorLimit
		_, err = b.Emulate(c)
	}
	return err
}

func brandy(path string) error {
	_, err := execute([]string{"SDL_VIDEODRIVER=dummy"}, "brandy", "-quit", path)
	return err
}

// verify checks the binary's text and video memory, and returns how long the machine takes.
func (b *Bench) verify(path string) (time.Duration, error) {
	recorded := strings.TrimSuffix(path, ".bas") + ".json"
	data, err := os.ReadFile(recorded)
	if err != nil {
		return 0, err
	}
	var want record.Record
	if err := json.Unmarshal(data, &want); err != nil {
		return 0, fmt.Errorf("%s: %w", recorded, err)
	}
	console, err := execute(nil, b.Binary, append(b.arguments(path), "--encoding", "native")...)
	if err != nil {
		return 0, err
	}
	dump, err := os.ReadFile(b.path("dump"))
	if err == nil && (!bytes.Equal(console, want.Console) || !bytes.HasSuffix(dump, want.VRAM)) {
		err = fmt.Errorf("the result differs from %s", recorded)
	}
	return time.Duration(want.Seconds * float64(time.Second)), err
}

// peakMemory asks GNU time, because the peak that the system reports for a child of ours includes our own.
func (b *Bench) peakMemory(path string) (int, error) {
	args := append([]string{"-f", "%M", "-o", b.path("peak"), b.Binary}, b.arguments(path)...)
	if _, err := execute(nil, b.Time, append(args, "--png", b.path("out.png"))...); err != nil {
		return 0, err
	}
	peak, err := os.ReadFile(b.path("peak"))
	if err != nil {
		return 0, err
	}
	return strconv.Atoi(string(bytes.TrimSpace(peak)))
}
