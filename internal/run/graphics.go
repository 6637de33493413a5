package run

var graphicsFamily = family{}

// line compiles the drawing statement, after LINE.
func (c *compiler) line() { c.absent() }

// putSprite compiles what follows PUT SPRITE.
func (c *compiler) putSprite() { c.absent() }

// setSpritePattern compiles the statement that begins SPRITE$, after the $.
func (c *compiler) setSpritePattern() { c.absent() }
