package vram

import (
	"math/bits"

	"msxbasic/internal/clock"
)

// MaxColor is the highest colour code.
const MaxColor = 15

// colorOffset is the distance from a pattern byte of SCREEN 2 to its colours.
// Drawing assumes it, wherever BASE has put the colour table. It is half of
// the memory, so adding it is flipping its bit.
const colorOffset = 0x2000

// A Point is a place in BASIC's coordinates, which are 256 by 192 in both
// graphics modes. Sums of coordinates wrap, as on the machine.
type Point struct{ X, Y int16 }

// Add returns p moved by q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// OnScreen reports whether p is in the picture.
func (p Point) OnScreen() bool { return uint16(p.X) < Width && uint16(p.Y) < Height }

// A Canvas draws in video memory as SCREEN 2 or SCREEN 3 lays it out, and
// spends the time that the machine takes to do so.
type Canvas struct {
	VDP        *VDP
	Clock      *clock.Clock
	Multicolor bool   // SCREEN 3, whose pixels are blocks of 4 by 4 points
	Patterns   uint16 // the address of the pattern table
	Ink        byte   // the colour to draw in
	At         Pixel  // the current pixel, which drawing leaves where it ends
}

// A Breaker can cut a long drawing short.
type Breaker interface {
	// Broken is asked after each frame whether to give up.
	Broken() bool
}

// proceed lets cycles pass, and reports whether the drawing may go on.
func (c *Canvas) proceed(cycles int, b Breaker) bool {
	if c.Clock.Spend(cycles); c.Clock.Now < c.Clock.Due {
		return true
	}
	c.Clock.Sync()
	return !b.Broken()
}

// Scale clamps p to the screen, and returns the column and row of its pixel.
func (c *Canvas) Scale(p Point) (x, y int) {
	x, y = min(max(int(p.X), 0), Width-1), min(max(int(p.Y), 0), Height-1)
	if c.Multicolor {
		return x / blockSize, y / blockSize
	}
	return x, y
}

// Plot sets the pixels at those of the points that are on the screen.
func (c *Canvas) Plot(points ...Point) {
	ink, mem, cycles := c.inkTable(), &c.VDP.Mem, 0
	for _, p := range points {
		switch {
		case !p.OnScreen():
		case c.Multicolor:
			c.At = c.blockAt(int(p.X)/blockSize, int(p.Y)/blockSize)
			cycles += costLocate + c.setBlock(c.At)
		default:
			addr, mask := uint(c.Patterns)+bitOffset(byte(p.X), byte(p.Y)), bitMasks[p.X&7]
			c.At = Pixel{uint16(addr), mask}
			cycles += costLocate + costSetBit + ink.set(mem, addr, mask)
		}
	}
	c.Clock.Spend(cycles)
}

// ColorAt returns the colour at p, or -1 if that is off the screen. It leaves the current pixel alone.
func (c *Canvas) ColorAt(p Point) int {
	if !p.OnScreen() {
		return -1
	}
	c.Clock.Spend(costLocate + c.costs().read)
	return int(c.color(c.pixel(c.Scale(p))))
}

// Set gives the current pixel the ink's colour.
func (c *Canvas) Set() {
	if c.Multicolor {
		c.Clock.Spend(c.setBlock(c.At))
	} else {
		c.Clock.Spend(costSetBit + c.inkTable().set(&c.VDP.Mem, uint(c.At.Addr), c.At.Mask))
	}
}

// Read returns the colour of the current pixel.
func (c *Canvas) Read() byte {
	c.Clock.Spend(c.costs().read)
	return c.color(c.At)
}

// SetRun colours n pixels from the current one rightwards. In SCREEN 2 each
// whole byte becomes plain background, which frees its foreground colour.
func (c *Canvas) SetRun(n int) {
	cycles := costRun
	if c.Multicolor {
		for ; n > 0; n-- {
			cycles += costRunBlock + c.setBlock(c.At)
			c.Right()
		}
		c.Clock.Spend(cycles)
		return
	}
	ink, mem, addr := c.inkTable(), &c.VDP.Mem, uint(c.At.Addr)
	if before := bits.LeadingZeros8(c.At.Mask); before > 0 {
		head := min(n, 8-before)
		cycles += head*costRunHeadPixel + ink.set(mem, addr, leftBits(head)>>before)
		addr, n = addr+cellSize, n-head
	}
	cycles += n / 8 * costRunByte
	for color := c.Ink; n >= 8; addr, n = addr+cellSize, n-8 {
		mem[addr&addressMask], mem[addr&addressMask^colorOffset] = 0, color
	}
	if n > 0 {
		cycles += ink.set(mem, addr, leftBits(n))
	}
	c.Clock.Spend(cycles)
}

// leftBits returns a byte whose n leftmost bits are set.
func leftBits(n int) byte { return ^byte(0xFF >> n) }

func (c *Canvas) color(p Pixel) byte {
	b := c.VDP.Mem[p.Addr&addressMask]
	high := p.Mask >= firstBit
	if !c.Multicolor {
		b, high = c.VDP.Mem[p.Addr&addressMask^colorOffset], b&p.Mask != 0
	}
	if high {
		return b >> 4
	}
	return b & 0x0F
}

// setBlock colours a pixel of SCREEN 3, and returns the cycles that this takes.
func (c *Canvas) setBlock(p Pixel) int {
	b := &c.VDP.Mem[p.Addr&addressMask]
	if p.Mask >= firstBit {
		*b = *b&^p.Mask | c.Ink<<4
	} else {
		*b = *b&^p.Mask | c.Ink
	}
	return costSetBlock
}
