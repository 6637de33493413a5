package language

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/lex"
)

func rejoined(tb testing.TB, text string) *lex.Source {
	tb.Helper()
	s, err := lex.ReadSource([]byte(text), lex.Options{Dialect: International, Rejoin: true})
	if err != nil {
		tb.Fatalf("%v in\n%s", err, text)
	}
	return s
}

func TestRejoin(t *testing.T) {
	for text, want := range map[string]string{
		"10 PRINT \"A\":PRI\nNT 5-\n3:GOTO 1\n00\n20 STOP\n100 END":     "10 PRINT \"A\":PRINT 5-3:GOTO 100\n20 STOP\n100 END\n",
		"10 IF A=1 THEN\n   50 ELSE 60\n20 DATA 1,2,3,\n   45,6\nOk":    "10 IF A=1 THEN50 ELSE 60\n20 DATA 1,2,3,45,6\n",
		"Title\n10 PRINT \"A LONG\nWAY OFF\":FOR I=1\nTO 9:NEXT\n\nEnd": "10 PRINT \"A LONGWAY OFF\":FOR I=1TO 9:NEXT\n",
		"10 PRINT \"A LONG LINE\"\n20 CLS\n30 PRNT 5\n5 END\n40 END":    "5 END\n10 PRINT \"A LONG LINE\"\n20 CLS\n30 PRNT 5\n40 END\n",
	} {
		if got := International.Text(rejoined(t, text).Program); string(got) != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

// The examples come back from a screen of any width byte for byte, and from a page but for spaces that mean nothing.
func TestRejoinUndoesWrapping(t *testing.T) {
	files, _ := filepath.Glob("../../../examples/*.bas")
	if len(files) == 0 {
		t.Fatal("no examples")
	}
	squeezed := func(p lex.Program) []byte { return bytes.ReplaceAll(International.Text(p), []byte(" "), nil) }
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		want := mustRead(t, string(text))
		for _, width := range []int{29, 32, 37, 40, 64, 80} {
			if got := rejoined(t, wrap(string(text), width, false)).Program; !bytes.Equal(International.Text(got), International.Text(want)) {
				t.Errorf("%s on a screen of %d: got\n%s", file, width, International.Text(got))
			}
			if got := rejoined(t, wrap(string(text), width, true)).Program; !bytes.Equal(squeezed(got), squeezed(want)) {
				t.Errorf("%s on a page of %d: got\n%s", file, width, International.Text(got))
			}
		}
	}
}

func wrap(text string, width int, atWords bool) string {
	var rows []string
	for line := range strings.SplitSeq(text, "\n") {
		rest := []rune(line)
		for len(rest) > width {
			end, next := width, width
			for at, r := range slices.Backward(rest[:width+1]) {
				if atWords && r == ' ' && at > 0 {
					end, next = at, at+1
					break
				}
			}
			rows, rest = append(rows, string(rest[:end])), rest[next:]
		}
		rows = append(rows, string(rest))
	}
	return strings.Join(rows, "\n")
}
