// Package printer is the MSX's printer port, and the BIOS's services for it.
package printer

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
)

// A Printer is the port, with a printer on it that is always ready.
type Printer struct {
	*board.Board

	data     [1]byte
	strobing bool
}

// New returns the printer of a board.
func New(b *board.Board) *Printer {
	return &Printer{Board: b}
}

// The bits of the printer's status port.
const (
	printerStrobe = 0x01 // written: the printer takes the data as this falls
	printerBusy   = 0x02 // read
)

// The cycles of the printer's services.
const (
	costPrintRaw  = 344
	costPrintChar = 179
)

const printerTab = 8

// PrintChar is OUTDLP: it prints a character as LPRINT does. LPTPOS is the column.
func (p *Printer) PrintChar(c byte) {
	p.Spend(costPrintChar)
	column := &p.Mem[sysvar.LPTPOS]
	switch {
	case c == '\t':
		for ok := true; ok; ok = *column%printerTab != 0 {
			p.PrintChar(' ')
		}
		return
	case c == '\r':
		*column = 0
	case c >= ' ':
		*column++
	}
	// NTMSXP says that the printer is not the country's usual one.
	if translate := p.Profile.ForPrinter; (p.Mem[sysvar.NTMSXP] != 0) == (translate == nil) {
		switch _, kind := p.ConvertChar(c); {
		case kind == board.CharPrefix:
			return
		case kind == board.CharGraphic:
			c = ' '
		case translate != nil:
			c = translate(c)
		}
	}
	p.PrintRaw(c)
}

// PrintRaw is LPTOUT: it sends a byte to the printer unchanged.
func (p *Printer) PrintRaw(c byte) {
	if _, goOn := p.CallHook(sysvar.HLPTO, c); !goOn {
		return
	}
	p.WritePort(board.PortPrinterData, c)
	p.WritePort(board.PortPrinterStatus, 0)
	p.WritePort(board.PortPrinterStatus, printerStrobe)
	p.Pass(costPrintRaw)
}

// Status reads the port.
func (p *Printer) Status() byte { return board.OpenBus &^ printerBusy }

// WritePort writes the data or the strobe.
func (p *Printer) WritePort(port, value byte) {
	if port == board.PortPrinterData {
		p.data[0] = value
		return
	}
	strobing := value&printerStrobe == 0
	if strobing && !p.strobing {
		_, _ = p.Paper.Write(p.data[:])
	}
	p.strobing = strobing
}
