package run

var screenFamily = family{}

// key compiles KEY ON, KEY OFF, KEY LIST and KEY n,"text", after KEY.
func (c *compiler) key() { c.absent() }
