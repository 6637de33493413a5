package machine

import "msxbasic/internal/msx/board"

// In reads a port.
func (m *Machine) In(port byte) byte {
	switch port {
	case board.PortPrinterStatus, board.PortPrinterData:
		return m.Printer.Status()
	case board.PortVideoData:
		return m.VDP.ReadData()
	case board.PortVideoControl:
		return m.readVideoStatus()
	case board.PortSoundRead:
		return m.Music.ReadSelectedPSG()
	case board.PortSlots, board.PortKeyColumns, board.PortKeyRow, board.PortPPIControl:
		return m.Keyboard.ReadPPI(port)
	}
	return board.OpenBus
}

// Out writes a port.
func (m *Machine) Out(port, value byte) {
	switch port {
	case board.PortPrinterStatus, board.PortPrinterData:
		m.Printer.WritePort(port, value)
	case board.PortVideoData:
		m.VDP.WriteData(value)
	case board.PortVideoControl:
		m.VDP.WriteControl(value)
	case board.PortSoundSelect:
		m.Music.SelectPSG(value)
	case board.PortSoundWrite:
		m.Music.WriteSelectedPSG(value)
	case board.PortSlots, board.PortKeyColumns, board.PortKeyRow, board.PortPPIControl:
		m.Keyboard.WritePPI(port, value)
	}
}
