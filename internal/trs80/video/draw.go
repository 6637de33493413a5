package video

import (
	"image"
	"image/color"
	"sync"

	"msxbasic/internal/font"
	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

// A cell is 12 lines of the beam. Drawing each twice gives the picture the tube's 4 to 3.
const (
	cellWidth, cellLines = 8, 12
	lineHeight           = 2
	blockLines           = cellLines / 3
	glyphTop             = 1 // lines above a character
)

const dark, lit = render.Black, 2

// Monitor is a black and white television tube, whose white is a little blue.
var Monitor = &render.Monitor{
	Size: image.Pt(Columns*cellWidth, Rows*cellLines*lineHeight), Border: image.Pt(64, 48),
	Palette: []color.RGBA{0: {0, 0, 0, 255}, dark: {0, 0, 0, 255}, lit: {224, 234, 255, 255}},
}

var ownFont = sync.OnceValue(font.Capitals)

// Monitor implements render.Display.
func (*Display) Monitor() *render.Monitor { return Monitor }

// Draw implements render.Display.
func (d *Display) Draw(f *render.Frame) {
	glyphs := d.Font
	if glyphs == nil {
		glyphs = ownFont()
	}
	f.Border = dark
	for line := range Rows * cellLines {
		cells, pixels := d.Cells[line/cellLines*Columns:][:Columns], f.Row(line*lineHeight)
		for x := 0; x < Columns; x += d.step() {
			pattern := dots(glyphs, cells[x], line%cellLines)
			if d.Wide {
				render.Expand(pixels[(x+1)*cellWidth:], doubled[pattern&0x0F], lit, dark)
				pattern = doubled[pattern>>4]
			}
			render.Expand(pixels[x*cellWidth:], pattern, lit, dark)
		}
		copy(f.Row(line*lineHeight+1), pixels)
	}
}

// doubled has each bit of a nibble twice.
var doubled = [16]byte{0x00, 0x03, 0x0C, 0x0F, 0x30, 0x33, 0x3C, 0x3F, 0xC0, 0xC3, 0xCC, 0xCF, 0xF0, 0xF3, 0xFC, 0xFF}

// dots returns one line of a cell, with the leftmost pixel in the high bit.
func dots(glyphs *system.Font, cell byte, line int) byte {
	switch row := line - glyphTop; {
	case cell&blockBit != 0:
		return [4]byte{0x00, 0xF0, 0x0F, 0xFF}[cell>>(line/blockLines*2)&3]
	case row >= 0 && row < font.GlyphSize:
		return glyphs[int(cell)*font.GlyphSize+row]
	}
	return 0
}
