package vram

import "msxbasic/internal/render"

// bitmapBit is the mode bit M3, in register 0.
const bitmapBit = 0x02

// The layout of the text modes: 40 cells of 6 pixels, after a margin.
const (
	textColumns = 40
	textCell    = 6
	textMargin  = 6
	stripeWidth = 4 // of a cell, when M1 and M2 are both set
)

const tileColumns = 32

// line draws one line of the display.
func (t *tables) line(v *VDP, y int, line *[Width]byte) {
	switch text, multicolor := v.Reg[1]&R1Text != 0, v.Reg[1]&R1Multicolor != 0; {
	case v.Reg[1]&R1Display == 0:
		fill(line[:], t.background)
	case text && multicolor:
		t.stripes(line)
	case text:
		t.text(y, line)
	case multicolor:
		t.blocks(y, line)
		v.SpriteLine(y, line)
	default:
		t.tiles(y, line)
		v.SpriteLine(y, line)
	}
}

// tables locates what the VDP fetches. An address is a base, ORed with an offset
// that a mask limits: in bitmap mode the low bits of registers 3 and 4 are masks.
type tables struct {
	mem                    *[Size]byte
	bitmap                 bool
	names                  int
	patterns, patternMask  int
	colours, colourMask    int
	palette                [16]byte // each colour as it shows: 0 is the backdrop
	foreground, background byte     // of text
}

func tablesOf(v *VDP) tables {
	t := tables{
		mem:         &v.Mem,
		bitmap:      v.Reg[0]&bitmapBit != 0,
		names:       int(v.NameTable()),
		patterns:    int(v.Reg[4]&0x07) << 11,
		patternMask: 0x07FF,
		colours:     int(v.Reg[3]) << 6,
		palette:     [16]byte{v.Reg[7] & 0x0F, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15},
	}
	t.foreground, t.background = t.palette[v.Reg[7]>>4], t.palette[0]
	if t.bitmap {
		t.patternMask |= t.patterns & 0x1800
		t.colourMask = t.colours&0x1FC0 | 0x3F
		t.patterns &= 0x2000
		t.colours &= 0x2000
	}
	return t
}

// offset is where a row of a pattern lies, if each third of the screen has its own 256 patterns.
func offset(y int, name byte, row int) int {
	return y>>6<<11 | int(name)<<3 | row&7
}

func (t *tables) pattern(offset int) byte {
	return t.mem[t.patterns|offset&t.patternMask]
}

// tiles draws a line of SCREEN 1 or 2.
func (t *tables) tiles(y int, line *[Width]byte) {
	for column, name := range t.mem[t.names+y/8*tileColumns:][:tileColumns] {
		at := offset(y, name, y)
		colour := t.mem[t.colours|int(name>>3)]
		if t.bitmap {
			colour = t.mem[t.colours|at&t.colourMask]
			at &= t.colourMask | 0x1800 // the TMS9918A lets the colour mask act on patterns too
		}
		render.Expand(line[column*8:], t.pattern(at), t.palette[colour>>4], t.palette[colour&0x0F])
	}
}

// blocks draws a line of SCREEN 3.
func (t *tables) blocks(y int, line *[Width]byte) {
	const leftHalf = 0xF0
	for column, name := range t.mem[t.names+y/8*tileColumns:][:tileColumns] {
		colour := t.pattern(offset(y, name, y/4))
		render.Expand(line[column*8:], leftHalf, t.palette[colour>>4], t.palette[colour&0x0F])
	}
}

// text draws a line of SCREEN 0.
func (t *tables) text(y int, line *[Width]byte) {
	fill(line[:textMargin], t.background)
	for column, name := range t.mem[t.names+y/8*textColumns:][:textColumns] {
		render.Expand(line[textMargin+column*textCell:], t.pattern(offset(y, name, y)), t.foreground, t.background)
	}
	fill(line[textMargin+textColumns*textCell:], t.background)
}

// stripes draws a line of the mode that mixes text and multicolour, in which the VDP fetches nothing.
func (t *tables) stripes(line *[Width]byte) {
	const margin = (Width - textColumns*textCell) / 2
	fill(line[:], t.background)
	for column := range textColumns {
		fill(line[margin+column*textCell:][:stripeWidth], t.foreground)
	}
}

func fill(pixels []byte, colour byte) {
	for i := range pixels {
		pixels[i] = colour
	}
}
