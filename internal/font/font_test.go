package font

import (
	"bytes"
	"regexp"
	"strings"
	"testing"
)

func glyph(font *[Size]byte, code int) (rows [GlyphSize]byte) {
	return [GlyphSize]byte(font[code*GlyphSize:])
}

// columns returns the columns in which a glyph has ink.
func columns(font *[Size]byte, code int) (ink byte) {
	for _, row := range glyph(font, code) {
		ink |= row
	}
	return ink
}

func TestSheetsAreWellFormed(t *testing.T) {
	label := regexp.MustCompile(`\b[0-9A-F]{2}\b`)
	for _, sheet := range []string{international, japanese, korean, capitals} {
		codes := map[string]bool{}
		for _, band := range strings.Split(sheet, "\n\n")[1:] {
			lines := strings.Split(strings.TrimSuffix(band, "\n"), "\n")
			labels := label.FindAllString(lines[0], -1)
			blank := strings.Repeat("........ ", len(labels))
			want := strings.Repeat(blank, GlyphSize)
			if got := strings.ReplaceAll(strings.Join(lines[1:], " "), "#", ".") + " "; got != want {
				t.Errorf("the band %s is out of shape", lines[0])
			}
			for _, code := range labels {
				if codes[code] {
					t.Errorf("%s is drawn twice", code)
				}
				codes[code] = true
			}
		}
		if sheet == international && len(codes) != 256 {
			t.Errorf("the international sheet has %d glyphs", len(codes))
		}
	}
}

func TestGlyphsAreDistinct(t *testing.T) {
	for _, test := range []struct {
		font   *[Size]byte
		blanks string
	}{
		{International(), "\x00 \xff"},
		{Japanese(), "\x00 \x7f\x90\xa0\xfe\xff"},
		{Korean(), "\x00\x01\x1d\x1e\x1f \x7f\xfc\xfd\xfe\xff"},
	} {
		seen := map[[GlyphSize]byte]int{}
		var blanks []byte
		for code := range 256 {
			if columns(test.font, code) == 0 {
				blanks = append(blanks, byte(code))
			} else if twin, ok := seen[glyph(test.font, code)]; ok {
				t.Errorf("%02X looks like %02X", code, twin)
			}
			seen[glyph(test.font, code)] = code
		}
		if string(blanks) != test.blanks {
			t.Errorf("blank glyphs: % X, want % X", blanks, test.blanks)
		}
	}
}

func TestLettersFitScreen0(t *testing.T) {
	const hidden = 0b11
	for _, test := range []struct {
		font        *[Size]byte
		first, last int
	}{
		{International(), ' ', 0xBF},
		{International(), 0xE0, 0xFF},
		{Japanese(), ' ', '~'},
		{Japanese(), 0xA0, 0xDF},
		{Korean(), ' ', '~'},
	} {
		for code := test.first; code <= test.last; code++ {
			if columns(test.font, code)&hidden != 0 {
				t.Errorf("%02X is wider than six columns", code)
			}
		}
	}
}

func TestBoxLinesJoin(t *testing.T) {
	const first, upright, level = 0x11, 0x10, 3
	font := International()
	for i, arms := range strings.Fields("ulr dlr udl udr udlr ud lr dr dl ur ul") {
		rows, got := glyph(font, first+i), ""
		for j, reaches := range []bool{rows[0] == upright, rows[7] == upright, rows[level]&0x80 != 0, rows[level]&1 != 0} {
			if reaches {
				got += "udlr"[j : j+1]
			}
		}
		if got != arms {
			t.Errorf("%02X reaches the edges %q, want %q", first+i, got, arms)
		}
	}
}

func TestParse(t *testing.T) {
	want := International()
	bios := make([]byte, 0x8000)
	copy(bios, "\xf3\xc3\x00\x00\x34\x12")
	copy(bios[0x1234:], want[:])
	for _, file := range [][]byte{want[:], bios} {
		if got, err := Parse(file); err != nil || *got != *want {
			t.Errorf("a file of %d bytes gave another font, or %v", len(file), err)
		}
	}
	pointsOutside := bytes.Clone(bios)
	pointsOutside[5] = 0x7F
	for _, file := range [][]byte{nil, want[1:], make([]byte, 0x8000), pointsOutside} {
		if _, err := Parse(file); err == nil {
			t.Errorf("a bad file of %d bytes was accepted", len(file))
		}
	}
}

func BenchmarkKorean(b *testing.B) {
	for b.Loop() {
		Korean()
	}
}
