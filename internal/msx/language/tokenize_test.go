package language

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/textfile"
)

// A recording is a line, with what a real MSX stored for it (in hexadecimal, or
// E and an error code) and then listed.
type recording struct{ line, stored, listed string }

func recordings(tb testing.TB) (all []recording) {
	tb.Helper()
	for _, name := range []string{"lines.tsv", "quirks.tsv"} {
		table, err := os.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			tb.Fatal(err)
		}
		for row := range strings.Lines(string(table)) {
			cells := strings.Split(strings.TrimSuffix(row, "\n"), "\t")
			all = append(all, recording{cells[0], cells[1], cells[2]})
		}
	}
	return all
}

func TestRecordedLines(t *testing.T) {
	for _, want := range recordings(t) {
		got := recording{line: want.line}
		p, _, err := International.ReadListing([]byte(want.line), textfile.Native)
		if err != nil {
			_, rest, _ := lex.SplitNumber([]byte(want.line))
			_, refusal := International.Tokenize(rest)
			code, _ := errors.AsType[fault.Code](refusal)
			got.stored = fmt.Sprintf("E%d", code)
		} else {
			got.stored = hex.EncodeToString(p.Image(TextStart))
			got.listed = strings.TrimSuffix(string(International.ASCII(p)), "\r\n\x1a")
		}
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestSplitNumber(t *testing.T) {
	for _, test := range []struct {
		text   string
		number int
		rest   string
	}{
		{"10 A", 10, "A"},
		{"10  A", 10, " A"},
		{"\t5\t0\tA", 50, "\tA"},
		{"00 A", 0, " A"},
		{"65530 A", 6553, "0 A"},
		{"1 0 0 0 0 0 A", 10000, "0 A"},
		{"6552 9", 65529, ""},
		{" A1", 0, " A1"},
	} {
		number, rest, ok := lex.SplitNumber([]byte(test.text))
		if number != test.number || string(rest) != test.rest || ok != (test.rest != test.text) {
			t.Errorf("%q: got %d, %q, %v", test.text, number, rest, ok)
		}
	}
}

// These bodies cannot be typed; the text is what a real MSX lists for them.
func TestListPokedLines(t *testing.T) {
	for body, want := range map[string]string{
		"\x91\"\x91\x0f \x12\":\x91": "PRINT\"\x91321\":PRINT",
		"\x84\x91\x12\x0f!:\x91":     "DATA\x91133:PRINT",
		":\x8f\xe6\x91:\xa1":         "'\x91:\xa1",
		"\xe6a\x91":                  "'aPRINT",
		"AB\x8f\xe6":                 "ABREM\xe6",
		"A\xa1":                      "ELSE",
		"\x0f:\xa1":                  "5ELSE",
		"A\xff\x01B":                 "ALEFT$B",
		"\x1b":                       "10",
		"\x1c\xff\xff":               "-1",
		"\x0e\xff\xff":               "65535",
		"\x1d\xc1\x10\x00\x00":       "-1!",
		"\xca\x91\x12":               "CALLPRINT1",
	} {
		if got := International.AppendText(nil, []byte(body)); string(got) != want {
			t.Errorf("% X: got %q, want %q", body, got, want)
		}
	}
}

func TestLineColumn(t *testing.T) {
	p := mustRead(t, "100 PRINT 300:GOTO 5")
	if got := International.Column(p[0], bytes.IndexByte(p[0].Body, International.Code("GOTO"))); got != 15 {
		t.Errorf("GOTO is at column %d, want 15", got)
	}
}

func BenchmarkReadListing(b *testing.B) {
	var listing []byte
	for n := 1; n <= 400; n++ {
		listing = fmt.Appendf(listing, "%d IF A(I)>.5 THEN PRINT \"hit\";SIN(X*3.14):GOTO %d ELSE NEXT\n", n, n)
	}
	b.SetBytes(int64(len(listing)))
	for b.Loop() {
		if _, _, err := International.ReadListing(listing, textfile.Auto); err != nil {
			b.Fatal(err)
		}
	}
}

func charsets() []*lex.Dialect { return []*lex.Dialect{International, Brazilian, Korean, Japanese} }

func TestEveryKeywordIsItsToken(t *testing.T) {
	tokens := keywords.Tokens()
	for _, token := range tokens {
		body, err := International.Tokenize([]byte(strings.ToLower(string(token))))
		if err != nil || body[len(body)-1] != keywords.Code(token) || string(International.AppendText(nil, body)) != string(token) {
			t.Errorf("%s: stored as % X, %v", token, body, err)
		}
	}
	if last := tokens[len(tokens)-1]; len(tokens) != 172 || keywords.Code(last) != 0xB0 || keywords.Code(`\`) != 0xFC {
		t.Errorf("%d keywords, up to %s", len(tokens), last)
	}
}
