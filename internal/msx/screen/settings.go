package screen

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/console"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/video"
)

// commaZone is the width of the zones that a comma in PRINT moves between.
const commaZone = 14

// SetWidth is WIDTH: it sets the width of the latest text mode, and clears the
// screen unless that is no change. It reports false if the mode has no such width.
func (s *Screen) SetWidth(width byte) bool {
	variable, widest := uint16(sysvar.LINL40), byte(video.WideColumns)
	if s.Mem[sysvar.OLDSCR] != board.ModeText40 {
		variable, widest = sysvar.LINL32, video.TileColumns
	}
	if width == 0 || width > widest {
		return false
	}
	if width != s.Mem[sysvar.LINLEN] {
		s.console.Output(console.CodeClear)
		s.Mem[sysvar.LINLEN], s.Mem[variable] = width, width
		s.FitCommaZones()
		s.console.Output(console.CodeClear)
	}
	return true
}

// FitCommaZones sets CLMLST to the start of the last whole zone in a row.
func (s *Screen) FitCommaZones() {
	s.Mem[sysvar.CLMLST] = (s.Mem[sysvar.LINLEN]/commaZone - 1) * commaZone
}

// SetBase is BASE(n)=addr. It reports false if the table cannot start there. A change
// to the present mode reaches the video chip, but printing goes on in the old tables.
func (s *Screen) SetBase(n int, addr uint16) bool {
	mode, table := byte(n/TablesPerMode), n%TablesPerMode
	alignment := uint16(1) << baseShifts[table]
	if mode == board.ModeGraphics && (table == baseColors || table == basePatterns) {
		alignment = 0x2000
	}
	if addr%alignment != 0 {
		return false
	}
	s.SetWord(BaseVariable(mode, table), addr)
	switch {
	case mode != s.Mem[sysvar.SCRMOD]:
	case mode == board.ModeText32 || mode == board.ModeGraphics:
		s.SetModeRegisters(mode + 1) // the machine's own slip
	default:
		s.SetModeRegisters(mode)
	}
	return true
}
