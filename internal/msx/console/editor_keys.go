package console

import "msxbasic/internal/msx/sysvar"

// insertSpace opens a gap at the cursor. The logical line gains a row if a character
// falls off its end, or if the cursor is in its very last cell and so about to wrap.
func (con *Console) insertSpace() {
	con.hidePrintCursor()
	carried := byte(' ')
	for at := con.cursor(); ; at = (cell{1, at.row + 1}) {
		carried = con.pushRow(at, carried)
		if con.runsOn(at.row) {
			continue
		}
		if carried != ' ' || at.column == con.Mem[sysvar.LINLEN] {
			at.row = con.extendLine(at.row)
		}
		if carried == ' ' {
			break
		}
	}
	con.showPrintCursor()
}

// pushRow puts a glyph in a cell and moves the rest of the row to the right. It returns the glyph that falls out.
func (con *Console) pushRow(at cell, glyph byte) byte {
	for ; ; at.column++ {
		next := con.cellAt(at)
		con.setCell(at, glyph)
		con.Pass(costShiftCell)
		if glyph = next; at.column >= con.Mem[sysvar.LINLEN] {
			return glyph
		}
	}
}

// extendLine joins a blank row to the one given, and returns where that one is afterwards.
func (con *Console) extendLine(row byte) byte {
	con.joinRow(row)
	if row < con.lastRow() {
		con.insertRow(row + 1)
		return row
	}
	if con.Mem[sysvar.CSRY] != 1 {
		con.Mem[sysvar.CSRY]--
	}
	con.deleteRow(1)
	return row - 1
}

// deleteForwards is DEL: a step right and then BS, except in the last cell of a logical line.
func (con *Console) deleteForwards() {
	at := con.cursor()
	if at.column != con.Mem[sysvar.LINLEN] || con.runsOn(at.row) {
		con.Output(codeRight)
		con.deleteBackwards()
		return
	}
	con.hidePrintCursor()
	con.setCell(at, ' ')
	con.showPrintCursor()
}

// deleteBackwards is BS. At the start of a logical line it deletes the character under the cursor.
func (con *Console) deleteBackwards() {
	con.hidePrintCursor()
	if at := con.cursor(); at.column != 1 || at.row != 1 && con.runsOn(at.row-1) {
		con.moveLeft()
	}
	at := con.cursor()
	for {
		con.Pass(costShiftCell)
		next := cell{at.column + 1, at.row}
		if at.column == con.Mem[sysvar.LINLEN] {
			if !con.runsOn(at.row) {
				break
			}
			next = cell{1, at.row + 1}
		}
		con.setCell(at, con.cellAt(next))
		at = next
	}
	con.setCell(at, ' ')
	con.showPrintCursor()
}

// editAcross obeys the keys that erase or cross more than one cell.
func (con *Console) editAcross(key byte) {
	switch key {
	case editEraseLine:
		con.setCursor(con.lineStart())
		con.eraseLineRest()
	case editEraseRest:
		con.eraseLineRest()
	case editLineEnd:
		con.goToLineEnd()
	case editWordLeft:
		con.goToWordLeft()
	case editWordRight:
		con.goToWordRight()
	}
}

func (con *Console) eraseLineRest() {
	at, last := con.cursor(), con.lineLastRow()
	con.eraseToRowEnd(at)
	for row := at.row; row < last; row++ {
		con.eraseRow(row + 1)
	}
}

// goToLineEnd looks for the end of the text on the logical line's last row only.
// If no cell comes after it, the cursor stays where it is.
func (con *Console) goToLineEnd() {
	at := cell{con.Mem[sysvar.LINLEN], con.lineLastRow()}
	for at.column > 0 && con.cellAt(at) == ' ' {
		con.Spend(costReadCell)
		at.column--
	}
	if at != con.corner() {
		con.setCursor(at)
		con.moveRight()
	}
}

// goToWordRight steps back first, so as to start from the cursor's own cell. At home it cannot.
func (con *Console) goToWordRight() {
	con.moveLeft()
	if con.seek(con.moveRight, con.corner(), false) {
		con.seek(con.moveRight, con.corner(), true)
	}
}

func (con *Console) goToWordLeft() {
	left := func() { con.moveLeft() }
	if con.seek(left, Home, true) && con.seek(left, Home, false) {
		con.moveRight()
	}
}

// seek moves the cursor until it is on a word, or off one, and fails if it comes to the limit.
func (con *Console) seek(move func(), limit cell, word bool) bool {
	for {
		con.Pass(costSeekCell)
		if move(); con.cursor() == limit {
			return false
		}
		if isWordGlyph(con.cellAt(con.cursor())) == word {
			return true
		}
	}
}

// isWordGlyph reports whether a glyph is a letter or a digit. Every machine
// counts as letters the codes that are kana on the Japanese one.
func isWordGlyph(c byte) bool {
	return '0' <= c && c <= '9' || 'A' <= c && c <= 'Z' || 'a' <= c && c <= 'z' || 0x86 <= c && c <= 0x9F || c >= 0xA6
}
