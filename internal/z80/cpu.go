// Package z80 is the processor: every instruction of the Z80, documented or not, with its time.
//
// The instruction set is the tables of opcodes.go. The other files hold the
// instructions by family, as the data sheet groups them.
package z80

// A Bus is what the processor is wired to. A port's high byte is whatever the
// instruction puts on the upper address lines.
type Bus interface {
	Read(addr uint16) byte
	Write(addr uint16, value byte)
	In(port uint16) byte
	Out(port uint16, value byte)
}

// The bits of the F register.
const (
	FlagC  = 1 << iota // carry
	FlagN              // the last operation subtracted
	FlagPV             // parity or overflow
	flagX              // undocumented: mostly bit 3 of the result
	FlagH              // half carry
	flagY              // undocumented: mostly bit 5 of the result
	FlagZ              // zero
	FlagS              // sign

	flagsXY = flagX | flagY
)

// Cycles beyond those in the opcode tables.
const (
	prefixCycles       = 4 // DD or FD
	displacementCycles = 8 // fetching and adding the d of (IX+d)
	idleCycles         = 4 // one turn of a halted processor
	restartCycles      = 13
	vectoredCycles     = 19
)

const (
	// floatingBus is what the processor reads when it acknowledges an interrupt,
	// if no device answers. In mode 0 it is the instruction RST 38h.
	floatingBus = 0xFF
	// interruptEntry is where interrupts of modes 0 and 1 lead.
	interruptEntry = 0x0038
)

// CPU is one processor. It is ready to run once Bus is set.
type CPU struct {
	Bus        Bus
	WaitStates uint8 // cycles that the board adds to every opcode fetch

	A, F, B, C, D, E, H, L byte
	IX, IY, SP, PC         uint16
	AF2, BC2, DE2, HL2     uint16 // the alternate set
	I, R                   byte

	IFF1, IFF2 bool // interrupts are enabled; the copy that LD A,I reads
	IM         byte // the interrupt mode: 0, 1 or 2
	Halted     bool // waiting for an interrupt, with PC past the HALT

	wz     uint16 // the internal address latch, which BIT n,(HL) shows in flags X and Y
	prefix byte   // prefixIX or prefixIY while one applies, else 0
	shield bool   // the last step was EI or a lone prefix, so no interrupt may follow yet
	cycles int    // spent in this step
}

// Step runs one instruction and returns the cycles that it took. A repeating
// block instruction runs once and leaves PC on itself; a halted processor
// idles for one turn.
func (c *CPU) Step() (cycles int) {
	c.cycles, c.prefix, c.shield = 0, 0, false
	if c.Halted {
		c.refresh()
		return c.cycles + idleCycles
	}
	op := c.fetchOpcode()
	if isIndexPrefix(op) {
		c.cycles += prefixCycles
		if isIndexPrefix(c.Bus.Read(c.PC)) {
			// Only the last of a run of prefixes counts. Giving each of the
			// others a step keeps memory full of them from never returning.
			c.shield = true
			return c.cycles
		}
		c.prefix, op = op, c.fetchOpcode()
	}
	c.execute(&mainOpcodes[op], op)
	return c.cycles
}

// Interrupt offers a maskable interrupt between two steps. It returns the
// cycles taken to accept it, or 0 if the processor refuses, in which case the
// caller offers it again for as long as the line stays active.
func (c *CPU) Interrupt() (cycles int) {
	if !c.Interruptible() {
		return 0
	}
	c.IFF1, c.IFF2, c.Halted, c.cycles = false, false, false, 0
	c.refresh()
	c.Push(c.PC)
	if c.IM == 2 {
		c.jumpTo(c.readWord(word(c.I, floatingBus)))
		return c.cycles + vectoredCycles
	}
	c.jumpTo(interruptEntry)
	return c.cycles + restartCycles
}

// Interruptible reports whether the processor would accept an interrupt now.
func (c *CPU) Interruptible() bool { return c.IFF1 && !c.shield }

// Push puts a word on the stack.
func (c *CPU) Push(value uint16) {
	c.SP -= 2
	c.writeWord(c.SP, value)
}

// Pop takes a word off the stack.
func (c *CPU) Pop() uint16 {
	c.SP += 2
	return c.readWord(c.SP - 2)
}

func (c *CPU) execute(in *instruction, op byte) {
	c.cycles += in.cycles
	in.run(c, op)
}

// refresh is the part of an M1 cycle that does not read: the low seven bits of
// R count, and the board inserts its wait states.
func (c *CPU) refresh() {
	c.R = c.R&0x80 | (c.R+1)&0x7F
	c.cycles += int(c.WaitStates)
}

func (c *CPU) fetchOpcode() byte {
	c.refresh()
	return c.fetch()
}

func (c *CPU) fetch() byte {
	c.PC++
	return c.Bus.Read(c.PC - 1)
}

func (c *CPU) fetchWord() uint16 {
	c.PC += 2
	return c.readWord(c.PC - 2)
}

func (c *CPU) readWord(addr uint16) uint16 {
	low := c.Bus.Read(addr)
	return word(c.Bus.Read(addr+1), low)
}

func (c *CPU) writeWord(addr, value uint16) {
	c.Bus.Write(addr, byte(value))
	c.Bus.Write(addr+1, byte(value>>8))
}

func word(high, low byte) uint16 { return uint16(high)<<8 | uint16(low) }

func split(w uint16) (high, low byte) { return byte(w >> 8), byte(w) }
