package vram

import "math/bits"

// The chip prepares each line's sprites during the line before, so it also
// examines one line below the picture.
const examinedLines = Height + 1

// LineCycles is how many of the processor's cycles the chip takes to draw a line.
const LineCycles = 228

// A spriteSet has a bit for each sprite.
type spriteSet uint32

func (s spriteSet) first() int { return bits.TrailingZeros32(uint32(s)) % Sprites }

func (s spriteSet) rest() spriteSet { return s & (s - 1) }

// A spriteLayout is what follows from the attribute table alone. It is kept
// between frames, as many frames move nothing.
type spriteLayout struct {
	size       int // of a sprite's square; 0 before the first frame
	attributes attributeTable

	last    byte                // the number of the last sprite that is examined
	limited bool                // some line has a fifth sprite
	fifths  [examinedLines]byte // if so: for each line that has, the flag and that sprite's number
	crowded spriteSet           // the sprites that have overlaps

	// For each sprite that is on an examined line:
	sprites  [Sprites]sprite
	rows     [Sprites]uint32    // the rows that show; bit 0 is the top one
	overlaps [Sprites]spriteSet // the earlier ones whose squares meet its own
}

// EndFrame sets the status flags as displaying the rest of the frame does.
func (v *VDP) EndFrame() {
	v.DrawUntil(0)
	v.examined = 0
	v.Status |= StatusFrame
}

// DrawUntil sets the sprite flags as displaying does, up to some lines before the end of the frame.
func (v *VDP) DrawUntil(linesLeft int) {
	from, to := v.examined, examinedLines-linesLeft
	if to <= from {
		return
	}
	if v.examined = to; !v.showsSprites() {
		return
	}
	v.layOutSprites()
	_, found := v.layout.firstFifth(from, to)
	switch {
	case v.Status&StatusFifth != 0: // held until it is read
	case v.Status&StatusFrame != 0: // an unread frame flag keeps the fifth-sprite flag down
		v.Status = v.Status&^StatusSprite | found&StatusSprite
	default:
		v.Status = v.Status&StatusCollision | found
	}
	if v.firstCollision(from, to) < to {
		v.Status |= StatusCollision
	}
}

// NextFlag returns how many lines of the frame will be left when a status flag next rises, if nothing is changed.
func (v *VDP) NextFlag() (linesLeft int) {
	if !v.showsSprites() {
		return 0
	}
	v.layOutSprites()
	line, _ := v.layout.firstFifth(v.examined, examinedLines)
	return max(examinedLines-1-v.firstCollision(v.examined, line), 0)
}

func (v *VDP) layOutSprites() {
	l := &v.layout
	if size, attributes := v.spriteSize(), v.attributes(); l.size != size || l.attributes != *attributes {
		l.size, l.attributes = size, *attributes
		shown := l.place()
		if bits.OnesCount32(uint32(shown)) > spritesPerLine {
			l.limitLines(shown)
		}
		l.findOverlaps(shown)
	}
}

// firstFifth returns the first of some lines that has a fifth sprite, or else to, and the status that they give.
func (l *spriteLayout) firstFifth(from, to int) (line int, status byte) {
	for y := from; l.limited && y < to; y++ {
		if l.fifths[y] != 0 {
			return y, l.fifths[y]
		}
	}
	return to, l.last
}

// place decodes the sprites that are on examined lines, and returns them.
func (l *spriteLayout) place() (shown spriteSet) {
	l.last, l.limited = Sprites-1, false
	for n := range Sprites {
		y := int(l.attributes[n*AttributeSize])
		if y == lastSpriteY {
			l.last = byte(n)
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

// limitLines hides the rows that come fifth or later on their line, and notes which is fifth.
func (l *spriteLayout) limitLines(shown spriteSet) {
	var onLine [examinedLines]uint8
	clear(l.fifths[:])
	for ; shown != 0; shown = shown.rest() {
		n := shown.first()
		top := l.sprites[n].top
		for y := max(top, 0); y < min(top+l.size, examinedLines); y++ {
			if onLine[y]++; onLine[y] <= spritesPerLine {
				continue
			}
			if l.rows[n] &^= 1 << (y - top); l.fifths[y] == 0 {
				l.fifths[y], l.limited = StatusFifth|byte(n), true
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

// firstCollision returns the first of some lines on which two sprites show a pixel
// in the same place, whatever their colours. If there is none it returns to.
func (v *VDP) firstCollision(from, to int) int {
	for crowded := v.layout.crowded; crowded != 0; crowded = crowded.rest() {
		n := crowded.first()
		for others := v.layout.overlaps[n]; others != 0; others = others.rest() {
			to = v.firstTouch(n, others.first(), from, to)
		}
	}
	return to
}

// firstTouch is firstCollision for one pair of sprites.
func (v *VDP) firstTouch(m, n, from, to int) int {
	l := &v.layout
	a, b := l.sprites[m], l.sprites[n]
	top, left := min(a.top, b.top), min(a.left, b.left)
	for rows := (l.rows[m] << (a.top - top)) & (l.rows[n] << (b.top - top)); rows != 0; rows &= rows - 1 {
		y := top + bits.TrailingZeros32(rows)
		if y >= to {
			break
		}
		if y >= from && (v.spriteRow(a, y)>>(a.left-left))&(v.spriteRow(b, y)>>(b.left-left)) != 0 {
			return y
		}
	}
	return to
}

func abs(n int) int { return max(n, -n) }
