package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

var graphicsFamily = family{
	statements: map[int]func(*compiler){
		lex.PSET:   func(c *compiler) { c.plot(sysvar.FORCLR) },
		lex.PRESET: func(c *compiler) { c.plot(sysvar.BAKCLR) },
		lex.PAINT:  (*compiler).paint,
		lex.CIRCLE: (*compiler).circle,
		lex.DRAW:   (*compiler).draw,
	},
	functions: map[int]func(*compiler) expr{
		lex.POINT:  (*compiler).colorAt,
		lex.SPRITE: (*compiler).spritePattern,
	},
}

// The cycles that these statements take besides their operands and their pixels.
const (
	costCoordinates = 642
	costInk         = 938
	costPlot        = 432
	costColorAt     = 1178
	costDrawLine    = 1477
	costDrawBox     = 5316
	costFillBox     = 345
	costPaint       = 1206
	costPaintBorder = 386
)

// stackPaint is what PAINT holds on the machine's stack besides the spans that wait.
const stackPaint = 18

// stackColorAt is what POINT saves on the stack, of the graphics statement that it may be part of.
const stackColorAt = 18

// coordinates parses (x,y) or STEP(x,y).
func (c *compiler) coordinates() func() vram.Point {
	m, relative := c.m, c.accept(lex.STEP)
	c.expect('(')
	x := under(c, stackPoint, c.integer)
	c.expect(',')
	y := under(c, stackPoint+stackHeld, c.integer)
	c.expect(')')
	c.spend(costCoordinates)
	if relative {
		return func() vram.Point { return m.LastPoint().Add(vram.Point{X: int16(x()), Y: int16(y())}) }
	}
	return func() vram.Point { return vram.Point{X: int16(x()), Y: int16(y())} }
}

// nextPoint parses coordinates and makes them the last point. When the
// statement runs, it finds them in the result.
func (c *compiler) nextPoint() *vram.Point {
	m, coordinates, p := c.m, c.coordinates(), new(vram.Point)
	c.do(func() {
		*p = coordinates()
		m.SetLastPoint(*p)
	})
	return p
}

// firstPoint is nextPoint for the places that allow an @ before it, and nothing at all before a dash.
func (c *compiler) firstPoint() *vram.Point {
	if c.accept('@'); c.tok != lex.Minus {
		return c.nextPoint()
	}
	m, p := c.m, new(vram.Point)
	c.do(func() { *p = m.LastPoint() })
	return p
}

// another moves past the comma before an operand that may be left out, and reports whether it is there.
func (c *compiler) another() bool {
	if c.atEnd() {
		return false
	}
	c.expect(',')
	return c.tok != ','
}

// insist raises Illegal function call unless a condition holds.
func insist(holds bool) {
	if !holds {
		panic(fault.IllegalFunctionCall)
	}
}

// needGraphics raises Illegal function call at this point of the statement, if the screen shows text.
func (c *compiler) needGraphics() {
	m := c.m
	c.do(func() { insist(!m.InTextMode()) })
}

// ink parses the colour to draw in. If that is left out, the work area has it at an address.
func (c *compiler) ink(otherwise uint16) {
	c.needGraphics()
	c.spend(costInk)
	m := c.m
	if c.another() {
		color := under(c, stackPoint, c.byteValue)
		c.do(func() { insist(m.SetInk(byte(color()))) })
	} else {
		c.do(func() { insist(m.SetInk(m.Mem[otherwise])) })
	}
}

// plot compiles PSET and PRESET, which differ in where they find their default colour.
func (c *compiler) plot(color uint16) {
	m, p := c.m, under(c, stackHeld, c.nextPoint)
	c.ink(color)
	c.spend(costPlot)
	c.do(func() { m.Plot(*p) })
}

// colorAt compiles POINT, which works even in a text mode and leaves the last point alone.
func (c *compiler) colorAt() expr {
	m, p := c.m, under(c, stackColorAt, c.coordinates)
	c.spend(costColorAt)
	return intExpr(func() int { return m.ColorAt(p()) })
}

// line compiles the drawing statement, after LINE.
func (c *compiler) line() {
	from := c.firstPoint()
	c.expect(lex.Minus)
	defer c.using(2 * stackHeld)()
	to := c.nextPoint()
	c.ink(sysvar.FORCLR)
	draw, cost := c.m.DrawLine, costDrawLine
	if !c.atEnd() {
		c.expect(',', 'B')
		draw, cost = c.m.DrawBox, costDrawBox
	}
	if !c.atEnd() {
		c.expect('F')
		draw, cost = c.m.FillBox, costFillBox
	}
	c.spend(cost)
	c.do(func() { draw(*from, *to) })
}

func (c *compiler) paint() {
	in, m, start := c.in, c.m, c.firstPoint()
	defer c.using(2 * stackHeld)()
	c.ink(sysvar.FORCLR)
	border := func() int { return int(m.Mem[sysvar.ATRBYT]) }
	if !c.atEnd() {
		c.expect(',')
		border = c.byteValue()
		c.spend(costPaintBorder)
	}
	c.spend(costPaint)
	c.do(func() {
		insist(m.SetPaintBorder(byte(border())) && start.OnScreen())
		if !m.Paint(*start, in.stackRoom()-stackMargin-stackPaint) {
			in.breakAt(0)
		}
	})
}
