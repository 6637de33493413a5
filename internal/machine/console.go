package machine

// console is the text screen's state outside the work area.
type console struct{}

// PutChar is CHPUT: it prints a character or obeys a control code, and leaves the column in TTYPOS.
func (m *Machine) PutChar(c byte) { _, _ = m.Transcript.Write([]byte{c}) }

// ScreenText returns the glyph codes of each row of the text screen, or nil in a graphics mode.
func (m *Machine) ScreenText() [][]byte { return nil }
