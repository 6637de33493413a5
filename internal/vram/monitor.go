package vram

import (
	"image"
	"image/color"

	"msxbasic/internal/render"
)

// monitor has the colours of the TMS9918A, and a border that makes a picture 320 by 240.
var monitor = &render.Monitor{
	Size: image.Pt(Width, Height), Border: image.Pt(32, 24),
	Palette: []color.RGBA{
		{0, 0, 0, 255},       // transparent
		{0, 0, 0, 255},       // black
		{62, 184, 73, 255},   // medium green
		{116, 208, 125, 255}, // light green
		{89, 85, 224, 255},   // dark blue
		{128, 118, 241, 255}, // light blue
		{185, 94, 81, 255},   // dark red
		{101, 219, 239, 255}, // cyan
		{219, 101, 89, 255},  // medium red
		{255, 137, 125, 255}, // light red
		{204, 195, 94, 255},  // dark yellow
		{222, 208, 135, 255}, // light yellow
		{58, 162, 65, 255},   // dark green
		{183, 102, 181, 255}, // magenta
		{204, 204, 204, 255}, // grey
		{255, 255, 255, 255}, // white
	},
}

// Monitor implements render.Display.
func (*VDP) Monitor() *render.Monitor { return monitor }

// Draw implements render.Display. Colour 0 is left only where the backdrop is 0 too.
func (v *VDP) Draw(f *render.Frame) {
	t := tablesOf(v)
	f.Border = t.palette[0]
	for y := range Height {
		t.line(v, y, (*[Width]byte)(f.Row(y)))
	}
}

// Shows implements render.Display.
func (v *VDP) Shows(other render.Display) bool {
	o, ok := other.(*VDP)
	return ok && v.Reg == o.Reg && v.Mem == o.Mem
}

// Copy implements render.Display.
func (v *VDP) Copy(spare render.Display) render.Display {
	to, ok := spare.(*VDP)
	if !ok {
		to = new(VDP)
	}
	*to = *v
	return to
}

// Registers returns the values of the registers, for a report.
func (v *VDP) Registers() [8]byte { return v.Reg }
