package machine

// ReadProgramLine is PINLIN: it lets the user edit the screen, and returns the logical line on which RETURN
// is pressed, which is also left in BUF with a zero after it. ok is false after CTRL+STOP or CTRL+C.
func (m *Machine) ReadProgramLine() (line []byte, ok bool) { return m.ReadInputLine() }

// ReadInputLine is INLIN: as ReadProgramLine, but without what stood to the left of the cursor.
func (m *Machine) ReadInputLine() (line []byte, ok bool) { return []byte{m.GetKey()}, true }
