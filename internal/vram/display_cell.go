package vram

import (
	"image"

	"msxbasic/internal/render"
)

const tileSize = 8

// Cell returns the pixels that show one place of the name table.
func (v *VDP) Cell(column, row int) image.Rectangle {
	if v.Reg[1]&R1Text != 0 {
		return image.Rect(0, 0, textCell, tileSize).Add(image.Pt(textMargin+column*textCell, row*tileSize))
	}
	return image.Rect(0, 0, tileSize, tileSize).Add(image.Pt(column, row).Mul(tileSize))
}

// IsPlain reports whether an area of the display shows only one colour.
func (v *VDP) IsPlain(area image.Rectangle) bool {
	var (
		t       = tablesOf(v)
		line    [Width]byte
		colours uint16
	)
	area = area.Intersect(image.Rect(0, 0, Width, Height))
	for y := area.Min.Y; y < area.Max.Y; y++ {
		t.line(v, y, &line)
		for _, colour := range line[area.Min.X:area.Max.X] {
			colours |= 1 << max(colour, render.Black)
		}
	}
	return colours&(colours-1) == 0
}
