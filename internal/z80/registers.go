package z80

// AF returns A and F as a pair.
func (c *CPU) AF() uint16 { return word(c.A, c.F) }

// BC returns B and C as a pair.
func (c *CPU) BC() uint16 { return word(c.B, c.C) }

// DE returns D and E as a pair.
func (c *CPU) DE() uint16 { return word(c.D, c.E) }

// HL returns H and L as a pair.
func (c *CPU) HL() uint16 { return word(c.H, c.L) }

// SetAF sets A and F.
func (c *CPU) SetAF(w uint16) { c.A, c.F = split(w) }

// SetBC sets B and C.
func (c *CPU) SetBC(w uint16) { c.B, c.C = split(w) }

// SetDE sets D and E.
func (c *CPU) SetDE(w uint16) { c.D, c.E = split(w) }

// SetHL sets H and L.
func (c *CPU) SetHL(w uint16) { c.H, c.L = split(w) }

// The prefixes that make the next instruction use an index register for HL.
const (
	prefixIX = 0xDD
	prefixIY = 0xFD
)

func isIndexPrefix(op byte) bool { return op == prefixIX || op == prefixIY }

// How a three-bit field of an opcode names an 8-bit operand.
const (
	regB = iota
	regC
	regD
	regE
	regH
	regL
	regMemory // (HL), or (IX+d) after a prefix
	regA
)

// How a two-bit field names a register pair.
const (
	pairBC = iota
	pairDE
	pairHL
	pairSP // AF, to PUSH and POP
)

// middle, low and pairField pick the operand fields of an opcode: ..mmmlll and ..pp.....
func middle(op byte) byte    { return op >> 3 & 7 }
func low(op byte) byte       { return op & 7 }
func pairField(op byte) byte { return op >> 4 & 3 }

// pointer returns HL, or the index register that a prefix puts in its place.
func (c *CPU) pointer() uint16 {
	switch c.prefix {
	case prefixIX:
		return c.IX
	case prefixIY:
		return c.IY
	}
	return c.HL()
}

func (c *CPU) setPointer(w uint16) {
	switch c.prefix {
	case prefixIX:
		c.IX = w
	case prefixIY:
		c.IY = w
	default:
		c.SetHL(w)
	}
}

// operandAddress returns the address of (HL), or fetches the displacement of
// (IX+d). That uses the prefix up: the H of LD H,(IX+d) is H itself.
func (c *CPU) operandAddress() uint16 {
	if c.prefix == 0 {
		return c.HL()
	}
	c.wz = c.pointer() + uint16(int8(c.fetch()))
	c.prefix = 0
	c.cycles += displacementCycles
	return c.wz
}

// reg returns the register that a field names; the field is not regMemory.
func (c *CPU) reg(field byte) byte {
	switch field {
	case regB:
		return c.B
	case regC:
		return c.C
	case regD:
		return c.D
	case regE:
		return c.E
	case regH:
		return byte(c.pointer() >> 8)
	case regL:
		return byte(c.pointer())
	}
	return c.A
}

// setReg sets the register that a field names. For regMemory it does nothing,
// which is how IN (C) and the documented forms of DD CB discard their result.
func (c *CPU) setReg(field, value byte) {
	switch field {
	case regB:
		c.B = value
	case regC:
		c.C = value
	case regD:
		c.D = value
	case regE:
		c.E = value
	case regH:
		c.setPointer(word(value, c.reg(regL)))
	case regL:
		c.setPointer(word(c.reg(regH), value))
	case regA:
		c.A = value
	}
}

func (c *CPU) pair(field byte) uint16 {
	switch field {
	case pairBC:
		return c.BC()
	case pairDE:
		return c.DE()
	case pairHL:
		return c.pointer()
	}
	return c.SP
}

func (c *CPU) setPair(field byte, w uint16) {
	switch field {
	case pairBC:
		c.SetBC(w)
	case pairDE:
		c.SetDE(w)
	case pairHL:
		c.setPointer(w)
	case pairSP:
		c.SP = w
	}
}
