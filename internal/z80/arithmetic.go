package z80

import "math/bits"

func flagIf(condition bool, flag byte) byte {
	if condition {
		return flag
	}
	return 0
}

// signAndZero returns the flags that follow from a result alone, parity apart.
func signAndZero(result byte) byte {
	return result&(FlagS|flagsXY) | flagIf(result == 0, FlagZ)
}

func parity(value byte) byte { return flagIf(bits.OnesCount8(value)%2 == 0, FlagPV) }

// logicFlags returns the flags of a logical result.
func logicFlags(result byte) byte { return signAndZero(result) | parity(result) }

// add returns a+b+carry and its flags.
func add(a, b, carry byte) (result, flags byte) {
	overflow, result := split(uint16(a) + uint16(b) + uint16(carry))
	return result, signAndZero(result) | overflow&FlagC | (a^b^result)&FlagH |
		flagIf((a^result)&(b^result)&0x80 != 0, FlagPV)
}

// subtract returns a-b-borrow and its flags. The processor adds the complement,
// so its two carries come out inverted.
func subtract(a, b, borrow byte) (result, flags byte) {
	result, flags = add(a, ^b, borrow^1)
	return result, flags ^ (FlagC | FlagH | FlagN)
}

// The operations on the accumulator, as the middle field of an opcode names them.
const (
	opADD = iota
	opADC
	opSUB
	opSBC
	opAND
	opXOR
	opOR
	opCP
)

func operateRegister(c *CPU, op byte)  { c.operate(middle(op), c.reg(low(op))) }
func operateMemory(c *CPU, op byte)    { c.operate(middle(op), c.Bus.Read(c.operandAddress())) }
func operateImmediate(c *CPU, op byte) { c.operate(middle(op), c.fetch()) }

func (c *CPU) operate(operation, value byte) {
	switch operation {
	case opADD:
		c.A, c.F = add(c.A, value, 0)
	case opADC:
		c.A, c.F = add(c.A, value, c.F&FlagC)
	case opSUB:
		c.A, c.F = subtract(c.A, value, 0)
	case opSBC:
		c.A, c.F = subtract(c.A, value, c.F&FlagC)
	case opAND:
		c.A &= value
		c.F = logicFlags(c.A) | FlagH
	case opXOR:
		c.A ^= value
		c.F = logicFlags(c.A)
	case opOR:
		c.A |= value
		c.F = logicFlags(c.A)
	case opCP:
		_, flags := subtract(c.A, value, 0)
		c.F = flags&^flagsXY | value&flagsXY
	}
}

func countRegister(c *CPU, op byte) { c.setReg(middle(op), c.count(op, c.reg(middle(op)))) }

func countMemory(c *CPU, op byte) {
	addr := c.operandAddress()
	c.Bus.Write(addr, c.count(op, c.Bus.Read(addr)))
}

// count is INC, or DEC for an odd opcode. Neither changes the carry.
func (c *CPU) count(op, value byte) byte {
	var flags byte
	if op&1 == 0 {
		value, flags = add(value, 1, 0)
	} else {
		value, flags = subtract(value, 1, 0)
	}
	c.F = c.F&FlagC | flags&^FlagC
	return value
}

// direction is 1, or -1 for the opcodes with bit 3 set: DEC rr and the block
// instructions that go downwards.
func direction(op byte) uint16 {
	if op&0x08 != 0 {
		return 0xFFFF
	}
	return 1
}

func countPair(c *CPU, op byte) { c.setPair(pairField(op), c.pair(pairField(op))+direction(op)) }

func addPair(c *CPU, op byte) {
	const kept = FlagS | FlagZ | FlagPV
	c.F = c.F&kept | c.operatePair(add, op, 0)&^kept
}

func addPairWithCarry(c *CPU, op byte) { c.F = c.operatePair(add, op, c.F&FlagC) }
func subtractPair(c *CPU, op byte)     { c.F = c.operatePair(subtract, op, c.F&FlagC) }

// operatePair works on HL a byte at a time, as the processor does. The flags
// are those of the high byte, except that Z covers both.
func (c *CPU) operatePair(operation func(a, b, carry byte) (byte, byte), op, carry byte) byte {
	a, b := c.pointer(), c.pair(pairField(op))
	low, lowFlags := operation(byte(a), byte(b), carry)
	high, flags := operation(byte(a>>8), byte(b>>8), lowFlags&FlagC)
	c.setPointer(word(high, low))
	c.wz = a + 1
	return flags & (lowFlags | ^byte(FlagZ))
}

func decimalAdjust(c *CPU, _ byte) {
	carry := c.F&FlagC | flagIf(c.A > 0x99, FlagC)
	correction := flagIf(c.F&FlagH != 0 || c.A&0x0F > 9, 0x06) | flagIf(carry != 0, 0x60)
	result := c.A + correction
	if c.F&FlagN != 0 {
		result = c.A - correction
	}
	c.A, c.F = result, c.F&FlagN|logicFlags(result)|(c.A^result)&FlagH|carry
}

func negate(c *CPU, _ byte) { c.A, c.F = subtract(0, c.A, 0) }

func complement(c *CPU, _ byte) {
	c.A = ^c.A
	c.setMinorFlags(c.F&FlagC | FlagH | FlagN)
}

func setCarry(c *CPU, _ byte) { c.setMinorFlags(FlagC) }

func complementCarry(c *CPU, _ byte) {
	c.setMinorFlags(flagIf(c.F&FlagC != 0, FlagH) | ^c.F&FlagC)
}

// setMinorFlags sets H, N and C as given and X and Y from A, and keeps the rest.
func (c *CPU) setMinorFlags(flags byte) {
	c.F = c.F&(FlagS|FlagZ|FlagPV) | c.A&flagsXY | flags
}
