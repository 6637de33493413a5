package vram

// The pattern table is a series of cells, each a column of eight bytes, and 32
// cells make a band across the screen. A byte holds eight pixels in SCREEN 2
// and two in SCREEN 3.
const (
	cellSize   = 8
	bandSize   = 32 * cellSize
	columnBits = bandSize - cellSize // of an address: the cell's place in its band
	rowBits    = cellSize - 1        // of an address: the byte's place in its cell

	firstBit   = 0x80 // the mask of a byte's leftmost pixel in SCREEN 2
	leftBlock  = 0xF0 // the masks of a byte's two pixels in SCREEN 3
	rightBlock = 0x0F
	blockSize  = 4 // the side of a SCREEN 3 pixel, in points
)

// A Pixel is a place in the pattern table: a byte, and the bits in it.
type Pixel struct {
	Addr uint16
	Mask byte
}

// Map makes the pixel in column x and row y the current one.
func (c *Canvas) Map(x, y int) { c.At = c.pixel(x, y) }

// Right moves the current pixel right, with no regard for the edge.
func (c *Canvas) Right() { c.At = c.right(c.At) }

// Left moves the current pixel left, with no regard for the edge.
func (c *Canvas) Left() { c.At = c.left(c.At) }

// Down moves the current pixel down, with no regard for the edge.
func (c *Canvas) Down() { c.At = c.At.down() }

// Up moves the current pixel up, with no regard for the edge.
func (c *Canvas) Up() {
	if c.At.Addr&rowBits == 0 {
		c.At.Addr -= bandSize - cellSize
	}
	c.At.Addr--
}

// TryDown moves the current pixel down, or reports false at the edge.
func (c *Canvas) TryDown() bool {
	lastBand := c.Patterns + (Height/cellSize-1)*bandSize
	if c.Multicolor {
		lastBand = (Height/blockSize/cellSize - 1) * bandSize // the machine forgets that the table can move
	}
	if c.At.Addr&rowBits == rowBits && c.At.Addr >= lastBand {
		return false
	}
	c.Down()
	return true
}

// TryUp moves the current pixel up, or reports false at the edge.
func (c *Canvas) TryUp() bool {
	secondBand := c.Patterns + bandSize
	if c.Multicolor {
		secondBand = bandSize // as in TryDown
	}
	if c.At.Addr&rowBits == 0 && c.At.Addr < secondBand {
		return false
	}
	c.Up()
	return true
}

// tryRight moves the current pixel right, or reports false at the edge.
func (c *Canvas) tryRight() bool {
	if c.At.Mask&1 != 0 && c.At.Addr&columnBits == columnBits {
		return false
	}
	c.Right()
	return true
}

// tryLeft moves the current pixel left, or reports false at the edge.
func (c *Canvas) tryLeft() bool {
	if c.At.Mask&firstBit != 0 && c.At.Addr&columnBits == 0 {
		return false
	}
	c.Left()
	return true
}

func (c *Canvas) pixel(x, y int) Pixel {
	if c.Multicolor {
		return c.blockAt(x, y)
	}
	return Pixel{c.Patterns + uint16(bitOffset(byte(x), byte(y))), bitMasks[x&7]}
}

func (c *Canvas) blockAt(x, y int) Pixel {
	return Pixel{c.Patterns + uint16(bitOffset(byte(x*blockSize), byte(y))), leftBlock >> (x & 1 * 4)}
}

// bitOffset returns where in the pattern table a pixel of SCREEN 2 has its byte.
func bitOffset(x, y byte) uint {
	return uint(y)/cellSize*bandSize + uint(y)&rowBits + uint(x)&columnBits
}

// bitMasks holds the mask of each of a byte's pixels in SCREEN 2.
var bitMasks = [8]byte{0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01}

func (c *Canvas) right(p Pixel) Pixel {
	step, first := 1, byte(firstBit)
	if c.Multicolor {
		step, first = 4, leftBlock
	}
	if p.Mask&1 != 0 {
		return Pixel{p.Addr + cellSize, first}
	}
	return Pixel{p.Addr, p.Mask >> step}
}

func (c *Canvas) left(p Pixel) Pixel {
	step, last := 1, byte(1)
	if c.Multicolor {
		step, last = 4, rightBlock
	}
	if p.Mask&firstBit != 0 {
		return Pixel{p.Addr - cellSize, last}
	}
	return Pixel{p.Addr, p.Mask << step}
}

func (p Pixel) down() Pixel {
	if p.Addr&rowBits == rowBits {
		p.Addr += bandSize - cellSize
	}
	return Pixel{p.Addr + 1, p.Mask}
}
