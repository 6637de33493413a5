package machine

// The ports of the chips.
const (
	portPrinterStatus = 0x90 // and the strobe, when written
	portPrinterData   = 0x91
	portVideoData     = 0x98
	portVideoControl  = 0x99
	portSoundSelect   = 0xA0
	portSoundWrite    = 0xA1
	portSoundRead     = 0xA2
	portSlots         = 0xA8
	portKeyColumns    = 0xA9
	portKeyRow        = 0xAA
	portPPIControl    = 0xAB
)

// openBus is what a port with nothing behind it reads as.
const openBus = 0xFF

// In reads a port.
func (m *Machine) In(port byte) byte {
	switch port {
	case portPrinterStatus, portPrinterData:
		return m.printerStatus()
	case portVideoData:
		return m.VDP.ReadData()
	case portVideoControl:
		return m.readVideoStatus()
	case portSoundRead:
		return m.readSelectedPSG()
	case portSlots, portKeyColumns, portKeyRow, portPPIControl:
		return m.readPPI(port)
	}
	return openBus
}

// Out writes a port.
func (m *Machine) Out(port, value byte) {
	switch port {
	case portPrinterStatus, portPrinterData:
		m.writePrinterPort(port, value)
	case portVideoData:
		m.VDP.WriteData(value)
	case portVideoControl:
		m.VDP.WriteControl(value)
	case portSoundSelect:
		m.selectPSG(value)
	case portSoundWrite:
		m.writeSelectedPSG(value)
	case portSlots, portKeyColumns, portKeyRow, portPPIControl:
		m.writePPI(port, value)
	}
}
