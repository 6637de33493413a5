package vram

import (
	"bytes"
	"testing"
)

// The patterns that withSprites defines.
const (
	empty     = 0
	solid     = 4
	leftEdge  = 8
	hiddenY   = 209
	attrTable = 0x1B00
	patTable  = 0x3800
)

type placed struct{ x, y, pattern, color byte }

func withSprites(sizeBits byte, sprites ...placed) *VDP {
	v := &VDP{Reg: [8]byte{1: R1Display | sizeBits, 5: attrTable >> 7, 6: patTable >> 11}}
	copy(v.Mem[patTable+solid*8:], bytes.Repeat([]byte{0xFF}, 32))
	copy(v.Mem[patTable+leftEdge*8:], bytes.Repeat([]byte{0x80}, 16))
	for n := range Sprites {
		v.Mem[attrTable+n*AttributeSize] = hiddenY
	}
	for n, s := range sprites {
		copy(v.Mem[attrTable+n*AttributeSize:], []byte{s.y, s.x, s.pattern, s.color})
	}
	return v
}

func row(y byte, count int) (sprites []placed) {
	for n := range count {
		sprites = append(sprites, placed{byte(40 * n), y, solid, 1})
	}
	return sprites
}

func TestStatusAfterAFrame(t *testing.T) {
	const quiet, hit = StatusFrame | 31, StatusFrame | StatusCollision | 31
	tests := []struct {
		name     string
		sizeBits byte
		sprites  []placed
		want     byte
	}{
		{"none", 0, nil, quiet},
		{"the table ends early", 0, []placed{{}, {y: 50}, {y: lastSpriteY}}, StatusFrame | 2},
		{"corners overlap", 0, []placed{{10, 10, solid, 1}, {17, 17, solid, 1}}, hit},
		{"side by side", 0, []placed{{10, 10, solid, 1}, {18, 10, solid, 1}}, quiet},
		{"squares overlap, pixels do not", 0, []placed{{10, 10, leftEdge, 1}, {11, 10, solid, 1}}, quiet},
		{"magnified pixels do", R1Magnified, []placed{{10, 10, leftEdge, 1}, {11, 10, solid, 1}}, hit},
		{"large and magnified", R1Large | R1Magnified, []placed{{10, 10, solid, 1}, {41, 41, solid, 1}}, hit},
		{"transparent", 0, []placed{{10, 10, solid, 0}, {10, 10, solid, 0}}, hit},
		{"in the left border", 0, []placed{{10, 10, solid, EarlyClock}, {10, 10, solid, EarlyClock}}, quiet},
		{"below the picture", 0, []placed{{10, 200, solid, 1}, {10, 200, solid, 1}}, quiet},
		{"partly above the picture", 0, []placed{{10, 250, solid, 1}, {10, 250, solid, 1}}, hit},
		{"four on a line", 0, row(10, 4), quiet},
		{"the highest fifth counts", 0, append(row(90, 5), row(10, 6)...), StatusFrame | StatusFifth | 9},
		{"a fifth hits nothing", 0, append(row(10, 4), placed{0, 10, solid, 1}), StatusFrame | StatusFifth | 4},
	}
	for _, test := range tests {
		v := withSprites(test.sizeBits, test.sprites...)
		for frame := range 2 {
			v.EndFrame()
			if got := v.ReadStatus(); got != test.want {
				t.Errorf("%s, frame %d: status %#x, want %#x", test.name, frame, got, test.want)
			}
		}
	}
}

func TestCollisionFollowsMemory(t *testing.T) {
	v := withSprites(0, placed{10, 10, empty, 1}, placed{10, 10, solid, 1})
	for _, step := range []struct {
		addr  uint16
		value byte
		want  bool
	}{{patTable, 0, false}, {patTable + 3, 1, true}, {attrTable + 1, 11, false}, {attrTable + 1, 9, true}} {
		v.Poke(step.addr, step.value)
		v.EndFrame()
		if got := v.ReadStatus()&StatusCollision != 0; got != step.want {
			t.Errorf("after writing %d to %#x: collision %v, want %v", step.value, step.addr, got, step.want)
		}
	}
}

func TestSpriteLine(t *testing.T) {
	v := withSprites(0,
		placed{28, 9, solid, EarlyClock | 1}, placed{2, 9, solid, 0}, placed{2, 9, solid, 2},
		placed{252, 9, solid, 3}, placed{100, 9, solid, 4})
	var above, got, want [Width]byte
	copy(want[:], []byte{1, 1, 1, 1, 2, 2, 2, 2, 2, 2})
	copy(want[252:], []byte{3, 3, 3, 3})
	if v.SpriteLine(10, &got); got != want {
		t.Errorf("line 10 is %v, want %v", got, want)
	}
	if v.SpriteLine(9, &above); above != [Width]byte{} {
		t.Errorf("line 9 is %v, want nothing: a sprite shows one line below its y", above)
	}
}
