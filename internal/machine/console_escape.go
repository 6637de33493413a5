package machine

import "msxbasic/internal/sysvar"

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
func (m *Machine) Position(column, row byte) {
	m.Spend(costPosition)
	m.OutputText([]byte{codeEscape, 'Y', row - 1 + ' ', column - 1 + ' '})
}

// ShowCursor says whether the cursor shows all the time, or only in a wait for a key.
func (m *Machine) ShowCursor(always bool) {
	command := byte('x')
	if always {
		command = 'y'
	}
	m.OutputText([]byte{codeEscape, command, optionShowCursor})
}

func (m *Machine) continueEscape(c byte) {
	state := m.Mem[sysvar.ESCCNT]
	m.Mem[sysvar.ESCCNT] = escapeNone
	switch {
	case state > 0x7F:
		m.obeyEscape(c)
	case state == escapeReset || state == escapeSet:
		m.setOption(c, state-escapeReset)
	case state == escapeColumn:
		m.Spend(costEscapeColumn)
		m.Mem[sysvar.CSRX] = coordinate(c, m.Mem[sysvar.LINLEN])
	default:
		m.Spend(costEscapeRow)
		m.Mem[sysvar.CSRY] = coordinate(c, m.lastRow())
		m.Mem[sysvar.ESCCNT] = escapeColumn
	}
}

// coordinate decodes a parameter of ESC Y, in which a space stands for the first row or column.
func coordinate(c, limit byte) byte {
	if c-' ' < limit {
		return c - ' ' + 1
	}
	return limit
}

func (m *Machine) setOption(option, value byte) {
	m.Spend(costEscapeOption)
	switch option {
	case optionUnderline:
		m.Mem[sysvar.CSTYLE] = value
	case optionShowCursor:
		m.Mem[sysvar.CSRSW] = value
	}
}

func (m *Machine) obeyEscape(c byte) {
	m.Spend(escapeCost(c))
	at := m.cursor()
	switch c {
	case 'j', 'E':
		m.clearText()
	case 'K':
		m.eraseToRowEnd(at)
	case 'J':
		m.eraseToScreenEnd(at)
	case 'l':
		m.eraseRow(at.row)
	case 'L':
		m.Mem[sysvar.CSRX] = 1
		m.insertRow(at.row)
	case 'M':
		m.Mem[sysvar.CSRX] = 1
		m.deleteRow(at.row)
	case 'A':
		m.stepUp()
	case 'B':
		m.stepDown()
	case 'C':
		m.stepRight()
	case 'D':
		m.stepLeft()
	case 'H':
		m.setCursor(home)
	case 'Y':
		m.Mem[sysvar.ESCCNT] = escapeRow
	case 'x':
		m.Mem[sysvar.ESCCNT] = escapeReset
	case 'y':
		m.Mem[sysvar.ESCCNT] = escapeSet
	}
}
