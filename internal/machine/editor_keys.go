package machine

import "msxbasic/internal/sysvar"

// insertSpace opens a gap at the cursor. The logical line gains a row if a character
// falls off its end, or if the cursor is in its very last cell and so about to wrap.
func (m *Machine) insertSpace() {
	m.hidePrintCursor()
	carried := byte(' ')
	for at := m.cursor(); ; at = (cell{1, at.row + 1}) {
		carried = m.pushRow(at, carried)
		if m.runsOn(at.row) {
			continue
		}
		if carried != ' ' || at.column == m.Mem[sysvar.LINLEN] {
			at.row = m.extendLine(at.row)
		}
		if carried == ' ' {
			break
		}
	}
	m.showPrintCursor()
}

// pushRow puts a glyph in a cell and moves the rest of the row to the right. It returns the glyph that falls out.
func (m *Machine) pushRow(at cell, glyph byte) byte {
	for ; ; at.column++ {
		next := m.cellAt(at)
		m.setCell(at, glyph)
		m.Pass(costShiftCell)
		if glyph = next; at.column >= m.Mem[sysvar.LINLEN] {
			return glyph
		}
	}
}

// extendLine joins a blank row to the one given, and returns where that one is afterwards.
func (m *Machine) extendLine(row byte) byte {
	m.joinRow(row)
	if row < m.lastRow() {
		m.insertRow(row + 1)
		return row
	}
	if m.Mem[sysvar.CSRY] != 1 {
		m.Mem[sysvar.CSRY]--
	}
	m.deleteRow(1)
	return row - 1
}

// deleteForwards is DEL: a step right and then BS, except in the last cell of a logical line.
func (m *Machine) deleteForwards() {
	at := m.cursor()
	if at.column != m.Mem[sysvar.LINLEN] || m.runsOn(at.row) {
		m.Output(codeRight)
		m.deleteBackwards()
		return
	}
	m.hidePrintCursor()
	m.setCell(at, ' ')
	m.showPrintCursor()
}

// deleteBackwards is BS. At the start of a logical line it deletes the character under the cursor.
func (m *Machine) deleteBackwards() {
	m.hidePrintCursor()
	if at := m.cursor(); at.column != 1 || at.row != 1 && m.runsOn(at.row-1) {
		m.moveLeft()
	}
	at := m.cursor()
	for {
		m.Pass(costShiftCell)
		next := cell{at.column + 1, at.row}
		if at.column == m.Mem[sysvar.LINLEN] {
			if !m.runsOn(at.row) {
				break
			}
			next = cell{1, at.row + 1}
		}
		m.setCell(at, m.cellAt(next))
		at = next
	}
	m.setCell(at, ' ')
	m.showPrintCursor()
}

// editAcross obeys the keys that erase or cross more than one cell.
func (m *Machine) editAcross(key byte) {
	switch key {
	case editEraseLine:
		m.setCursor(m.lineStart())
		m.eraseLineRest()
	case editEraseRest:
		m.eraseLineRest()
	case editLineEnd:
		m.goToLineEnd()
	case editWordLeft:
		m.goToWordLeft()
	case editWordRight:
		m.goToWordRight()
	}
}

func (m *Machine) eraseLineRest() {
	at, last := m.cursor(), m.lineLastRow()
	m.eraseToRowEnd(at)
	for row := at.row; row < last; row++ {
		m.eraseRow(row + 1)
	}
}

// goToLineEnd looks for the end of the text on the logical line's last row only.
// If no cell comes after it, the cursor stays where it is.
func (m *Machine) goToLineEnd() {
	at := cell{m.Mem[sysvar.LINLEN], m.lineLastRow()}
	for at.column > 0 && m.cellAt(at) == ' ' {
		m.Spend(costReadCell)
		at.column--
	}
	if at != m.corner() {
		m.setCursor(at)
		m.moveRight()
	}
}

// goToWordRight steps back first, so as to start from the cursor's own cell. At home it cannot.
func (m *Machine) goToWordRight() {
	m.moveLeft()
	if m.seek(m.moveRight, m.corner(), false) {
		m.seek(m.moveRight, m.corner(), true)
	}
}

func (m *Machine) goToWordLeft() {
	left := func() { m.moveLeft() }
	if m.seek(left, home, true) && m.seek(left, home, false) {
		m.moveRight()
	}
}

// seek moves the cursor until it is on a word, or off one, and fails if it comes to the limit.
func (m *Machine) seek(move func(), limit cell, word bool) bool {
	for {
		m.Pass(costSeekCell)
		if move(); m.cursor() == limit {
			return false
		}
		if isWordGlyph(m.cellAt(m.cursor())) == word {
			return true
		}
	}
}

// isWordGlyph reports whether a glyph is a letter or a digit. Every machine
// counts as letters the codes that are kana on the Japanese one.
func isWordGlyph(c byte) bool {
	return '0' <= c && c <= '9' || 'A' <= c && c <= 'Z' || 'a' <= c && c <= 'z' || 0x86 <= c && c <= 0x9F || c >= 0xA6
}
