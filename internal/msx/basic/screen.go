package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
	"msxbasic/internal/vram"
)

var screenFamily = family{
	Statements: map[lex.Token]func(*compiler){
		"SCREEN": (*compiler).screen,
		"WIDTH":  (*compiler).width,
		"LOCATE": (*compiler).locate,
		"COLOR":  (*compiler).color,
		"CLS":    (*compiler).cls,
		"VPOKE":  (*compiler).vpoke,
		"VDP":    (*compiler).setVDP,
		"BASE":   (*compiler).setBase,
	},
	Functions: map[lex.Token]func(*compiler) run.Expr{
		"POS":    func(c *compiler) run.Expr { c.Spend(costColumn); return c.Column(sysvar.TTYPOS) },
		"LPOS":   func(c *compiler) run.Expr { c.Spend(costColumn); return c.Column(sysvar.LPTPOS) },
		"CSRLIN": (*compiler).csrlin,
		"VPEEK":  (*compiler).vpeek,
		"VDP":    (*compiler).vdp,
		"BASE":   (*compiler).base,
	},
}

// What these statements take on the machine, besides their operands and the BIOS.
const (
	costOption      = 850
	costOptionComma = 130
	costScreenMode  = 110
	costWidth       = 750
	costLocate      = 40
	costColor       = 130
	costCls         = 75
	costColumn      = 20
	costCsrlin      = 390
	costVpoke       = 1440
	costVpeek       = 540
	costIndex       = 130
	costSetBase     = 700
	costBase        = 40
	costSwitchKeys  = 210
	costDefineKey   = 1565
	costKeyByte     = 40
)

const lastColor = 15

// options parses a list of operands, in which any but the last may be left out.
func (c *compiler) options(parsers ...func()) {
	for i, parse := range parsers {
		last := i == len(parsers)-1
		if c.Tok != "," || last {
			c.Spend(costOption)
			if parse(); c.AtEnd() || last {
				return
			}
		}
		if !c.Accept(",") {
			c.Fail(fault.Syntax)
		}
		c.Spend(costOptionComma)
	}
}

// screen acts on each operand as soon as it has read it.
func (c *compiler) screen() {
	m := c.m
	option := func(low, high int, set func(n int)) func() {
		return func() {
			n := c.Between(low, high)
			c.Do(func() { set(n()) })
		}
	}
	c.options(
		option(0, board.ModeMulticolor, func(mode int) {
			m.Screen.ChangeMode(byte(mode))
			m.Screen.FitCommaZones()
			m.Spend(costScreenMode)
		}),
		option(0, spriteSizeBits, func(size int) {
			m.Mem[sysvar.RG1SAV] = m.Mem[sysvar.RG1SAV]&^spriteSizeBits | byte(size)
			m.Screen.ClearSprites()
		}),
		option(0, 0xFF, func(click int) { m.Mem[sysvar.CLIKSW] = byte(click) }),
		func() { defer c.Using(run.Held)(); option(1, 2, m.Cassette.SetSpeed)() },
		option(0, 0xFF, func(plain int) { m.Mem[sysvar.NTMSXP] = byte(plain) }),
	)
}

const spriteSizeBits = vram.R1Large | vram.R1Magnified

func (c *compiler) width() {
	m, width := c.m, c.Byte()
	c.Spend(costWidth)
	c.Do(func() {
		if !m.Screen.SetWidth(byte(width())) {
			panic(fault.IllegalFunctionCall)
		}
	})
}

// stored returns an operand that stands in for one left out: a byte of the work area, less an offset.
func (c *compiler) stored(addr uint16, offset int) func() int {
	b := &c.m.Mem[addr]
	return func() int { return int(*b) - offset }
}

func (c *compiler) locate() {
	defer c.Using(run.Held)()
	m := c.m
	x, y, cursor := c.stored(sysvar.CSRX, 1), c.stored(sysvar.CSRY, 1), (func() int)(nil)
	c.options(func() { x = c.Byte() }, func() { y = c.Byte() }, func() { cursor = c.Byte() })
	c.Spend(costLocate)
	c.Do(func() {
		column, row := byte(x()+1), byte(y()+1)
		if cursor != nil {
			m.Console.ShowCursor(cursor() != 0)
		}
		m.Console.Position(column, row)
	})
}

func (c *compiler) color() {
	defer c.Using(2 * run.Held)()
	m := c.m
	ink, paper, border := c.stored(sysvar.FORCLR, 0), c.stored(sysvar.BAKCLR, 0), c.stored(sysvar.BDRCLR, 0)
	c.options(
		func() { ink = c.Between(0, lastColor) },
		func() {
			if !c.AtEnd() {
				paper = c.Between(0, lastColor)
			}
		},
		func() { border = c.Between(0, lastColor) },
	)
	c.Spend(costColor)
	c.Do(func() {
		ink, paper, border := byte(ink()), byte(paper()), byte(border())
		m.Mem[sysvar.FORCLR], m.Mem[sysvar.BAKCLR], m.Mem[sysvar.BDRCLR] = ink, paper, border
		m.Mem[sysvar.ATRBYT] = ink
		m.Screen.ChangeColors()
	})
}

// cls does nothing if anything follows it.
func (c *compiler) cls() {
	if c.AtEnd() {
		c.Spend(costCls)
		c.Do(c.m.Screen.Clear)
	}
}

func (c *compiler) csrlin() run.Expr {
	row := c.stored(sysvar.CSRY, 1)
	c.Spend(costCsrlin)
	return run.IntExpr(func() int { return int(int8(row())) })
}
