package rom

import (
	"msxbasic/internal/mcode"
	"msxbasic/internal/trs80/keyboard"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/z80"
)

// inputRoutines are the entries for the keyboard.
func (m *ROM) inputRoutines(c *mcode.Processor) []routine {
	poll := func() { m.found(m.Keyboard.Poll()) }
	wait := func() { c.SetResult(m.Keyboard.Wait()) }
	readBuffer := func(question bool) func() {
		return func() {
			_, ok := m.basic.ReadLine(question)
			if m.endLine(ok); ok {
				c.SetResult(0)
			}
			c.SetHL(sysvar.BUF - 1)
		}
	}
	return []routine{
		{0x002B, "KBD", 28, polls, func() { poll(); c.SetDE(sysvar.KeyboardBlock) }},
		{0x035B, "KBDSAV", 76, polls, poll},
		{0x0358, "ISCHAR", 103, polls, poll},
		{0x0049, "KBWAIT", 60, 0, func() { wait(); c.SetDE(sysvar.KeyboardBlock) }},
		{0x0384, "INCHR", 135, 0, wait},
		// Inside a program's own driver, typed text is left to that driver's caller, who knows whether it is wanted.
		{sysvar.KeyboardDriver, "KEYBOARD", 1, polls, func() { m.found(m.Keyboard.Drive(c.IX != sysvar.KeyboardBlock)) }},

		{0x0040, "KBLINE", 100, 0, m.readLine},
		{0x0361, "INLIN", 200, 0, readBuffer(false)},
		{0x1BB3, "QINLIN", 200, 0, readBuffer(true)},
	}
}

// found leaves a key's code in A, or 0. The zero flag does not stand for no key, but for BREAK.
func (m *ROM) found(key byte) {
	c := &m.cpu
	if key == 0 {
		c.A, c.F = 0, z80.FlagS
		return
	}
	c.SetComparison(key, keyboard.Break)
	c.Note(mcode.Changes)
}

// readLine has up to B characters typed into the memory at HL, with a CR after them. It leaves their number in B.
func (m *ROM) readLine() {
	c := &m.cpu
	line, ok := m.Console.ReadLine(int(c.B))
	for i, char := range append(line, '\r') {
		c.Bus.Write(c.HL()+uint16(i), char)
	}
	c.B, c.C = byte(len(line)), c.B
	m.endLine(ok)
}

// endLine leaves in A the key that has ended a line, with carry for BREAK.
func (m *ROM) endLine(entered bool) {
	c := &m.cpu
	if c.SetComparison(keyboard.Enter, keyboard.Enter); !entered {
		c.A, c.F = keyboard.Break, z80.FlagZ|z80.FlagC
	}
	c.SetDE(sysvar.VideoBlock)
}
