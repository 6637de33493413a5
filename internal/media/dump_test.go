package media

import (
	"strings"
	"testing"

	"msxbasic/internal/cas"
	"msxbasic/internal/machine"
)

func dumpOf(memory []byte, start, end int) []byte {
	return binaryFile(cas.Segment{Start: uint16(start), End: uint16(end), Data: memory})
}

func TestShowGuessesTheSettings(t *testing.T) {
	profile, guess := machine.Profiles[0], View{Screen: Guess, Sprites: Guess}
	for mode := range 4 {
		for _, sprites := range []int{0, 2 * min(mode, 1)} {
			want := (&Dump{}).Show("", View{Screen: mode, Sprites: sprites, Colors: &[3]byte{15, 4, 4}}, profile)
			dump, err := ParseDump(dumpOf(want.Mem[:], 0, videoSize-1))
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
	dump, err := ParseDump(dumpOf([]byte{0xAA}, 5, 6))
	if err != nil {
		t.Fatal(err)
	}
	got := dump.Show("A.SC2", View{Screen: Guess}, machine.Profiles[0])
	if got.Mem[5] != 0xAA || got.Mem[tileNames+7] != 7 || got.Reg[7] != black {
		t.Errorf("got pattern %x, name %x, registers %x", got.Mem[5], got.Mem[tileNames+7], got.Reg)
	}
}

func TestParseDump(t *testing.T) {
	if d, err := ParseDump(make([]byte, spritePatterns)); err != nil || len(d.data) != spritePatterns {
		t.Errorf("a dump without a header: got %v", err)
	}
	for want, data := range map[string][]byte{
		"begins with FE":  []byte("10 END"),
		"cut off":         dumpOf(make([]byte, 99), 0, 0x37FF),
		"ends at &H3FFF":  dumpOf(make([]byte, 0x76A0), 0, 0x769F),
		"&HC000 to &HC00": dumpOf([]byte{0}, 0xC000, 0xC000),
	} {
		if _, err := ParseDump(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
