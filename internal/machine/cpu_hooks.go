package machine

import (
	"fmt"

	"msxbasic/internal/sysvar"
)

// The BIOS's hooks, besides H.KEYI, H.TIMI and H.CHPU.
const (
	hookShowCursor  = 0xFDA9 // H.DSPC
	hookHideCursor  = 0xFDAE // H.ERAC
	hookShowKeys    = 0xFDB3 // H.DSPF
	hookHideKeys    = 0xFDB8 // H.ERAF
	hookToText      = 0xFDBD // H.TOTE
	hookGetKey      = 0xFDC2 // H.CHGE
	hookLoadFont    = 0xFDC7 // H.INIP
	hookKeyCode     = 0xFDCC // H.KEYC, with the number of a key that has gone down
	hookProgramLine = 0xFDDB // H.PINL
	hookAnswer      = 0xFDE0 // H.QINL
	hookInputLine   = 0xFDE5 // H.INLI
	hookOutput      = 0xFEE4 // H.OUTD
	hookPrint       = 0xFFB6 // H.LPTO

	hookSize = 5
)

// checkHook warns when a byte is stored that brings to life a hook that is never called here.
func (m *Machine) checkHook(addr uint16, value byte) {
	switch {
	case value == opReturn || addr >= sysvar.HooksEnd || (addr-sysvar.HKEYI)%hookSize != 0:
	case addr <= hookKeyCode, addr >= hookProgramLine && addr <= hookInputLine, addr == hookOutput, addr == hookPrint:
	default:
		m.WarnOnce("hook", fmt.Sprintf("the program sets the hook at &H%04X, which is never called here", addr))
	}
}

// Hooked reports whether machine code runs in each frame, and so may change anything.
func (m *Machine) Hooked() bool {
	return m.Mem[sysvar.HKEYI] != opReturn || m.Mem[sysvar.HTIMI] != opReturn
}

// callHook runs a hook with a in the accumulator. It costs nothing while the hook holds a RET.
// It returns the accumulator that its caller has saved on the stack, where a hook may change it,
// and false if the hook has unwound the stack to skip the rest of the caller.
func (m *Machine) callHook(hook uint16, a byte) (saved byte, goOn bool) {
	if m.Mem[hook] == opReturn {
		return a, true
	}
	return m.runHook(hook, a)
}

// hookSkips runs a hook that takes no argument, and reports whether its caller is to do nothing more.
func (m *Machine) hookSkips(hook uint16) bool {
	_, goOn := m.callHook(hook, 0)
	return !goOn
}

// savedPairs is how many register pairs are on the stack, under the return address, when a hook is called.
func savedPairs(hook uint16) int {
	switch hook {
	case sysvar.HKEYI, sysvar.HTIMI:
		return 10
	case sysvar.HCHPU:
		return 4
	case hookGetKey:
		return 3
	case hookOutput:
		return 1
	}
	return 0
}

func (m *Machine) runHook(hook uint16, a byte) (saved byte, goOn bool) {
	c := m.processor()
	registers, loop := *c, m.cpu.loop
	if m.cpu.nesting == 0 {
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
	*c, m.cpu.loop = registers, loop
	return saved, goOn
}
