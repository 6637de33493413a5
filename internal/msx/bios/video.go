package bios

import (
	"msxbasic/internal/mcode"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/graphics"
	"msxbasic/internal/msx/screen"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/video"
	"msxbasic/internal/z80"
)

// videoRoutines are the entries for the video chip and the screen modes.
func (m *BIOS) videoRoutines(c *z80.CPU) []routine {
	// wrote leaves the registers as writing a video register does.
	wrote := func(n byte) {
		c.SetResult(m.Mem[sysvar.RG0SAV+uint16(n)])
		c.F &^= z80.FlagZ
		c.SetBC(uint16(n))
	}
	// setUp leaves them as going through a mode's tables does.
	setUp := func(mode byte) {
		c.SetHL(screen.BaseVariable(mode, screen.TablesPerMode))
		if c.SetDE(0); mode == board.ModeGraphics {
			c.SetDE(0x7F03)
		}
	}
	change := func(mode byte) {
		m.Screen.ChangeMode(mode)
		setUp(m.Mem[sysvar.SCRMOD])
		wrote(1)
	}
	start := func(mode byte) func() { return func() { change(mode) } }
	set := func(mode byte) func() {
		return func() {
			m.Screen.SetModeRegisters(mode)
			setUp(mode)
			c.SetAF(uint16(m.Mem[sysvar.RG6SAV]) << 8)
			c.SetBC(7)
		}
	}
	return []routine{
		{0x0041, "DISSCR", 0, ei, func() { m.Video.DisableDisplay(); wrote(1) }},
		{0x0044, "ENASCR", 13, ei, func() { m.Video.EnableDisplay(); wrote(1) }},
		{0x0047, "WRTVDP", 0, ei, func() { m.Video.WriteRegister(c.C, c.B); wrote(c.C) }},
		{0x013E, "RDVDP", 34, quiet, func() { c.A = c.Bus.In(board.PortVideoControl) }},
		{0x004A, "RDVRM", 155, ei | quiet, func() {
			c.SetResult(c.H & highAddress)
			c.A = m.VDP.Peek(c.HL())
		}},
		{0x004D, "WRTVRM", 186, ei, func() { m.VDP.Poke(c.HL(), c.A) }},
		{0x0050, "SETRD", 74, ei, func() { m.VDP.SetAddress(c.HL(), false); c.SetResult(c.H & highAddress) }},
		{0x0053, "SETWRT", 82, ei, func() { m.VDP.SetAddress(c.HL(), true); c.SetResult(c.H&highAddress | writeAddress) }},
		{0x0056, "FILVRM", 0, ei, func() { m.Video.Fill(c.HL(), mcode.Count(c.BC()), c.A); c.SetBC(0) }},
		{0x0059, "LDIRMV", 138, ei, func() {
			m.copyBlock(c, func(i uint16) { c.Bus.Write(c.DE()+i, m.VDP.Peek(c.HL()+i)) })
		}},
		{0x005C, "LDIRVM", 111, ei, func() {
			from, to := c.HL(), c.DE()
			c.SetDE(from)
			c.SetHL(to)
			m.copyBlock(c, func(i uint16) { m.VDP.Poke(to+i, c.Bus.Read(from+i)) })
		}},

		{0x005F, "CHGMOD", 40, ei, func() { change(c.A) }},
		{0x006C, "INITXT", 0, ei, start(board.ModeText40)},
		{0x006F, "INIT32", 0, ei, start(board.ModeText32)},
		{0x0072, "INIGRP", 0, ei, start(board.ModeGraphics)},
		{0x0075, "INIMLT", 0, ei, start(board.ModeMulticolor)},
		{0x0078, "SETTXT", 0, ei, set(board.ModeText40)},
		{0x007B, "SETT32", 0, ei, set(board.ModeText32)},
		{0x007E, "SETGRP", 0, ei, set(board.ModeGraphics)},
		{0x0081, "SETMLT", 0, ei, set(board.ModeMulticolor)},
		{0x00D2, "TOTEXT", 0, 0, func() {
			text := m.InTextMode()
			if !text {
				m.enableInterrupts()
			}
			m.Screen.ToText()
			if c.SetComparison(m.Mem[sysvar.SCRMOD], board.ModeGraphics); !text {
				setUp(c.A)
				wrote(1)
			}
		}},
		{0x0062, "CHGCLR", 0, ei, func() { m.Screen.ChangeColors(); wrote(7) }},

		{0x0069, "CLRSPR", 0, ei, func() {
			m.Screen.ClearSprites()
			c.A, c.E = m.Mem[sysvar.FORCLR], m.Mem[sysvar.FORCLR]
			c.SetHL(m.Graphics.SpriteAddress(32))
			c.SetBC(uint16(4 * m.Graphics.SpriteBytes()))
		}},
		{0x0084, "CALPAT", 177, quiet, func() {
			m.Spend(m.Graphics.SpriteBytes() * 4 / 3)
			c.SetHL(m.Graphics.SpritePatternAddress(c.A))
			c.SetDE(c.HL() - m.Graphics.SpritePatternAddress(0))
			c.SetComparison(byte(m.Graphics.SpriteBytes()), graphics.SmallSpriteBytes)
		}},
		{0x0087, "CALATR", 93, quiet, func() {
			c.SetHL(m.Graphics.SpriteAddress(c.A))
			c.SetDE(c.HL() - m.Graphics.SpriteAddress(0))
			c.SetFlag(z80.FlagC, false)
		}},
		{0x008A, "GSPSIZ", 60, quiet, func() {
			c.A = byte(m.Graphics.SpriteBytes())
			c.SetFlag(z80.FlagC, c.A == graphics.LargeSpriteBytes)
		}},
	}
}

const (
	highAddress  = 0x3F // the bits of a video address's high byte
	writeAddress = 0x40 // and the bit that is sent with them to write there
)

// copyBlock moves BC bytes to or from the memory at DE, and leaves DE after them.
func (m *BIOS) copyBlock(c *z80.CPU, move func(offset uint16)) {
	for i := range mcode.Count(c.BC()) {
		move(uint16(i))
		m.Pass(video.CostCopyByte)
	}
	c.SetDE(c.DE() + c.BC())
	c.SetBC(0)
	c.SetResult(0)
}
