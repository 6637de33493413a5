package machine

import (
	"msxbasic/internal/sysvar"
	"msxbasic/internal/z80"
)

// consoleRoutines are the entries for the text screen, the line editor and the printer.
func (m *Machine) consoleRoutines(c *z80.CPU) []routine {
	finish := func() {
		setResult(c, 0)
		c.SetBC(0)
	}
	edit := func(read func() ([]byte, bool)) func() {
		return func() {
			_, ok := read()
			c.SetHL(sysvar.BUFMIN)
			setFlag(c, z80.FlagC, !ok)
		}
	}
	return []routine{
		{0x0018, "OUTDO", 0, ei, func() { m.Output(c.A) }},
		{0x00A2, "CHPUT", 0, ei, func() { m.PutChar(c.A) }},
		{0x00AB, "CNVCHR", 140, 0, func() {
			var kind CharKind
			c.A, kind = m.ConvertChar(c.A)
			setFlag(c, z80.FlagZ, kind != CharGraphic)
			setFlag(c, z80.FlagC, kind != CharPrefix)
		}},
		{0x00C3, "CLS", 23, 0, func() {
			// It is the statement's own routine, which refuses when more text follows.
			if c.F&z80.FlagZ != 0 {
				m.enableInterrupts()
				m.ClearScreen()
				finish()
			}
		}},
		{0x00C6, "POSIT", 0, 0, func() { m.Position(c.H, c.L); setResult(c, c.H+' '-1) }},
		{0x003E, "INIFNK", 0, 0, func() {
			m.ResetKeyTexts()
			c.SetBC(0)
			c.SetDE(sysvar.FNKSTR + FunctionKeys*FunctionKeySize)
		}},
		{0x00C9, "FNKSB", 0, ei, func() { m.RefreshKeys(); setResult(c, 0) }},
		{0x00CC, "ERAFNK", 0, ei, m.HideKeys},
		{0x00CF, "DSPFNK", 0, ei, func() { m.ShowKeys(); finish() }},
		{0x00AE, "PINLIN", 0, ei, edit(m.ReadProgramLine)},
		{0x00B1, "INLIN", 0, ei, edit(m.ReadInputLine)},
		{0x00B4, "QINLIN", 0, ei, edit(m.ReadAnswer)},
		{0x6678, "STROUT", 1500, ei, func() { m.printString(c.HL()) }},

		{0x00A5, "LPTOUT", 0, 0, func() { m.PrintRaw(c.A); setResult(c, c.A) }},
		{0x00A8, "LPTSTT", 83, quiet, func() { setDifference(c, 0, 1) }},
		{0x014D, "OUTDLP", 0, 0, func() { m.PrintChar(c.A); setResult(c, c.A) }},
	}
}

// printString prints up to a zero or a quote. As BASIC does it by making a string of the text, that is left in DAC.
func (m *Machine) printString(addr uint16) {
	var length byte
	for ; length < 255; length++ {
		char := m.cpu.Bus.Read(addr + uint16(length))
		if char == 0 || char == '"' {
			break
		}
		m.Output(char)
	}
	m.Mem[sysvar.VALTYP], m.Mem[sysvar.DSCTMP] = stringKind, length
	m.SetWord(sysvar.DSCTMP+1, addr)
	m.SetWord(integerDAC, sysvar.DSCTMP)
}

// enableInterrupts is EI, for a routine that does not always come to one.
func (m *Machine) enableInterrupts() {
	m.cpu.IFF1, m.cpu.IFF2 = true, true
	m.MaskInterrupts(false)
}

// inputRoutines are the entries for the keyboard and the controllers.
func (m *Machine) inputRoutines(c *z80.CPU) []routine {
	checkStop := func() {
		if m.Mem[sysvar.INTFLG] != 0 && m.CheckStop() {
			panic(StopBreak)
		}
		setResult(c, 0)
	}
	return []routine{
		{0x009C, "CHSNS", 0, ei | polls, func() {
			m.HasKey()
			setDifference(c, m.Mem[sysvar.PUTPNT], m.Mem[sysvar.GETPNT])
		}},
		{0x009F, "CHGET", 0, ei, func() {
			c.A = m.GetKey()
			c.F = z80.FlagS | z80.FlagN
		}},
		{0x0156, "KILBUF", 56, quiet, func() { m.ClearKeys(); c.SetHL(m.Word(sysvar.PUTPNT)) }},
		{0x0141, "SNSMAT", 86, ei | polls, func() {
			c.C = c.A
			c.A = m.ReadKeyRow(c.A)
			c.F = signAndZero(m.keyboard.portC)
		}},
		{0x00B7, "BREAKX", 0, polls, func() {
			if setResult(c, 0x10); m.BreakIsDown() {
				c.F |= z80.FlagC
			}
		}},
		{0x00BA, "ISCNTC", 116, ei | polls, checkStop},
		{0x00BD, "CKCNTC", 179, ei | polls, checkStop},
		{0x0132, "CHGCAP", 60, 0, func() { m.setPortCBit(capsLampOff, c.A != 0); setResult(c, c.A) }},
		{0x0135, "CHGSND", 60, 0, func() { m.setPortCBit(clickHigh, c.A != 0); setResult(c, c.A) }},

		{0x00D5, "GTSTCK", 0, ei | polls, func() {
			c.A = m.Stick(c.A)
			c.F = 0 // the flags say nothing of the direction
		}},
		{0x00D8, "GTTRIG", 0, ei | polls, func() { setTruth(c, m.Trigger(c.A)) }},
		{0x00DB, "GTPAD", 0, ei | polls, func() { setResult(c, m.Pad(c.A)) }},
		{0x00DE, "GTPDL", 0, ei | polls, func() { setResult(c, m.Paddle(c.A)) }},
	}
}

// setTruth leaves FF with carry, or 0.
func setTruth(c *z80.CPU, yes bool) { setDifference(c, 0, allOrNone(yes)&1) }
