package record_test

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/catalog"
	"msxbasic/internal/lex"
	"msxbasic/internal/record"
	"msxbasic/internal/textfile"
)

// A suite is one kind of machine's recordings.
type suite struct {
	machine string // for the cases whose names give none
	folder  string
	more    []string // patterns of further programs, which must take the machine's time
	drift   float64  // by which a timed case may be off

	// The tables of numbers were recorded so many rows at a time, on which RND depends, in a program with these lines.
	batch int
	frame string
}

var (
	msx = suite{
		machine: "intl", folder: "../../testdata/cases", drift: 0.03,
		batch: 250, frame: "1 WIDTH 40:CLEAR 2000:ON ERROR GOTO 9999\n9998 END\n9999 PRINT \"E\";ERR:RESUME NEXT\n",
	}
	trs80 = suite{
		machine: "trs80", folder: "../../testdata/cases/trs80", more: []string{"../../bench/trs80/*.bas"}, drift: 0.05,
		batch: 200, frame: "1 CLEAR 2000:ON ERROR GOTO 9999\n9998 END\n9999 PRINT \"E\";ERR/2+1:RESUME NEXT\n",
	}
)

func eachSuite(t *testing.T, test func(*testing.T, suite)) {
	t.Parallel()
	for _, s := range []suite{msx, trs80} {
		t.Run(s.machine, func(t *testing.T) { test(t, s) })
	}
}

func (s suite) dialect() *lex.Dialect { return catalog.Named(s.machine).Dialect }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (s suite) find(t *testing.T, patterns ...string) (paths []string) {
	t.Helper()
	for _, pattern := range patterns {
		found := must(filepath.Glob(filepath.Join(s.folder, pattern)))
		if len(found) == 0 {
			t.Fatalf("no file matches %s", pattern)
		}
		paths = append(paths, found...)
	}
	return paths
}

// recording returns what the machine did with a program.
func recording(t *testing.T, program string) (r *record.Record) {
	t.Helper()
	if err := json.Unmarshal(must(os.ReadFile(strings.TrimSuffix(program, ".bas")+".json")), &r); err != nil {
		t.Fatalf("%s: %v", program, err)
	}
	return r
}

func rows(path string) (table [][]string) {
	for line := range strings.Lines(string(must(os.ReadFile(path)))) {
		table = append(table, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
	}
	return table
}

// TestPrograms runs every recorded program. Those under timing must also take the machine's time.
func TestPrograms(t *testing.T) {
	font := (*[2048]byte)(must(os.ReadFile(filepath.Join(msx.folder, "probe.fnt"))))
	eachSuite(t, func(t *testing.T, s suite) {
		timed := s.find(t, append(s.more, "timing/*.bas")...)
		for _, path := range s.find(t, append(s.more, "*/*.bas")...) {
			t.Run(filepath.Base(filepath.Dir(path))+"/"+strings.TrimSuffix(filepath.Base(path), ".bas"), func(t *testing.T) {
				t.Parallel()
				c, want := must(record.ReadCase(path, s.machine)), recording(t, path)
				c.Font, c.Seconds = font, want.Allowance()
				got, err := record.Model(c)
				if err == nil {
					err = record.Compare(got, want)
				}
				if err != nil {
					t.Fatal(err)
				}
				if slices.Contains(timed, path) && math.Abs(got.Seconds-want.Seconds) > s.drift*want.Seconds+0.005 {
					t.Errorf("took %.3f s, want %.3f s", got.Seconds, want.Seconds)
				}
				if want.Listing != nil {
					checkListing(t, s, got.Tape, want.Listing)
				}
			})
		}
	})
}

// checkListing wants the first program of a tape to be listed as the machine lists it after loading it.
func checkListing(t *testing.T, s suite, tape, want []byte) {
	in, _, err := catalog.Read(bytes.NewReader(tape), catalog.Reading{Machine: s.machine})
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.ReplaceAll(string(s.dialect().ASCII(must(in.Boot()).Program)), "\r\n", "\n"); got != string(want)+"\x1a" {
		t.Errorf("the tape lists as %q, want %q", got, want)
	}
}

// TestNumbers prints each expression of the tables, or E and its error. A row may have statements before its own PRINT.
func TestNumbers(t *testing.T) {
	eachSuite(t, func(t *testing.T, s suite) {
		for _, path := range s.find(t, "numbers/*.tsv") {
			t.Run(filepath.Base(path), func(t *testing.T) {
				for table := range slices.Chunk(rows(path), s.batch) {
					checkNumbers(t, s, table)
				}
			})
		}
	})
}

func checkNumbers(t *testing.T, s suite, table [][]string) {
	program := []byte(s.frame)
	for i, row := range table {
		if strings.Contains(row[0], ":PRINT") {
			program = fmt.Appendf(program, "%d %s\n", 10+i, row[0])
		} else {
			program = fmt.Appendf(program, "%d PRINT %s\n", 10+i, row[0])
		}
	}
	lines := strings.Split(string(must(record.Model(record.Case{Program: program, Machine: s.machine})).Console), "\n")
	if len(lines) != len(table)+1 {
		t.Fatalf("%d lines for the %d expressions from %s", len(lines)-1, len(table), table[0][0])
	}
	for i, row := range table {
		if lines[i] != row[1] {
			t.Errorf("%s: got %q, want %q", row[0], lines[i], row[1])
		}
	}
}

// TestTokens checks how each line of the tables is stored and listed, or that it is refused.
func TestTokens(t *testing.T) {
	eachSuite(t, func(t *testing.T, s suite) {
		for _, path := range s.find(t, "tokens/*.tsv") {
			for _, row := range rows(path) {
				checkTokens(t, s.dialect(), row[0], row[1], row[2])
			}
		}
	})
}

func checkTokens(t *testing.T, d *lex.Dialect, line, stored, listed string) {
	program, _, err := d.ReadListing([]byte(line), textfile.Native)
	if refused := strings.HasPrefix(stored, "E"); refused != (err != nil) {
		t.Errorf("%s: got error %v, want %s", line, err, stored)
	}
	if err != nil {
		return
	}
	if got := hex.EncodeToString(program.Image(d.TextStart)); got != stored {
		t.Errorf("%s: stored as %s, want %s", line, got, stored)
	}
	if got := bytes.TrimRight(d.ASCII(program), "\r\n\x1a"); string(got) != listed {
		t.Errorf("%s: listed as %q, want %q", line, got, listed)
	}
}
