// Package bios runs an MSX program's machine code, and stands in for the routines of the ROM that it calls.
package bios

import (
	"math/bits"
	"slices"

	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/machine"
	"msxbasic/internal/system"
	"msxbasic/internal/z80"
)

// A BIOS is a machine with its processor.
type BIOS struct {
	*machine.Machine
	cpu cpu
}

// New gives a machine its processor, which from then on runs its hooks.
func New(m *machine.Machine) *BIOS {
	b := &BIOS{Machine: m}
	m.RunHook = b.runHook
	return b
}

// What a routine does besides its work.
type traits uint8

const (
	ei    traits = 1 << iota // it turns interrupts on
	di                       // it turns them off
	quiet                    // it changes nothing but registers
	polls                    // it reads the keys or a controller
)

// costJump is what a routine takes that does no work in simulated time: a jump and a return.
const costJump = 22

// A routine stands for an entry of the ROM. When it runs, the return address has been popped into
// PC. Besides its results it leaves what the real one leaves in the other registers, where that is simple.
type routine struct {
	addr   uint16
	name   string
	cycles int // on top of what run spends
	traits traits
	run    func()
}

// romRoutines gathers the routines of every family.
func (m *BIOS) romRoutines() map[uint16]*routine {
	c := &m.cpu.CPU
	all := slices.Concat(
		m.systemRoutines(c), m.slotRoutines(c), m.videoRoutines(c), m.consoleRoutines(c),
		m.inputRoutines(c), m.soundRoutines(c), m.tapeRoutines(c), m.pixelRoutines(c),
		m.decimalRoutines(c), m.integerRoutines(c), m.numberMoves(c), m.numberTexts(c),
	)
	routines := make(map[uint16]*routine, len(all))
	for i := range all {
		routines[all[i].addr] = &all[i]
	}
	return routines
}

// runRoutine does what the ROM would at PC.
func (m *BIOS) runRoutine() {
	c := &m.cpu
	r := c.routines[c.PC]
	if r == nil || m.SlotAt(c.PC) != board.ROMSlot {
		m.missingRoutine()
	}
	if r.traits&(ei|di) != 0 {
		c.IFF1 = r.traits&ei != 0
		c.IFF2 = c.IFF1
	}
	if r.traits&polls != 0 {
		c.note(ReadsInput)
	} else if r.traits&quiet == 0 {
		c.note(Changes)
	}
	c.PC = c.Pop()
	if r.addr != entryInterrupt {
		m.MaskInterrupts(!c.IFF1)
	}
	m.Pass(r.cycles)
	r.run()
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

// setResult puts a value in A, with the flags that OR A gives it.
func setResult(c *z80.CPU, a byte) {
	c.A, c.F = a, signAndZero(a)
	if bits.OnesCount8(a)%2 == 0 {
		c.F |= z80.FlagPV
	}
}

// setDifference leaves A and the flags as SUB does.
func setDifference(c *z80.CPU, a, b byte) {
	c.A = a - b
	c.F = signAndZero(c.A) | z80.FlagN | (a^b^c.A)&z80.FlagH
	setFlag(c, z80.FlagC, a < b)
	setFlag(c, z80.FlagPV, (a^b)&(a^c.A)&z80.FlagS != 0)
}

// setComparison puts a value in A, with the flags of comparing it with another.
func setComparison(c *z80.CPU, a, b byte) {
	setDifference(c, a, b)
	c.A = a
}

// signAndZero returns the flags that come straight from a result.
func signAndZero(result byte) byte {
	const copied = z80.FlagS | 0x28 // the two undocumented flags too
	if result == 0 {
		return z80.FlagZ
	}
	return result & copied
}

func setFlag(c *z80.CPU, flag byte, on bool) { c.F = c.F&^flag | board.AllOrNone(on)&flag }

// count is a length in a register pair, where 0 goes all the way round.
func count(pair uint16) int { return int(pair-1) + 1 }

func nothing() {}
