package lex

// A context is the kind of text that a byte of a stored line belongs to.
type context struct {
	*Dialect
	dataCode, remarkCode byte
	quoted, data, remark bool
}

// lineStart returns the context of a body's first byte.
func (d *Dialect) lineStart() context {
	return context{Dialect: d, dataCode: d.Code("DATA"), remarkCode: d.Code("REM")}
}

// literal tells whether bytes stand for themselves rather than for tokens.
func (c context) literal() bool { return c.quoted || c.data || c.remark }

// pass moves the context past the first byte of an item.
func (c *context) pass(b byte) {
	switch {
	case c.remark:
	case b == '"':
		c.quoted = !c.quoted
	case c.quoted:
	case b == ':':
		c.data = false
	case c.data:
	case b == c.dataCode:
		c.data = true
	case b == c.remarkCode:
		c.remark = true
	}
}

// next moves the context past the item at the start of body, which is a
// character, a token or a number, and returns its size. Only a damaged body
// is shorter than that.
func (c *context) next(body []byte) int {
	size := 1
	if !c.literal() {
		size += c.operandSize(body[0])
		if body[0] == Escape && c.escapes && len(body) > 1 && body[1] != 0 {
			size++
		}
	}
	c.pass(body[0])
	return size
}
