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

	"msxbasic/internal/msx/language"
	"msxbasic/internal/record"
	"msxbasic/internal/textfile"
)

const cases = "../../testdata/cases"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func find(t *testing.T, pattern string) []string {
	t.Helper()
	paths := must(filepath.Glob(filepath.Join(cases, pattern)))
	if len(paths) == 0 {
		t.Fatalf("no file matches %s", pattern)
	}
	return paths
}

func rows(path string) (table [][]string) {
	for line := range strings.Lines(string(must(os.ReadFile(path)))) {
		table = append(table, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
	}
	return table
}

// TestPrograms runs every recorded program. Those under timing must also take the machine's time.
func TestPrograms(t *testing.T) {
	font := (*[2048]byte)(must(os.ReadFile(filepath.Join(cases, "probe.fnt"))))
	for _, path := range find(t, "*/*.bas") {
		stem := strings.TrimSuffix(path, ".bas")
		area := filepath.Base(filepath.Dir(path))
		t.Run(area+"/"+filepath.Base(stem), func(t *testing.T) {
			t.Parallel()
			var want record.Record
			if err := json.Unmarshal(must(os.ReadFile(stem+".json")), &want); err != nil {
				t.Fatal(err)
			}
			c := must(record.ReadCase(path, "intl"))
			c.Font, c.Seconds = font, want.Allowance()
			got, err := record.Model(c)
			if err != nil {
				t.Fatal(err)
			}
			if err := record.Compare(got, &want); err != nil {
				t.Fatal(err)
			}
			if area == "timing" && math.Abs(got.Seconds-want.Seconds) > 0.03*want.Seconds+0.005 {
				t.Errorf("took %.3f s, want %.3f s", got.Seconds, want.Seconds)
			}
		})
	}
}

// TestNumbers prints each expression of the tables, or E and its error.
func TestNumbers(t *testing.T) {
	const batch = 250 // as they were recorded: RND depends on it
	for _, path := range find(t, "numbers/*.tsv") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			for table := range slices.Chunk(rows(path), batch) {
				program := []byte("1 WIDTH 40:CLEAR 2000:ON ERROR GOTO 9999\n9998 END\n9999 PRINT \"E\";ERR:RESUME NEXT\n")
				for i, row := range table {
					program = fmt.Appendf(program, "%d PRINT %s\n", 10+i, row[0])
				}
				lines := strings.Split(string(must(record.Model(record.Case{Program: program, Machine: "intl"})).Console), "\n")
				if len(lines) != len(table)+1 {
					t.Fatalf("%d lines for the %d expressions from %s", len(lines)-1, len(table), table[0][0])
				}
				for i, row := range table {
					if lines[i] != row[1] {
						t.Errorf("%s: got %q, want %q", row[0], lines[i], row[1])
					}
				}
			}
		})
	}
}

// TestTokens checks how each line of the tables is stored and listed, or that it is refused.
func TestTokens(t *testing.T) {
	for _, path := range find(t, "tokens/*.tsv") {
		for _, row := range rows(path) {
			program, _, err := language.International.ReadListing([]byte(row[0]), textfile.Native)
			if refused := strings.HasPrefix(row[1], "E"); refused != (err != nil) {
				t.Errorf("%s: got error %v, want %s", row[0], err, row[1])
			}
			if err != nil {
				continue
			}
			if got := hex.EncodeToString(program.Image(language.TextStart)); got != row[1] {
				t.Errorf("%s: stored as %s, want %s", row[0], got, row[1])
			}
			if got := bytes.TrimRight(language.International.ASCII(program), "\r\n\x1a"); string(got) != row[2] {
				t.Errorf("%s: listed as %q, want %q", row[0], got, row[2])
			}
		}
	}
}
