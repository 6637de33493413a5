package machine

// PutGraphicChar is GRPPRT: it draws a character at the last point.
func (m *Machine) PutGraphicChar(c byte) {}
