package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

var screenFamily = family{
	statements: map[int]func(*compiler){
		lex.SCREEN: (*compiler).screen,
		lex.WIDTH:  (*compiler).width,
		lex.LOCATE: (*compiler).locate,
		lex.COLOR:  (*compiler).color,
		lex.CLS:    (*compiler).cls,
		lex.VPOKE:  (*compiler).vpoke,
		lex.VDP:    (*compiler).setVDP,
		lex.BASE:   (*compiler).setBase,
	},
	functions: map[int]func(*compiler) expr{
		lex.POS:    func(c *compiler) expr { return c.column(sysvar.TTYPOS) },
		lex.LPOS:   func(c *compiler) expr { return c.column(sysvar.LPTPOS) },
		lex.CSRLIN: (*compiler).csrlin,
		lex.VPEEK:  (*compiler).vpeek,
		lex.VDP:    (*compiler).vdp,
		lex.BASE:   (*compiler).base,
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
		if c.tok != ',' || last {
			c.spend(costOption)
			if parse(); c.atEnd() || last {
				return
			}
		}
		if !c.accept(',') {
			c.fail(fault.Syntax)
		}
		c.spend(costOptionComma)
	}
}

// screen acts on each operand as soon as it has read it.
func (c *compiler) screen() {
	m := c.m
	option := func(low, high int, set func(n int)) func() {
		return func() {
			n := c.between(low, high)
			c.do(func() { set(n()) })
		}
	}
	c.options(
		option(0, machine.ModeMulticolor, func(mode int) {
			m.ChangeMode(byte(mode))
			m.FitCommaZones()
			m.Spend(costScreenMode)
		}),
		option(0, spriteSizeBits, func(size int) {
			m.Mem[sysvar.RG1SAV] = m.Mem[sysvar.RG1SAV]&^spriteSizeBits | byte(size)
			m.ClearSprites()
		}),
		option(0, 0xFF, func(click int) { m.Mem[sysvar.CLIKSW] = byte(click) }),
		func() { defer c.using(stackHeld)(); option(1, 2, m.SetTapeSpeed)() },
		option(0, 0xFF, func(plain int) { m.Mem[sysvar.NTMSXP] = byte(plain) }),
	)
}

const spriteSizeBits = vram.R1Large | vram.R1Magnified

func (c *compiler) width() {
	m, width := c.m, c.byteValue()
	c.spend(costWidth)
	c.do(func() {
		if !m.SetWidth(byte(width())) {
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
	defer c.using(stackHeld)()
	m := c.m
	x, y, cursor := c.stored(sysvar.CSRX, 1), c.stored(sysvar.CSRY, 1), (func() int)(nil)
	c.options(func() { x = c.byteValue() }, func() { y = c.byteValue() }, func() { cursor = c.byteValue() })
	c.spend(costLocate)
	c.do(func() {
		column, row := byte(x()+1), byte(y()+1)
		if cursor != nil {
			m.ShowCursor(cursor() != 0)
		}
		m.Position(column, row)
	})
}

func (c *compiler) color() {
	defer c.using(2 * stackHeld)()
	m := c.m
	ink, paper, border := c.stored(sysvar.FORCLR, 0), c.stored(sysvar.BAKCLR, 0), c.stored(sysvar.BDRCLR, 0)
	c.options(
		func() { ink = c.between(0, lastColor) },
		func() {
			if !c.atEnd() {
				paper = c.between(0, lastColor)
			}
		},
		func() { border = c.between(0, lastColor) },
	)
	c.spend(costColor)
	c.do(func() {
		ink, paper, border := byte(ink()), byte(paper()), byte(border())
		m.Mem[sysvar.FORCLR], m.Mem[sysvar.BAKCLR], m.Mem[sysvar.BDRCLR] = ink, paper, border
		m.Mem[sysvar.ATRBYT] = ink
		m.ChangeColors()
	})
}

// cls does nothing if anything follows it.
func (c *compiler) cls() {
	if c.atEnd() {
		c.spend(costCls)
		c.do(c.m.ClearScreen)
	}
}

// column compiles POS or LPOS, which evaluate any operand and ignore it.
func (c *compiler) column(variable uint16) expr {
	operand, column := c.argument(), c.stored(variable, 0)
	c.spend(costColumn)
	return intExpr(func() int {
		operand.discard()
		return column()
	})
}

func (c *compiler) csrlin() expr {
	row := c.stored(sysvar.CSRY, 1)
	c.spend(costCsrlin)
	return intExpr(func() int { return int(int8(row())) })
}
