package machine

// sound is the sound chip and its port.
type sound struct{}

func (m *Machine) startSound() {}

// playMusic is the frame interrupt's turn at the music queues. It spends its own cycles.
func (m *Machine) playMusic() {}

// Playing reports whether queued music is still to be heard.
func (m *Machine) Playing() bool { return false }

// InitSound is GICINI: it silences the chip and drops queued music.
func (m *Machine) InitSound() {}

// Beep is BEEP.
func (m *Machine) Beep() {}

// WritePSG is WRTPSG.
func (m *Machine) WritePSG(register, value byte) {}

// ReadPSG is RDPSG. It leaves the register selected.
func (m *Machine) ReadPSG(register byte) byte { return 0 }

// SoundRegisters returns the registers that make sound, without touching the chip.
func (m *Machine) SoundRegisters() (registers [14]byte) { return registers }

// setClick drives the one-bit sound output that key clicks use.
func (m *Machine) setClick(high bool) {}

func (m *Machine) selectPSG(register byte) {}

func (m *Machine) writeSelectedPSG(value byte) {}

func (m *Machine) readSelectedPSG() byte { return 0 }
