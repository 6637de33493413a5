package z80

// The input, output and block instructions.

func inputDirect(c *CPU, _ byte) {
	port := word(c.A, c.fetch())
	c.A = c.Bus.In(port)
	c.wz = port + 1
}

func outputDirect(c *CPU, _ byte) {
	port := c.fetch()
	c.Bus.Out(word(c.A, port), c.A)
	c.wz = word(c.A, port+1)
}

func inputRegister(c *CPU, op byte) {
	value := c.Bus.In(c.BC())
	c.wz = c.BC() + 1
	c.F = c.F&FlagC | logicFlags(value)
	c.setReg(middle(op), value)
}

func outputRegister(c *CPU, op byte) {
	var value byte // the undocumented OUT (C),(HL) sends 0
	if middle(op) != regMemory {
		value = c.reg(middle(op))
	}
	c.Bus.Out(c.BC(), value)
	c.wz = c.BC() + 1
}

const (
	repeatBit    = 0x10 // of a block instruction's opcode
	repeatCycles = 5
)

// advance returns HL and moves it on in the direction of a block instruction.
func (c *CPU) advance(op byte) uint16 {
	addr := c.HL()
	c.SetHL(addr + direction(op))
	return addr
}

// repeatIf puts PC back on a repeating instruction that has more to do.
func (c *CPU) repeatIf(op byte, more bool) {
	if more && op&repeatBit != 0 {
		c.PC -= 2
		c.wz = c.PC + 1
		c.cycles += repeatCycles
	}
}

// countDown decrements BC, and returns flag P/V if it has not run out, with
// flags X and Y taken from bits 3 and 1 of leak.
func (c *CPU) countDown(leak byte) byte {
	c.SetBC(c.BC() - 1)
	return flagIf(c.BC() != 0, FlagPV) | leak&flagX | leak<<4&flagY
}

func blockLoad(c *CPU, op byte) {
	value := c.Bus.Read(c.advance(op))
	c.Bus.Write(c.DE(), value)
	c.SetDE(c.DE() + direction(op))
	c.F = c.F&(FlagS|FlagZ|FlagC) | c.countDown(c.A+value)
	c.repeatIf(op, c.BC() != 0)
}

func blockCompare(c *CPU, op byte) {
	result, flags := subtract(c.A, c.Bus.Read(c.advance(op)), 0)
	c.F = c.F&FlagC | flags&(FlagS|FlagZ|FlagH|FlagN) | c.countDown(result-flagIf(flags&FlagH != 0, 1))
	c.wz += direction(op)
	c.repeatIf(op, c.BC() != 0 && result != 0)
}

func blockInput(c *CPU, op byte) {
	value := c.Bus.In(c.BC())
	c.Bus.Write(c.advance(op), value)
	c.wz = c.BC() + direction(op)
	c.B--
	c.finishPortBlock(op, value, byte(c.wz))
}

func blockOutput(c *CPU, op byte) {
	value := c.Bus.Read(c.advance(op))
	c.B--
	c.Bus.Out(c.BC(), value)
	c.wz = c.BC() + direction(op)
	c.finishPortBlock(op, value, c.L)
}

// finishPortBlock sets the flags of a block input or output. The data sheet
// promises only Z; the rest fall out of an addition that the processor discards.
func (c *CPU) finishPortBlock(op, value, addend byte) {
	carry, sum := split(uint16(value) + uint16(addend))
	c.F = signAndZero(c.B) | parity(sum&7^c.B) |
		flagIf(value&0x80 != 0, FlagN) | flagIf(carry != 0, FlagH|FlagC)
	c.repeatIf(op, c.B != 0)
}
