package z80

// The rotations and shifts, as the middle field of an opcode names them. The
// even ones go left.
const (
	opRLC = iota
	opRRC
	opRL
	opRR
	opSLA
	opSRA
	opSLL // undocumented: shifts a 1 in
	opSRL
)

// The kinds of CB instruction, by the opcode's top two bits.
const (
	kindShift = iota
	kindTest
	kindReset
	kindSet
)

// shift returns a value rotated or shifted, and the bit that fell out.
func shift(operation, value, carry byte) (result, out byte) {
	var in byte
	switch operation {
	case opRLC, opSRA:
		in = value >> 7
	case opRRC:
		in = value & 1
	case opRL, opRR:
		in = carry
	case opSLL:
		in = 1
	case opSLA, opSRL:
		in = 0
	}
	if operation%2 == 0 {
		return value<<1 | in, value >> 7
	}
	return value>>1 | in<<7, value & 1
}

func rotateA(c *CPU, op byte) {
	var carry byte
	c.A, carry = shift(middle(op), c.A, c.F&FlagC)
	c.setMinorFlags(carry)
}

func rotateDigitsLeft(c *CPU, _ byte) {
	value := c.Bus.Read(c.HL())
	c.storeDigits(value>>4, value<<4|c.A&0x0F)
}

func rotateDigitsRight(c *CPU, _ byte) {
	value := c.Bus.Read(c.HL())
	c.storeDigits(value&0x0F, c.A<<4|value>>4)
}

func (c *CPU) storeDigits(toA, toMemory byte) {
	c.Bus.Write(c.HL(), toMemory)
	c.A = c.A&0xF0 | toA
	c.F = c.F&FlagC | logicFlags(c.A)
	c.wz = c.HL() + 1
}

// Cycles of DD CB d op, beyond the prefix and the displacement.
const (
	indexedTestCycles   = 8
	indexedModifyCycles = 11
)

// bitPrefix runs a CB instruction. After DD or FD the displacement comes before
// the opcode, which is read without an M1 cycle; the operand is then always
// (IX+d), and the register that the opcode names gets a copy of the result.
func bitPrefix(c *CPU, _ byte) {
	if c.prefix == 0 {
		op := c.fetchOpcode()
		c.execute(&bitOpcodes[op], op)
		return
	}
	addr := c.operandAddress()
	op, value := c.fetch(), c.Bus.Read(addr)
	if op>>6 == kindTest {
		c.cycles += indexedTestCycles
		c.test(op, value, byte(addr>>8))
		return
	}
	c.cycles += indexedModifyCycles
	value = c.modify(op, value)
	c.Bus.Write(addr, value)
	c.setReg(low(op), value)
}

func modifyRegister(c *CPU, op byte) { c.setReg(low(op), c.modify(op, c.reg(low(op)))) }
func modifyMemory(c *CPU, op byte)   { c.Bus.Write(c.HL(), c.modify(op, c.Bus.Read(c.HL()))) }
func testRegister(c *CPU, op byte)   { c.test(op, c.reg(low(op)), c.reg(low(op))) }
func testMemory(c *CPU, op byte)     { c.test(op, c.Bus.Read(c.HL()), byte(c.wz>>8)) }

// modify applies a shift, RES or SET to a value.
func (c *CPU) modify(op, value byte) byte {
	switch op >> 6 {
	case kindReset:
		return value &^ (1 << middle(op))
	case kindSet:
		return value | 1<<middle(op)
	}
	result, carry := shift(middle(op), value, c.F&FlagC)
	c.F = logicFlags(result) | carry
	return result
}

// test is BIT, whose flags X and Y come from leak.
func (c *CPU) test(op, value, leak byte) {
	c.F = c.F&FlagC | FlagH | logicFlags(value&(1<<middle(op)))&^flagsXY | leak&flagsXY
}
