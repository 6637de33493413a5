// Package console is the MSX's text screen, with its function keys and its line editor.
package console

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/keyboard"
	"msxbasic/internal/msx/music"
	"msxbasic/internal/msx/printer"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
	"msxbasic/internal/msx/video"
)

// A Console is the text screen's state outside the work area.
type Console struct {
	*board.Board
	video    *video.Video
	keyboard *keyboard.Keyboard
	music    *music.Player
	printer  *printer.Printer
	traps    *traps.Table

	transcript transcript
	editing    bool
}

// New returns the console of a board.
func New(b *board.Board, video *video.Video, keyboard *keyboard.Keyboard, music *music.Player, printer *printer.Printer, traps *traps.Table) *Console {
	return &Console{Board: b, video: video, keyboard: keyboard, music: music, printer: printer, traps: traps}
}

// The control codes that the console obeys.
const (
	codeBell      = 0x07
	codeBackspace = 0x08
	codeTab       = 0x09
	codeLineFeed  = 0x0A
	codeHome      = 0x0B
	CodeClear     = 0x0C
	codeReturn    = 0x0D
	codeEscape    = 0x1B
	codeRight     = 0x1C
	codeLeft      = 0x1D
	codeUp        = 0x1E
	codeDown      = 0x1F
	codeDelete    = 0x7F
)

const tabStop = 8

func isPrintable(c byte) bool { return c >= ' ' && c != codeDelete }

// Output is OUTDO: it sends a character to the screen, or to the printer while PRTFLG is set.
func (con *Console) Output(c byte) {
	c, goOn := con.CallHook(sysvar.HOUTD, c)
	if !goOn {
		return
	}
	con.Spend(costOutput)
	switch {
	case con.Mem[sysvar.PRTFLG] == 0:
		con.PutChar(c)
	case con.Mem[sysvar.RAWPRT] != 0:
		con.printer.PrintRaw(c)
	default:
		con.printer.PrintChar(c)
	}
}

// OutputText is Output for each character of text, but much faster on the host.
func (con *Console) OutputText(text []byte) {
	for len(text) > 0 {
		n := con.putRun(text)
		if n == 0 {
			con.Output(text[0])
			n = 1
		}
		text = text[n:]
	}
}

// putRun prints those characters at the start of text that do nothing but
// fill a cell and step right, and returns their number.
func (con *Console) putRun(text []byte) int {
	special := con.Mem[sysvar.PRTFLG] | con.Mem[sysvar.GRPHED] | con.Mem[sysvar.ESCCNT] | con.Mem[sysvar.CSRSW]
	hooked := con.Mem[sysvar.HCHPU] != board.OpReturn || con.Mem[sysvar.HOUTD] != board.OpReturn
	if special != 0 || !con.InTextMode() || hooked || con.transcript.state != inText {
		return 0
	}
	at := con.cursor()
	room := min(len(text), int(con.Mem[sysvar.LINLEN])-int(at.column))
	n := 0
	for n < room && isPrintable(text[n]) {
		n++
	}
	if n > 0 {
		con.video.Write(con.CellAddress(at), text[:n])
		con.Mem[sysvar.CSRX] += byte(n)
		con.Mem[sysvar.TTYPOS] = con.Mem[sysvar.CSRX] - 1
		_, _ = con.Transcript.Write(text[:n])
		con.Pass(n * (costOutput + costPutChar + costGlyph))
	}
	return n
}

// PutChar is CHPUT: it prints a character or obeys a control code, and leaves the column in TTYPOS.
// In a graphics mode it does nothing.
func (con *Console) PutChar(c byte) {
	c, goOn := con.CallHook(sysvar.HCHPU, c)
	if !goOn || !con.InTextMode() {
		con.Pass(costPutNothing)
		return
	}
	con.transcript.add(con.Transcript, c)
	con.hidePrintCursor()
	con.obey(c)
	con.showPrintCursor()
	con.Mem[sysvar.TTYPOS] = con.Mem[sysvar.CSRX] - 1
	con.Pass(costPutChar)
}

func (con *Console) obey(c byte) {
	c, kind := con.ConvertChar(c)
	switch {
	case kind == board.CharPrefix:
	case kind == board.CharGraphic:
		con.putGlyph(c)
	case con.Mem[sysvar.ESCCNT] != escapeNone:
		con.continueEscape(c)
	case c < ' ':
		con.obeyControl(c)
	case c == codeDelete:
		con.rubOut()
	default:
		con.putGlyph(c)
	}
}

// putGlyph fills the cursor's cell and steps on. From the last column it goes to the next row at once.
func (con *Console) putGlyph(glyph byte) {
	con.Spend(costGlyph)
	con.setCell(con.cursor(), glyph)
	if con.stepRight() {
		return
	}
	con.Spend(costWrap)
	con.joinRow(con.Mem[sysvar.CSRY])
	con.Mem[sysvar.CSRX] = 1
	con.lineFeed()
}

func (con *Console) obeyControl(c byte) {
	con.Spend(controlCost(c))
	switch c {
	case codeBell:
		con.music.Beep()
	case codeBackspace, codeLeft:
		con.moveLeft()
	case codeTab:
		con.tab()
	case codeLineFeed:
		con.lineFeed()
	case codeHome:
		con.setCursor(Home)
	case CodeClear:
		con.ClearText()
	case codeReturn:
		con.Mem[sysvar.CSRX] = 1
	case codeEscape:
		con.Mem[sysvar.ESCCNT] = escapeStarted
	case codeRight:
		con.moveRight()
	case codeUp:
		con.stepUp()
	case codeDown:
		con.stepDown()
	}
}

func (con *Console) tab() {
	for ok := true; ok; ok = !con.atTabStop() {
		con.Spend(costTabSpace)
		con.putGlyph(' ')
	}
}

func (con *Console) atTabStop() bool { return con.Mem[sysvar.CSRX]%tabStop == 1 }

func (con *Console) lineFeed() {
	if !con.stepDown() {
		con.deleteRow(1)
	}
}

func (con *Console) rubOut() {
	con.Spend(costRubOut)
	if con.moveLeft() {
		con.setCell(con.cursor(), ' ')
	}
}
