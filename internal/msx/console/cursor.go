package console

import (
	"msxbasic/internal/font"
	"msxbasic/internal/msx/sysvar"
)

// A cell is a place on the text screen, counted from 1. A program can poke
// the cursor anywhere, so both numbers may lie outside the screen.
type cell struct{ column, row byte }

// Home is the first cell.
var Home = cell{1, 1}

const (
	cursorGlyph     = 0xFF // redrawn as the covered glyph, inverted
	underlineHeight = 3
)

func (con *Console) cursor() cell { return cell{con.Mem[sysvar.CSRX], con.Mem[sysvar.CSRY]} }

func (con *Console) setCursor(at cell) {
	con.Mem[sysvar.CSRX], con.Mem[sysvar.CSRY] = at.column, at.row
}

// lastRow returns the lowest row for text. CNSDFG is added, not tested: it is -1
// while the function keys show, and programs poke it to keep more rows still.
func (con *Console) lastRow() byte { return con.Mem[sysvar.CRTCNT] + con.Mem[sysvar.CNSDFG] }

// corner returns the last cell for text.
func (con *Console) corner() cell { return cell{con.Mem[sysvar.LINLEN], con.lastRow()} }

// step moves one coordinate of the cursor, unless it is at the edge, and reports whether it did.
func (con *Console) step(coordinate uint16, by int8, edge byte) bool {
	if con.Mem[coordinate] == edge {
		return false
	}
	con.Mem[coordinate] += byte(by)
	return true
}

func (con *Console) stepLeft() bool { return con.step(sysvar.CSRX, -1, 1) }

func (con *Console) stepRight() bool { return con.step(sysvar.CSRX, +1, con.Mem[sysvar.LINLEN]) }

func (con *Console) stepUp() bool { return con.step(sysvar.CSRY, -1, 1) }

// stepDown also fails below the last row, from where the cursor climbs a row instead.
func (con *Console) stepDown() bool {
	if con.Mem[sysvar.CSRY] > con.lastRow() {
		con.Mem[sysvar.CSRY]--
		return false
	}
	return con.step(sysvar.CSRY, +1, con.lastRow())
}

// moveLeft goes back a cell, to the row above if need be. It fails only at home.
func (con *Console) moveLeft() bool {
	if con.stepLeft() {
		return true
	}
	if !con.stepUp() {
		return false
	}
	con.Mem[sysvar.CSRX] = con.Mem[sysvar.LINLEN]
	return true
}

// moveRight goes on a cell, to the row below if need be. It never scrolls.
func (con *Console) moveRight() {
	if con.stepRight() {
		return
	}
	if con.Mem[sysvar.CSRY] != con.lastRow() {
		con.Mem[sysvar.CSRX] = 1
	}
	con.stepDown()
}

// The cursor shows either all the time, when printing has to lift it and put it
// back, or only while the machine waits for a key. CSRSW says which.

func (con *Console) showPrintCursor() {
	if con.Mem[sysvar.CSRSW] != 0 {
		con.drawCursor()
	}
}

func (con *Console) hidePrintCursor() {
	if con.Mem[sysvar.CSRSW] != 0 {
		con.eraseCursor()
	}
}

// ShowWaitCursor begins a wait for a key.
func (con *Console) ShowWaitCursor() {
	if con.Mem[sysvar.CSRSW] == 0 {
		con.drawCursor()
	}
}

// HideWaitCursor ends it.
func (con *Console) HideWaitCursor() {
	if con.Mem[sysvar.CSRSW] == 0 {
		con.eraseCursor()
	}
}

func (con *Console) drawCursor() {
	if con.HookSkips(sysvar.HDSPC) || !con.InTextMode() {
		return
	}
	covered := con.cellAt(con.cursor())
	con.Mem[sysvar.CURSAV] = covered
	con.ShapeCursor(covered)
	con.setCell(con.cursor(), cursorGlyph)
}

// ShapeCursor makes the cursor's glyph another one, inverted.
func (con *Console) ShapeCursor(glyph byte) {
	glyphs, shape := con.Word(sysvar.CGPBAS), con.Mem[sysvar.LINWRK:][:font.GlyphSize]
	con.video.Read(glyphs+uint16(glyph)*font.GlyphSize, shape)
	inverted := shape
	if con.Mem[sysvar.CSTYLE] != 0 {
		inverted = shape[font.GlyphSize-underlineHeight:]
	}
	for i := range inverted {
		inverted[i] ^= 0xFF
	}
	con.video.Write(glyphs+cursorGlyph*font.GlyphSize, shape)
	con.Spend(costDrawCursor + costInvertByte*len(inverted))
}

func (con *Console) eraseCursor() {
	if !con.HookSkips(sysvar.HERAC) && con.InTextMode() {
		con.setCell(con.cursor(), con.Mem[sysvar.CURSAV])
		con.Spend(costEraseCursor)
	}
}
