package language

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/lex"
	"msxbasic/internal/textfile"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

const demo = "10 REM demo\n20 FOR I=1 TO 3\n30 PRINT \"café\";I\n40 NEXT I\n50 DATA alpha, \"b,c\"\n"

func mustRead(tb testing.TB, text string) lex.Program {
	tb.Helper()
	p, _, err := International.ReadListing([]byte(text), textfile.Auto)
	if err != nil {
		tb.Fatalf("%q: %v", text, err)
	}
	return p
}

func inUTF16(text string, order unicode.Endianness) string {
	wide, _ := unicode.UTF16(order, unicode.IgnoreBOM).NewEncoder().String(text)
	return wide
}

func TestFormsOfAListing(t *testing.T) {
	lines := slices.Collect(strings.Lines(demo))
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(demo) }
	for name, text := range map[string]string{
		"CR LF":                 with("\n", "\r\n"),
		"CR":                    with("\n", "\r"),
		"CR CR LF":              with("\n", "\r\r\n"),
		"no final line end":     strings.TrimSpace(demo),
		"1A and leftovers":      demo + "\x1a\x1a70 PRINT \xff\x00\x00",
		"zero padding":          demo + "\x00\x00\x00",
		"byte order marks":      "\uFEFF" + strings.Join(lines, "\uFEFF"),
		"decomposed":            norm.NFD.String(demo),
		"UTF-16LE":              inUTF16("\uFEFF"+demo, unicode.LittleEndian),
		"UTF-16BE":              inUTF16("\uFEFF"+demo, unicode.BigEndian),
		"UTF-16 without a mark": inUTF16(demo, unicode.LittleEndian),
		"UTF-16 with a lone 1A": inUTF16(demo, unicode.BigEndian) + "\x1a",
		"MSX bytes":             with("é", "\x82"),
		"blank lines":           strings.Join(lines, "\n \t\n\f\n"),
		"indented":              "\t" + strings.Join(lines, " \u00A0"),
		"zero-padded":           strings.Join(lines, "000000"),
		"no-break spaces":       with(" ", "\u00A0"),
		"lower case":            strings.ToLower(demo),
		"fences":                "```basic\n" + strings.Join(lines, "```\n\n~~~\n") + "```\n",
		"from the screen":       "Ok\nlist 10-\n" + demo + "Ok\n",
		"invisible characters":  with("\n", "\u200B\n\u2060", "PRINT", "PR\u00ADINT"),
		"thin spaces":           with(" ", "\u2009"),
		"full-width signs":      with("=", "＝", ";", "；"),
		"slashed zeros":         with("0", "Ø"),
		"empty sets for zeros":  with("0", "∅"),
		"zeros with a stroke":   with("0", "0\u0338"),
		"comments":              "#!/usr/bin/env msxbasic\n' 🚀\n" + strings.Join(lines, " rem two\n") + "# end",
		"no numbers":            "#!/usr/bin/env msxbasic\n" + with("10 ", "", "20 ", "\n", "30 ", "  ", "40 ", "", "50 ", ""),
		"typographic quotes":    with(`"café"`, "“café”", `"b,c"`, "„b,c“"),
		"mixed quotes":          with(`"café"`, `"café”`, `"b,c"`, `“b,c"`),
	} {
		p, warnings, err := International.ReadListing([]byte(text), textfile.Auto)
		if got := International.Text(p); err != nil || warnings != nil || string(got) != demo {
			t.Errorf("%s: got %q, %q, %v", name, got, warnings, err)
		}
	}
}

func TestWarnings(t *testing.T) {
	long := "10 " + strings.Repeat("A=A+1:", 60) + "END\n"
	for _, test := range []struct{ text, want, warning string }{
		{"My demo\n\n10 END", "10 END\n", "line 1: skipped `My demo`, which stands above the first numbered line"},
		{"10 END\r\r\nrun \r\r\n' bye", "10 END\n", "line 2: skipped `run `, which stands below the last numbered line"},
		{"10 END '🚀", "10 END '?\n", `line 1: the international character set has no "🚀" (U+1F680), so the comment in 10 has a ? for it`},
		{"10 AÑO=1", "10 AO=1\n", "line 1: a character that BASIC does not take here is left out of 10"},
		{"10 END\n20", "10 END\n", "line 2: there is no line 20 for this number alone to delete"},
		{"10 ?\"caf\xe9\"", "10 PRINT\"cafΘ\"\n", "it is read as the MSX's own bytes, but looks like Windows-1252, as in `café`; to read it so, give --encoding cp1252"},
		{"20 END\n10 CLS", "10 CLS\n20 END\n", "line 2: 10 is out of order: it comes after 20"},
		{"10 CLS\n10 END", "10 END\n", "line 2: 10 is repeated, and replaces what line 1 gave for it"},
		{"10 CLS\n20 END\n10", "20 END\n", "line 3: the number 10 alone deletes what line 1 gave for it"},
		{"1985 Home Computing\n10 END", "10 END\n", "line 1: skipped `1985 Home Computing`, which stands above the first numbered line"},
		{"10 END\n\n1. Load it\nKeys:\n20 to 90: the game", "10 END\n", "line 3: skipped `1. Load it` and all up to line 5, which stand below the last numbered line"},
		{"10 END\nRUN\n 42\nOk", "10 END\n", "line 2: skipped `RUN` and all up to line 3, which stand below the last numbered line"},
		{"10 GO\nTO 10", "10 GO\n", "line 2: skipped `TO 10`, which stands below the last numbered line (if that goes on here, give --rejoin)"},
		{"```\n10 CLS\n```\n2 more lines:\n```\n20 END\n```", "10 CLS\n20 END\n", "line 4: skipped `2 more lines:`, which stands outside the fences"},
		{long, long, "line 1: 10 is 366 characters long; a real machine would cut it after 255"},
	} {
		p, warnings, err := International.ReadListing([]byte(test.text), textfile.Auto)
		if got := International.Text(p); err != nil || string(got) != test.want || !slices.Equal(warnings, []string{test.warning}) {
			t.Errorf("%q: got %q, %q, %v", test.text, got, warnings, err)
		}
	}
}

func TestTypographyBecomesPlain(t *testing.T) {
	for text, want := range map[string]string{
		"10 A=B–1×C−2‐D ’ so…":  "10 A=B-1*C-2-D ' so...\n",
		`10 PRINT "don’t — ‐∅"`: `10 PRINT "don't - ·∅"` + "\n",
		`1Ø DRAW"R1ØUØ":A=Ø`:    `10 DRAW"R10U0":A=0` + "\n",
		`10 DATA 1∅`:            "10 DATA 1∅\n",
	} {
		if got := International.Text(mustRead(t, text)); string(got) != want {
			t.Errorf("%s: got %s", text, got)
		}
	}
}

func TestWarningsAreLimited(t *testing.T) {
	const mostWarnings = 200
	_, warnings, _ := International.ReadListing([]byte("10 END\n"+strings.Repeat("20\n", 2*mostWarnings)), textfile.Auto)
	if len(warnings) != mostWarnings+1 || !strings.Contains(warnings[mostWarnings], "more warnings") {
		t.Errorf("got %d warnings", len(warnings))
	}
}

func TestRefusals(t *testing.T) {
	for _, test := range []struct{ text, want string }{
		{"10 END\n65530 END", "line 2: the line number 65530 is above 65529"},
		{"99999999999999999999999 END", "line 1: the line number 99999999999999999999 is above"},
		{"10 END\n250 PRINT \"🚀\"", `line 2: the international character set has no "🚀" (U+1F680), in 250`},
		{"10 DATA it's 5€", "U+20AC"},
		{"10 PRINT \"say “hi”\"", "U+201C"},
		{"\uFEFF10 PRINT \"\x82\"", "line 1: the byte 82 is not valid UTF-8, in 10"},
		{"10 PRINT 1:\nPRINT \"\x1b\"\n20 END", "line 2: `PRINT \"␛\"` has no line number"},
		{"10 END\nRUN\n20 END", "line 2: `RUN` has no line number"},
		{"10 END\n\n30 A=1E99", "line 3: Overflow in 30"},
		{"10 A=" + strings.Repeat("1#+", 40), "line 1: Line buffer overflow in 10"},
		{"10 REM" + strings.Repeat("x", 40000), "Out of memory"},
		{strings.Repeat("CLS\n", 7000), "line 6553: too many lines"},
		{"10 A=1E99\nfoo\n70000 END\n20 END", "line 1: Overflow in 10: a constant is out of range\nline 2: `foo` has no line number; if it is the end of the line above, give --rejoin\nline 3: the line number 70000"},
		{"10 PRINT \"SØREN\"", "U+00D8"},
		{strings.Repeat("'\n", 100_000+1), "more than 100000 lines"},
		{"", "not a BASIC program"},
		{"# notes\n", "not a BASIC program"},
		{"\x89PNG\r\n\x1a\n\x00\x00", "not a BASIC program"},
		{"7z\xbc\xaf\x27\x1c\x00\x04", "not a BASIC program: it holds binary data"},
		{"Dear Ann,\nhow are you?\nLet me know.", "line 1: not a BASIC program"},
		{strings.Repeat("Some prose.\n", 30) + "1984 was a good year.", "not a BASIC program"},
	} {
		if _, _, err := International.ReadListing([]byte(test.text), textfile.Auto); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%.40q: got %v, want %s", test.text, err, test.want)
		}
	}
}

func TestEncodingOverridesTheGuess(t *testing.T) {
	p, _, err := International.ReadListing([]byte("10 'é"), textfile.Native)
	if err != nil || string(p[0].Body) != ":\x8f\xe6\xc3\xa9" {
		t.Errorf("as MSX bytes: got %v, %v", p, err)
	}
	if _, _, err := International.ReadListing([]byte("10 ?\"\x82\""), textfile.UTF8); err == nil {
		t.Error("an MSX byte was accepted as UTF-8")
	}
}

func TestPosition(t *testing.T) {
	s, err := lex.ReadSource([]byte("title\n20 STOP\n  10 ?\"♥e\u0301\";1 000:data ab,c:goto 5\n20 END"), lex.Options{Dialect: International})
	if err != nil {
		t.Fatal(err)
	}
	body := s.Program[0].Body
	for offset, want := range map[int]int{
		-1: 1, 0: 6, 1: 7,
		bytes.IndexByte(body, ';'):            12,
		bytes.IndexByte(body, lex.Word) + 1:   13,
		bytes.IndexByte(body, 'c'):            27,
		bytes.IndexByte(body, lex.LineNumber): 34,
		len(body):                             35,
	} {
		if line, column := s.Position(10, offset); line != 3 || column != want {
			t.Errorf("offset %d: got %d:%d, want 3:%d", offset, line, column, want)
		}
	}
	for number, want := range map[uint16]int{20: 4, 30: 0} {
		if line, _ := s.Position(number, 0); line != want {
			t.Errorf("%d is on line %d, want %d", number, line, want)
		}
	}
}
