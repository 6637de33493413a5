package rom

import (
	"msxbasic/internal/mcode"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/sysvar"
)

// Each restart but the first goes on at three bytes in RAM, which a program may change.
const (
	vectors     = sysvar.RAM
	vectorSize  = 3
	restartSize = 8
)

// Where the first four vectors lead.
const (
	entryExpect   = 0x1C96
	entryNext     = 0x1D78
	entryCompare  = 0x1C90
	entryTestType = 0x25D9
)

const (
	costJump          = 10
	costSkipCharacter = 45
	costLowCharacter  = 62 // more for one that is not a letter or a token
	costDelayTurn     = 26
)

func (m *ROM) startVectors() {
	const opJump, opReturn, opEnable = 0xC3, 0xC9, 0xFB
	at := uint16(vectors)
	for _, entry := range []uint16{entryExpect, entryNext, entryCompare, entryTestType} {
		m.Mem[at] = opJump
		m.SetWord(at+1, entry)
		at += vectorSize
	}
	copy(m.Mem[at:], []byte{opReturn, 0, 0, opReturn, 0, 0, opEnable, opReturn})
}

// restarts are the targets of RST with what they lead to, and the delay.
func (m *ROM) restarts(c *mcode.Processor) []routine {
	next := func() { c.NextCharacter(costSkipCharacter, costLowCharacter) }
	routines := []routine{
		{0x0000, "START", 0, 0, func() { panic(system.Halt{Stop: system.StopEnd}) }},
		{entryExpect, "SYNCHR", 50, quiet, func() { c.Expect(); next() }},
		{entryNext, "CHRGTR", -14, quiet, next},
		{entryCompare, "DCOMPR", 19, quiet, func() { c.ComparePairs(12) }},
		{entryTestType, "GETYPR", 52, quiet, func() { c.TestType(m.Mem[sysvar.VALTYP]) }},
		{0x0060, "DELAY", 5, quiet, func() {
			m.Pass(costDelayTurn * mcode.Count(c.BC()))
			c.SetBC(0)
			c.SetResult(0)
		}},
	}
	for n := range uint16(7) {
		routines = append(routines, routine{(n + 1) * restartSize, "RST", costJump, quiet, func() {
			c.Push(c.PC)
			c.PC = vectors + n*vectorSize
		}})
	}
	return routines
}
