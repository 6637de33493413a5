// Package printer is the TRS-80's line printer, which is always ready, and its driver.
package printer

import (
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/sysvar"
)

// Status is what the printer's address reads as.
const Status = 63

const (
	costDriver = 438
	costFeed   = 130

	startPageLength = 67
)

// A Printer is the paper, and where the driver is on it.
type Printer struct {
	*board.Board
	data [1]byte
}

// New returns a printer at the top of a page.
func New(b *board.Board) *Printer {
	b.Mem[sysvar.Printer], b.Mem[sysvar.PageLength] = Status, startPageLength
	return &Printer{Board: b}
}

// Strike is a write to the printer's address. A failure is left to the paper's owner.
func (p *Printer) Strike(c byte) {
	p.data[0] = c
	_, _ = p.Paper.Write(p.data[:])
}

// Drive is the ROM's driver. It counts the lines of the page that a control block describes, and feeds a form by lines.
func (p *Printer) Drive(block uint16, c byte) {
	length, printed := p.Mem[block+sysvar.PageLength-sysvar.PrinterBlock], &p.Mem[block+sysvar.LinesPrinted-sysvar.PrinterBlock]
	switch p.Pass(costDriver); {
	case c == 0:
	case c == '\v' || c == '\f' && length != 0:
		for range int(length-*printed-1) + 1 {
			p.Strike('\n')
			p.Spend(costFeed)
		}
		*printed = 0
	case c == '\r':
		if p.Strike(c); *printed+1 == length {
			*printed = 0
		} else {
			*printed++
		}
	default:
		p.Strike(c)
	}
}
