package console

import (
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/trs80/video"
)

// The control codes that the screen obeys, besides the four that end a line.
const (
	codeRubOut      = 0x08
	codeCursorOn    = 0x0E
	codeCursorOff   = 0x0F
	codeWide        = 0x17
	codeLeft        = 0x18
	codeRight       = 0x19
	codeDown        = 0x1A
	codeUp          = 0x1B
	codeHome        = 0x1C
	codeRowStart    = 0x1D
	codeEraseRow    = 0x1E
	codeEraseScreen = 0x1F
)

const cursorGlyph = '_'

// The cycles of the driver. All else comes on top of costDriver.
const (
	costDriver     = 555
	costGlyph      = 77
	costSpace      = 104
	costControl    = 125
	costNewLine    = 143
	costBlankCell  = 36
	costEraseCell  = 51
	costScroll     = 22_590
	costShowCursor = 45
)

func isLineEnd(c byte) bool { return c >= '\n' && c <= '\r' }

func (con *Console) isWide() bool { return con.Mem[sysvar.PortImage]&board.PortWide != 0 }

// stride is how many cells a character takes.
func (con *Console) stride() uint16 {
	if con.isWide() {
		return 2
	}
	return 1
}

func (con *Console) column() byte { return con.Mem[sysvar.Cursor] % video.Columns / byte(con.stride()) }

// Drive is the ROM's driver for the screen, whose cursor is in a control block.
func (con *Console) Drive(block uint16, c byte) {
	con.Sync()
	con.transcribe(c)
	cursor, covered := block+sysvar.Cursor-sysvar.VideoBlock, &con.Mem[block+sysvar.Covered-sysvar.VideoBlock]
	at := con.Word(cursor) - sysvar.Video
	if *covered != 0 {
		con.setCell(at, *covered)
	}
	switch {
	case c == codeCursorOn:
		*covered = con.Mem[sysvar.Video+at]
	case c == codeCursorOff:
		*covered = 0
	case c < ' ':
		at = con.obey(at, c)
	case c < board.FirstSpaces:
		con.Spend(costGlyph)
		at = con.put(at, board.Fold(c))
	default:
		for range c - board.FirstSpaces {
			con.Spend(costSpace)
			at = con.put(at, ' ')
		}
	}
	if at %= video.Size; *covered != 0 {
		con.Spend(costShowCursor)
		*covered, con.Cells()[at] = con.Cells()[at], cursorGlyph
	}
	con.SetWord(cursor, sysvar.Video+at)
	con.Spend(costDriver)
}

// setCell writes a cell, counted from the first. A cursor that has been poked off the screen writes nothing.
func (con *Console) setCell(at uint16, c byte) {
	if at < video.Size {
		con.Cells()[at] = board.AsStored(c)
	}
}

// put fills a cell, and returns the next. After the last it scrolls.
func (con *Console) put(at uint16, c byte) uint16 {
	con.setCell(at, c)
	if at += con.stride(); at>>8 != video.Size>>8 {
		return at
	}
	return con.scroll() + at%video.Columns
}

// scroll moves the rows up, and returns the start of the blank one at the bottom.
func (con *Console) scroll() uint16 {
	const lastRow = video.Size - video.Columns
	con.Spend(costScroll)
	copy(con.Cells()[:], con.Cells()[video.Columns:])
	con.blank(lastRow, video.Size)
	return lastRow
}

// blank fills the cells from one up to another with spaces, and returns how many they are.
func (con *Console) blank(from, to uint16) int {
	cells := con.Cells()[min(from, video.Size):min(max(from, to), video.Size)]
	for i := range cells {
		cells[i] = ' '
	}
	return len(cells)
}

// obey returns where a control code leaves the cursor.
func (con *Console) obey(at uint16, c byte) uint16 {
	row := at &^ (video.Columns - 1)
	if isLineEnd(c) {
		if row += video.Columns; row>>8 == video.Size>>8 {
			return con.scroll()
		}
		con.Spend(costNewLine + costEraseCell*con.blank(row, row+video.Columns))
		return row
	}
	if c == codeRubOut || c >= codeWide {
		con.Spend(costControl)
	}
	switch c {
	case codeRubOut:
		at -= con.stride()
		con.setCell(at, ' ')
	case codeWide:
		con.setWide(board.PortWide)
		return (at + 1) &^ 1
	case codeLeft:
		return row + (at-con.stride())%video.Columns
	case codeRight:
		return row + (at+1)%video.Columns
	case codeDown:
		return at + video.Columns
	case codeUp:
		return at - video.Columns
	case codeHome:
		con.setWide(0)
		return 0
	case codeRowStart:
		return row
	case codeEraseRow:
		con.Spend(costEraseCell * con.blank(at, row+video.Columns))
	case codeEraseScreen:
		con.Spend(costBlankCell * con.blank(at, video.Size))
	}
	return at
}

func (con *Console) setWide(bit byte) {
	con.Mem[sysvar.PortImage] = con.Mem[sysvar.PortImage]&^board.PortWide | bit
	con.WritePort(con.Mem[sysvar.PortImage])
}
