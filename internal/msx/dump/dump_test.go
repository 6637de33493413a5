package dump

import (
	"strings"
	"testing"

	"msxbasic/internal/cas"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/system"
)

func dumpOf(memory []byte, start, end int) []byte {
	return bsave(cas.Segment{Start: uint16(start), End: uint16(end), Data: memory})
}

func TestShowGuessesTheSettings(t *testing.T) {
	profile, guess := board.Profiles[0], system.View{Screen: system.Guess, Sprites: system.Guess}
	for mode := range 4 {
		for _, sprites := range []int{0, 2 * min(mode, 1)} {
			want := (&Dump{}).Show("", system.View{Screen: mode, Sprites: sprites, Colors: &[3]byte{15, 4, 4}}, profile)
			dump, err := Parse(dumpOf(want.Mem[:], 0, videoSize-1))
			if err != nil {
				t.Fatal(err)
			}
			for _, path := range []string{"dump", "dump.sc2"} {
				if got := dump.Show(path, guess, profile); got.Reg != want.Reg || got.Mem != want.Mem {
					t.Errorf("SCREEN %d,%d as %s: got registers %x, want %x", mode, sprites, path, got.Reg, want.Reg)
				}
			}
		}
	}
}

func TestPartialDump(t *testing.T) {
	dump, err := Parse(dumpOf([]byte{0xAA}, 5, 6))
	if err != nil {
		t.Fatal(err)
	}
	got := dump.Show("A.SC2", system.View{Screen: system.Guess}, board.Profiles[0])
	if got.Mem[5] != 0xAA || got.Mem[tileNames+7] != 7 || got.Reg[7] != black {
		t.Errorf("got pattern %x, name %x, registers %x", got.Mem[5], got.Mem[tileNames+7], got.Reg)
	}
}

func TestParse(t *testing.T) {
	if d, err := Parse(make([]byte, spritePatterns)); err != nil || len(d.data) != spritePatterns {
		t.Errorf("a dump without a header: got %v", err)
	}
	for want, data := range map[string][]byte{
		"begins with FE":  []byte("10 END"),
		"cut off":         dumpOf(make([]byte, 99), 0, 0x37FF),
		"ends at &H3FFF":  dumpOf(make([]byte, 0x76A0), 0, 0x769F),
		"&HC000 to &HC00": dumpOf([]byte{0}, 0xC000, 0xC000),
	} {
		if _, err := Parse(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func bsave(s cas.Segment) []byte { return append([]byte{cas.BinaryMark}, s.Block()...) }

func FuzzParse(f *testing.F) {
	f.Add(bsave(cas.Segment{Start: 0x1800, End: 0x1802, Data: []byte{1, 2, 3}}))
	f.Fuzz(func(_ *testing.T, data []byte) {
		if d, err := Parse(data); err == nil {
			d.Show("", system.View{Screen: system.Guess, Sprites: system.Guess}, board.Profiles[0])
		}
	})
}
