package basic

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"msxbasic/internal/clock"
	"msxbasic/internal/lex"
	"msxbasic/internal/media"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/language"
	"msxbasic/internal/system"
	"msxbasic/internal/textfile"
)

func read(tb testing.TB, listing string) lex.Program {
	tb.Helper()
	program, _, err := language.International.ReadListing([]byte(listing), textfile.Auto)
	if err != nil {
		tb.Fatal(err)
	}
	return program
}

func execute(tb testing.TB, program lex.Program, config system.Config) system.Result {
	tb.Helper()
	result, err := New(board.Profiles[0], config).Run(media.Start{Program: program})
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

// measure reports how many times faster than a real MSX a program runs.
func measure(b *testing.B, listing string) {
	b.Helper()
	program, simulated := read(b, listing), 0.0
	for b.Loop() {
		result := execute(b, program, system.Config{})
		if result.Stop != system.StopEnd {
			b.Fatalf("stopped with %s %s in %d", result.Stop, result.Message, result.Line)
		}
		simulated += clock.Rate(clock.NTSC).Seconds(result.Cycles)
	}
	b.ReportMetric(simulated/b.Elapsed().Seconds(), "x-real")
}

func BenchmarkPrograms(b *testing.B) {
	paths, _ := filepath.Glob("../../../testdata/bench/*.bas")
	for _, path := range paths {
		listing, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		b.Run(strings.TrimSuffix(filepath.Base(path), ".bas"), func(b *testing.B) { measure(b, string(listing)) })
	}
}

// BenchmarkGrowth runs the same number of statements in a small program and in one with ten times
// the lines and the variables. The two times of each pair should be about the same.
func BenchmarkGrowth(b *testing.B) {
	const statements = 1_000_000
	extras := []struct{ name, statement string }{
		{"plain", "Z=Z"},
		{"poking its text", "POKE &H8007,&H11+(R AND 7)"},
		{"calling USR", "Z=USR(0)"},
		{"peeking variables", "Z=PEEK(VARPTR(Z))"},
	}
	for _, extra := range extras {
		for _, lines := range []int{50, 500} {
			var listing strings.Builder
			fmt.Fprintf(&listing, "1 Z=1:POKE &HF000,201:DEFUSR=&HF000:FOR R=1 TO %d\n", statements/2/lines)
			for i := range lines {
				fmt.Fprintf(&listing, "%d %c%c%%=R:%s\n", 2+i, 'A'+i%26, "0123456789XYZJKQWHBC"[i/26], extra.statement)
			}
			listing.WriteString("9999 NEXT\n")
			b.Run(fmt.Sprintf("%s/%d lines", extra.name, lines), func(b *testing.B) { measure(b, listing.String()) })
		}
	}
}
