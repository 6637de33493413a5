package graphics

import (
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/vram"
)

// The bytes in a sprite's pattern.
const (
	SmallSpriteBytes = 8
	LargeSpriteBytes = 32
)

// The places of a sprite's attributes in its entry.
const (
	spriteY = iota
	spriteX
	spritePattern
	spriteColor
)

// SpriteBytes is GSPSIZ: it returns the size of a sprite's pattern.
func (g *Graphics) SpriteBytes() int {
	if g.Mem[sysvar.RG1SAV]&vram.R1Large != 0 {
		return LargeSpriteBytes
	}
	return SmallSpriteBytes
}

// SpritePatternAddress is CALPAT. With large sprites, a pattern above 63 lies
// beyond the table, and wraps round to the start of video memory.
func (g *Graphics) SpritePatternAddress(pattern byte) uint16 {
	return g.Word(sysvar.PATBAS) + uint16(int(pattern)*g.SpriteBytes())
}

// SpriteAddress is CALATR: it returns the address of a sprite's attributes.
func (g *Graphics) SpriteAddress(sprite byte) uint16 {
	return g.Word(sysvar.ATRBAS) + uint16(sprite)*vram.AttributeSize
}

// MoveSprite places a sprite. Coordinates are cut to a byte, but a negative x
// is reached through the early clock.
func (g *Graphics) MoveSprite(sprite byte, p vram.Point) {
	entry, early := g.SpriteAddress(sprite), byte(0)
	if p.X < 0 {
		p.X, early = p.X+vram.EarlyShift, vram.EarlyClock
	}
	g.VDP.Poke(entry+spriteY, byte(p.Y))
	g.VDP.Poke(entry+spriteX, byte(p.X))
	g.VDP.Poke(entry+spriteColor, g.VDP.Peek(entry+spriteColor)&vram.MaxColor|early)
}

// ColorSprite sets a sprite's colour, or reports false if there is no such colour.
func (g *Graphics) ColorSprite(sprite, color byte) bool {
	if color > vram.MaxColor {
		return false
	}
	addr := g.SpriteAddress(sprite) + spriteColor
	g.VDP.Poke(addr, g.VDP.Peek(addr)&vram.EarlyClock|color)
	return true
}

// ShapeSprite gives a sprite a pattern, or reports false if the table has no such pattern.
func (g *Graphics) ShapeSprite(sprite, pattern byte) bool {
	first := int(pattern) * g.SpriteBytes() / SmallSpriteBytes // the chip counts in small patterns
	if first > 0xFF {
		return false
	}
	g.VDP.Poke(g.SpriteAddress(sprite)+spritePattern, byte(first))
	return true
}

// SetSpritePattern stores a pattern, cut to size or padded with zeros.
func (g *Graphics) SetSpritePattern(pattern byte, rows []byte) {
	var padded [LargeSpriteBytes]byte
	copy(padded[:], rows)
	g.video.Write(g.SpritePatternAddress(pattern), padded[:g.SpriteBytes()])
}

// AppendSpritePattern appends the bytes of a pattern to dst.
func (g *Graphics) AppendSpritePattern(dst []byte, pattern byte) []byte {
	var rows [LargeSpriteBytes]byte
	g.video.Read(g.SpritePatternAddress(pattern), rows[:])
	return append(dst, rows[:g.SpriteBytes()]...)
}
