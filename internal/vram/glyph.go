package vram

import "math/bits"

// GlyphSize returns the side of a character, in points.
func (c *Canvas) GlyphSize() int {
	if c.Multicolor {
		return cellSize * blockSize
	}
	return cellSize
}

// Glyph draws the set pixels of a character as far as the edges of the
// screen. Its top left corner p must be on the screen.
func (c *Canvas) Glyph(p Point, rows *[8]byte) {
	x, y := c.Scale(p)
	lastColumn, _ := c.Scale(Point{X: Width})
	width, ink, costs, cycles := min(cellSize, lastColumn+1-x), c.inkTable(), c.costs(), costLocate
	c.Map(x, y)
	for _, row := range rows {
		row &= leftBits(width)
		if c.Multicolor {
			cycles += c.setBlockRow(row)
		} else {
			both := uint16(row) << (8 - x&7)
			cycles += c.setEach(ink, c.At.Addr, byte(both>>8)) + c.setEach(ink, c.At.Addr+cellSize, byte(both))
		}
		if cycles += costs.glyphRow + width*costs.glyphPixel; !c.TryDown() {
			break
		}
	}
	c.Clock.Pass(cycles)
}

// setBlockRow sets a pixel of SCREEN 3 for each set bit of row, from the current
// one rightwards, and returns the cycles that this takes.
func (c *Canvas) setBlockRow(row byte) (cycles int) {
	for p := c.At; row != 0; row, p = row<<1, c.right(p) {
		if row&firstBit != 0 {
			cycles += c.setBlock(p)
		}
	}
	return cycles
}

// setEach sets the pixels in mask of a SCREEN 2 byte one by one from the left, and returns the
// cycles that this takes. Only the first can clash, so the others are set together.
func (c *Canvas) setEach(ink *inkTable, addr uint16, mask byte) int {
	if mask == 0 {
		return 0
	}
	first := ink.set(&c.VDP.Mem, uint(addr), firstBit>>bits.LeadingZeros8(mask))
	ink.set(&c.VDP.Mem, uint(addr), mask)
	return first + bits.OnesCount8(mask)*(costSetBit+costKeepColors) - costKeepColors
}
