package z80

// The jump, call and processor control instructions.

// What a conditional instruction adds when its condition holds.
const (
	relativeJumpCycles = 5
	callCycles         = 7
	returnCycles       = 6
)

// holds tests a condition: NZ, Z, NC, C, PO, PE, P or M.
func (c *CPU) holds(condition byte) bool {
	flag := [...]byte{FlagZ, FlagC, FlagPV, FlagS}[condition/2]
	return (c.F&flag != 0) == (condition%2 == 1)
}

func (c *CPU) jumpTo(addr uint16) { c.PC, c.wz = addr, addr }

func (c *CPU) callTo(addr uint16) {
	c.Push(c.PC)
	c.jumpTo(addr)
}

func jump(c *CPU, _ byte)         { c.jumpTo(c.fetchWord()) }
func jumpIndirect(c *CPU, _ byte) { c.PC = c.pointer() }
func call(c *CPU, _ byte)         { c.callTo(c.fetchWord()) }
func restart(c *CPU, op byte)     { c.callTo(uint16(middle(op)) * 8) }
func ret(c *CPU, _ byte)          { c.jumpTo(c.Pop()) }

func jumpIf(c *CPU, op byte) {
	if c.wz = c.fetchWord(); c.holds(middle(op)) {
		c.PC = c.wz
	}
}

func callIf(c *CPU, op byte) {
	if c.wz = c.fetchWord(); c.holds(middle(op)) {
		c.callTo(c.wz)
		c.cycles += callCycles
	}
}

func retIf(c *CPU, op byte) {
	if c.holds(middle(op)) {
		c.jumpTo(c.Pop())
		c.cycles += returnCycles
	}
}

func jumpRelative(c *CPU, _ byte)    { c.branch(true) }
func jumpRelativeIf(c *CPU, op byte) { c.branch(c.holds(middle(op) % 4)) }

func decrementAndJump(c *CPU, _ byte) {
	c.B--
	c.branch(c.B != 0)
}

func (c *CPU) branch(taken bool) {
	if offset := int8(c.fetch()); taken {
		c.jumpTo(c.PC + uint16(offset))
		c.cycles += relativeJumpCycles
	}
}

func nothing(*CPU, byte)               {}
func halt(c *CPU, _ byte)              { c.Halted = true }
func disableInterrupts(c *CPU, _ byte) { c.IFF1, c.IFF2 = false, false }
func enableInterrupts(c *CPU, _ byte)  { c.IFF1, c.IFF2, c.shield = true, true, true }
func setInterruptMode(c *CPU, op byte) { c.IM = [...]byte{0, 0, 1, 2}[middle(op)%4] }

func returnFromInterrupt(c *CPU, _ byte) {
	c.IFF1 = c.IFF2
	c.jumpTo(c.Pop())
}
