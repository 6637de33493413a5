// Package graphics draws on the MSX's graphics screens and moves its sprites, as the work area says.
package graphics

import (
	"msxbasic/internal/font"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/keyboard"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/video"
	"msxbasic/internal/vram"
)

// Graphics is those services. All that they remember is in the work area.
type Graphics struct {
	*board.Board
	video    *video.Video
	keyboard *keyboard.Keyboard
}

// New returns the services of a board.
func New(b *board.Board, video *video.Video, keyboard *keyboard.Keyboard) *Graphics {
	return &Graphics{Board: b, video: video, keyboard: keyboard}
}

const (
	costGraphicControl = 200  // GRPPRT, for any character
	costGraphicGlyph   = 4862 // and for one that has a glyph to fetch
)

// canvas returns the graphics screen as the work area describes it. What
// moves its current pixel must hand that to StorePixel.
func (g *Graphics) canvas() vram.Canvas {
	c := vram.Canvas{VDP: &g.VDP, Clock: &g.Clock, Patterns: g.Word(sysvar.GRPCGP), Ink: g.Mem[sysvar.ATRBYT], At: g.FetchPixel()}
	if g.Mem[sysvar.SCRMOD] != board.ModeGraphics {
		c.Multicolor, c.Patterns = true, g.Word(sysvar.MLTCGP)
	}
	return c
}

// LastPoint returns the point that STEP and DRAW count from. It may be off the screen.
func (g *Graphics) LastPoint() vram.Point { return g.point(sysvar.GRPACX) }

// SetLastPoint moves the point that STEP and DRAW count from.
func (g *Graphics) SetLastPoint(p vram.Point) {
	g.setPoint(sysvar.GRPACX, p)
	g.setPoint(sysvar.GXPOS, p)
}

func (g *Graphics) point(addr uint16) vram.Point {
	return vram.Point{X: int16(g.Word(addr)), Y: int16(g.Word(addr + 2))}
}

func (g *Graphics) setPoint(addr uint16, p vram.Point) {
	g.SetWord(addr, uint16(p.X))
	g.SetWord(addr+2, uint16(p.Y))
}

// SetInk is SETATR: it sets the colour to draw in, or reports false if there is no such colour.
func (g *Graphics) SetInk(color byte) bool {
	if color > vram.MaxColor {
		return false
	}
	g.Mem[sysvar.ATRBYT] = color
	return true
}

// SetPaintBorder is PNTINI: it sets the colour that stops a fill, or reports
// false if there is no such colour. SCREEN 2 ignores it, and stops at the ink.
func (g *Graphics) SetPaintBorder(color byte) bool {
	if g.Mem[sysvar.SCRMOD] == board.ModeGraphics {
		color = g.Mem[sysvar.ATRBYT]
	} else if color > vram.MaxColor {
		return false
	}
	g.Mem[sysvar.BDRATR] = color
	return true
}

// Plot sets a point to the ink's colour, if it is on the screen.
func (g *Graphics) Plot(p vram.Point) {
	c := g.canvas()
	c.Plot(p)
	g.StorePixel(c.At)
}

// ColorAt returns the colour of a point, or -1 if it is off the screen.
func (g *Graphics) ColorAt(p vram.Point) int {
	c := g.canvas()
	return c.ColorAt(p)
}

// DrawLine draws a line between two points.
func (g *Graphics) DrawLine(from, to vram.Point) {
	c := g.canvas()
	c.Line(from, to)
	g.StorePixel(c.At)
}

// DrawBox draws the outline of the rectangle with corners a and b.
func (g *Graphics) DrawBox(a, b vram.Point) {
	c := g.canvas()
	c.Box(a, b)
	g.StorePixel(c.At)
}

// FillBox fills the rectangle with corners a and b.
func (g *Graphics) FillBox(a, b vram.Point) {
	c := g.canvas()
	c.FillBox(a, b)
	g.StorePixel(c.At)
}

// DrawCircle draws a circle, and reports false if CTRL+STOP cut it short.
func (g *Graphics) DrawCircle(shape vram.Circle) bool {
	c := g.canvas()
	finished := c.Circle(shape, stopKey{g})
	g.StorePixel(c.At)
	return finished
}

// Paint fills the area around a point of the screen, and reports false if
// CTRL+STOP cut it short. It raises Out of memory if it needs more than room bytes of stack.
func (g *Graphics) Paint(p vram.Point, room int) bool {
	c := g.canvas()
	finished := c.Paint(p, g.Mem[sysvar.BDRATR], room, stopKey{g})
	g.StorePixel(c.At)
	return finished
}

// A stopKey lets STOP pause a long drawing, and CTRL+STOP end it.
type stopKey struct{ m *Graphics }

func (k stopKey) Broken() bool { return k.m.Mem[sysvar.INTFLG] != 0 && k.m.keyboard.CheckStop() }

// PutGraphicChar is GRPPRT: it draws a character in the foreground colour at
// the last point, and moves that on. Of the control codes it obeys only RETURN.
func (g *Graphics) PutGraphicChar(char byte) {
	g.Spend(costGraphicControl)
	switch code, kind := g.ConvertChar(char); {
	case kind == board.CharGraphic, kind == board.CharPlain && code >= ' ':
		g.drawGlyph(code)
	case code == '\r':
		g.startGraphicRow()
	}
}

func (g *Graphics) drawGlyph(code byte) {
	g.Spend(costGraphicGlyph)
	rows, from := (*[font.GlyphSize]byte)(g.Mem[sysvar.PATWRK:]), g.Word(sysvar.CGPNT+1)+uint16(code)*font.GlyphSize
	for i := range rows {
		rows[i] = g.Peek(from + uint16(i))
	}
	g.Mem[sysvar.ATRBYT] = g.Mem[sysvar.FORCLR]
	p, c := g.LastPoint(), g.canvas()
	if !p.OnScreen() {
		return
	}
	c.Glyph(p, rows)
	g.StorePixel(c.At)
	if next := int(p.X) + c.GlyphSize(); next < vram.Width {
		g.Mem[sysvar.GRPACX] = byte(next)
	} else {
		g.startGraphicRow()
	}
}

// startGraphicRow moves the last point to the start of the next row of text.
// Only its low bytes change, so a point that is far off the screen stays off.
func (g *Graphics) startGraphicRow() {
	c := g.canvas()
	y := g.Mem[sysvar.GRPACY] + byte(c.GlyphSize())
	if y >= vram.Height {
		y = 0
	}
	g.Mem[sysvar.GRPACX], g.Mem[sysvar.GRPACY] = 0, y
}
