package machine

// printer is the state of the printer port.
type printer struct{}

// PrintChar is OUTDLP: it prints a character as LPRINT does. LPTPOS is the column.
func (m *Machine) PrintChar(c byte) { m.PrintRaw(c) }

// PrintRaw is LPTOUT: it sends a byte to the printer unchanged.
func (m *Machine) PrintRaw(c byte) { _, _ = m.Printer.Write([]byte{c}) }

func (m *Machine) printerStatus() byte { return openBus }

func (m *Machine) writePrinterPort(port, value byte) {}
