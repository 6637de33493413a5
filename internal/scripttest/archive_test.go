package scripttest

import (
	"strings"
	"testing"
)

// FuzzStore holds that whatever is stored in whatever archive is met when that is read again, and spoils no other file.
func FuzzStore(f *testing.F) {
	for _, output := range []string{"", "Ready", "-- GAME OVER --\n", "a\r\n-- b --\r\n", "-- c --", "-- --\n", "\xff\x00\r", "end\x1a"} {
		f.Add([]byte("cmp stdout want\n-- want --\nold\n-- last --\nx"), []byte(output))
		f.Add([]byte("\ufeffcmp stdout want\r\n-- last --\r\n"), []byte(output))
	}
	f.Fuzz(func(t *testing.T, data, output []byte) {
		a, err := parseArchive(data)
		if s := (script{archive: a}); err != nil || !s.hasCommands() || strings.Contains(string(data), "\r\r") {
			return
		}
		a.store("want", spell(output))
		again, err := parseArchive(a.format())
		if err != nil {
			return // its first bytes were taken for those of another kind of file
		}
		s := script{archive: again}
		if len(again.Files) != len(a.Files) || !s.meets(output, again.Files[again.find("want")].Data, inArchive) {
			t.Errorf("%q became %q", output, a.format())
		}
	})
}

func TestNamelessMarkerIsRefused(t *testing.T) {
	for _, end := range []string{"", "\n", "\r", "\r\nmore\r\n"} {
		_, err := parseArchive([]byte("cmp stdout want\n-- want --\n-- --" + end))
		if err == nil || !strings.Contains(err.Error(), "line 3 begins a file that has no name") {
			t.Errorf("%q: got %v", end, err)
		}
	}
}

func TestPrepare(t *testing.T) {
	for line, want := range map[string]string{
		"cmp stdout want":              "cmp" + ours + " stdout want",
		" [unix] ! cmpenv a b":         " [unix] ! cmpenv" + ours + " a b",
		"cmpimg a b":                   "cmpimg a b",
		"exec msxbasic run":            execSelf + " run",
		"msxbasic run a.bas &":         "exec msxbasic run a.bas &",
		"! exec msxbasic run &job& #x": "! exec msxbasic run &job& #x",
		"msxbasic run -e 'A &'":        "msxbasic run -e 'A &'",
	} {
		s := script{archive: &archive{}}
		if s.archive.Comment = []byte(line + "\n"); string(s.prepare()) != want+"\n" {
			t.Errorf("%s: got %q", line, s.prepare())
		}
	}
}

func TestCondense(t *testing.T) {
	got := condense("> msxbasic one\n[stdout]\nold\n> msxbasic two\n[stdout]\n" + strings.Repeat(" 42 \n", 100) + "> stdout ^42$\nFAIL: no match")
	want := "> msxbasic two\n[stdout]\n" + " 42·\n[96 more lines; -v shows them]\n" + strings.Repeat(" 42·\n", 3) + "> stdout ^42$\nFAIL: no match"
	if got != want {
		t.Errorf("got\n%s", got)
	}
}
