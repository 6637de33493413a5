package language

import (
	"bytes"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode"

	"msxbasic/internal/lex"
	"msxbasic/internal/seeded"
	"msxbasic/internal/textfile"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) { seeded.Main(m, "1983") }

// anyText draws MSX bytes other than 00 and the given ones.
func anyText(without string) *rapid.Generator[string] {
	allowed := rapid.ByteMin(1).Filter(func(b byte) bool { return strings.IndexByte(without, b) < 0 })
	return rapid.Map(rapid.SliceOfN(allowed, 0, 12), func(b []byte) string { return string(b) })
}

func drawOperand(t *rapid.T) string {
	return rapid.OneOf(
		rapid.StringMatching(`[0-9]{1,16}(\.[0-9]{0,9})?[!#]?`),
		rapid.StringMatching(`[0-9]{0,8}\.[0-9]{1,8}[EDed][-+]?[0-4]?[0-9]`),
		rapid.StringMatching(`&[Hh][0-9A-Fa-f]{1,4}|&O[0-7]{1,5}|&B[01]{1,16}`),
		rapid.StringMatching(`[A-Za-z][0-9]?[$%!#]?`),
		rapid.Map(anyText(`"`), func(s string) string { return `"` + s + `"` }),
	).Draw(t, "operand")
}

func drawStatement(t *rapid.T) string {
	switch rapid.IntRange(0, 3).Draw(t, "kind") {
	case 0:
		return "data" + anyText("\":\x8f").Draw(t, "items")
	case 1:
		return fmt.Sprintf("IF (%s) THEN %d else?", drawOperand(t), rapid.IntRange(0, lex.MaxLine).Draw(t, "target"))
	}
	return "?" + drawOperand(t) + rapid.SampledFrom([]string{"+", " <= ", ";", "\t,", " mod "}).Draw(t, "operator") + drawOperand(t)
}

func drawBody(t *rapid.T) []byte {
	text := rapid.StringMatching(`[ \t]{0,2}`).Draw(t, "indent") + strings.Join(rapid.SliceOfN(rapid.Custom(drawStatement), 1, 4).Draw(t, "statements"), ":")
	if rapid.Bool().Draw(t, "commented") {
		text += rapid.SampledFrom([]string{":'", ":rem"}).Draw(t, "remark") + anyText("").Draw(t, "comment")
	}
	body, err := International.Tokenize([]byte(text))
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return body
}

func drawProgram(t *rapid.T) (p lex.Program) {
	bodies := rapid.MapOfN(rapid.Uint16Max(lex.MaxLine), rapid.Custom(drawBody), 1, 8).Draw(t, "lines")
	for _, number := range slices.Sorted(maps.Keys(bodies)) {
		p = append(p, lex.Line{Number: number, Body: bodies[number]})
	}
	return p
}

func TestProgramSurvivesText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, c := drawProgram(t), rapid.SampledFrom(charsets()).Draw(t, "charset")
		back, _, err := c.ReadListing(c.Text(p), textfile.Auto)
		if err != nil || !reflect.DeepEqual(back, p) || c.Losses(p) != nil {
			t.Fatalf("%s came back as %v, %v, losing %q", c.Text(p), back, err, c.Losses(p))
		}
	})
}

func TestProgramSurvivesImage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProgram(t)
		image := p.Image(rapid.Uint16Range(TextStart, 0xE001).Draw(t, "base"))
		back, err := International.ParseImage(append(image, rapid.SliceOf(rapid.Byte()).Draw(t, "padding")...))
		if err != nil || !reflect.DeepEqual(back, p) || len(image) != p.Size() {
			t.Fatalf("%v came back as %v, %v", p, back, err)
		}
	})
}

func TestBytesSurviveUnicode(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		msx, c := rapid.SliceOf(rapid.Byte()).Draw(t, "bytes"), rapid.SampledFrom(charsets()).Draw(t, "charset")
		if back, err := c.Charset.Encode(string(c.Charset.AppendUnicode(nil, msx))); err != nil || !bytes.Equal(back, msx) {
			t.Fatalf("% X came back as % X, %v", msx, back, err)
		}
	})
}

// checkText fails unless a program's text is safe to show, and gives the
// program back exactly when Losses says nothing.
func checkText(t *testing.T, p lex.Program, c *lex.Dialect) {
	t.Helper()
	text := c.Text(p)
	if bytes.ContainsFunc(text, func(r rune) bool { return unicode.IsControl(r) && r != '\t' && r != '\n' }) {
		t.Errorf("%q holds a control code", text)
	}
	back, _, _ := c.ReadListing(text, textfile.Auto)
	if losses := c.Losses(p); reflect.DeepEqual(back, p) != (losses == nil) {
		t.Errorf("%v came back from %q as %v, losing %q", p, text, back, losses)
	}
}

func FuzzTokenize(f *testing.F) {
	for _, r := range recordings(f) {
		f.Add([]byte(strings.TrimPrefix(r.line, "10")))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		body, err := International.Tokenize(text)
		if err != nil {
			return
		}
		p := lex.Program{{Number: 10, Body: body}}
		if back, err := International.ParseImage(p.Image(TextStart)); err != nil || len(back) != 1 || !bytes.Equal(back[0].Body, body) {
			t.Errorf("% X came back from its image as %v, %v", body, back, err)
		}
		checkText(t, p, International)
	})
}

func FuzzList(f *testing.F) {
	f.Add(mustRead(f, demo).Image(TextStart))
	f.Add(mustRead(f, "0 IF A#>1.5D3 THEN 10 ELSE ?&HFF;SIN(.1) '♥").Image(0xC001))
	f.Fuzz(func(t *testing.T, image []byte) {
		if listed := International.AppendText(nil, image); len(image) <= International.MaxBody && len(listed) > lex.MaxText {
			t.Errorf("listed %d characters", len(listed))
		}
		p, err := International.ParseImage(image)
		if err != nil {
			return
		}
		checkText(t, p, Japanese)
		if back, _, _ := International.ReadListing(International.ASCII(p), textfile.Native); International.ASCIILosses(p) == nil && !reflect.DeepEqual(back, p) {
			t.Errorf("%v came back from ASCII as %v", p, back)
		}
	})
}

func FuzzReadSource(f *testing.F) {
	for i, text := range []string{demo, "\xff\xfe1\x000\x00?\x00", "Title\r10 ?“한글”'€\rRUN\x1a", "cls\na=1\n", "1 ?\"がé\""} {
		f.Add([]byte(text), uint8(i))
	}
	f.Add([]byte("T\n```\n1Ø ?“A”:PRI\n  NT 5–\n3\n```\nOk"), uint8(128))
	f.Add([]byte("10 ?\"\x83X\x83R\"\r\n\x1a"), uint8(4*textfile.ShiftJIS))
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) {
		c := charsets()[choice%4]
		s, err := lex.ReadSource(data, lex.Options{Dialect: c, Encoding: textfile.Encoding(choice % 128 / 4 % 6), Rejoin: choice >= 128})
		if err != nil {
			return
		}
		checkText(t, s.Program, c)
		for _, line := range s.Program {
			last := 1
			for offset := range min(len(line.Body), International.MaxBody) + 1 {
				row, column := s.Position(line.Number, offset)
				if row < 1 || column < last || column > len(data)+1 {
					t.Fatalf("offset %d of %d is at %d:%d, after column %d", offset, line.Number, row, column, last)
				}
				last = column
			}
		}
	})
}
