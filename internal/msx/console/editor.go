package console

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
)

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
func (con *Console) ReadProgramLine() (line []byte, ok bool) {
	con.CallHook(sysvar.HPINL, 0)
	if con.Mem[sysvar.AUTFLG] != 0 {
		return con.ReadInputLine()
	}
	return con.edit(cell{})
}

// ReadAnswer is QINLIN: ReadInputLine after a question mark and a space.
func (con *Console) ReadAnswer() (line []byte, ok bool) {
	con.CallHook(sysvar.HQINL, 0)
	con.OutputText([]byte("? "))
	return con.ReadInputLine()
}

// ReadInputLine is INLIN: as ReadProgramLine, but without what stood to the left of the cursor.
func (con *Console) ReadInputLine() (line []byte, ok bool) {
	con.CallHook(sysvar.HINLI, 0)
	start := con.cursor()
	if start.row != 1 {
		con.endRow(start.row - 1)
	}
	return con.edit(start)
}

// Editing reports whether the line editor is at work, so that a wait for a key is a wait for a whole line.
func (con *Console) Editing() bool { return con.editing }

// edit obeys keys until one ends the line. A line that begins on the row of start is read from there.
func (con *Console) edit(start cell) (line []byte, ok bool) {
	con.Mem[sysvar.FSTPOS], con.Mem[sysvar.FSTPOS+1] = start.row, start.column
	con.Mem[sysvar.INTFLG] = 0
	con.editing = true
	defer func() { con.editing = false }()
	for {
		key := con.keyboard.GetKey()
		con.Spend(costEditKey)
		switch key {
		case codeReturn:
			return con.enterLine(), true
		case editBreak:
			return con.Mem[sysvar.BUF:sysvar.BUF], con.abandonLine()
		}
		con.editWith(key)
	}
}

func (con *Console) editWith(key byte) {
	switch key {
	case codeEscape:
	case editInsert:
		con.setInsertMode(^con.Mem[sysvar.INSFLG])
	case codeBackspace:
		con.deleteBackwards()
	case codeDelete:
		con.deleteForwards()
	case editEraseLine, editEraseRest, editLineEnd, editWordLeft, editWordRight:
		con.hidePrintCursor()
		con.editAcross(key)
		con.showPrintCursor()
		con.setInsertMode(0)
	case codeTab:
		for ok := true; ok; ok = !con.atTabStop() {
			con.typeChar(' ')
		}
	default:
		con.typeChar(key)
	}
}

// typeChar echoes a character. A control code, such as a cursor key, ends insert mode.
func (con *Console) typeChar(c byte) {
	if c < ' ' && c != board.GraphicPrefix {
		con.Output(c)
		con.setInsertMode(0)
		return
	}
	if c != board.GraphicPrefix && con.Mem[sysvar.INSFLG] != 0 {
		con.insertSpace()
	}
	con.Output(c)
}

// setInsertMode sets INSFLG, and the cursor's shape to match.
func (con *Console) setInsertMode(flag byte) {
	con.hidePrintCursor()
	con.Mem[sysvar.INSFLG], con.Mem[sysvar.CSTYLE] = flag, flag&insertStyle
	con.showPrintCursor()
}

// lineStart returns the first cell of the cursor's logical line, not counting the prompt.
func (con *Console) lineStart() cell {
	row := con.Mem[sysvar.CSRY]
	for row != 1 && con.runsOn(row-1) {
		row--
	}
	if row == con.Mem[sysvar.FSTPOS] {
		return cell{con.Mem[sysvar.FSTPOS+1], row}
	}
	return cell{1, row}
}

// lineLastRow returns the row on which the cursor's logical line ends.
func (con *Console) lineLastRow() byte {
	row := con.Mem[sysvar.CSRY]
	for row != 0xFF && con.runsOn(row) {
		row++
	}
	return row
}

// enterLine reads the cursor's logical line from the screen into BUF.
func (con *Console) enterLine() []byte {
	start := con.lineStart()
	if con.Mem[sysvar.AUTFLG] != 0 {
		start.column = 1
	}
	con.hidePrintCursor()
	line, end := con.readLine(start)
	for len(line) > 0 && line[len(line)-1] == ' ' {
		line = line[:len(line)-1]
		con.Spend(costTrimSpace)
	}
	con.Mem[sysvar.BUF+len(line)] = 0
	con.showPrintCursor()
	con.leaveLine(end)
	con.typeChar(codeReturn)
	return line
}

// readLine copies cells into BUF until the logical line ends or BUF is full, and returns where that was.
func (con *Console) readLine(at cell) (line []byte, end cell) {
	line = con.Mem[sysvar.BUF:sysvar.BUF]
	for {
		con.Pass(costReadCell)
		switch glyph := con.cellAt(at); {
		case glyph >= ' ':
			line = append(line, glyph)
		case glyph == 0:
		case len(line) == maxLine-1:
			return line, at
		default:
			line = append(line, board.GraphicPrefix, glyph+board.GraphicOffset)
		}
		switch {
		case len(line) == maxLine:
			return line, at
		case at.column < con.Mem[sysvar.LINLEN]:
			at.column++
		case con.runsOn(at.row) && at.row != 0xFF:
			at = cell{1, at.row + 1}
		default:
			return line, cell{1, at.row}
		}
	}
}

// abandonLine leaves the line unread, and reports whether the break is to be
// ignored: then the line counts as empty.
func (con *Console) abandonLine() (ignored bool) {
	end := cell{1, con.lineLastRow()}
	if con.Mem[sysvar.CSRSW] != 0 { // redrawing the cursor makes the machine forget that row
		end.row = con.Mem[sysvar.CSRY]
	}
	con.setInsertMode(0)
	con.Mem[sysvar.BUF] = 0
	con.music.Init()
	ignored = con.traps.IsOn(traps.Stop) && con.traps.Line(traps.Stop) != 0 && !con.InDirectMode() || con.Mem[sysvar.BASROM] != 0
	con.leaveLine(end)
	if ignored {
		con.typeChar(codeReturn)
	}
	return ignored
}

// leaveLine ends the logical line on the row of a cell, and puts the cursor below that cell.
func (con *Console) leaveLine(end cell) {
	con.Spend(costEnterLine)
	con.endRow(end.row)
	con.Position(end.column, end.row)
	con.Output(codeLineFeed)
	con.Mem[sysvar.INSFLG] = 0
}
