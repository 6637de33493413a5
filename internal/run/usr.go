package run

var usrFamily = family{}

// defUSR compiles what follows DEF USR.
func (c *compiler) defUSR() { c.absent() }
