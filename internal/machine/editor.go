package machine

import "msxbasic/internal/sysvar"

// The editing keys that are not codes of the console.
const (
	editWordLeft  = 0x02 // CTRL+B
	editBreak     = 0x03 // CTRL+C, and CTRL+STOP
	editEraseRest = 0x05 // CTRL+E
	editWordRight = 0x06 // CTRL+F
	editLineEnd   = 0x0E // CTRL+N
	editInsert    = 0x12 // INS, and CTRL+R
	editEraseLine = 0x15 // CTRL+U
)

// insertStyle is what CSTYLE holds in insert mode.
const insertStyle = 0xAF

// maxLine is the most bytes that the editor reads back from the screen.
const maxLine = 254

// The cycles of the editor.
const (
	costEditKey   = 750
	costEnterLine = 600
	costReadCell  = 620
	costSeekCell  = 460
	costTrimSpace = 36
	costShiftCell = 1000
)

// ReadProgramLine is PINLIN: it lets the user edit the screen, and returns the logical line on which RETURN
// is pressed, which is also left in BUF with a zero after it. ok is false after CTRL+STOP or CTRL+C.
func (m *Machine) ReadProgramLine() (line []byte, ok bool) {
	m.callHook(hookProgramLine, 0)
	if m.Mem[sysvar.AUTFLG] != 0 {
		return m.ReadInputLine()
	}
	return m.edit(cell{})
}

// ReadAnswer is QINLIN: ReadInputLine after a question mark and a space.
func (m *Machine) ReadAnswer() (line []byte, ok bool) {
	m.callHook(hookAnswer, 0)
	m.OutputText([]byte("? "))
	return m.ReadInputLine()
}

// ReadInputLine is INLIN: as ReadProgramLine, but without what stood to the left of the cursor.
func (m *Machine) ReadInputLine() (line []byte, ok bool) {
	m.callHook(hookInputLine, 0)
	start := m.cursor()
	if start.row != 1 {
		m.endRow(start.row - 1)
	}
	return m.edit(start)
}

// Editing reports whether the line editor is at work, so that a wait for a key is a wait for a whole line.
func (m *Machine) Editing() bool { return m.console.editing }

// edit obeys keys until one ends the line. A line that begins on the row of start is read from there.
func (m *Machine) edit(start cell) (line []byte, ok bool) {
	m.Mem[sysvar.FSTPOS], m.Mem[sysvar.FSTPOS+1] = start.row, start.column
	m.Mem[sysvar.INTFLG] = 0
	m.console.editing = true
	defer func() { m.console.editing = false }()
	for {
		key := m.GetKey()
		m.Spend(costEditKey)
		switch key {
		case codeReturn:
			return m.enterLine(), true
		case editBreak:
			return m.Mem[sysvar.BUF:sysvar.BUF], m.abandonLine()
		}
		m.editWith(key)
	}
}

func (m *Machine) editWith(key byte) {
	switch key {
	case codeEscape:
	case editInsert:
		m.setInsertMode(^m.Mem[sysvar.INSFLG])
	case codeBackspace:
		m.deleteBackwards()
	case codeDelete:
		m.deleteForwards()
	case editEraseLine, editEraseRest, editLineEnd, editWordLeft, editWordRight:
		m.hidePrintCursor()
		m.editAcross(key)
		m.showPrintCursor()
		m.setInsertMode(0)
	case codeTab:
		for ok := true; ok; ok = !m.atTabStop() {
			m.typeChar(' ')
		}
	default:
		m.typeChar(key)
	}
}

// typeChar echoes a character. A control code, such as a cursor key, ends insert mode.
func (m *Machine) typeChar(c byte) {
	if c < ' ' && c != codeGraphic {
		m.Output(c)
		m.setInsertMode(0)
		return
	}
	if c != codeGraphic && m.Mem[sysvar.INSFLG] != 0 {
		m.insertSpace()
	}
	m.Output(c)
}

// setInsertMode sets INSFLG, and the cursor's shape to match.
func (m *Machine) setInsertMode(flag byte) {
	m.hidePrintCursor()
	m.Mem[sysvar.INSFLG], m.Mem[sysvar.CSTYLE] = flag, flag&insertStyle
	m.showPrintCursor()
}

// lineStart returns the first cell of the cursor's logical line, not counting the prompt.
func (m *Machine) lineStart() cell {
	row := m.Mem[sysvar.CSRY]
	for row != 1 && m.runsOn(row-1) {
		row--
	}
	if row == m.Mem[sysvar.FSTPOS] {
		return cell{m.Mem[sysvar.FSTPOS+1], row}
	}
	return cell{1, row}
}

// lineLastRow returns the row on which the cursor's logical line ends.
func (m *Machine) lineLastRow() byte {
	row := m.Mem[sysvar.CSRY]
	for row != 0xFF && m.runsOn(row) {
		row++
	}
	return row
}

// enterLine reads the cursor's logical line from the screen into BUF.
func (m *Machine) enterLine() []byte {
	start := m.lineStart()
	if m.Mem[sysvar.AUTFLG] != 0 {
		start.column = 1
	}
	m.hidePrintCursor()
	line, end := m.readLine(start)
	for len(line) > 0 && line[len(line)-1] == ' ' {
		line = line[:len(line)-1]
		m.Spend(costTrimSpace)
	}
	m.Mem[sysvar.BUF+len(line)] = 0
	m.showPrintCursor()
	m.leaveLine(end)
	m.typeChar(codeReturn)
	return line
}

// readLine copies cells into BUF until the logical line ends or BUF is full, and returns where that was.
func (m *Machine) readLine(at cell) (line []byte, end cell) {
	line = m.Mem[sysvar.BUF:sysvar.BUF]
	for {
		m.Pass(costReadCell)
		switch glyph := m.cellAt(at); {
		case glyph >= ' ':
			line = append(line, glyph)
		case glyph == 0:
		case len(line) == maxLine-1:
			return line, at
		default:
			line = append(line, codeGraphic, glyph+graphicOffset)
		}
		switch {
		case len(line) == maxLine:
			return line, at
		case at.column < m.Mem[sysvar.LINLEN]:
			at.column++
		case m.runsOn(at.row) && at.row != 0xFF:
			at = cell{1, at.row + 1}
		default:
			return line, cell{1, at.row}
		}
	}
}

// abandonLine leaves the line unread, and reports whether the break is to be
// ignored: then the line counts as empty.
func (m *Machine) abandonLine() (ignored bool) {
	end := cell{1, m.lineLastRow()}
	if m.Mem[sysvar.CSRSW] != 0 { // redrawing the cursor makes the machine forget that row
		end.row = m.Mem[sysvar.CSRY]
	}
	m.setInsertMode(0)
	m.Mem[sysvar.BUF] = 0
	m.InitSound()
	ignored = m.TrapIsOn(TrapStop) && m.TrapLine(TrapStop) != 0 && !m.inDirectMode() || m.Mem[sysvar.BASROM] != 0
	m.leaveLine(end)
	if ignored {
		m.typeChar(codeReturn)
	}
	return ignored
}

// leaveLine ends the logical line on the row of a cell, and puts the cursor below that cell.
func (m *Machine) leaveLine(end cell) {
	m.Spend(costEnterLine)
	m.endRow(end.row)
	m.Position(end.column, end.row)
	m.Output(codeLineFeed)
	m.Mem[sysvar.INSFLG] = 0
}
