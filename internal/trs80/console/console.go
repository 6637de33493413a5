// Package console is the TRS-80's text screen and its line input, and sends a program's output to its device.
package console

import (
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/keyboard"
	"msxbasic/internal/trs80/printer"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/trs80/video"
)

// The cycles on the way to a driver.
const (
	costRoute   = 70
	costColumn  = 165
	costPrinter = 207
)

// A Console is the devices that text goes to and comes from. What they remember is in the work area.
type Console struct {
	*board.Board
	// Record takes the characters that are printed to the tape.
	Record func(c byte)

	keyboard *keyboard.Keyboard
	printer  *printer.Printer
	said     []byte // for the transcript
}

// New returns a console with a clear screen.
func New(b *board.Board, k *keyboard.Keyboard, p *printer.Printer) *Console {
	con := &Console{Board: b, keyboard: k, printer: p}
	con.blank(0, video.Size)
	b.SetWord(sysvar.Cursor, sysvar.Video)
	b.SetWord(sysvar.BUFPTR, sysvar.BUF)
	b.Mem[sysvar.LINLEN], b.Mem[sysvar.CLMLST] = video.Columns, video.Columns*3/4
	return con
}

// Output sends text to the device that PRTFLG chooses, and keeps count of its column.
func (con *Console) Output(text []byte) {
	for _, c := range text {
		con.Spend(costRoute)
		switch device := con.Mem[sysvar.PRTFLG]; {
		case device == sysvar.ToScreen:
			con.Show(c)
		case device >= sysvar.ToTape:
			con.Record(c)
		default:
			con.Print(c)
		}
	}
}

// Show sends a character to the screen, and leaves the cursor's column in TTYPOS.
func (con *Console) Show(c byte) {
	con.Spend(costColumn)
	con.Send(sysvar.VideoBlock, c)
	con.Mem[sysvar.TTYPOS] = con.column()
}

// Print sends a character to the printer as LPRINT does, and keeps its column in LPTPOS.
func (con *Console) Print(c byte) {
	con.Spend(costPrinter)
	if c == '\n' {
		c = '\r'
	}
	if con.Mem[sysvar.LPTPOS]++; c == '\r' || c == '\f' {
		con.Mem[sysvar.LPTPOS] = 0
	}
	con.Send(sysvar.PrinterBlock, c)
}

// Send gives a character to the driver of a control block. Programs swap the two drivers, and bring their own.
func (con *Console) Send(block uint16, c byte) {
	switch driver := con.Driver(block, board.Writes); driver {
	case 0:
	case sysvar.VideoDriver:
		con.Drive(block, c)
	case sysvar.PrinterDriver:
		con.printer.Drive(block, c)
	default:
		con.Execute(driver, block, c)
	}
}

// ClearScreen is CLS.
func (con *Console) ClearScreen() {
	con.Show(codeHome)
	con.Show(codeEraseScreen)
}

// transcribe keeps the text and the line ends of what is sent to the screen.
func (con *Console) transcribe(c byte) {
	switch con.said = con.said[:0]; {
	case c >= board.FirstSpaces:
		for range c - board.FirstSpaces {
			con.said = append(con.said, ' ')
		}
	case isLineEnd(c):
		con.said = append(con.said, '\n')
	case c >= ' ' && c != 0x7F:
		con.said = append(con.said, c)
	default:
		return
	}
	_, _ = con.Transcript.Write(con.said) // the writer's owner finds a failure when the run is over
}
