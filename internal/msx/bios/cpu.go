package bios

import (
	"msxbasic/internal/mcode"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/system"
	"msxbasic/internal/vram"
	"msxbasic/internal/z80"
)

// The addresses in ROM that machine code is given to return to. Reaching one ends the call.
const (
	returnToBASIC    = 0x3297
	returnFromHook   = 0x0C4D
	returnFromCaller = 0x0D12 // a hook has dropped its own return address, and ended the routine that called it
)

// maxNesting is how deep hooks may call one another before it counts as a crash.
const maxNesting = 100

// processor returns the Z80, which is wired up when it is first needed.
func (m *BIOS) processor() *z80.CPU {
	if m.cpu.Bus == nil {
		m.wire()
	}
	return &m.cpu.CPU
}

// Call runs the machine code or the BIOS entry at addr until it returns, with its stack below sp.
func (m *BIOS) Call(addr, sp uint16) {
	c := m.processor()
	c.SP = sp
	m.cpu.Loop = mcode.NewWatch(sp)
	c.Push(returnToBASIC)
	m.execute(addr)
	if c.PC != returnToBASIC {
		m.missingRoutine()
	}
	if m.Slots != board.BasicSlots {
		system.Crash("machine code returns to BASIC with &H%02X in the slot register, not &H%02X", m.Slots, board.BasicSlots)
	}
	if c.IM == 2 {
		m.WarnOnce("IM 2", "machine code returns to BASIC in interrupt mode 2; its handler runs only while machine code does")
	}
	m.MaskInterrupts(false) // BASIC does, before each statement
}

// CallUSR runs routine n of USR, whose argument is in DAC and VALTYP. text is the
// address of the token after the closing parenthesis, which sets the flags.
func (m *BIOS) CallUSR(n int, sp, text uint16) mcode.Activity {
	c, entry := m.processor(), uint16(sysvar.USRTAB+2*n)
	m.cpu.Classify(m.Mem[text])
	c.A, c.SP = m.Mem[sysvar.VALTYP], sp
	c.SetBC(entry & 0xFF)
	c.SetHL(sysvar.DAC)
	if c.SetDE(returnToBASIC); c.A == stringKind {
		c.SetDE(m.Word(integerDAC))
	}
	c.Push(text)
	m.cpu.Activity = 0
	m.Call(m.Word(entry), c.SP)
	return m.cpu.Activity
}

// execute runs machine code from addr until it comes to one of the return addresses. Meanwhile
// the machine's own interrupts are masked, and the processor takes them at its own entry.
func (m *BIOS) execute(addr uint16) {
	c := &m.cpu
	if m.Nesting == maxNesting {
		system.Crash("the hook at &H%04X is called again and again before it returns", addr)
	}
	masked, returned := m.Masked, false
	m.Nesting++
	defer func() {
		m.Nesting--
		if m.Masked = masked; !returned {
			m.Masked, m.Slots, c.Halted = false, board.BasicSlots, false // BASIC's error handler takes over
		}
	}()
	c.PC, c.IFF1, c.IFF2, m.Masked = addr, !masked, !masked, true
	c.Loop = mcode.NewWatch(c.SP)
	for !returned {
		returned = m.advance()
	}
}

// advance takes an interrupt if one is due, and runs an instruction or a routine of the ROM.
func (m *BIOS) advance() (returned bool) {
	c := &m.cpu
	m.Sync()
	if m.interruptPending() {
		m.Spend(c.Interrupt())
	}
	switch {
	case c.Halted:
		m.sleep()
	case (c.PC < board.RAMStart || m.Slots != board.BasicSlots) && m.SlotAt(c.PC) != board.RAMSlot:
		if c.PC == returnToBASIC || c.PC == returnFromHook || c.PC == returnFromCaller {
			return true
		}
		m.runRoutine()
	default:
		m.Spend(c.Step())
		c.WatchLoop(m.Now)
	}
	return false
}

func (m *BIOS) interruptPending() bool {
	return m.VDP.Status&vram.StatusFrame != 0 && m.VDP.Reg[1]&vram.R1Interrupts != 0
}

// sleep is HALT: it lets the frame go by, and ends the run if no interrupt can ever come.
func (m *BIOS) sleep() {
	if !m.cpu.IFF1 || m.VDP.Reg[1]&vram.R1Interrupts == 0 {
		panic(system.Halt{Stop: system.StopIdle})
	}
	m.WaitFrame()
}
