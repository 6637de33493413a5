package console

import "msxbasic/internal/msx/sysvar"

// The values of ESCCNT: what the next character of an escape sequence is.
const (
	escapeNone    = 0
	escapeReset   = 1 // the option that ESC x clears
	escapeSet     = 2 // the option that ESC y sets
	escapeColumn  = 3
	escapeRow     = 4
	escapeStarted = 0xFF
)

// The options of ESC x and ESC y.
const (
	optionUnderline  = '4'
	optionShowCursor = '5'
)

// Position is POSIT: it moves the cursor to a column and a row, counted from 1.
// It sends ESC Y, so a coordinate that wraps round to the graphic prefix derails it.
func (con *Console) Position(column, row byte) {
	con.Spend(costPosition)
	con.OutputText([]byte{codeEscape, 'Y', row - 1 + ' ', column - 1 + ' '})
}

// ShowCursor says whether the cursor shows all the time, or only in a wait for a key.
func (con *Console) ShowCursor(always bool) {
	command := byte('x')
	if always {
		command = 'y'
	}
	con.OutputText([]byte{codeEscape, command, optionShowCursor})
}

func (con *Console) continueEscape(c byte) {
	state := con.Mem[sysvar.ESCCNT]
	con.Mem[sysvar.ESCCNT] = escapeNone
	switch {
	case state > 0x7F:
		con.obeyEscape(c)
	case state == escapeReset || state == escapeSet:
		con.setOption(c, state-escapeReset)
	case state == escapeColumn:
		con.Spend(costEscapeColumn)
		con.Mem[sysvar.CSRX] = coordinate(c, con.Mem[sysvar.LINLEN])
	default:
		con.Spend(costEscapeRow)
		con.Mem[sysvar.CSRY] = coordinate(c, con.lastRow())
		con.Mem[sysvar.ESCCNT] = escapeColumn
	}
}

// coordinate decodes a parameter of ESC Y, in which a space stands for the first row or column.
func coordinate(c, limit byte) byte {
	if c-' ' < limit {
		return c - ' ' + 1
	}
	return limit
}

func (con *Console) setOption(option, value byte) {
	con.Spend(costEscapeOption)
	switch option {
	case optionUnderline:
		con.Mem[sysvar.CSTYLE] = value
	case optionShowCursor:
		con.Mem[sysvar.CSRSW] = value
	}
}

func (con *Console) obeyEscape(c byte) {
	con.Spend(escapeCost(c))
	at := con.cursor()
	switch c {
	case 'j', 'E':
		con.ClearText()
	case 'K':
		con.eraseToRowEnd(at)
	case 'J':
		con.eraseToScreenEnd(at)
	case 'l':
		con.eraseRow(at.row)
	case 'L':
		con.Mem[sysvar.CSRX] = 1
		con.insertRow(at.row)
	case 'M':
		con.Mem[sysvar.CSRX] = 1
		con.deleteRow(at.row)
	case 'A':
		con.stepUp()
	case 'B':
		con.stepDown()
	case 'C':
		con.stepRight()
	case 'D':
		con.stepLeft()
	case 'H':
		con.setCursor(Home)
	case 'Y':
		con.Mem[sysvar.ESCCNT] = escapeRow
	case 'x':
		con.Mem[sysvar.ESCCNT] = escapeReset
	case 'y':
		con.Mem[sysvar.ESCCNT] = escapeSet
	}
}
