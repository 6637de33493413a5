package bios

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/console"
	"msxbasic/internal/msx/keyboard"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/system"
	"msxbasic/internal/z80"
)

// consoleRoutines are the entries for the text screen, the line editor and the printer.
func (m *BIOS) consoleRoutines(c *z80.CPU) []routine {
	finish := func() {
		c.SetResult(0)
		c.SetBC(0)
	}
	edit := func(read func() ([]byte, bool)) func() {
		return func() {
			_, ok := read()
			c.SetHL(sysvar.BUFMIN)
			c.SetFlag(z80.FlagC, !ok)
		}
	}
	return []routine{
		{0x0018, "OUTDO", 0, ei, func() { m.Console.Output(c.A) }},
		{0x00A2, "CHPUT", 0, ei, func() { m.Console.PutChar(c.A) }},
		{0x00AB, "CNVCHR", 140, 0, func() {
			var kind board.CharKind
			c.A, kind = m.ConvertChar(c.A)
			c.SetFlag(z80.FlagZ, kind != board.CharGraphic)
			c.SetFlag(z80.FlagC, kind != board.CharPrefix)
		}},
		{0x00C3, "CLS", 23, 0, func() {
			// It is the statement's own routine, which refuses when more text follows.
			if c.F&z80.FlagZ != 0 {
				m.enableInterrupts()
				m.Screen.Clear()
				finish()
			}
		}},
		{0x00C6, "POSIT", 0, 0, func() { m.Console.Position(c.H, c.L); c.SetResult(c.H + ' ' - 1) }},
		{0x003E, "INIFNK", 0, 0, func() {
			m.Console.ResetKeyTexts()
			c.SetBC(0)
			c.SetDE(sysvar.FNKSTR + console.FunctionKeys*console.FunctionKeySize)
		}},
		{0x00C9, "FNKSB", 0, ei, func() { m.Console.RefreshKeys(); c.SetResult(0) }},
		{0x00CC, "ERAFNK", 0, ei, m.Console.HideKeys},
		{0x00CF, "DSPFNK", 0, ei, func() { m.Console.ShowKeys(); finish() }},
		{0x00AE, "PINLIN", 0, ei, edit(m.Console.ReadProgramLine)},
		{0x00B1, "INLIN", 0, ei, edit(m.Console.ReadInputLine)},
		{0x00B4, "QINLIN", 0, ei, edit(m.Console.ReadAnswer)},
		{0x6678, "STROUT", 1500, ei, func() { m.printString(c.HL()) }},

		{0x00A5, "LPTOUT", 0, 0, func() { m.Printer.PrintRaw(c.A); c.SetResult(c.A) }},
		{0x00A8, "LPTSTT", 83, quiet, func() { c.SetDifference(0, 1) }},
		{0x014D, "OUTDLP", 0, 0, func() { m.Printer.PrintChar(c.A); c.SetResult(c.A) }},
	}
}

// printString prints up to a zero or a quote. As BASIC does it by making a string of the text, that is left in DAC.
func (m *BIOS) printString(addr uint16) {
	var length byte
	for ; length < 255; length++ {
		char := m.cpu.Bus.Read(addr + uint16(length))
		if char == 0 || char == '"' {
			break
		}
		m.Console.Output(char)
	}
	m.Mem[sysvar.VALTYP], m.Mem[sysvar.DSCTMP] = stringKind, length
	m.SetWord(sysvar.DSCTMP+1, addr)
	m.SetWord(integerDAC, sysvar.DSCTMP)
}

// enableInterrupts is EI, for a routine that does not always come to one.
func (m *BIOS) enableInterrupts() {
	m.cpu.IFF1, m.cpu.IFF2 = true, true
	m.MaskInterrupts(false)
}

// inputRoutines are the entries for the keyboard and the controllers.
func (m *BIOS) inputRoutines(c *z80.CPU) []routine {
	checkStop := func() {
		if m.Mem[sysvar.INTFLG] != 0 && m.Keyboard.CheckStop() {
			panic(system.StopBreak)
		}
		c.SetResult(0)
	}
	return []routine{
		{0x009C, "CHSNS", 0, ei | polls, func() {
			m.Keyboard.HasKey()
			c.SetDifference(m.Mem[sysvar.PUTPNT], m.Mem[sysvar.GETPNT])
		}},
		{0x009F, "CHGET", 0, ei, func() {
			c.A = m.Keyboard.GetKey()
			c.F = z80.FlagS | z80.FlagN
		}},
		{0x0156, "KILBUF", 56, quiet, func() { m.Keyboard.ClearKeys(); c.SetHL(m.Word(sysvar.PUTPNT)) }},
		{0x0141, "SNSMAT", 86, ei | polls, func() {
			c.C = c.A
			c.A = m.Keyboard.ReadRow(c.A)
			c.SetSign(m.Keyboard.PortC())
		}},
		{0x00B7, "BREAKX", 0, polls, func() {
			if c.SetResult(0x10); m.Keyboard.BreakIsDown() {
				c.F |= z80.FlagC
			}
		}},
		{0x00BA, "ISCNTC", 116, ei | polls, checkStop},
		{0x00BD, "CKCNTC", 179, ei | polls, checkStop},
		{0x0132, "CHGCAP", 60, 0, func() { m.Keyboard.SetPortCBit(keyboard.CapsLampOff, c.A != 0); c.SetResult(c.A) }},
		{0x0135, "CHGSND", 60, 0, func() { m.Keyboard.SetPortCBit(keyboard.ClickHigh, c.A != 0); c.SetResult(c.A) }},

		{0x00D5, "GTSTCK", 0, ei | polls, func() {
			c.A = m.Keyboard.Stick(c.A)
			c.F = 0 // the flags say nothing of the direction
		}},
		{0x00D8, "GTTRIG", 0, ei | polls, func() { setTruth(c, m.Keyboard.Trigger(c.A)) }},
		{0x00DB, "GTPAD", 0, ei | polls, func() { c.SetResult(m.Keyboard.Pad(c.A)) }},
		{0x00DE, "GTPDL", 0, ei | polls, func() { c.SetResult(m.Keyboard.Paddle(c.A)) }},
	}
}

// setTruth leaves FF with carry, or 0.
func setTruth(c *z80.CPU, yes bool) { c.SetDifference(0, board.AllOrNone(yes)&1) }
