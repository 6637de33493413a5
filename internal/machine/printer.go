package machine

import (
	"strings"

	"msxbasic/internal/lex"
	"msxbasic/internal/sysvar"
)

// The bits of the printer's status port.
const (
	printerStrobe = 0x01 // written: the printer takes the data as this falls
	printerBusy   = 0x02 // read
)

// printer is the state of the printer port. The printer on it is always ready.
type printer struct {
	data     [1]byte
	strobing bool
}

// PrintChar is OUTDLP: it prints a character as LPRINT does. LPTPOS is the column.
func (m *Machine) PrintChar(c byte) {
	m.Spend(costPrintChar)
	column := &m.Mem[sysvar.LPTPOS]
	switch {
	case c == codeTab:
		for ok := true; ok; ok = *column%tabStop != 0 {
			m.PrintChar(' ')
		}
		return
	case c == codeReturn:
		*column = 0
	case c >= ' ':
		*column++
	}
	// NTMSXP says that the printer is not the country's usual one.
	if translate := m.Profile.forPrinter; (m.Mem[sysvar.NTMSXP] != 0) == (translate == nil) {
		switch _, kind := m.ConvertChar(c); {
		case kind == CharPrefix:
			return
		case kind == CharGraphic:
			c = ' '
		case translate != nil:
			c = translate(c)
		}
	}
	m.PrintRaw(c)
}

// toBRASCII gives a Brazilian printer the letters that it has, at their codes in Latin-1, and a space for the rest.
func toBRASCII(c byte) byte {
	const known = "ÇüéâÁàçêÍÓÚÂÊÔÀÉôÜáíóúñÑªº¿½¼¡«»ÃãÕõ¾¶§ßµ±°²"
	switch r := lex.Brazilian.Rune(c); {
	case c < codeDelete:
		return c
	case strings.ContainsRune(known, r):
		return byte(r)
	}
	return ' '
}

// PrintRaw is LPTOUT: it sends a byte to the printer unchanged.
func (m *Machine) PrintRaw(c byte) {
	if _, goOn := m.callHook(hookPrint, c); !goOn {
		return
	}
	m.writePrinterPort(portPrinterData, c)
	m.writePrinterPort(portPrinterStatus, 0)
	m.writePrinterPort(portPrinterStatus, printerStrobe)
	m.Pass(costPrintRaw)
}

func (m *Machine) printerStatus() byte { return openBus &^ printerBusy }

func (m *Machine) writePrinterPort(port, value byte) {
	p := &m.printer
	if port == portPrinterData {
		p.data[0] = value
		return
	}
	strobing := value&printerStrobe == 0
	if strobing && !p.strobing {
		_, _ = m.Printer.Write(p.data[:])
	}
	p.strobing = strobing
}
