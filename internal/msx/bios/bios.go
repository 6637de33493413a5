// Package bios runs an MSX program's machine code, and stands in for the routines of the ROM that it calls.
package bios

import (
	"msxbasic/internal/mcode"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/machine"
	"msxbasic/internal/system"
)

// A BIOS is a machine with its processor.
type BIOS struct {
	*machine.Machine
	cpu mcode.Processor
}

// New gives a machine its processor, which from then on runs its hooks.
func New(m *machine.Machine) *BIOS {
	b := &BIOS{Machine: m}
	m.RunHook = b.runHook
	return b
}

type routine = mcode.Routine

const ei, di, quiet, polls = mcode.EI, mcode.DI, mcode.Quiet, mcode.Polls

// costJump is what a routine takes that does no work in simulated time: a jump and a return.
const costJump = 22

// wire gives the processor its bus, and the routines of every family.
func (m *BIOS) wire() {
	c := &m.cpu.CPU
	c.IM, c.WaitStates = 1, 1
	m.cpu.Wire((*bus)(m), &m.Clock, &m.Operator,
		m.systemRoutines(c), m.slotRoutines(c), m.videoRoutines(c), m.consoleRoutines(c),
		m.inputRoutines(c), m.soundRoutines(c), m.tapeRoutines(c), m.pixelRoutines(c),
		m.decimalRoutines(c), m.integerRoutines(c), m.numberMoves(c), m.numberTexts(c),
	)
}

// runRoutine does what the ROM would at PC.
func (m *BIOS) runRoutine() {
	c := &m.cpu
	r := c.Routines[c.PC]
	if r == nil || m.SlotAt(c.PC) != board.ROMSlot {
		m.missingRoutine()
	}
	c.Enter(r)
	if r.Addr != entryInterrupt {
		m.MaskInterrupts(!c.IFF1)
	}
	m.Pass(r.Cycles)
	r.Run()
	m.Sync()
	m.Masked = true
}

func (m *BIOS) missingRoutine() {
	pc := m.cpu.PC
	if slot := m.SlotAt(pc); slot != board.ROMSlot || pc >= board.RAMStart {
		system.Crash("machine code jumps to an empty part of slot %d at &H%04X", slot, pc)
	}
	system.Crash("machine code jumps to the unsupported ROM address &H%04X", pc)
}

func nothing() {}
