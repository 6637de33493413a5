package vram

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
	costs := c.costs()
	cycles := costLocate
	c.Map(c.Scale(p))
	for _, row := range rows {
		start := c.At
		for bit := byte(firstBit); bit != 0; bit >>= 1 {
			cycles += costs.glyphPixel
			if row&bit != 0 {
				cycles += c.set(c.At)
			}
			if !c.tryRight() {
				break
			}
		}
		cycles += costs.glyphRow
		if c.At = start; !c.TryDown() {
			break
		}
	}
	c.Clock.Pass(cycles)
}
