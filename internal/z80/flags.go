package z80

// These leave the flags as an instruction would, for Go code that stands in for a routine.

// SetResult puts a value in A, with the flags that OR A gives it.
func (c *CPU) SetResult(a byte) { c.A, c.F = a, logicFlags(a) }

// SetDifference leaves A and the flags as SUB does.
func (c *CPU) SetDifference(a, b byte) { c.A, c.F = subtract(a, b, 0) }

// SetComparison puts a value in A, with the flags of subtracting another from it.
func (c *CPU) SetComparison(a, b byte) {
	c.SetDifference(a, b)
	c.A = a
}

// SetSign leaves only the flags that follow from a result alone, parity apart.
func (c *CPU) SetSign(result byte) { c.F = signAndZero(result) }

// SetFlag sets or clears one flag.
func (c *CPU) SetFlag(flag byte, on bool) { c.F = c.F&^flag | flagIf(on, flag) }
