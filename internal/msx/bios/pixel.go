package bios

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/vram"
	"msxbasic/internal/z80"
)

// pixelRoutines are the entries that the graphics statements are built from.
func (m *BIOS) pixelRoutines(c *z80.CPU) []routine {
	on := func(step func(*vram.Canvas)) func() { return func() { m.Graphics.OnCanvas(step) } }
	// try is for a move that the edge of the screen refuses, with carry.
	try := func(step func(*vram.Canvas) bool) func() {
		return on(func(canvas *vram.Canvas) { c.SetFlag(z80.FlagC, !step(canvas)) })
	}
	return []routine{
		{0x008D, "GRPPRT", 0, ei, func() { m.Graphics.PutGraphicChar(c.A) }},
		{0x010E, "SCALXY", 390, quiet, on(func(canvas *vram.Canvas) {
			p := vram.Point{X: int16(c.BC()), Y: int16(c.DE())}
			x, y := canvas.Scale(p)
			c.SetBC(uint16(x))
			c.SetDE(uint16(y))
			c.SetFlag(z80.FlagC, p.OnScreen())
		})},
		{0x0111, "MAPXYC", 290, 0, on(func(canvas *vram.Canvas) {
			canvas.Map(int(c.C), int(c.E))
			c.SetHL(canvas.At.Addr)
		})},
		{0x0114, "FETCHC", 53, quiet, func() {
			c.A = m.Graphics.FetchPixel().Mask
			c.SetHL(m.Graphics.FetchPixel().Addr)
		}},
		{0x0117, "STOREC", 53, 0, func() { m.Graphics.StorePixel(vram.Pixel{Addr: c.HL(), Mask: c.A}) }},

		{0x00FC, "RIGHTC", 215, 0, on((*vram.Canvas).Right)},
		{0x00FF, "LEFTC", 215, 0, on((*vram.Canvas).Left)},
		{0x0102, "UPC", 213, 0, on((*vram.Canvas).Up)},
		{0x0105, "TUPC", 335, 0, try((*vram.Canvas).TryUp)},
		{0x0108, "DOWNC", 226, 0, on((*vram.Canvas).Down)},
		{0x010B, "TDOWNC", 350, 0, try((*vram.Canvas).TryDown)},

		{0x011A, "SETATR", 55, 0, func() { c.SetFlag(z80.FlagC, !m.Graphics.SetInk(c.A)) }},
		{0x011D, "READC", 0, ei | quiet, on(func(canvas *vram.Canvas) { c.SetResult(canvas.Read()) })},
		{0x0120, "SETC", 0, ei, on((*vram.Canvas).Set)},
		{0x0123, "NSETCX", 0, ei, on(func(canvas *vram.Canvas) { canvas.SetRun(int(c.HL())) })},
		{0x0126, "GTASPC", 61, quiet, func() {
			c.SetDE(m.Word(sysvar.ASPCT1))
			c.SetHL(m.Word(sysvar.ASPCT2))
		}},
		{0x0129, "PNTINI", 143, 0, func() { c.SetFlag(z80.FlagC, !m.Graphics.SetPaintBorder(c.A)) }},
		{0x012C, "SCANR", 0, ei, func() {
			left, length, fresh := m.Graphics.ScanRight(c.DE(), c.B != 0)
			c.SetDE(left)
			c.SetHL(length)
			c.C = board.AllOrNone(fresh)
		}},
		{0x012F, "SCANL", 0, ei, func() {
			moved, fresh := m.Graphics.ScanLeft()
			c.SetHL(moved)
			c.C = board.AllOrNone(fresh)
		}},
	}
}
