package mcode

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/z80"
)

// The restarts that Microsoft's BASICs have in common, by their names there. Each machine gives them their addresses and times.

// Expect is the first half of SYNCHR: it is a syntax error unless HL points at the byte that follows the call.
func (p *Processor) Expect() {
	if p.PC++; p.Bus.Read(p.HL()) != p.Bus.Read(p.PC-1) {
		panic(fault.Syntax)
	}
}

// NextCharacter is CHRGTR: it steps HL past blanks to the next character of the program.
// Each step takes some cycles, and it takes more to end on a character that is not a letter or a token.
func (p *Processor) NextCharacter(step, low int) {
	for blank := true; blank; blank = p.A == ' ' || p.A == '\t' || p.A == '\n' {
		p.clock.Pass(step)
		p.SetHL(p.HL() + 1)
		p.A = p.Bus.Read(p.HL())
	}
	if p.A < ':' {
		p.clock.Spend(low)
	}
	p.Classify(p.A)
}

// Classify puts a character of the program in A, with carry for a digit and zero for the end of a statement.
func (p *Processor) Classify(char byte) {
	if char >= ':' {
		p.SetComparison(char, ':')
		return
	}
	p.SetResult(char)
	p.SetFlag(z80.FlagC, char >= '0')
}

// ComparePairs is DCOMPR: the flags of HL less DE. It takes some cycles if it has to go on to the low bytes.
func (p *Processor) ComparePairs(low int) {
	if p.SetDifference(p.H, p.D); p.A == 0 {
		p.clock.Spend(low)
		p.SetDifference(p.L, p.E)
	}
}

// TestType is GETYPR, given the size of a value: minus for an integer, zero
// for a string, odd parity for a single and no carry for a double.
func (p *Processor) TestType(size byte) {
	const stringSize, doubleSize = 3, 8
	p.SetResult(size - stringSize)
	p.SetFlag(z80.FlagC, size < doubleSize)
}
