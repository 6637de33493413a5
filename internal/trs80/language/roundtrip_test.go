package language

import (
	"bytes"
	"reflect"
	"strings"
	"testing"

	"msxbasic/internal/lex"
	"msxbasic/internal/seeded"
	"msxbasic/internal/textfile"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) { seeded.Main(m, "1977") }

// packedLine draws a line with any bytes in a string, in DATA and in a comment.
func packedLine(t *rapid.T) []byte {
	packed := func(without string) string {
		allowed := rapid.ByteMin(1).Filter(func(b byte) bool { return strings.IndexByte(without, b) < 0 })
		return string(rapid.SliceOfN(allowed, 0, 40).Draw(t, "bytes"))
	}
	code := rapid.StringMatching(`[ ?A-Ca-c][A-Ca-c0-9 $^\[+<=\n]{0,9}(GO TO|else|TAB\()?`).Draw(t, "code")
	body, err := LevelII.Tokenize([]byte("IF" + code + `"` + packed(`"`) + `":DATA` + packed("\":\x93") + ":'" + packed("")))
	if err != nil {
		t.Fatal(err)
	}
	return body
}

func TestPackedProgramSurvives(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var p lex.Program
		for i, body := range rapid.SliceOfN(rapid.Custom(packedLine), 1, 6).Draw(t, "lines") {
			p = append(p, lex.Line{Number: uint16(i * lex.MaxLine / 5), Body: body})
		}
		if back, _, err := LevelII.ReadListing(LevelII.Text(p), textfile.Auto); err != nil || !reflect.DeepEqual(back, p) || LevelII.Losses(p) != nil {
			t.Fatalf("%s came back as %v, %v", LevelII.Text(p), back, err)
		}
		if back, err := LevelII.ParseImage(p.Image(rapid.Uint16Range(TextStart, 0xF000).Draw(t, "base"))); err != nil || !reflect.DeepEqual(back, p) {
			t.Fatalf("%v came back from its image as %v, %v", p, back, err)
		}
	})
}

func TestEveryCodeHasItsOwnCharacter(t *testing.T) {
	for code := range 256 {
		if back, err := characters.Encode(characters.Spell([]byte{byte(code)})); err != nil || !bytes.Equal(back, []byte{byte(code)}) {
			t.Errorf("%d came back as %v, %v", code, back, err)
		}
	}
}

// FuzzProgram reads a listing or an image, and wants it back from each kind of text unless a loss is named.
func FuzzProgram(f *testing.F) {
	f.Add([]byte(demo), uint8(0))
	f.Add([]byte("READY\n>10 A=2^3:\n  ?\"\x95\"'x\r\n\x00"), uint8(textfile.Native))
	f.Add([]byte("\xf0\x42\x0a\x00\xfb\x95\x00\x00\x00"), uint8(128))
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) {
		p, err := LevelII.ParseImage(data)
		if s, refusal := lex.ReadSource(data, lex.Options{Dialect: LevelII, Encoding: textfile.Encoding(choice % 128 % 6), Rejoin: choice >= 128}); refusal == nil {
			p = s.Program
		} else if err != nil {
			return
		}
		if back, _, _ := LevelII.ReadListing(LevelII.Text(p), textfile.Auto); LevelII.Losses(p) == nil && !reflect.DeepEqual(back, p) {
			t.Errorf("%v came back from text as %v", p, back)
		}
		if back, _, _ := LevelII.ReadListing(LevelII.ASCII(p), textfile.Native); LevelII.ASCIILosses(p) == nil && !reflect.DeepEqual(back, p) {
			t.Errorf("%v came back from ASCII as %v", p, back)
		}
	})
}
