package machine

import (
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

// The bytes in a sprite's pattern.
const (
	smallSpriteBytes = 8
	largeSpriteBytes = 32
)

// The places of a sprite's attributes in its entry.
const (
	spriteY = iota
	spriteX
	spritePattern
	spriteColor
)

// SpriteBytes is GSPSIZ: it returns the size of a sprite's pattern.
func (m *Machine) SpriteBytes() int {
	if m.Mem[sysvar.RG1SAV]&vram.R1Large != 0 {
		return largeSpriteBytes
	}
	return smallSpriteBytes
}

// SpritePatternAddress is CALPAT. With large sprites, a pattern above 63 lies
// beyond the table, and wraps round to the start of video memory.
func (m *Machine) SpritePatternAddress(pattern byte) uint16 {
	return m.Word(sysvar.PATBAS) + uint16(int(pattern)*m.SpriteBytes())
}

// SpriteAddress is CALATR: it returns the address of a sprite's attributes.
func (m *Machine) SpriteAddress(sprite byte) uint16 {
	return m.Word(sysvar.ATRBAS) + uint16(sprite)*vram.AttributeSize
}

// MoveSprite places a sprite. Coordinates are cut to a byte, but a negative x
// is reached through the early clock.
func (m *Machine) MoveSprite(sprite byte, p vram.Point) {
	entry, early := m.SpriteAddress(sprite), byte(0)
	if p.X < 0 {
		p.X, early = p.X+vram.EarlyShift, vram.EarlyClock
	}
	m.VDP.Poke(entry+spriteY, byte(p.Y))
	m.VDP.Poke(entry+spriteX, byte(p.X))
	m.VDP.Poke(entry+spriteColor, m.VDP.Peek(entry+spriteColor)&vram.MaxColor|early)
}

// ColorSprite sets a sprite's colour, or reports false if there is no such colour.
func (m *Machine) ColorSprite(sprite, color byte) bool {
	if color > vram.MaxColor {
		return false
	}
	addr := m.SpriteAddress(sprite) + spriteColor
	m.VDP.Poke(addr, m.VDP.Peek(addr)&vram.EarlyClock|color)
	return true
}

// ShapeSprite gives a sprite a pattern, or reports false if the table has no such pattern.
func (m *Machine) ShapeSprite(sprite, pattern byte) bool {
	first := int(pattern) * m.SpriteBytes() / smallSpriteBytes // the chip counts in small patterns
	if first > 0xFF {
		return false
	}
	m.VDP.Poke(m.SpriteAddress(sprite)+spritePattern, byte(first))
	return true
}

// SetSpritePattern stores a pattern, cut to size or padded with zeros.
func (m *Machine) SetSpritePattern(pattern byte, rows []byte) {
	var padded [largeSpriteBytes]byte
	copy(padded[:], rows)
	m.writeVideo(m.SpritePatternAddress(pattern), padded[:m.SpriteBytes()])
}

// AppendSpritePattern appends the bytes of a pattern to dst.
func (m *Machine) AppendSpritePattern(dst []byte, pattern byte) []byte {
	var rows [largeSpriteBytes]byte
	m.readVideo(m.SpritePatternAddress(pattern), rows[:])
	return append(dst, rows[:m.SpriteBytes()]...)
}
