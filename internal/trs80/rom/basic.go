package rom

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/mcode"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/machine"
	"msxbasic/internal/trs80/sysvar"
)

// The values of VALTYP, which are the sizes of the values.
const (
	integerKind = 2
	stringKind  = 3
	doubleKind  = 8
)

// integerDAC is where the accumulator has an integer, or the address of a string's descriptor.
const integerDAC = sysvar.DAC + 4

// entryOverflow raises ?OV ERROR.
const entryOverflow = 0x07B2

// basicRoutines are USR's argument and result, and the ways back into BASIC.
func (m *ROM) basicRoutines(c *mcode.Processor) []routine {
	end := func() { panic(system.StopEnd) }
	raise := func(code fault.Code) func() { return func() { panic(code) } }
	return []routine{
		{0x0A7F, "FRCINT", 110, quiet, m.takeArgument},
		{0x0A9A, "MAKINT", 46, quiet, func() { m.SetWord(integerDAC, c.HL()); m.markInteger() }},
		{0x0A9D, "VALINT", 30, quiet, m.markInteger},

		{0x1A19, "READY", 62, 0, end},
		{0x06CC, "BASIC", 383, 0, end},
		{0x0072, "BASIC", 393, 0, end},
		{0x0066, "NMI", 437, 0, end},
		{0x19A2, "ERROR", 0, 0, func() { m.basic.Raise(c.E) }},
		{0x1997, "SNERR", 0, 0, raise(fault.Syntax)},
		{0x0AF6, "TMERR", 0, 0, raise(fault.TypeMismatch)},
		{entryOverflow, "OVERR", 0, 0, raise(fault.Overflow)},
		{machine.UndefinedUSR, "FCERR", 0, 0, raise(fault.IllegalFunctionCall)},
	}
}

func (m *ROM) markInteger() { m.cpu.A, m.Mem[sysvar.VALTYP] = integerKind, integerKind }

// takeArgument makes DAC an integer, and puts that in HL. Only a conversion spoils BC and DE.
func (m *ROM) takeArgument() {
	c := &m.cpu
	if c.TestType(m.Mem[sysvar.VALTYP]); m.Mem[sysvar.VALTYP] > integerKind {
		whole := m.basic.WholeArgument()
		m.SetWord(integerDAC, whole)
		c.B, c.C = 0, byte(int16(whole)>>15)
		c.SetDE(entryOverflow)
		c.SetComparison(0, 0)
		m.markInteger()
	}
	c.SetHL(m.Word(integerDAC))
}
