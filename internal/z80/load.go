package z80

// The load, stack and exchange instructions.

func loadRegister(c *CPU, op byte)   { c.setReg(middle(op), c.reg(low(op))) }
func loadImmediate(c *CPU, op byte)  { c.setReg(middle(op), c.fetch()) }
func loadFromMemory(c *CPU, op byte) { c.setReg(middle(op), c.Bus.Read(c.operandAddress())) }
func storeRegister(c *CPU, op byte)  { c.Bus.Write(c.operandAddress(), c.reg(low(op))) }

// overlapCycles is saved by LD (IX+d),n, which adds d while it fetches n.
const overlapCycles = 3

func storeImmediate(c *CPU, _ byte) {
	if c.prefix != 0 {
		c.cycles -= overlapCycles
	}
	c.Bus.Write(c.operandAddress(), c.fetch())
}

func loadAIndirect(c *CPU, op byte)  { c.loadA(c.pair(pairField(op))) }
func loadADirect(c *CPU, _ byte)     { c.loadA(c.fetchWord()) }
func storeAIndirect(c *CPU, op byte) { c.storeA(c.pair(pairField(op))) }
func storeADirect(c *CPU, _ byte)    { c.storeA(c.fetchWord()) }

func (c *CPU) loadA(addr uint16) {
	c.A = c.Bus.Read(addr)
	c.wz = addr + 1
}

func (c *CPU) storeA(addr uint16) {
	c.Bus.Write(addr, c.A)
	c.wz = word(c.A, byte(addr+1))
}

func loadI(c *CPU, _ byte)      { c.I = c.A }
func loadR(c *CPU, _ byte)      { c.R = c.A }
func loadAFromI(c *CPU, _ byte) { c.loadSpecial(c.I) }
func loadAFromR(c *CPU, _ byte) { c.loadSpecial(c.R) }

func (c *CPU) loadSpecial(value byte) {
	c.A = value
	c.F = c.F&FlagC | signAndZero(value) | flagIf(c.IFF2, FlagPV)
}

func loadPairImmediate(c *CPU, op byte) { c.setPair(pairField(op), c.fetchWord()) }
func loadStackPointer(c *CPU, _ byte)   { c.SP = c.pointer() }

func loadPairDirect(c *CPU, op byte) {
	addr := c.fetchWord()
	c.setPair(pairField(op), c.readWord(addr))
	c.wz = addr + 1
}

func storePairDirect(c *CPU, op byte) {
	addr := c.fetchWord()
	c.writeWord(addr, c.pair(pairField(op)))
	c.wz = addr + 1
}

func pushPair(c *CPU, op byte) {
	if field := pairField(op); field == pairSP {
		c.Push(c.AF())
	} else {
		c.Push(c.pair(field))
	}
}

func popPair(c *CPU, op byte) {
	if field := pairField(op); field == pairSP {
		c.SetAF(c.Pop())
	} else {
		c.setPair(field, c.Pop())
	}
}

func exchangeDEHL(c *CPU, _ byte) { c.D, c.E, c.H, c.L = c.H, c.L, c.D, c.E }
func exchangeAF(c *CPU, _ byte)   { exchange(&c.A, &c.F, &c.AF2) }

func exchangeSets(c *CPU, _ byte) {
	exchange(&c.B, &c.C, &c.BC2)
	exchange(&c.D, &c.E, &c.DE2)
	exchange(&c.H, &c.L, &c.HL2)
}

func exchange(high, low *byte, alternate *uint16) {
	old := word(*high, *low)
	*high, *low = split(*alternate)
	*alternate = old
}

func exchangeStack(c *CPU, _ byte) {
	c.wz = c.Pop()
	c.Push(c.pointer())
	c.setPointer(c.wz)
}
