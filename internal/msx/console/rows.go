package console

import (
	"slices"

	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/video"
	"msxbasic/internal/vram"
)

// rowEnded is what LINTTB gets for a row that ends its logical line.
const rowEnded = 0xAF

// Columns returns the number of cells in a row of the name table, margins included.
func (con *Console) Columns() byte {
	if con.Mem[sysvar.SCRMOD] == board.ModeText40 {
		return video.WideColumns
	}
	return video.TileColumns
}

// CellAddress returns where a cell is in video memory. The text is centred, with the odd column on the left.
func (con *Console) CellAddress(at cell) uint16 {
	columns := con.Columns()
	margin := (columns + 1 - con.Mem[sysvar.LINLEN]) / 2
	return con.Word(sysvar.NAMBAS) + uint16(at.row-1)*uint16(columns) + uint16(margin) + uint16(at.column) - 1
}

func (con *Console) cellAt(at cell) byte { return con.VDP.Peek(con.CellAddress(at)) }

func (con *Console) setCell(at cell, glyph byte) { con.VDP.Poke(con.CellAddress(at), glyph) }

// rowEnd returns a row's entry in LINTTB.
func (con *Console) rowEnd(row byte) *byte { return &con.Mem[sysvar.LINTTB-1+uint16(row)] }

// runsOn reports whether a row's logical line goes on in the next row.
func (con *Console) runsOn(row byte) bool { return *con.rowEnd(row) == 0 }

func (con *Console) joinRow(row byte) { *con.rowEnd(row) = 0 }

func (con *Console) endRow(row byte) { *con.rowEnd(row) = rowEnded }

// ClearText blanks the text screen, margins included, and sends the cursor home.
func (con *Console) ClearText() {
	con.Spend(costClearText)
	con.video.Fill(con.Word(sysvar.NAMBAS), video.Rows*int(con.Columns()), ' ')
	con.setCursor(Home)
	for row := range byte(video.Rows) {
		*con.rowEnd(row + 1) = video.Rows - row
	}
	con.RefreshKeys()
}

func (con *Console) eraseRow(row byte) { con.eraseToRowEnd(cell{1, row}) }

// eraseToRowEnd blanks a cell, even one past the right edge, and those up to the edge.
func (con *Console) eraseToRowEnd(from cell) {
	con.endRow(from.row)
	n := max(1, int(con.Mem[sysvar.LINLEN])-int(from.column)+1)
	con.video.Set(con.CellAddress(from), n, ' ')
	con.Spend(costEraseRow + costEraseCell*n)
}

func (con *Console) eraseToScreenEnd(from cell) {
	con.eraseToRowEnd(from)
	for row := from.row; row < con.lastRow(); row++ {
		con.eraseRow(row + 1)
	}
}

// deleteRow pulls up the rows below a row, and blanks the last.
func (con *Console) deleteRow(row byte) {
	last := con.lastRow()
	if row > last {
		return
	}
	if row < last {
		con.shiftRows(row, last, +1)
		con.Mem[sysvar.FSTPOS]--
	}
	con.eraseRow(last)
}

// insertRow pushes down a row and those below it, and blanks the gap.
func (con *Console) insertRow(row byte) {
	last := con.lastRow()
	if row > last {
		return
	}
	if row < last {
		con.shiftRows(last, row, -1)
		con.endRow(last)
	}
	con.eraseRow(row)
}

// shiftRows gives each row from first up to, but not including, last the
// contents of its neighbour, which is step rows on. The margins stay as they are.
func (con *Console) shiftRows(first, last byte, step int8) {
	var buffer [256]byte
	text := buffer[:con.Mem[sysvar.LINLEN]]
	rows := 0
	for row := first; row != last; row += byte(step) {
		next := row + byte(step)
		*con.rowEnd(row) = *con.rowEnd(next)
		con.video.Read(con.CellAddress(cell{1, next}), text)
		con.video.Write(con.CellAddress(cell{1, row}), text)
		rows++
	}
	copy(con.Mem[sysvar.LINWRK:][:video.WideColumns], text)
	con.Spend(costShiftRows + rows*(costMoveRow+costMoveCell*len(text)))
}

// Rows returns the glyph codes of each row of the text screen, margins included, or nil in a graphics mode.
func (con *Console) Rows() [][]byte {
	if !con.InTextMode() {
		return nil
	}
	return slices.Collect(slices.Chunk(con.ReadCells(new([video.Rows * video.WideColumns]byte), con.Word(sysvar.NAMBAS)), int(con.Columns())))
}

// ReadCells copies a name table into a buffer. The cursor gives way to the character that it covers.
func (con *Console) ReadCells(buffer *[video.Rows * video.WideColumns]byte, names uint16) []byte {
	cells := buffer[:video.Rows*int(con.Columns())]
	con.video.Read(names, cells)
	if at := int((con.CellAddress(con.cursor()) - names) % vram.Size); at < len(cells) && cells[at] == cursorGlyph {
		cells[at] = con.Mem[sysvar.CURSAV]
	}
	return cells
}
