// Package screen sets up the MSX's screen modes, and finds text on the display.
package screen

import (
	"msxbasic/internal/font"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/console"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/video"
	"msxbasic/internal/vram"
)

// A Screen is the modes and their tables.
type Screen struct {
	*board.Board
	video   *video.Video
	console *console.Console

	search failedSearch
}

// New returns the screen of a board.
func New(b *board.Board, video *video.Video, console *console.Console) *Screen {
	return &Screen{Board: b, video: video, console: console}
}

// The tables that each mode has in video memory, in the order of BASE and of the registers.
const (
	baseNames = iota
	baseColors
	basePatterns
	baseSprites
	baseSpritePatterns

	TablesPerMode
)

const (
	startWidth32   = 29
	startRegister1 = 0xE0 // 16 KiB, display and interrupts on

	r0ExternalVideo = 0x01
	r0Graphics      = 0x02

	tileNames       = video.Rows * video.TileColumns
	textColorBytes  = 256 / 8
	pictureBytes    = vram.Width * vram.Height / 8
	multicolorBytes = vram.Width / 4 * vram.Height / 4 / 2
)

// The cycles of the work on whole screens.
const (
	costSetMode      = 1985
	costChangeColors = 125
	costTileColors   = 60
	costClearPicture = 150
	costResetSprites = 22071
	costFontByte     = 476
	costFontByteRAM  = 598
	costTileName     = 30
	costBlockName    = 32
	costToText       = 74
)

// startBases holds BASE(0) to BASE(19) as a run finds them.
var startBases = [...][TablesPerMode]uint16{
	board.ModeText40:     {0x0000, 0x0000, 0x0800, 0x0000, 0x0000},
	board.ModeText32:     {0x1800, 0x2000, 0x0000, 0x1B00, 0x3800},
	board.ModeGraphics:   {0x1800, 0x2000, 0x0000, 0x1B00, 0x3800},
	board.ModeMulticolor: {0x0800, 0x0000, 0x0000, 0x1B00, 0x3800},
}

// baseShifts says how many low bits of each table's address its register leaves out.
var baseShifts = [TablesPerMode]uint8{10, 6, 11, 7, 11}

// Start sets up the screen and its work area as a run finds them. The cycles that it spends are not counted.
func (s *Screen) Start() {
	for mode, bases := range startBases {
		for table, addr := range bases {
			s.SetWord(BaseVariable(byte(mode), table), addr)
		}
	}
	s.Mem[sysvar.LINL40], s.Mem[sysvar.LINL32] = s.Profile.Width40, startWidth32
	s.Mem[sysvar.CRTCNT], s.Mem[sysvar.CLMLST] = video.Rows, commaZone
	s.Mem[sysvar.FORCLR], s.Mem[sysvar.BAKCLR], s.Mem[sysvar.BDRCLR] = board.Foreground, s.Profile.Background, s.Profile.Border
	s.Mem[sysvar.RG1SAV] = startRegister1
	s.SetWord(sysvar.ATRBAS, s.base(board.ModeText32, baseSprites))
	s.SetWord(sysvar.PATBAS, s.base(board.ModeText32, baseSpritePatterns))
	s.Mem[sysvar.CNSDFG], s.Mem[sysvar.ShiftRow] = console.KeyLineOn, 0xFF
	s.console.ResetKeyTexts()
	s.ChangeMode(s.Profile.StartMode)
}

// BaseVariable returns where the work area has the address of one of a mode's tables.
func BaseVariable(mode byte, table int) uint16 {
	return sysvar.TXTNAM + 2*uint16(int(mode)*TablesPerMode+table)
}

// base returns the address that BASE gives one of a mode's tables.
func (s *Screen) base(mode byte, table int) uint16 { return s.Word(BaseVariable(mode, table)) }

// ToText is TOTEXT: it leaves a graphics mode for the latest text mode.
func (s *Screen) ToText() {
	s.Spend(costToText)
	if !s.InTextMode() && !s.HookSkips(sysvar.HTOTE) {
		s.ChangeMode(s.Mem[sysvar.OLDSCR])
	}
}

// ChangeMode is CHGMOD, and so INITXT, INIT32, INIGRP and INIMLT: it sets up a
// mode with a clear screen. Any mode above 3 is 3.
func (s *Screen) ChangeMode(mode byte) {
	mode = min(mode, board.ModeMulticolor)
	s.video.DisableDisplay()
	s.Mem[sysvar.SCRMOD] = mode
	if mode != board.ModeText40 {
		s.SetWord(sysvar.ATRBAS, s.base(mode, baseSprites))
		s.SetWord(sysvar.PATBAS, s.base(mode, baseSpritePatterns))
	}
	if s.InTextMode() {
		s.layOutText(mode)
	} else {
		s.layOutPicture(mode)
	}
	if mode != board.ModeText40 {
		s.resetSprites()
	}
	s.SetModeRegisters(mode)
	s.video.EnableDisplay()
}

func (s *Screen) layOutText(mode byte) {
	s.Mem[sysvar.OLDSCR] = mode
	s.Mem[sysvar.LINLEN] = s.Mem[sysvar.LINL40+uint16(mode)]
	s.SetWord(sysvar.NAMBAS, s.base(mode, baseNames))
	s.SetWord(sysvar.CGPBAS, s.base(mode, basePatterns))
	s.ChangeColors()
	s.console.ClearText()
	s.loadFont()
}

// layOutPicture fills the name table so that each pattern shows in one place only, and clears the patterns.
func (s *Screen) layOutPicture(mode byte) {
	var names [tileNames]byte
	cost := costTileName
	for i := range names {
		names[i] = byte(i)
	}
	if mode == board.ModeMulticolor {
		// A pattern serves four rows, which take two of its bytes each.
		cost = costBlockName
		for i := range names {
			names[i] = byte(i/(4*video.TileColumns)*video.TileColumns + i%video.TileColumns)
		}
	}
	s.video.Write(s.base(mode, baseNames), names[:])
	s.Pass(cost * len(names))
	s.Clear()
}

// loadFont copies the glyphs that CGPNT points at into video memory.
func (s *Screen) loadFont() {
	if s.HookSkips(sysvar.HINIP) {
		return
	}
	slot, from := s.Mem[sysvar.CGPNT]&3, s.Word(sysvar.CGPNT+1)
	glyphs, cost := s.Font, costFontByte
	if slot != board.ROMSlot || from != s.Profile.FontAddress {
		glyphs = new([font.Size]byte)
		for i := range glyphs {
			glyphs[i] = s.ReadSlot(slot, from+uint16(i))
		}
	}
	if from >= board.RAMStart {
		cost = costFontByteRAM
	}
	s.video.Write(s.Word(sysvar.CGPBAS), glyphs[:])
	s.Pass(cost * font.Size)
}

// SetModeRegisters is SETTXT, SETT32, SETGRP and SETMLT: it points the video
// chip at a mode's tables, and touches neither them nor BASIC's idea of the mode.
func (s *Screen) SetModeRegisters(mode byte) {
	s.Spend(costSetMode)
	r0 := s.Mem[sysvar.RG0SAV] & r0ExternalVideo
	r1 := s.Mem[sysvar.RG1SAV] &^ (vram.R1Text | vram.R1Multicolor)
	var masks [TablesPerMode]byte
	switch mode {
	case board.ModeText40:
		r1 |= vram.R1Text
	case board.ModeGraphics:
		r0 = s.Mem[sysvar.RG0SAV] | r0Graphics
		// With these bits set, each third of the screen has colours and patterns of its own.
		masks[baseColors], masks[basePatterns] = 0x7F, 0x03
	case board.ModeMulticolor:
		r1 |= vram.R1Multicolor
	}
	s.video.WriteRegister(0, r0)
	s.video.WriteRegister(1, r1)
	for table, shift := range baseShifts {
		s.video.WriteRegister(byte(2+table), byte(s.base(mode, table)>>shift)|masks[table])
	}
}

// ChangeColors is CHGCLR: it shows FORCLR, BAKCLR and BDRCLR, as far as the mode can.
func (s *Screen) ChangeColors() {
	s.Spend(costChangeColors)
	text := s.Mem[sysvar.FORCLR]<<4 | s.Mem[sysvar.BAKCLR]
	switch s.Mem[sysvar.SCRMOD] {
	case board.ModeText40:
		s.video.WriteRegister(7, text)
		return
	case board.ModeText32:
		s.Spend(costTileColors)
		s.video.Fill(s.base(board.ModeText32, baseColors), textColorBytes, text)
	}
	s.video.WriteRegister(7, s.Mem[sysvar.BDRCLR])
}

// Clear is CLS, in any mode.
func (s *Screen) Clear() {
	if s.InTextMode() {
		s.console.ClearText()
		return
	}
	s.Spend(costClearPicture)
	s.ChangeColors()
	background := s.Mem[sysvar.BAKCLR]
	if s.Mem[sysvar.SCRMOD] == board.ModeGraphics {
		s.video.Fill(s.base(board.ModeGraphics, baseColors), pictureBytes, background)
		s.video.Fill(s.base(board.ModeGraphics, basePatterns), pictureBytes, 0)
	} else {
		s.video.Fill(s.base(board.ModeMulticolor, basePatterns), multicolorBytes, background<<4|background)
	}
}

// ClearSprites is CLRSPR: it applies the sprite size in RG1SAV, erases every pattern and hides every sprite.
func (s *Screen) ClearSprites() {
	const patternBytes = 256 * 8
	s.video.WriteRegister(1, s.Mem[sysvar.RG1SAV])
	s.video.Fill(s.Word(sysvar.PATBAS), patternBytes, 0)
	s.resetSprites()
}

// resetSprites moves each sprite below the screen, with its own pattern and the foreground colour. Its x stays.
func (s *Screen) resetSprites() {
	const sprites, entryBytes, hiddenY = 32, 4, 209
	patterns := byte(1)
	if s.Mem[sysvar.RG1SAV]&vram.R1Large != 0 {
		patterns = 4
	}
	for n := range byte(sprites) {
		entry := s.Word(sysvar.ATRBAS) + entryBytes*uint16(n)
		s.VDP.Poke(entry, hiddenY)
		s.VDP.Poke(entry+2, n*patterns)
		s.VDP.Poke(entry+3, s.Mem[sysvar.FORCLR])
	}
	s.Pass(costResetSprites)
}
