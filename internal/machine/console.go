package machine

import "msxbasic/internal/sysvar"

// The control codes that the console obeys.
const (
	codeGraphic   = 0x01 // prefix: the next character, less graphicOffset, is a glyph
	codeBell      = 0x07
	codeBackspace = 0x08
	codeTab       = 0x09
	codeLineFeed  = 0x0A
	codeHome      = 0x0B
	codeClear     = 0x0C
	codeReturn    = 0x0D
	codeEscape    = 0x1B
	codeRight     = 0x1C
	codeLeft      = 0x1D
	codeUp        = 0x1E
	codeDown      = 0x1F
	codeDelete    = 0x7F
)

const (
	graphicOffset = 0x40
	tabStop       = 8
)

// console is the text screen's state outside the work area.
type console struct {
	transcript transcript
	editing    bool
}

// A CharKind is what a character means, given the one before it.
type CharKind uint8

// The kinds of character.
const (
	CharPlain   CharKind = iota
	CharPrefix           // announces a graphic character
	CharGraphic          // a glyph below 32, which is no control code
)

// ConvertChar is CNVCHR: it follows the graphic prefix through GRPHED, and
// turns the character after it into a glyph code.
func (m *Machine) ConvertChar(c byte) (byte, CharKind) {
	prefixed := m.Mem[sysvar.GRPHED] != 0
	m.Mem[sysvar.GRPHED] = 0
	switch {
	case prefixed && isGraphicLetter(c):
		return c - graphicOffset, CharGraphic
	case !prefixed && c == codeGraphic:
		m.Mem[sysvar.GRPHED] = 1
		return c, CharPrefix
	}
	return c, CharPlain
}

func isGraphicLetter(c byte) bool { return c-graphicOffset < ' ' }

func isPrintable(c byte) bool { return c >= ' ' && c != codeDelete }

// Output is OUTDO: it sends a character to the screen, or to the printer while PRTFLG is set.
func (m *Machine) Output(c byte) {
	c, goOn := m.callHook(hookOutput, c)
	if !goOn {
		return
	}
	m.Spend(costOutput)
	switch {
	case m.Mem[sysvar.PRTFLG] == 0:
		m.PutChar(c)
	case m.Mem[sysvar.RAWPRT] != 0:
		m.PrintRaw(c)
	default:
		m.PrintChar(c)
	}
}

// OutputText is Output for each character of text, but much faster on the host.
func (m *Machine) OutputText(text []byte) {
	for len(text) > 0 {
		n := m.putRun(text)
		if n == 0 {
			m.Output(text[0])
			n = 1
		}
		text = text[n:]
	}
}

// putRun prints those characters at the start of text that do nothing but
// fill a cell and step right, and returns their number.
func (m *Machine) putRun(text []byte) int {
	special := m.Mem[sysvar.PRTFLG] | m.Mem[sysvar.GRPHED] | m.Mem[sysvar.ESCCNT] | m.Mem[sysvar.CSRSW]
	hooked := m.Mem[sysvar.HCHPU] != opReturn || m.Mem[hookOutput] != opReturn
	if special != 0 || !m.InTextMode() || hooked || m.console.transcript.state != inText {
		return 0
	}
	at := m.cursor()
	room := min(len(text), int(m.Mem[sysvar.LINLEN])-int(at.column))
	n := 0
	for n < room && isPrintable(text[n]) {
		n++
	}
	if n > 0 {
		m.writeVideo(m.cellAddress(at), text[:n])
		m.Mem[sysvar.CSRX] += byte(n)
		m.Mem[sysvar.TTYPOS] = m.Mem[sysvar.CSRX] - 1
		_, _ = m.Transcript.Write(text[:n])
		m.Pass(n * (costOutput + costPutChar + costGlyph))
	}
	return n
}

// PutChar is CHPUT: it prints a character or obeys a control code, and leaves the column in TTYPOS.
// In a graphics mode it does nothing.
func (m *Machine) PutChar(c byte) {
	c, goOn := m.callHook(sysvar.HCHPU, c)
	if !goOn || !m.InTextMode() {
		m.Pass(costPutNothing)
		return
	}
	m.console.transcript.add(m.Transcript, c)
	m.hidePrintCursor()
	m.obey(c)
	m.showPrintCursor()
	m.Mem[sysvar.TTYPOS] = m.Mem[sysvar.CSRX] - 1
	m.Pass(costPutChar)
}

func (m *Machine) obey(c byte) {
	c, kind := m.ConvertChar(c)
	switch {
	case kind == CharPrefix:
	case kind == CharGraphic:
		m.putGlyph(c)
	case m.Mem[sysvar.ESCCNT] != escapeNone:
		m.continueEscape(c)
	case c < ' ':
		m.obeyControl(c)
	case c == codeDelete:
		m.rubOut()
	default:
		m.putGlyph(c)
	}
}

// putGlyph fills the cursor's cell and steps on. From the last column it goes to the next row at once.
func (m *Machine) putGlyph(glyph byte) {
	m.Spend(costGlyph)
	m.setCell(m.cursor(), glyph)
	if m.stepRight() {
		return
	}
	m.Spend(costWrap)
	m.joinRow(m.Mem[sysvar.CSRY])
	m.Mem[sysvar.CSRX] = 1
	m.lineFeed()
}

func (m *Machine) obeyControl(c byte) {
	m.Spend(controlCost(c))
	switch c {
	case codeBell:
		m.Beep()
	case codeBackspace, codeLeft:
		m.moveLeft()
	case codeTab:
		m.tab()
	case codeLineFeed:
		m.lineFeed()
	case codeHome:
		m.setCursor(home)
	case codeClear:
		m.clearText()
	case codeReturn:
		m.Mem[sysvar.CSRX] = 1
	case codeEscape:
		m.Mem[sysvar.ESCCNT] = escapeStarted
	case codeRight:
		m.moveRight()
	case codeUp:
		m.stepUp()
	case codeDown:
		m.stepDown()
	}
}

func (m *Machine) tab() {
	for ok := true; ok; ok = !m.atTabStop() {
		m.Spend(costTabSpace)
		m.putGlyph(' ')
	}
}

func (m *Machine) atTabStop() bool { return m.Mem[sysvar.CSRX]%tabStop == 1 }

func (m *Machine) lineFeed() {
	if !m.stepDown() {
		m.deleteRow(1)
	}
}

func (m *Machine) rubOut() {
	m.Spend(costRubOut)
	if m.moveLeft() {
		m.setCell(m.cursor(), ' ')
	}
}
