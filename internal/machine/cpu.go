package machine

import (
	"fmt"

	"msxbasic/internal/sysvar"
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

// cpu is the processor, for the programs that have machine code.
type cpu struct {
	z80.CPU
	nesting int // calls of machine code that have not returned

	slots    byte                // the primary slot register
	hidden   *[RAMStart]byte     // the RAM behind the ROM
	routines map[uint16]*routine // the ROM's entries, by address
	activity Activity            // since USR was called
	loop     loopWatch
	hookWork hookWatch
}

// processor returns the Z80, which is wired up when it is first needed.
func (m *Machine) processor() *z80.CPU {
	if m.cpu.Bus == nil {
		m.cpu.Bus, m.cpu.IM, m.cpu.routines = (*bus)(m), 1, m.romRoutines()
	}
	return &m.cpu.CPU
}

// Call runs the machine code or the BIOS entry at addr until it returns, with its stack below sp.
func (m *Machine) Call(addr, sp uint16) {
	c := m.processor()
	c.SP = sp
	m.cpu.loop.mark.SP = sp
	c.Push(returnToBASIC)
	m.execute(addr)
	if c.PC != returnToBASIC {
		m.missingRoutine()
	}
	if m.cpu.slots != basicSlots {
		crash("machine code returns to BASIC with &H%02X in the slot register, not &H%02X", m.cpu.slots, basicSlots)
	}
	if c.IM == 2 {
		m.WarnOnce("IM 2", "machine code returns to BASIC in interrupt mode 2; its handler runs only while machine code does")
	}
	m.MaskInterrupts(false) // BASIC does, before each statement
}

// CallUSR runs routine n of USR, whose argument is in DAC and VALTYP. text is the
// address of the token after the closing parenthesis, which sets the flags.
func (m *Machine) CallUSR(n int, sp, text uint16) Activity {
	c, entry := m.processor(), uint16(sysvar.USRTAB+2*n)
	classify(c, m.Mem[text])
	c.A, c.SP = m.Mem[sysvar.VALTYP], sp
	c.SetBC(entry & 0xFF)
	c.SetHL(sysvar.DAC)
	if c.SetDE(returnToBASIC); c.A == stringKind {
		c.SetDE(m.Word(integerDAC))
	}
	c.Push(text)
	m.cpu.activity = 0
	m.Call(m.Word(entry), c.SP)
	return m.cpu.activity
}

// execute runs machine code from addr until it comes to one of the return addresses. Meanwhile
// the machine's own interrupts are masked, and the processor takes them at its own entry.
func (m *Machine) execute(addr uint16) {
	c := &m.cpu
	if c.nesting == maxNesting {
		crash("the hook at &H%04X is called again and again before it returns", addr)
	}
	masked, returned := m.interrupts.masked, false
	c.nesting++
	defer func() {
		c.nesting--
		if m.interrupts.masked = masked; !returned {
			m.interrupts.masked, c.slots, c.Halted = false, basicSlots, false // BASIC's error handler takes over
		}
	}()
	c.PC, c.IFF1, c.IFF2, m.interrupts.masked = addr, !masked, !masked, true
	c.loop = loopWatch{mark: z80.CPU{SP: c.SP}}
	for !returned {
		returned = m.advance()
	}
}

// advance takes an interrupt if one is due, and runs an instruction or a routine of the ROM.
func (m *Machine) advance() (returned bool) {
	c := &m.cpu
	m.Sync()
	if m.interruptPending() {
		m.Spend(c.Interrupt())
	}
	switch {
	case c.Halted:
		m.sleep()
	case (c.PC < RAMStart || c.slots != basicSlots) && m.slotAt(c.PC) != ramSlot:
		if c.PC == returnToBASIC || c.PC == returnFromHook || c.PC == returnFromCaller {
			return true
		}
		m.runRoutine()
	default:
		m.Spend(c.Step())
		if c.PC == c.loop.mark.PC || m.Now >= c.loop.expires {
			m.watchLoop()
		}
	}
	return false
}

func (m *Machine) interruptPending() bool {
	return m.VDP.Status&vram.StatusFrame != 0 && m.VDP.Reg[1]&vram.R1Interrupts != 0
}

// sleep is HALT: it lets the frame go by, and ends the run if no interrupt can ever come.
func (m *Machine) sleep() {
	if !m.cpu.IFF1 || m.VDP.Reg[1]&vram.R1Interrupts == 0 {
		panic(Halt{Stop: StopIdle})
	}
	m.WaitFrame()
}

// crash ends a run that the model cannot follow any further.
func crash(format string, args ...any) { panic(Halt{StopError, fmt.Errorf(format, args...)}) }
