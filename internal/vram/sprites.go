package vram

import "math/bits"

// The sprite attribute table has four bytes for each sprite: y, x, pattern and colour.
const (
	Sprites       = 32
	AttributeSize = 4
	EarlyClock    = 0x80 // in the colour byte: the sprite shows EarlyShift pixels to the left
	EarlyShift    = 32

	lastSpriteY    = 208 // a y that ends the table
	spritesPerLine = 4
)

type attributeTable = [Sprites * AttributeSize]byte

// A sprite is a decoded entry of the attribute table.
type sprite struct {
	left, top      int
	pattern, color byte
}

// SpriteLine paints the colours of the sprites on display line y over line.
func (v *VDP) SpriteLine(y int, line *[Width]byte) {
	if !v.showsSprites() {
		return
	}
	var found [spritesPerLine]sprite
	table, count, size := v.attributes(), 0, v.spriteSize()
	for n := 0; n < Sprites && count < spritesPerLine && table[n*AttributeSize] != lastSpriteY; n++ {
		if s := decodeSprite(table, n); s.top <= y && y < s.top+size {
			found[count] = s
			count++
		}
	}
	for i := count - 1; i >= 0; i-- {
		s := found[i]
		if s.color == 0 {
			continue
		}
		for pixels := v.spriteRow(s, y); pixels != 0; pixels &= pixels - 1 {
			line[s.left+31-bits.TrailingZeros32(pixels)] = s.color
		}
	}
}

func (v *VDP) showsSprites() bool { return v.Reg[1]&(R1Display|R1Text) == R1Display }

func (v *VDP) attributes() *attributeTable {
	return (*attributeTable)(v.Mem[int(v.Reg[5]&0x7F)<<7:])
}

// spriteSize returns the side of a sprite's square on the screen.
func (v *VDP) spriteSize() int {
	return 8 << bits.OnesCount8(v.Reg[1]&(R1Large|R1Magnified))
}

func decodeSprite(table *attributeTable, n int) sprite {
	a := table[n*AttributeSize:][:AttributeSize]
	s := sprite{top: int(a[0]) + 1, left: int(a[1]), pattern: a[2], color: a[3] & 0x0F}
	if s.top > lastSpriteY {
		s.top -= 256
	}
	if a[3]&EarlyClock != 0 {
		s.left -= EarlyShift
	}
	return s
}

// spriteRow returns the pixels that s has on line y and between the side
// borders, with its leftmost pixel in bit 31.
func (v *VDP) spriteRow(s sprite, y int) uint32 {
	magnified := v.Reg[1] & R1Magnified
	addr := int(v.Reg[6]&7)<<11 + (y-s.top)>>magnified
	var pixels uint32
	if v.Reg[1]&R1Large != 0 {
		addr += int(s.pattern&^3) * 8
		pixels = uint32(v.Mem[addr])<<24 | uint32(v.Mem[addr+16])<<16
	} else {
		pixels = uint32(v.Mem[addr+int(s.pattern)*8]) << 24
	}
	if magnified != 0 {
		pixels = doubleBits(pixels >> 16)
	}
	const all = ^uint32(0)
	return pixels & (all >> max(-s.left, 0)) &^ (all >> (Width - s.left))
}

// doubleBits repeats each of the low 16 bits of x.
func doubleBits(x uint32) uint32 {
	x = (x | x<<8) & 0x00FF00FF
	x = (x | x<<4) & 0x0F0F0F0F
	x = (x | x<<2) & 0x33333333
	x = (x | x<<1) & 0x55555555
	return x | x<<1
}
