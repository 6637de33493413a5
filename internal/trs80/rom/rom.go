// Package rom runs a TRS-80 program's machine code, and stands in for the routines of the ROM that it calls.
package rom

import (
	"fmt"

	"msxbasic/internal/mcode"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/machine"
	"msxbasic/internal/trs80/sysvar"
)

// The addresses in ROM that machine code is given to return to.
const (
	returnToBASIC    = 0x0890
	returnFromDriver = 0x03DD
)

const (
	// maxNesting is how deep drivers may call one another before it counts as a crash.
	maxNesting = 100
	// stackDriver is what the way to a driver takes of the stack.
	stackDriver = 20
)

// An Interpreter is BASIC, as far as machine code reaches it.
type Interpreter interface {
	StackPointer() uint16
	// SenseCode is told what machine code has done.
	SenseCode(mcode.Activity)
	// WholeArgument returns the value in DAC, as CINT would.
	WholeArgument() uint16
	// Raise raises the error that has a value of ERR.
	Raise(err byte)
	// ReadLine has a line typed into BUF, after a question mark if one is wanted. It reports false after BREAK.
	ReadLine(question bool) (line []byte, ok bool)
}

// A ROM is a machine with its processor.
type ROM struct {
	*machine.Machine
	basic   Interpreter
	cpu     mcode.Processor
	nesting int // the calls of machine code that have yet to return
}

type routine = mcode.Routine

const quiet, polls = mcode.Quiet, mcode.Polls

// New gives a machine its processor, which from then on runs the drivers that programs bring.
func New(m *machine.Machine, basic Interpreter) *ROM {
	r := &ROM{Machine: m, basic: basic}
	r.startVectors()
	m.Execute = r.runDriver
	return r
}

// processor returns the Z80, which is wired up when it is first needed.
func (m *ROM) processor() *mcode.Processor {
	c := &m.cpu
	if c.Bus == nil {
		c.Wire((*bus)(m), &m.Clock, &m.Operator,
			m.restarts(c), m.basicRoutines(c), m.outputRoutines(c), m.inputRoutines(c), m.tapeRoutines(c),
		)
	}
	return c
}

// Call runs the machine code or the entry of the ROM at addr until it returns, with its stack below sp.
func (m *ROM) Call(addr, sp uint16) { m.execute(addr, sp, returnToBASIC) }

// CallUSR runs the routine of USR, whose argument is in DAC and VALTYP. text is the
// address of the token after the closing parenthesis, which sets the flags.
func (m *ROM) CallUSR(sp, text uint16) {
	c := m.processor()
	c.Classify(m.Mem[text])
	c.A = m.Mem[sysvar.VALTYP]
	c.SetBC(')' - 1)
	c.SetHL(m.Word(sysvar.USRTAB))
	if c.SetDE(returnToBASIC); c.A == stringKind {
		c.SetDE(m.Word(integerDAC))
	}
	c.SP, c.Loop = sp, mcode.NewWatch(sp)
	c.Push(text)
	m.Call(c.HL(), c.SP)
}

// runDriver is the board's Execute. As the ROM's dispatcher does, it keeps all the main registers but AF.
func (m *ROM) runDriver(addr, block uint16, char byte) byte {
	c := m.processor()
	caller, sp := *c, c.SP
	if m.nesting == 0 {
		sp = m.basic.StackPointer()
	}
	use := byte(board.Writes)
	if block == sysvar.KeyboardBlock {
		use = board.Reads
	}
	c.SetComparison(use, board.Writes) // carry asks for input
	c.B, c.C, c.IX = use, char, block
	c.SetDE(block)
	if c.SetHL(addr); addr == sysvar.BreakHook {
		c.SetComparison(char, char)
		c.SetHL(breakHookHL)
	}
	done := m.execute(addr, sp-stackDriver, returnFromDriver)
	c.SetBC(caller.BC())
	c.SetDE(caller.DE())
	c.SetHL(caller.HL())
	c.IX, c.SP, c.PC, c.Loop, c.Activity = caller.IX, caller.SP, caller.PC, caller.Loop, caller.Activity
	c.Note(done)
	return c.A
}

// breakHookHL is in HL when BREAK's hook is called. POKE 16396,165 makes that AND L, and counts on its being even.
const breakHookHL = 0x0054

// execute calls the code at addr from another address, and runs until that is reached. It returns what the code has done.
func (m *ROM) execute(addr, sp, from uint16) mcode.Activity {
	c := m.processor()
	if m.nesting == maxNesting {
		system.Crash("the driver at %s is called again and again before it returns", spell(addr))
	}
	m.nesting++
	defer func() { m.nesting-- }()
	c.PC, c.SP, c.Loop, c.Activity = addr, sp, mcode.NewWatch(sp), 0
	c.Push(from)
	for c.PC != from {
		m.advance()
	}
	m.basic.SenseCode(c.Activity)
	return c.Activity
}

// advance runs an instruction, or a routine of the ROM.
func (m *ROM) advance() {
	c := &m.cpu
	if m.Sync(); c.PC < sysvar.Video {
		m.runRoutine()
		return
	}
	if m.Spend(c.Step()); c.Halted {
		c.Halted = false
		panic(system.Halt{Stop: system.StopIdle}) // nothing interrupts this machine
	}
	c.WatchLoop(m.Now)
}

// runRoutine does what the ROM would at PC.
func (m *ROM) runRoutine() {
	c := &m.cpu
	r := c.Routines[c.PC]
	switch {
	case c.PC >= sysvar.ROMEnd && c.PC < sysvar.Keyboard:
		system.Crash("machine code jumps to %s, where only a Model III has ROM", spell(c.PC))
	case c.PC >= sysvar.ROMEnd:
		system.Crash("machine code jumps to %s, where there is no memory", spell(c.PC))
	case r == nil:
		system.Crash("machine code jumps to the unsupported ROM address %s", spell(c.PC))
	}
	c.Enter(r)
	m.Pass(r.Cycles)
	r.Run()
}

// spell gives an address as BASIC and as an assembler would have it.
func spell(addr uint16) string { return fmt.Sprintf("%d (%04XH)", addr, addr) }
