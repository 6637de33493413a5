package language

import (
	"strings"
	"testing"

	"msxbasic/internal/lex"

	"golang.org/x/text/unicode/norm"
)

func TestEveryGlyphHasItsOwnCharacter(t *testing.T) {
	for _, c := range charsets() {
		if len(c.Charset.Glyphs) != 256 {
			t.Fatalf("%v has %d glyphs", c, len(c.Charset.Glyphs))
		}
		for code := range 256 {
			want := string([]byte{byte(code)})
			if code < ' ' {
				want = string([]byte{0x01, 0x40 + byte(code)})
			}
			char := string(c.Charset.Rune(byte(code)))
			for _, form := range []string{char, norm.NFD.String(char)} {
				if got, err := c.Charset.Encode(form); err != nil || string(got) != want {
					t.Errorf("%v %02X %+q: encoded as % X, %v", c, code, form, got, err)
				}
			}
		}
	}
}

func TestEncode(t *testing.T) {
	for _, test := range []struct {
		c         *lex.Dialect
		text, msx string
	}{
		{International, "cafe\u0301 £♥", "caf\x82 \x9c\x01\x43"},
		{International, "βμ\u2126", "\xe1\xe6\xea"},
		{International, "␛[\r\n", "\x1b[\r\n"},
		{Japanese, `¥\￥`, `\\\`},
		{Japanese, "がパン、ー。Ａ年", "\x96\xde\xca\xdf\xdd\xa4\xb0\xa1A\x01\x48"},
		{Korean, "₩한글", "\\\x98\x99\x88\xab\x8b"},
		{Korean, "과닭ㄳㅢ", "\xa7\x99\x89\x99\x8b\x86\x86\x8f\xa5\xa6"},
	} {
		if got, err := test.c.Charset.Encode(test.text); err != nil || string(got) != test.msx {
			t.Errorf("%v %q: got %q, %v, want %q", test.c, test.text, got, err, test.msx)
		}
	}
}

func TestEncodeSpellsEverySyllable(t *testing.T) {
	for r := '가'; r <= '힣'; r++ {
		if _, err := Korean.Charset.Encode(string(r)); err != nil {
			t.Fatal(err)
		}
	}
}

func TestEncodeNamesWhatIsLacking(t *testing.T) {
	for _, test := range []struct {
		c          *lex.Dialect
		text, want string
	}{
		{International, "5 €", `the international character set has no "€" (U+20AC)`},
		{International, "x\u0301", "U+0301"},
		{International, "a\xff", "FF is not valid UTF-8"},
		{Japanese, "é", "U+00E9"},
		{Korean, "あ", "U+3042"},
	} {
		if _, err := test.c.Charset.Encode(test.text); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%v %q: got %v, want %s", test.c, test.text, err, test.want)
		}
	}
}

func TestAppendUnicodeShowsControlCodes(t *testing.T) {
	const want = "␛[2J☺␁a\t\n␁"
	if got := International.Charset.AppendUnicode(nil, []byte("\x1b[2J\x01A\x01a\t\n\x01")); string(got) != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDignifiedBlocks(t *testing.T) {
	const blocks = "▂▚▆▔◾▇▎▞▊▕▉▨▧▼▲▶◀⧗⧓▘▗▝▖▒Δǂω█▄▌▐▀αβΓπΣσμτΦθΩδ∞φ∈∩≡±≥≤⌠⌡÷≈°∙‐√ⁿ²❚"
	for i, r := range []rune(blocks) {
		if got, err := International.Charset.Encode(string(r)); err != nil || len(got) != 1 || int(got[0]) != 0xC0+i {
			t.Errorf("%c: got %X, %v, want %X", r, got, err, 0xC0+i)
		}
	}
}

func TestRefusalNamesTheMachineThatHasACharacter(t *testing.T) {
	for text, want := range map[string]string{"ｽ": "--machine jp", "한": "--machine kr", "Ê": "--machine br"} {
		if _, err := International.Charset.Encode(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}
