package machine

import (
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

const (
	costGraphicControl = 200  // GRPPRT, for any character
	costGraphicGlyph   = 4862 // and for one that has a glyph to fetch
)

// canvas returns the graphics screen as the work area describes it. What
// moves its current pixel must hand that to StorePixel.
func (m *Machine) canvas() vram.Canvas {
	c := vram.Canvas{VDP: &m.VDP, Clock: &m.Clock, Patterns: m.Word(sysvar.GRPCGP), Ink: m.Mem[sysvar.ATRBYT], At: m.FetchPixel()}
	if m.Mem[sysvar.SCRMOD] != ModeGraphics {
		c.Multicolor, c.Patterns = true, m.Word(sysvar.MLTCGP)
	}
	return c
}

// LastPoint returns the point that STEP and DRAW count from. It may be off the screen.
func (m *Machine) LastPoint() vram.Point { return m.point(sysvar.GRPACX) }

// SetLastPoint moves the point that STEP and DRAW count from.
func (m *Machine) SetLastPoint(p vram.Point) {
	m.setPoint(sysvar.GRPACX, p)
	m.setPoint(sysvar.GXPOS, p)
}

func (m *Machine) point(addr uint16) vram.Point {
	return vram.Point{X: int16(m.Word(addr)), Y: int16(m.Word(addr + 2))}
}

func (m *Machine) setPoint(addr uint16, p vram.Point) {
	m.SetWord(addr, uint16(p.X))
	m.SetWord(addr+2, uint16(p.Y))
}

// SetInk is SETATR: it sets the colour to draw in, or reports false if there is no such colour.
func (m *Machine) SetInk(color byte) bool {
	if color > vram.MaxColor {
		return false
	}
	m.Mem[sysvar.ATRBYT] = color
	return true
}

// SetPaintBorder is PNTINI: it sets the colour that stops a fill, or reports
// false if there is no such colour. SCREEN 2 ignores it, and stops at the ink.
func (m *Machine) SetPaintBorder(color byte) bool {
	if m.Mem[sysvar.SCRMOD] == ModeGraphics {
		color = m.Mem[sysvar.ATRBYT]
	} else if color > vram.MaxColor {
		return false
	}
	m.Mem[sysvar.BDRATR] = color
	return true
}

// Plot sets a point to the ink's colour, if it is on the screen.
func (m *Machine) Plot(p vram.Point) {
	c := m.canvas()
	c.Plot(p)
	m.StorePixel(c.At)
}

// ColorAt returns the colour of a point, or -1 if it is off the screen.
func (m *Machine) ColorAt(p vram.Point) int {
	c := m.canvas()
	return c.ColorAt(p)
}

// DrawLine draws a line between two points.
func (m *Machine) DrawLine(from, to vram.Point) {
	c := m.canvas()
	c.Line(from, to)
	m.StorePixel(c.At)
}

// DrawBox draws the outline of the rectangle with corners a and b.
func (m *Machine) DrawBox(a, b vram.Point) {
	c := m.canvas()
	c.Box(a, b)
	m.StorePixel(c.At)
}

// FillBox fills the rectangle with corners a and b.
func (m *Machine) FillBox(a, b vram.Point) {
	c := m.canvas()
	c.FillBox(a, b)
	m.StorePixel(c.At)
}

// DrawCircle draws a circle, and reports false if CTRL+STOP cut it short.
func (m *Machine) DrawCircle(shape vram.Circle) bool {
	c := m.canvas()
	finished := c.Circle(shape, stopKey{m})
	m.StorePixel(c.At)
	return finished
}

// Paint fills the area around a point of the screen, and reports false if
// CTRL+STOP cut it short. It raises Out of memory if it needs more than room bytes of stack.
func (m *Machine) Paint(p vram.Point, room int) bool {
	c := m.canvas()
	finished := c.Paint(p, m.Mem[sysvar.BDRATR], room, stopKey{m})
	m.StorePixel(c.At)
	return finished
}

// A stopKey lets STOP pause a long drawing, and CTRL+STOP end it.
type stopKey struct{ m *Machine }

func (k stopKey) Broken() bool { return k.m.Mem[sysvar.INTFLG] != 0 && k.m.CheckStop() }

// PutGraphicChar is GRPPRT: it draws a character in the foreground colour at
// the last point, and moves that on. Of the control codes it obeys only RETURN.
func (m *Machine) PutGraphicChar(char byte) {
	m.Spend(costGraphicControl)
	switch code, kind := m.ConvertChar(char); {
	case kind == CharGraphic, kind == CharPlain && code >= ' ':
		m.drawGlyph(code)
	case code == '\r':
		m.startGraphicRow()
	}
}

func (m *Machine) drawGlyph(code byte) {
	m.Spend(costGraphicGlyph)
	rows, from := (*[glyphBytes]byte)(m.Mem[sysvar.PATWRK:]), m.Word(sysvar.CGPNT+1)+uint16(code)*glyphBytes
	for i := range rows {
		rows[i] = m.Peek(from + uint16(i))
	}
	m.Mem[sysvar.ATRBYT] = m.Mem[sysvar.FORCLR]
	p, c := m.LastPoint(), m.canvas()
	if !p.OnScreen() {
		return
	}
	c.Glyph(p, rows)
	m.StorePixel(c.At)
	if next := int(p.X) + c.GlyphSize(); next < vram.Width {
		m.Mem[sysvar.GRPACX] = byte(next)
	} else {
		m.startGraphicRow()
	}
}

// startGraphicRow moves the last point to the start of the next row of text.
// Only its low bytes change, so a point that is far off the screen stays off.
func (m *Machine) startGraphicRow() {
	c := m.canvas()
	y := m.Mem[sysvar.GRPACY] + byte(c.GlyphSize())
	if y >= vram.Height {
		y = 0
	}
	m.Mem[sysvar.GRPACX], m.Mem[sysvar.GRPACY] = 0, y
}
