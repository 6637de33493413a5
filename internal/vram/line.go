package vram

// Line draws from one point to another. Each is first clamped to the screen,
// which changes the slope of a line that leaves it.
func (c *Canvas) Line(from, to Point) {
	x, y := c.Scale(to)
	endX, endY := c.Scale(from)
	if endY < y { // The order matters to ties and to colour clash: downwards, or else backwards.
		x, y, endX, endY = endX, endY, x, y
	}
	width, height, stepX := abs(endX-x), endY-y, 1
	if endX < x {
		stepX = -1
	}
	long, short := max(width, height), min(width, height)
	cycles := costLine + long*costLineStep + short*costLineTurn

	// Every step goes along the longer axis, and some along the shorter one too.
	longX, longY, shortX, shortY := stepX, 0, 0, 1
	if height >= width {
		longX, longY, shortX, shortY = 0, 1, stepX, 0
	}
	sum := long / 2
	for range long + 1 {
		if c.Multicolor {
			cycles += c.setBlock(c.blockAt(x, y))
		} else {
			cycles += costSetBit + c.setBits(c.bitAt(x, y))
		}
		x, y, sum = x+longX, y+longY, sum+short
		if sum >= long {
			x, y, sum = x+shortX, y+shortY, sum-long
		}
	}
	c.Map(endX, endY)
	c.Clock.Pass(cycles)
}

// Box draws the outline of the rectangle with corners a and b.
func (c *Canvas) Box(a, b Point) {
	c.Line(Point{a.X, b.Y}, b)
	c.Line(a, Point{b.X, a.Y})
	c.Line(Point{b.X, a.Y}, b)
	c.Line(a, Point{a.X, b.Y})
}

// FillBox fills the rectangle with corners a and b, clamped to the screen.
func (c *Canvas) FillBox(a, b Point) {
	left, top := c.Scale(Point{min(a.X, b.X), min(a.Y, b.Y)})
	right, bottom := c.Scale(Point{max(a.X, b.X), max(a.Y, b.Y)})
	c.Map(left, top)
	for range bottom - top + 1 {
		start := c.At
		c.SetRun(right - left + 1)
		c.At = start.down()
		c.Clock.Pass(costFillBoxRow)
	}
}
