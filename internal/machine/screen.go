package machine

import (
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

// The screen modes, as SCREEN numbers them.
const (
	ModeText40 = iota
	ModeText32
	ModeGraphics
	ModeMulticolor
)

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
	startForeground = 15
	startWidth32    = 29
	startRegister1  = 0xE0 // 16 KiB, display and interrupts on

	r0ExternalVideo = 0x01
	r0Graphics      = 0x02

	fontBytes       = 256 * glyphBytes
	tileNames       = screenRows * tileColumns
	textColorBytes  = 256 / 8
	pictureBytes    = vram.Width * vram.Height / 8
	multicolorBytes = vram.Width / 4 * vram.Height / 4 / 2
)

// startBases holds BASE(0) to BASE(19) as a run finds them.
var startBases = [...][TablesPerMode]uint16{
	ModeText40:     {0x0000, 0x0000, 0x0800, 0x0000, 0x0000},
	ModeText32:     {0x1800, 0x2000, 0x0000, 0x1B00, 0x3800},
	ModeGraphics:   {0x1800, 0x2000, 0x0000, 0x1B00, 0x3800},
	ModeMulticolor: {0x0800, 0x0000, 0x0000, 0x1B00, 0x3800},
}

// baseShifts says how many low bits of each table's address its register leaves out.
var baseShifts = [TablesPerMode]uint8{10, 6, 11, 7, 11}

// startScreen sets up the screen and its work area as a run finds them. The cycles that it spends are not counted.
func (m *Machine) startScreen() {
	for mode, bases := range startBases {
		for table, addr := range bases {
			m.SetWord(baseVariable(byte(mode), table), addr)
		}
	}
	m.Mem[sysvar.LINL40], m.Mem[sysvar.LINL32] = m.Profile.Width40, startWidth32
	m.Mem[sysvar.CRTCNT], m.Mem[sysvar.CLMLST] = screenRows, commaZone
	m.Mem[sysvar.FORCLR], m.Mem[sysvar.BAKCLR], m.Mem[sysvar.BDRCLR] = startForeground, m.Profile.Background, m.Profile.Border
	m.Mem[sysvar.RG1SAV] = startRegister1
	m.SetWord(sysvar.ATRBAS, m.base(ModeText32, baseSprites))
	m.SetWord(sysvar.PATBAS, m.base(ModeText32, baseSpritePatterns))
	m.Mem[sysvar.CNSDFG], m.Mem[modifierRow] = keyLineOn, 0xFF
	m.ResetKeyTexts()
	m.ChangeMode(m.Profile.StartMode)
}

func baseVariable(mode byte, table int) uint16 {
	return sysvar.TXTNAM + 2*uint16(int(mode)*TablesPerMode+table)
}

// base returns the address that BASE gives one of a mode's tables.
func (m *Machine) base(mode byte, table int) uint16 { return m.Word(baseVariable(mode, table)) }

// InTextMode reports whether BASIC takes the screen for SCREEN 0 or 1, whatever the video chip shows.
func (m *Machine) InTextMode() bool { return m.Mem[sysvar.SCRMOD] < ModeGraphics }

// ToText is TOTEXT: it leaves a graphics mode for the latest text mode.
func (m *Machine) ToText() {
	m.Spend(costToText)
	if !m.InTextMode() && !m.hookSkips(hookToText) {
		m.ChangeMode(m.Mem[sysvar.OLDSCR])
	}
}

// ChangeMode is CHGMOD, and so INITXT, INIT32, INIGRP and INIMLT: it sets up a
// mode with a clear screen. Any mode above 3 is 3.
func (m *Machine) ChangeMode(mode byte) {
	mode = min(mode, ModeMulticolor)
	m.DisableDisplay()
	m.Mem[sysvar.SCRMOD] = mode
	if mode != ModeText40 {
		m.SetWord(sysvar.ATRBAS, m.base(mode, baseSprites))
		m.SetWord(sysvar.PATBAS, m.base(mode, baseSpritePatterns))
	}
	if m.InTextMode() {
		m.layOutText(mode)
	} else {
		m.layOutPicture(mode)
	}
	if mode != ModeText40 {
		m.resetSprites()
	}
	m.SetModeRegisters(mode)
	m.EnableDisplay()
}

func (m *Machine) layOutText(mode byte) {
	m.Mem[sysvar.OLDSCR] = mode
	m.Mem[sysvar.LINLEN] = m.Mem[sysvar.LINL40+uint16(mode)]
	m.SetWord(sysvar.NAMBAS, m.base(mode, baseNames))
	m.SetWord(sysvar.CGPBAS, m.base(mode, basePatterns))
	m.ChangeColors()
	m.clearText()
	m.loadFont()
}

// layOutPicture fills the name table so that each pattern shows in one place only, and clears the patterns.
func (m *Machine) layOutPicture(mode byte) {
	var names [tileNames]byte
	cost := costTileName
	for i := range names {
		names[i] = byte(i)
	}
	if mode == ModeMulticolor {
		// A pattern serves four rows, which take two of its bytes each.
		cost = costBlockName
		for i := range names {
			names[i] = byte(i/(4*tileColumns)*tileColumns + i%tileColumns)
		}
	}
	m.writeVideo(m.base(mode, baseNames), names[:])
	m.Pass(cost * len(names))
	m.ClearScreen()
}

// loadFont copies the glyphs that CGPNT points at into video memory.
func (m *Machine) loadFont() {
	if m.hookSkips(hookLoadFont) {
		return
	}
	slot, from := m.Mem[sysvar.CGPNT]&3, m.Word(sysvar.CGPNT+1)
	font, cost := m.Font, costFontByte
	if slot != romSlot || from != m.Profile.FontAddress {
		font = new([fontBytes]byte)
		for i := range font {
			font[i] = m.readSlot(slot, from+uint16(i))
		}
	}
	if from >= RAMStart {
		cost = costFontByteRAM
	}
	m.writeVideo(m.Word(sysvar.CGPBAS), font[:])
	m.Pass(cost * fontBytes)
}

// SetModeRegisters is SETTXT, SETT32, SETGRP and SETMLT: it points the video
// chip at a mode's tables, and touches neither them nor BASIC's idea of the mode.
func (m *Machine) SetModeRegisters(mode byte) {
	m.Spend(costSetMode)
	r0 := m.Mem[sysvar.RG0SAV] & r0ExternalVideo
	r1 := m.Mem[sysvar.RG1SAV] &^ (vram.R1Text | vram.R1Multicolor)
	var masks [TablesPerMode]byte
	switch mode {
	case ModeText40:
		r1 |= vram.R1Text
	case ModeGraphics:
		r0 = m.Mem[sysvar.RG0SAV] | r0Graphics
		// With these bits set, each third of the screen has colours and patterns of its own.
		masks[baseColors], masks[basePatterns] = 0x7F, 0x03
	case ModeMulticolor:
		r1 |= vram.R1Multicolor
	}
	m.WriteRegister(0, r0)
	m.WriteRegister(1, r1)
	for table, shift := range baseShifts {
		m.WriteRegister(byte(2+table), byte(m.base(mode, table)>>shift)|masks[table])
	}
}

// ChangeColors is CHGCLR: it shows FORCLR, BAKCLR and BDRCLR, as far as the mode can.
func (m *Machine) ChangeColors() {
	m.Spend(costChangeColors)
	text := m.Mem[sysvar.FORCLR]<<4 | m.Mem[sysvar.BAKCLR]
	switch m.Mem[sysvar.SCRMOD] {
	case ModeText40:
		m.WriteRegister(7, text)
		return
	case ModeText32:
		m.Spend(costTileColors)
		m.FillVideo(m.base(ModeText32, baseColors), textColorBytes, text)
	}
	m.WriteRegister(7, m.Mem[sysvar.BDRCLR])
}

// ClearScreen is CLS, in any mode.
func (m *Machine) ClearScreen() {
	if m.InTextMode() {
		m.clearText()
		return
	}
	m.Spend(costClearPicture)
	m.ChangeColors()
	background := m.Mem[sysvar.BAKCLR]
	if m.Mem[sysvar.SCRMOD] == ModeGraphics {
		m.FillVideo(m.base(ModeGraphics, baseColors), pictureBytes, background)
		m.FillVideo(m.base(ModeGraphics, basePatterns), pictureBytes, 0)
	} else {
		m.FillVideo(m.base(ModeMulticolor, basePatterns), multicolorBytes, background<<4|background)
	}
}

// ClearSprites is CLRSPR: it applies the sprite size in RG1SAV, erases every pattern and hides every sprite.
func (m *Machine) ClearSprites() {
	const patternBytes = 256 * 8
	m.WriteRegister(1, m.Mem[sysvar.RG1SAV])
	m.FillVideo(m.Word(sysvar.PATBAS), patternBytes, 0)
	m.resetSprites()
}

// resetSprites moves each sprite below the screen, with its own pattern and the foreground colour. Its x stays.
func (m *Machine) resetSprites() {
	const sprites, entryBytes, hiddenY = 32, 4, 209
	patterns := byte(1)
	if m.Mem[sysvar.RG1SAV]&vram.R1Large != 0 {
		patterns = 4
	}
	for n := range byte(sprites) {
		entry := m.Word(sysvar.ATRBAS) + entryBytes*uint16(n)
		m.VDP.Poke(entry, hiddenY)
		m.VDP.Poke(entry+2, n*patterns)
		m.VDP.Poke(entry+3, m.Mem[sysvar.FORCLR])
	}
	m.Pass(costResetSprites)
}
