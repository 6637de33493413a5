package machine

import "msxbasic/internal/sysvar"

// A cell is a place on the text screen, counted from 1. A program can poke
// the cursor anywhere, so both numbers may lie outside the screen.
type cell struct{ column, row byte }

var home = cell{1, 1}

const (
	cursorGlyph     = 0xFF // redrawn as the covered glyph, inverted
	glyphBytes      = 8
	underlineHeight = 3
)

func (m *Machine) cursor() cell { return cell{m.Mem[sysvar.CSRX], m.Mem[sysvar.CSRY]} }

func (m *Machine) setCursor(at cell) { m.Mem[sysvar.CSRX], m.Mem[sysvar.CSRY] = at.column, at.row }

// lastRow returns the lowest row for text. CNSDFG is added, not tested: it is -1
// while the function keys show, and programs poke it to keep more rows still.
func (m *Machine) lastRow() byte { return m.Mem[sysvar.CRTCNT] + m.Mem[sysvar.CNSDFG] }

// corner returns the last cell for text.
func (m *Machine) corner() cell { return cell{m.Mem[sysvar.LINLEN], m.lastRow()} }

// step moves one coordinate of the cursor, unless it is at the edge, and reports whether it did.
func (m *Machine) step(coordinate uint16, by int8, edge byte) bool {
	if m.Mem[coordinate] == edge {
		return false
	}
	m.Mem[coordinate] += byte(by)
	return true
}

func (m *Machine) stepLeft() bool { return m.step(sysvar.CSRX, -1, 1) }

func (m *Machine) stepRight() bool { return m.step(sysvar.CSRX, +1, m.Mem[sysvar.LINLEN]) }

func (m *Machine) stepUp() bool { return m.step(sysvar.CSRY, -1, 1) }

// stepDown also fails below the last row, from where the cursor climbs a row instead.
func (m *Machine) stepDown() bool {
	if m.Mem[sysvar.CSRY] > m.lastRow() {
		m.Mem[sysvar.CSRY]--
		return false
	}
	return m.step(sysvar.CSRY, +1, m.lastRow())
}

// moveLeft goes back a cell, to the row above if need be. It fails only at home.
func (m *Machine) moveLeft() bool {
	if m.stepLeft() {
		return true
	}
	if !m.stepUp() {
		return false
	}
	m.Mem[sysvar.CSRX] = m.Mem[sysvar.LINLEN]
	return true
}

// moveRight goes on a cell, to the row below if need be. It never scrolls.
func (m *Machine) moveRight() {
	if m.stepRight() {
		return
	}
	if m.Mem[sysvar.CSRY] != m.lastRow() {
		m.Mem[sysvar.CSRX] = 1
	}
	m.stepDown()
}

// The cursor shows either all the time, when printing has to lift it and put it
// back, or only while the machine waits for a key. CSRSW says which.

func (m *Machine) showPrintCursor() {
	if m.Mem[sysvar.CSRSW] != 0 {
		m.drawCursor()
	}
}

func (m *Machine) hidePrintCursor() {
	if m.Mem[sysvar.CSRSW] != 0 {
		m.eraseCursor()
	}
}

func (m *Machine) showWaitCursor() {
	if m.Mem[sysvar.CSRSW] == 0 {
		m.drawCursor()
	}
}

func (m *Machine) hideWaitCursor() {
	if m.Mem[sysvar.CSRSW] == 0 {
		m.eraseCursor()
	}
}

func (m *Machine) drawCursor() {
	if m.hookSkips(hookShowCursor) || !m.InTextMode() {
		return
	}
	covered := m.cellAt(m.cursor())
	m.Mem[sysvar.CURSAV] = covered
	m.shapeCursor(covered)
	m.setCell(m.cursor(), cursorGlyph)
}

// shapeCursor makes the cursor's glyph another one, inverted.
func (m *Machine) shapeCursor(glyph byte) {
	glyphs, shape := m.Word(sysvar.CGPBAS), m.Mem[sysvar.LINWRK:][:glyphBytes]
	m.readVideo(glyphs+uint16(glyph)*glyphBytes, shape)
	inverted := shape
	if m.Mem[sysvar.CSTYLE] != 0 {
		inverted = shape[glyphBytes-underlineHeight:]
	}
	for i := range inverted {
		inverted[i] ^= 0xFF
	}
	m.writeVideo(glyphs+cursorGlyph*glyphBytes, shape)
	m.Spend(costDrawCursor + costInvertByte*len(inverted))
}

func (m *Machine) eraseCursor() {
	if !m.hookSkips(hookHideCursor) && m.InTextMode() {
		m.setCell(m.cursor(), m.Mem[sysvar.CURSAV])
		m.Spend(costEraseCursor)
	}
}
