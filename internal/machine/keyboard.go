package machine

// keyboard is the state of the key matrix and the PPI.
type keyboard struct{}

func (m *Machine) startKeyboard() {}

// scanKeyboard is the frame interrupt's look at the keys and the triggers. It spends its own cycles.
func (m *Machine) scanKeyboard() {}

// HasKey is CHSNS: it reports whether a character waits in the key buffer.
func (m *Machine) HasKey() bool { return false }

// GetKey is CHGET: it waits for a character, and halts with StopInput if none will come.
func (m *Machine) GetKey() byte { panic(Halt{Stop: StopInput}) }

// CheckStop is ISCNTC, for when INTFLG is set: it pauses for the STOP key, raises the STOP trap
// if there is one, and otherwise reports whether CTRL+STOP breaks the program.
func (m *Machine) CheckStop() (broken bool) { return false }

func (m *Machine) readPPI(port byte) byte { return openBus }

func (m *Machine) writePPI(port, value byte) {}
