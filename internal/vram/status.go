package vram

import "math/bits"

// The chip prepares each line's sprites during the line before, so it also
// examines one line below the picture.
const examinedLines = Height + 1

// A spriteSet has a bit for each sprite.
type spriteSet uint32

func (s spriteSet) first() int { return bits.TrailingZeros32(uint32(s)) % Sprites }

func (s spriteSet) rest() spriteSet { return s & (s - 1) }

// A spriteLayout is what follows from the attribute table alone. It is kept
// between frames, as many frames move nothing.
type spriteLayout struct {
	size       int // of a sprite's square; 0 before the first frame
	attributes attributeTable

	status  byte      // the fifth-sprite flag and the sprite number
	crowded spriteSet // the sprites that have overlaps

	// For each sprite that is on an examined line:
	sprites  [Sprites]sprite
	rows     [Sprites]uint32    // the rows that show; bit 0 is the top one
	overlaps [Sprites]spriteSet // the earlier ones whose squares meet its own
}

// EndFrame sets the status flags as displaying one frame does.
func (v *VDP) EndFrame() {
	if v.showsSprites() {
		v.examineSprites()
	}
	v.Status |= StatusFrame
}

func (v *VDP) examineSprites() {
	l := &v.layout
	if size, attributes := v.spriteSize(), v.attributes(); l.size != size || l.attributes != *attributes {
		l.size, l.attributes = size, *attributes
		shown := l.place()
		if bits.OnesCount32(uint32(shown)) > spritesPerLine {
			l.limitLines(shown)
		}
		l.findOverlaps(shown)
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

// place decodes the sprites that are on examined lines, and returns them.
func (l *spriteLayout) place() (shown spriteSet) {
	l.status = Sprites - 1
	for n := range Sprites {
		y := int(l.attributes[n*AttributeSize])
		if y == lastSpriteY {
			l.status = byte(n)
			break
		}
		if y >= Height && y+l.size <= 0xFF {
			continue
		}
		const all = ^uint32(0)
		s := decodeSprite(&l.attributes, n)
		l.sprites[n], l.rows[n] = s, all<<max(-s.top, 0)&^(all<<min(l.size, examinedLines-s.top))
		shown |= 1 << n
	}
	return shown
}

// limitLines hides the rows that come fifth or later on their line, and notes the highest.
func (l *spriteLayout) limitLines(shown spriteSet) {
	var onLine [examinedLines]uint8
	highest := examinedLines
	for ; shown != 0; shown = shown.rest() {
		n := shown.first()
		top := l.sprites[n].top
		for y := max(top, 0); y < min(top+l.size, examinedLines); y++ {
			if onLine[y]++; onLine[y] <= spritesPerLine {
				continue
			}
			if l.rows[n] &^= 1 << (y - top); y < highest {
				highest, l.status = y, StatusFifth|byte(n)
			}
		}
	}
}

func (l *spriteLayout) findOverlaps(shown spriteSet) {
	l.crowded = 0
	for earlier := spriteSet(0); shown != 0; shown = shown.rest() {
		n := shown.first()
		s := l.sprites[n]
		l.overlaps[n] = 0
		for others := earlier; others != 0; others = others.rest() {
			if o := l.sprites[others.first()]; max(abs(o.left-s.left), abs(o.top-s.top)) < l.size {
				l.overlaps[n] |= 1 << others.first()
				l.crowded |= 1 << n
			}
		}
		earlier |= 1 << n
	}
}

// spritesCollide reports whether two sprites show a pixel in the same place, whatever their colours.
func (v *VDP) spritesCollide() bool {
	for crowded := v.layout.crowded; crowded != 0; crowded = crowded.rest() {
		n := crowded.first()
		for others := v.layout.overlaps[n]; others != 0; others = others.rest() {
			if v.pairCollides(n, others.first()) {
				return true
			}
		}
	}
	return false
}

func (v *VDP) pairCollides(m, n int) bool {
	l := &v.layout
	a, b := l.sprites[m], l.sprites[n]
	top, left := min(a.top, b.top), min(a.left, b.left)
	for rows := (l.rows[m] << (a.top - top)) & (l.rows[n] << (b.top - top)); rows != 0; rows &= rows - 1 {
		y := top + bits.TrailingZeros32(rows)
		if (v.spriteRow(a, y)>>(a.left-left))&(v.spriteRow(b, y)>>(b.left-left)) != 0 {
			return true
		}
	}
	return false
}

func abs(n int) int { return max(n, -n) }
