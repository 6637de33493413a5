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
	// The chip prepares each line's sprites during the line before, so it
	// also examines one line below the picture.
	examinedLines = Height + 1
)

type attributeTable = [Sprites * AttributeSize]byte

// A sprite is a decoded entry of the attribute table.
type sprite struct {
	left, top      int
	pattern, color byte
}

// A spriteLayout is what follows from the attribute table alone. It is kept
// between frames, as most frames move nothing.
type spriteLayout struct {
	valid      bool
	sizeBits   byte
	attributes attributeTable

	status   byte            // the fifth-sprite flag and the sprite number
	rows     [Sprites]uint32 // for each sprite, the rows that show; bit 0 is the top one
	overlaps [Sprites]uint32 // for each sprite, the earlier ones whose squares meet its own
	crowded  uint32          // the sprites that have overlaps
}

// EndFrame sets the status flags as displaying one frame does.
func (v *VDP) EndFrame() {
	if v.showsSprites() {
		v.examineSprites()
	}
	v.Status |= StatusFrame
}

// SpriteLine paints the colours of the sprites on display line y over line.
func (v *VDP) SpriteLine(y int, line *[Width]byte) {
	if !v.showsSprites() {
		return
	}
	var found [spritesPerLine]sprite
	count, size := 0, v.spriteSize()
	for n := 0; n < Sprites && count < spritesPerLine; n++ {
		s, ok := v.sprite(n)
		if !ok {
			break
		}
		if s.top <= y && y < s.top+size {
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

// sprite decodes entry n, and reports false if it ends the table.
func (v *VDP) sprite(n int) (sprite, bool) {
	a := v.attributes()[n*AttributeSize:][:AttributeSize]
	s := sprite{top: int(a[0]) + 1, left: int(a[1]), pattern: a[2], color: a[3] & 0x0F}
	if s.top > lastSpriteY {
		s.top -= 256
	}
	if a[3]&EarlyClock != 0 {
		s.left -= EarlyShift
	}
	return s, a[0] != lastSpriteY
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

func (v *VDP) examineSprites() {
	l, sizeBits := &v.layout, v.Reg[1]&(R1Large|R1Magnified)
	if !l.valid || l.sizeBits != sizeBits || l.attributes != *v.attributes() {
		*l = spriteLayout{valid: true, sizeBits: sizeBits, attributes: *v.attributes()}
		v.layOutSprites()
	}
	switch {
	case v.Status&StatusFifth != 0: // held until it is read
	case v.Status&StatusFrame != 0: // an unread frame flag keeps the fifth-sprite flag down
		v.Status = v.Status&^StatusSprite | l.status&StatusSprite
	default:
		v.Status = v.Status&StatusCollision | l.status
	}
	if l.crowded != 0 && v.spritesCollide() {
		v.Status |= StatusCollision
	}
}

// layOutSprites fills in a fresh layout.
func (v *VDP) layOutSprites() {
	var (
		l, size   = &v.layout, v.spriteSize()
		onLine    [examinedLines]uint8
		placed    [Sprites]sprite
		shown     uint32
		fifthLine = examinedLines
	)
	for n := range Sprites {
		s, ok := v.sprite(n)
		if l.status&StatusFifth == 0 {
			l.status = byte(n)
		}
		if !ok {
			break
		}
		for y := max(s.top, 0); y < min(s.top+size, examinedLines); y++ {
			if onLine[y] < spritesPerLine {
				onLine[y]++
				l.rows[n] |= 1 << (y - s.top)
			} else if y < fifthLine {
				fifthLine, l.status = y, StatusFifth|byte(n)
			}
		}
		if l.rows[n] == 0 {
			continue
		}
		for rest := shown; rest != 0; rest &= rest - 1 {
			other := bits.TrailingZeros32(rest)
			if o := placed[other]; abs(o.left-s.left) < size && abs(o.top-s.top) < size {
				l.overlaps[n] |= 1 << other
				l.crowded |= 1 << n
			}
		}
		placed[n], shown = s, shown|1<<n
	}
}

// spritesCollide reports whether two sprites show a pixel in the same place, whatever their colours.
func (v *VDP) spritesCollide() bool {
	for crowded := v.layout.crowded; crowded != 0; crowded &= crowded - 1 {
		n := bits.TrailingZeros32(crowded)
		for others := v.layout.overlaps[n]; others != 0; others &= others - 1 {
			if v.pairCollides(n, bits.TrailingZeros32(others)) {
				return true
			}
		}
	}
	return false
}

func (v *VDP) pairCollides(m, n int) bool {
	a, _ := v.sprite(m)
	b, _ := v.sprite(n)
	top, left := min(a.top, b.top), min(a.left, b.left)
	rows := v.layout.rows[m] << (a.top - top) & (v.layout.rows[n] << (b.top - top))
	for ; rows != 0; rows &= rows - 1 {
		y := top + bits.TrailingZeros32(rows)
		if v.spriteRow(a, y)>>(a.left-left)&(v.spriteRow(b, y)>>(b.left-left)) != 0 {
			return true
		}
	}
	return false
}

func abs(n int) int { return max(n, -n) }
