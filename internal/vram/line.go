package vram

// Line draws from one point to another. Each is first clamped to the screen,
// which changes the slope of a line that leaves it.
func (c *Canvas) Line(from, to Point) {
	x, y := c.Scale(to)
	endX, endY := c.Scale(from)
	if endY < y { // The order matters to ties and to colour clash: downwards, or else backwards.
		x, y, endX, endY = endX, endY, x, y
	}
	long, short := max(abs(endX-x), endY-y), min(abs(endX-x), endY-y)
	cycles := costLine + long*costLineStep + short*costLineTurn
	if across, down := newAxis(x, endX, long), newAxis(y, endY, long); c.Multicolor {
		cycles += c.walkBlocks(across, down, long+1)
	} else {
		cycles += c.walkBits(across, down, long+1)
	}
	c.Map(endX, endY)
	c.Clock.Pass(cycles)
}

// An axis is one coordinate of a line's pixels, and its change from each to the next, in fixed point.
type axis struct{ at, step int }

const fractionBits = 16

// newAxis returns the way between two coordinates in a number of steps. After i
// of them it has moved (steps/2 + i*distance) / steps, rounded down. Rounding the
// fractions up keeps that exact, as 255 steps gather less error than 1/255.
func newAxis(from, to, steps int) axis {
	if steps == 0 {
		return axis{at: from << fractionBits}
	}
	lead := (steps/2<<fractionBits + steps - 1) / steps
	step := (abs(to-from)<<fractionBits + steps - 1) / steps
	if to < from {
		return axis{(from+1)<<fractionBits - 1 - lead, -step}
	}
	return axis{from<<fractionBits + lead, step}
}

// walkBlocks sets n pixels of a line in SCREEN 3, and returns the cycles that this takes.
func (c *Canvas) walkBlocks(x, y axis, n int) (cycles int) {
	for ; n > 0; n, x.at, y.at = n-1, x.at+x.step, y.at+y.step {
		cycles += c.setBlock(c.blockAt(x.at>>fractionBits, y.at>>fractionBits))
	}
	return cycles
}

// walkBits is walkBlocks for SCREEN 2.
func (c *Canvas) walkBits(x, y axis, n int) int {
	ink, mem, table, cycles := c.inkTable(), &c.VDP.Mem, uint(c.Patterns), n*costSetBit
	for ; n > 0; n, x.at, y.at = n-1, x.at+x.step, y.at+y.step {
		column, row := byte(x.at>>fractionBits), byte(y.at>>fractionBits)
		cycles += ink.set(mem, table+bitOffset(column, row), bitMasks[column&7])
	}
	return cycles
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
