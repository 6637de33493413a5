package basic

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
	"msxbasic/internal/vram"
)

var graphicsFamily = family{
	Statements: map[lex.Token]func(*compiler){
		"PSET":   func(c *compiler) { c.plot(sysvar.FORCLR) },
		"PRESET": func(c *compiler) { c.plot(sysvar.BAKCLR) },
		"LINE":   (*compiler).line,
		"PAINT":  (*compiler).paint,
		"CIRCLE": (*compiler).circle,
		"DRAW":   (*compiler).draw,
	},
	Functions: map[lex.Token]func(*compiler) run.Expr{
		"POINT":  (*compiler).colorAt,
		"SPRITE": (*compiler).spritePattern,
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

// stackPoint is held while coordinates are evaluated, or the colour after them.
const stackPoint = 6

// stackColorAt is what POINT saves on the stack, of the graphics statement that it may be part of.
const stackColorAt = 18

// coordinates parses (x,y) or STEP(x,y).
func (c *compiler) coordinates() func() vram.Point {
	m, relative := c.m, c.Accept("STEP")
	c.Expect("(")
	x := run.Under(c.Compiler, stackPoint, c.Integer)
	c.Expect(",")
	y := run.Under(c.Compiler, stackPoint+run.Held, c.Integer)
	c.Expect(")")
	c.Spend(costCoordinates)
	if relative {
		return func() vram.Point { return m.Graphics.LastPoint().Add(vram.Point{X: int16(x()), Y: int16(y())}) }
	}
	return func() vram.Point { return vram.Point{X: int16(x()), Y: int16(y())} }
}

// nextPoint parses coordinates and makes them the last point. When the
// statement runs, it finds them in the result.
func (c *compiler) nextPoint() *vram.Point {
	m, coordinates, p := c.m, c.coordinates(), new(vram.Point)
	c.Do(func() {
		*p = coordinates()
		m.Graphics.SetLastPoint(*p)
	})
	return p
}

// firstPoint is nextPoint for the places that allow an @ before it, and nothing at all before a dash.
func (c *compiler) firstPoint() *vram.Point {
	if c.Accept("@"); c.Tok != "-" {
		return c.nextPoint()
	}
	m, p := c.m, new(vram.Point)
	c.Do(func() { *p = m.Graphics.LastPoint() })
	return p
}

// needGraphics raises Illegal function call at this point of the statement, if the screen shows text.
func (c *compiler) needGraphics() {
	m := c.m
	c.Do(func() { run.Insist(!m.InTextMode()) })
}

// ink parses the colour to draw in. If that is left out, the work area has it at an address.
func (c *compiler) ink(otherwise uint16) {
	c.needGraphics()
	c.Spend(costInk)
	m := c.m
	if c.Another() {
		color := run.Under(c.Compiler, stackPoint, c.Byte)
		c.Do(func() { run.Insist(m.Graphics.SetInk(byte(color()))) })
	} else {
		c.Do(func() { run.Insist(m.Graphics.SetInk(m.Mem[otherwise])) })
	}
}

// plot compiles PSET and PRESET, which differ in where they find their default colour.
func (c *compiler) plot(color uint16) {
	m, p := c.m, run.Under(c.Compiler, run.Held, c.nextPoint)
	c.ink(color)
	c.Spend(costPlot)
	c.Do(func() { m.Graphics.Plot(*p) })
}

// colorAt compiles POINT, which works even in a text mode and leaves the last point alone.
func (c *compiler) colorAt() run.Expr {
	m, p := c.m, run.Under(c.Compiler, stackColorAt, c.coordinates)
	c.Spend(costColorAt)
	return run.IntExpr(func() int { return m.Graphics.ColorAt(p()) })
}

// line compiles the drawing statement, or else LINE INPUT.
func (c *compiler) line() {
	if c.Tok == "INPUT" {
		c.LineInput()
		return
	}
	from := c.firstPoint()
	c.Expect("-")
	defer c.Using(2 * run.Held)()
	to := c.nextPoint()
	c.ink(sysvar.FORCLR)
	draw, cost := c.m.Graphics.DrawLine, costDrawLine
	if !c.AtEnd() {
		c.Expect(",", "B")
		draw, cost = c.m.Graphics.DrawBox, costDrawBox
	}
	if !c.AtEnd() {
		c.Expect("F")
		draw, cost = c.m.Graphics.FillBox, costFillBox
	}
	c.Spend(cost)
	c.Do(func() { draw(*from, *to) })
}

func (c *compiler) paint() {
	in, m, start := c.in, c.m, c.firstPoint()
	defer c.Using(2 * run.Held)()
	c.ink(sysvar.FORCLR)
	border := func() int { return int(m.Mem[sysvar.ATRBYT]) }
	if !c.AtEnd() {
		c.Expect(",")
		border = c.Byte()
		c.Spend(costPaintBorder)
	}
	c.Spend(costPaint)
	c.Do(func() {
		run.Insist(m.Graphics.SetPaintBorder(byte(border())) && start.OnScreen())
		if !m.Graphics.Paint(*start, in.StackRoom()-in.Room.Margin-stackPaint) {
			in.BreakAt(0)
		}
	})
}
