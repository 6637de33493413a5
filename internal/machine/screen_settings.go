package machine

import "msxbasic/internal/sysvar"

// commaZone is the width of the zones that a comma in PRINT moves between.
const commaZone = 14

// SetWidth is WIDTH: it sets the width of the latest text mode, and clears the
// screen unless that is no change. It reports false if the mode has no such width.
func (m *Machine) SetWidth(width byte) bool {
	variable, widest := uint16(sysvar.LINL40), byte(wideColumns)
	if m.Mem[sysvar.OLDSCR] != ModeText40 {
		variable, widest = sysvar.LINL32, tileColumns
	}
	if width == 0 || width > widest {
		return false
	}
	if width != m.Mem[sysvar.LINLEN] {
		m.Output(codeClear)
		m.Mem[sysvar.LINLEN], m.Mem[variable] = width, width
		m.FitCommaZones()
		m.Output(codeClear)
	}
	return true
}

// FitCommaZones sets CLMLST to the start of the last whole zone in a row.
func (m *Machine) FitCommaZones() {
	m.Mem[sysvar.CLMLST] = (m.Mem[sysvar.LINLEN]/commaZone - 1) * commaZone
}

// SetBase is BASE(n)=addr. It reports false if the table cannot start there. A change
// to the present mode reaches the video chip, but printing goes on in the old tables.
func (m *Machine) SetBase(n int, addr uint16) bool {
	mode, table := byte(n/TablesPerMode), n%TablesPerMode
	alignment := uint16(1) << baseShifts[table]
	if mode == ModeGraphics && (table == baseColors || table == basePatterns) {
		alignment = 0x2000
	}
	if addr%alignment != 0 {
		return false
	}
	m.SetWord(baseVariable(mode, table), addr)
	switch {
	case mode != m.Mem[sysvar.SCRMOD]:
	case mode == ModeText32 || mode == ModeGraphics:
		m.SetModeRegisters(mode + 1) // the machine's own slip
	default:
		m.SetModeRegisters(mode)
	}
	return true
}
