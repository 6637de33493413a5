package language

import (
	"strings"
	"testing"

	"msxbasic/internal/lex"
	"msxbasic/internal/textfile"
)

func TestTokens(t *testing.T) {
	for stored, want := range map[string]lex.Token{
		"\x80": "END", "\xBB": "NEW", "\xBC": "TAB(", "\xD1": "^", "\xFA": "MID$", "\xFB": "'", "5": "5",
		"^": lex.Stray, "[": lex.Stray, "+": lex.Stray, "\xFC": lex.Stray, "\xFF\x81": lex.Stray,
	} {
		if got := LevelII.Token([]byte(stored)); got != want {
			t.Errorf("% X is %q, want %q", stored, got, want)
		}
	}
}

// The stored bytes and the listed text in these tables are the machine's.

func TestTypedLines(t *testing.T) {
	for typed, want := range map[string]string{
		"10 TOTAL=SCORE":          "\xbdTAL\xd5SC\xd3E",
		"10 G O\tT\nO 1:GO SUB":   "\x8d 1:GO SUB",
		"0  A":                    " A",
		"10 \tA":                  "A",
		"10\nA":                   "A",
		"10 A\x01B\x0b\x7f":       "A\x01B\x0b\x7f",
		"10 A\x80B\x93 print\xff": "A\x80B\x93 print\xff",
		"10 A\x88 print:print":    "A\x88 print:\xb2",
		"10 DATA a\x93:print":     "\x88 a\x93:print",
		"10 DATA a'b:print'x":     "\x88 a'b:\xb2:\x93\xfbx",
		"10 C\xef\xd3":            "\xe1",
		"10 a&hff`{^[":            "A&HFF`{^\xd1",
	} {
		p, _, err := LevelII.ReadListing([]byte(typed), textfile.Native)
		if err != nil || string(p[0].Body) != want {
			t.Errorf("%q: got %v, %v, want %q", typed, p, err, want)
		}
	}
}

func TestListedLines(t *testing.T) {
	many := strings.Repeat("A", 250)
	for stored, want := range map[string]string{
		"\"\x80\xbf\xfb\"":       `0 "ENDU'"`,
		"\"ABC\x95X\"":           `0 "ABELSEX"`,
		"\x95A":                  "0 LSEA",
		":\x93\xfbA\x80":         "0 'AEND",
		"\tA\x01\n\x1f":          "0 \tA\x01\n\x1f",
		many + many:              "0 " + many + "AAAAA",
		many + "AAA\xb2B":        "0 " + many + "AAAPR",
		many + "AA:\x93\xfbB":    "0 " + many + "AA:RE",
		many + ":\x93\xfbBCDEFG": "0 " + many + "'BCDE",
	} {
		if got := LevelII.AppendLine(nil, lex.Line{Body: []byte(stored)}); string(got) != want {
			t.Errorf("%q: got %q, want %q", stored, got, want)
		}
	}
}

func TestListStopsAtAHighNumber(t *testing.T) {
	p := lex.Program{{Number: 65530, Body: []byte("A")}, {Number: 65531, Body: []byte("B")}, {Number: 2, Body: []byte("C")}}
	losses := LevelII.ASCIILosses(p)
	if got := LevelII.ASCII(p); string(got) != "65530 A\r\n\x1a" || !strings.HasPrefix(losses[len(losses)-1], "line 65531 and all after it") {
		t.Errorf("got %q, losing %q", got, losses)
	}
}
