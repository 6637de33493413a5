package basic

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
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
	c.Do(func() { run.Insist(m.Mem[sysvar.SCRMOD] != board.ModeText40) })
}

// putSprite compiles what follows PUT SPRITE. Each operand takes effect before the next is read.
func (c *compiler) putSprite() {
	c.needSprites()
	m, number, sprite := c.m, c.Between(0, vram.Sprites-1), new(byte)
	c.Spend(costPutSprite)
	c.Do(func() { *sprite = byte(number()) })
	defer c.Using(run.Held)()
	if c.Expect(","); c.Tok != "," {
		p := c.firstPoint()
		c.Spend(costMoveSprite)
		c.Do(func() { m.Graphics.MoveSprite(*sprite, *p) })
	}
	if c.Another() {
		color := c.Byte()
		c.Spend(costColorSprite)
		c.Do(func() { run.Insist(m.Graphics.ColorSprite(*sprite, byte(color()))) })
	}
	if !c.AtEnd() {
		c.Expect(",")
		pattern := c.Byte()
		c.Spend(costShapeSprite)
		c.Do(func() { run.Insist(m.Graphics.ShapeSprite(*sprite, byte(pattern()))) })
	}
}

// patternNumber parses the parentheses after SPRITE$.
func (c *compiler) patternNumber() func() int {
	c.Expect("(")
	n := run.Under(c.Compiler, 3*run.Held, c.Byte)
	c.Expect(")")
	return n
}

// setSpritePattern compiles the statement that begins SPRITE$, after the $.
func (c *compiler) setSpritePattern() {
	c.needSprites()
	m, number := c.m, c.patternNumber()
	c.Expect("=")
	text := run.Under(c.Compiler, run.Held, c.Text)
	c.Spend(costSetPattern)
	c.Do(func() {
		pattern, rows, size := byte(number()), text(), m.Graphics.SpriteBytes()
		m.Graphics.SetSpritePattern(pattern, rows)
		m.Spend(costSetPatternByte * min(len(rows), size))
		if len(rows) < size {
			m.Spend(costPadPattern + costPadPatternByte*size)
		}
	})
}

// spritePattern compiles the function SPRITE$, which works even in SCREEN 0.
func (c *compiler) spritePattern() run.Expr {
	c.Expect("$")
	in, m, number := c.in, c.m, run.Under(c.Compiler, stackInList, c.patternNumber)
	c.Spend(costGetPattern)
	return run.StringExpr(func() *run.Cell {
		pattern := byte(number())
		in.scratch = m.Graphics.AppendSpritePattern(in.scratch[:0], pattern)
		m.Spend(costGetPatternByte * len(in.scratch))
		return in.NewString(in.scratch)
	})
}
