package run

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

// The cycles that the sprite statements take besides their operands.
const (
	costPutSprite      = 387
	costMoveSprite     = 1503
	costColorSprite    = 1081
	costShapeSprite    = 413
	costSetPattern     = 738
	costSetPatternByte = 59
	costPadPattern     = 214
	costPadPatternByte = 67
	costGetPattern     = 962
	costGetPatternByte = 13
)

// needSprites raises Illegal function call at this point of the statement, if the mode has no sprites.
func (c *compiler) needSprites() {
	m := c.m
	c.do(func() { insist(m.Mem[sysvar.SCRMOD] != machine.ModeText40) })
}

// putSprite compiles what follows PUT SPRITE. Each operand takes effect before the next is read.
func (c *compiler) putSprite() {
	c.needSprites()
	m, number, sprite := c.m, c.between(0, vram.Sprites-1), new(byte)
	c.spend(costPutSprite)
	c.do(func() { *sprite = byte(number()) })
	defer c.using(stackHeld)()
	if c.expect(','); c.tok != ',' {
		p := c.firstPoint()
		c.spend(costMoveSprite)
		c.do(func() { m.MoveSprite(*sprite, *p) })
	}
	if c.another() {
		color := c.byteValue()
		c.spend(costColorSprite)
		c.do(func() { insist(m.ColorSprite(*sprite, byte(color()))) })
	}
	if !c.atEnd() {
		c.expect(',')
		pattern := c.byteValue()
		c.spend(costShapeSprite)
		c.do(func() { insist(m.ShapeSprite(*sprite, byte(pattern()))) })
	}
}

// patternNumber parses the parentheses after SPRITE$.
func (c *compiler) patternNumber() func() int {
	c.expect('(')
	n := under(c, 3*stackHeld, c.byteValue)
	c.expect(')')
	return n
}

// setSpritePattern compiles the statement that begins SPRITE$, after the $.
func (c *compiler) setSpritePattern() {
	c.needSprites()
	m, number := c.m, c.patternNumber()
	c.expect(lex.Equal)
	text := under(c, stackHeld, c.text)
	c.spend(costSetPattern)
	c.do(func() {
		pattern, rows, size := byte(number()), text(), m.SpriteBytes()
		m.SetSpritePattern(pattern, rows)
		m.Spend(costSetPatternByte * min(len(rows), size))
		if len(rows) < size {
			m.Spend(costPadPattern + costPadPatternByte*size)
		}
	})
}

// spritePattern compiles the function SPRITE$, which works even in SCREEN 0.
func (c *compiler) spritePattern() expr {
	c.expect('$')
	in, m, number := c.in, c.m, under(c, stackInList, c.patternNumber)
	c.spend(costGetPattern)
	return stringExpr(func() *cell {
		pattern := byte(number())
		in.scratch = m.AppendSpritePattern(in.scratch[:0], pattern)
		m.Spend(costGetPatternByte * len(in.scratch))
		return in.newString(in.scratch)
	})
}
