package bios

import (
	"msxbasic/internal/msx/sysvar"
)

// savedPairs is how many register pairs are on the stack, under the return address, when a hook is called.
func savedPairs(hook uint16) int {
	switch hook {
	case sysvar.HKEYI, sysvar.HTIMI:
		return 10
	case sysvar.HCHPU:
		return 4
	case sysvar.HCHGE:
		return 3
	case sysvar.HOUTD:
		return 1
	}
	return 0
}

func (m *BIOS) runHook(hook uint16, a byte) (saved byte, goOn bool) {
	c := m.processor()
	registers, loop := *c, m.cpu.Loop
	if m.Nesting == 0 {
		m.Peek(sysvar.SAVSTK) // brings it up to date
		c.SP = m.Word(sysvar.SAVSTK)
	}
	c.A, c.C, c.Halted = a, a, false
	c.Push(returnFromCaller)
	for range savedPairs(hook) {
		c.Push(c.AF())
	}
	c.Push(returnFromHook)
	m.execute(hook)
	if c.PC == returnToBASIC {
		m.missingRoutine()
	}
	saved, goOn = a, c.PC == returnFromHook
	if goOn && savedPairs(hook) > 0 {
		saved = byte(c.Pop() >> 8)
	}
	*c, m.cpu.Loop = registers, loop
	return saved, goOn
}
