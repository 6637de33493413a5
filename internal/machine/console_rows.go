package machine

import (
	"slices"

	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

// The size of the name table in the text modes.
const (
	screenRows  = 24
	wideColumns = 40 // SCREEN 0
	tileColumns = 32 // the other modes
)

// rowEnded is what LINTTB gets for a row that ends its logical line.
const rowEnded = 0xAF

// columns returns the number of cells in a row of the name table, margins included.
func (m *Machine) columns() byte {
	if m.Mem[sysvar.SCRMOD] == ModeText40 {
		return wideColumns
	}
	return tileColumns
}

// cellAddress returns where a cell is in video memory. The text is centred, with the odd column on the left.
func (m *Machine) cellAddress(at cell) uint16 {
	columns := m.columns()
	margin := (columns + 1 - m.Mem[sysvar.LINLEN]) / 2
	return m.Word(sysvar.NAMBAS) + uint16(at.row-1)*uint16(columns) + uint16(margin) + uint16(at.column) - 1
}

func (m *Machine) cellAt(at cell) byte { return m.VDP.Peek(m.cellAddress(at)) }

func (m *Machine) setCell(at cell, glyph byte) { m.VDP.Poke(m.cellAddress(at), glyph) }

// rowEnd returns a row's entry in LINTTB.
func (m *Machine) rowEnd(row byte) *byte { return &m.Mem[sysvar.LINTTB-1+uint16(row)] }

// runsOn reports whether a row's logical line goes on in the next row.
func (m *Machine) runsOn(row byte) bool { return *m.rowEnd(row) == 0 }

func (m *Machine) joinRow(row byte) { *m.rowEnd(row) = 0 }

func (m *Machine) endRow(row byte) { *m.rowEnd(row) = rowEnded }

// clearText blanks the text screen, margins included, and sends the cursor home.
func (m *Machine) clearText() {
	m.Spend(costClearText)
	m.FillVideo(m.Word(sysvar.NAMBAS), screenRows*int(m.columns()), ' ')
	m.setCursor(home)
	for row := range byte(screenRows) {
		*m.rowEnd(row + 1) = screenRows - row
	}
	m.RefreshKeys()
}

func (m *Machine) eraseRow(row byte) { m.eraseToRowEnd(cell{1, row}) }

// eraseToRowEnd blanks a cell, even one past the right edge, and those up to the edge.
func (m *Machine) eraseToRowEnd(from cell) {
	m.endRow(from.row)
	n := max(1, int(m.Mem[sysvar.LINLEN])-int(from.column)+1)
	m.setVideo(m.cellAddress(from), n, ' ')
	m.Spend(costEraseRow + costEraseCell*n)
}

func (m *Machine) eraseToScreenEnd(from cell) {
	m.eraseToRowEnd(from)
	for row := from.row; row < m.lastRow(); row++ {
		m.eraseRow(row + 1)
	}
}

// deleteRow pulls up the rows below a row, and blanks the last.
func (m *Machine) deleteRow(row byte) {
	last := m.lastRow()
	if row > last {
		return
	}
	if row < last {
		m.shiftRows(row, last, +1)
		m.Mem[sysvar.FSTPOS]--
	}
	m.eraseRow(last)
}

// insertRow pushes down a row and those below it, and blanks the gap.
func (m *Machine) insertRow(row byte) {
	last := m.lastRow()
	if row > last {
		return
	}
	if row < last {
		m.shiftRows(last, row, -1)
		m.endRow(last)
	}
	m.eraseRow(row)
}

// shiftRows gives each row from first up to, but not including, last the
// contents of its neighbour, which is step rows on. The margins stay as they are.
func (m *Machine) shiftRows(first, last byte, step int8) {
	var buffer [256]byte
	text := buffer[:m.Mem[sysvar.LINLEN]]
	rows := 0
	for row := first; row != last; row += byte(step) {
		next := row + byte(step)
		*m.rowEnd(row) = *m.rowEnd(next)
		m.readVideo(m.cellAddress(cell{1, next}), text)
		m.writeVideo(m.cellAddress(cell{1, row}), text)
		rows++
	}
	copy(m.Mem[sysvar.LINWRK:][:wideColumns], text)
	m.Spend(costShiftRows + rows*(costMoveRow+costMoveCell*len(text)))
}

// ScreenText returns the glyph codes of each row of the text screen, margins included, or nil in a graphics mode.
func (m *Machine) ScreenText() [][]byte {
	if !m.InTextMode() {
		return nil
	}
	return slices.Collect(slices.Chunk(m.readCells(new([screenRows * wideColumns]byte), m.Word(sysvar.NAMBAS)), int(m.columns())))
}

// readCells copies a name table into a buffer. The cursor gives way to the character that it covers.
func (m *Machine) readCells(buffer *[screenRows * wideColumns]byte, names uint16) []byte {
	cells := buffer[:screenRows*int(m.columns())]
	m.readVideo(names, cells)
	if at := int((m.cellAddress(m.cursor()) - names) % vram.Size); at < len(cells) && cells[at] == cursorGlyph {
		cells[at] = m.Mem[sysvar.CURSAV]
	}
	return cells
}
