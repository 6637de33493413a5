package language

import (
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/lex"
	"msxbasic/internal/textfile"

	"golang.org/x/text/encoding/unicode"
)

const demo = "10 CLS\n20 FOR I=1 TO 3\n30 PRINT USING \"#.#↑↑↑↑\";I↑2\n40 NEXT I\n"

func TestFormsOfAListing(t *testing.T) {
	lines := slices.Collect(strings.Lines(demo))
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(demo) }
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(demo)
	for name, text := range map[string]string{
		"carets":              with("↑", "^"),
		"carets and an end":   with("↑", "^", "\n", "\r\n") + "\x1a",
		"brackets":            with("↑", "["),
		"CR":                  with("\n", "\r"),
		"00 and leftovers":    demo + "\x0070 PRINT \xff",
		"byte order mark":     "\uFEFF" + demo,
		"UTF-16":              wide,
		"tabs":                with("0 ", "0\t"),
		"lower case":          strings.ToLower(demo),
		"fences":              "```basic\n" + demo + "```\n",
		"from the screen":     "READY\n>LIST\n" + demo + "READY\n>_\n",
		"typed at the prompt": "READY\n>" + strings.Join(lines, ">") + ">\n",
		"comments":            "' one\n" + strings.Join(lines, "REM two\n"),
		"no numbers":          "READY\n" + with("10 ", "", "20 ", "", "30 ", "", "40 ", "") + ">",
		"typography":          with(`"#`, "“#", `";`, "”;", " ", "\u00A0", "0", "Ø"),
	} {
		p, warnings, err := LevelII.ReadListing([]byte(text), textfile.Auto)
		if got := LevelII.Text(p); err != nil || warnings != nil || string(got) != demo {
			t.Errorf("%s: got %q, %q, %v", name, got, warnings, err)
		}
	}
}

func TestReading(t *testing.T) {
	long := "10 " + strings.Repeat("A=A+1:", 42) + "END\n"
	auto, native, rejoined := lex.Options{}, lex.Options{Encoding: textfile.Native}, lex.Options{Rejoin: true}
	for _, test := range []struct {
		options             lex.Options
		text, want, message string
	}{
		{native, `10 ?2^3"^"`, "10 PRINT2→3\"→\"\n", ""},
		{auto, "10 ?2[3\"^\"\r\n\x1a", "10 PRINT2↑3\"→\"\n", ""},
		{auto, "10 ?\"X^2\"\r\n", "10 PRINT\"X↑2\"\n", ""},
		{auto, "10 ?\"\x81\xbf\xc1\"", "10 PRINT\"🬀█\uF0C1\"\n", ""},

		{native, "10 A\n\n  REM\r\n\t\n20 B\nREADY\n\n5 C\x00D", "5 C\n10 A␊  REM␊\t\n20 B␊READY\n", "5 is out of order"},
		{auto, "10 A=1\r\n20 ?\"A\nB\"\r\n", "10 A=1\n20 PRINT\"A␊B\"\n", ""},
		{auto, "10 A=1:\n  B=2\n:C=3\nELSE 5\nREADY", "10 A=1:␊  B=2␊:C=3␊ELSE 5\n", ""},
		{auto, "10 PRINT 1,\n  A\n20 END", "10 PRINT 1,␊  A\n20 END\n", "line 2: `A` has no line number, and is joined"},
		{auto, "A game\n10 END\nBy Ann", "10 END\n", "line 3: skipped `By Ann`"},
		{auto, "10 CLS:\n>RUN\nREADY", "10 CLS:\n", "line 2: skipped `RUN`"},
		{rejoined, "10 ?\"---\n>\n20 END\nREADY\n>", "10 PRINT\"--->\n20 END\n", ""},
		{rejoined, "10 IF A\n>5 PRIN\nT 1\n20 END", "10 IF A>5 PRINT 1\n20 END\n", ""},

		{auto, long, long, "10 is 258 characters long; a real machine"},
		{native, long, "", "line 1: 10 is 258 characters long, and the machine takes 255"},
		{native, "65530 END", "", "line 1: the line number 65530 is above 65529"},
		{auto, "10 END\n6553 0 END", "", "line 2: the line number is above 65529"},
		{auto, `10 ?"é"`, "", `line 1: the TRS-80 character set has no "é"`},
		{auto, "7z\xbc\x00\x04", "", "it holds binary data"},
	} {
		var got, message string
		test.options.Dialect = LevelII
		if s, err := lex.ReadSource([]byte(test.text), test.options); err != nil {
			message = err.Error()
		} else {
			got, message = string(LevelII.Text(s.Program)), s.Warnings.Error()
		}
		if got != test.want || !strings.Contains(message, test.message) || test.message == "" && message != "" {
			t.Errorf("%q: got %q, %q", test.text, got, message)
		}
	}
}

// The first link is FE for one length of the first line, as if the file began with the mark of UTF-16.
func TestTokenizedFilesAreKnown(t *testing.T) {
	for length := range lex.MaxText {
		p := lex.Program{{Number: 10, Body: []byte("\x93" + strings.Repeat("x", length))}, {Number: 20, Body: []byte("\x80")}}
		for _, base := range []uint16{TextStart, 0x6A46} {
			if image := p.Image(base); !LevelII.BeginsImage(image) || !LevelII.IsTokenized(append([]byte{lex.DiskMark}, image...)) {
				t.Errorf("% X is not known", image)
			}
		}
	}
	if text := []byte("MY GAME\r10 END\r\x00\x00\x00\x00\x00\x00"); LevelII.BeginsImage(text) {
		t.Errorf("%q is taken for an image", text)
	}
}

func TestPositionInAContinuedLine(t *testing.T) {
	s, err := lex.ReadSource([]byte("10 ?\"▌\":\n  GOTO 5:\n\n END\n20 END"), lex.Options{Dialect: LevelII})
	if err != nil {
		t.Fatal(err)
	}
	for stored, want := range map[byte][2]int{':': {1, 8}, '5': {2, 8}, LevelII.Code("END"): {4, 2}} {
		if line, column := s.Position(10, slices.Index(s.Program[0].Body, stored)); [2]int{line, column} != want {
			t.Errorf("%q is at %d:%d, want %v", stored, line, column, want)
		}
	}
}
