package bios

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/system"
	"msxbasic/internal/z80"
)

const (
	entryInterrupt = 0x0038

	// returnFromSlot is where a call into another slot returns to, to have the slots put back.
	returnFromSlot = 0x0250

	fileInUse = 0xF864 // PTRFIL
)

const (
	costAcknowledge   = 14  // the part of costInterrupt that the processor spends itself
	costNoInterrupt   = 354 // the handler, when the video chip has not asked for it
	costSlotNumber    = 22  // for each unit of the slot's number
	costSlotPage      = 26  // and of the page's
	costSkipCharacter = 79
	costLowCharacter  = 53 // more for one that is not a letter or a token
)

// systemRoutines are the restarts, and the ways back into BASIC.
func (m *BIOS) systemRoutines(c *z80.CPU) []routine {
	end := func() { panic(system.StopEnd) }
	raise := func(code fault.Code) func() { return func() { panic(code) } }
	return []routine{
		{0x0000, "CHKRAM", 0, di, func() { panic(system.Halt{Stop: system.StopEnd}) }},
		{0x0008, "SYNCHR", 80, quiet, func() {
			m.cpu.Expect()
			m.nextCharacter()
		}},
		{0x0010, "CHRGTR", 0, quiet, m.nextCharacter},
		{0x0020, "DCOMPR", 33, quiet, func() { m.cpu.ComparePairs(15) }},
		{0x0028, "GETYPR", 81, quiet, func() { m.cpu.TestType(m.Peek(sysvar.VALTYP)) }},
		{entryInterrupt, "KEYINT", 0, ei | quiet, m.handleInterrupt},
		{0x0066, "NMI", 56, quiet, nothing},
		{0x0144, "PHYDIO", 51, quiet, nothing},
		{0x0147, "FORMAT", 51, quiet, nothing},
		{0x014A, "ISFLIO", 101, quiet, func() { c.SetResult(m.Mem[fileInUse] | m.Mem[fileInUse+1]) }},

		{0x4055, "SNERR", 0, 0, raise(fault.Syntax)},
		{0x4058, "DV0ERR", 0, 0, raise(fault.DivisionByZero)},
		{0x4067, "OVERR", 0, 0, raise(fault.Overflow)},
		{0x406A, "MOERR", 0, 0, raise(fault.MissingOperand)},
		{0x406D, "TMERR", 0, 0, raise(fault.TypeMismatch)},
		{0x406F, "ERROR", 0, 0, func() { panic(fault.Code(c.E)) }},
		{0x409B, "READYR", 0, 0, end},
		{0x411F, "READY", 0, 0, end},
		{board.UndefinedUSR, "FCERR", 0, 0, raise(fault.IllegalFunctionCall)},
	}
}

func (m *BIOS) handleInterrupt() {
	if !m.interruptPending() {
		m.Spend(costNoInterrupt)
		m.CallHook(sysvar.HKEYI, 0)
		return
	}
	m.Spend(-costAcknowledge)
	m.MaskInterrupts(false)
}

func (m *BIOS) nextCharacter() { m.cpu.NextCharacter(costSkipCharacter, costLowCharacter) }

// slotRoutines reach the memory of other slots. As no slot is expanded, a slot's ID is its low two bits.
func (m *BIOS) slotRoutines(c *z80.CPU) []routine {
	return []routine{
		{0x000C, "RDSLT", 364, di | quiet, func() {
			slot := m.findSlot(c)
			c.SetResult(m.ReadSlot(slot, c.HL()))
			c.D, c.E = m.Slots, c.A
		}},
		{0x0014, "WRSLT", 351, di, func() {
			m.WriteSlot(m.findSlot(c), c.HL(), c.E)
			c.A, c.D = m.Slots, m.Slots
		}},
		{0x0024, "ENASLT", 287, di, func() {
			slot := m.findSlot(c)
			c.SetResult(m.Slots&c.C | c.B)
			m.Slots, c.D, c.E = c.A, slot*0x55, ^c.C
		}},
		{0x001C, "CALSLT", 400, di | quiet, func() { m.callSlot(c) }},
		{0x0030, "CALLF", 599, di | quiet, func() {
			c.IY = uint16(c.Bus.Read(c.PC)) << 8
			c.IX = uint16(c.Bus.Read(c.PC+1)) | uint16(c.Bus.Read(c.PC+2))<<8
			c.PC += 3
			m.callSlot(c)
		}},
		{0x0159, "CALBAS", 435, di | quiet, func() {
			c.IY = board.ROMSlot << 8
			m.callSlot(c)
		}},
		{returnFromSlot, "", 47, quiet, func() { m.Slots, c.PC = byte(c.PC), c.Pop() }},
		{0x0138, "RSLREG", 34, quiet, func() { c.A = m.Slots }},
		{0x013B, "WSLREG", 34, 0, func() { m.Slots = c.A }},
	}
}

// findSlot returns the slot in A. For the page of HL, it leaves the slot's bits in B, and in C those of the other pages.
func (m *BIOS) findSlot(c *z80.CPU) byte {
	slot, shift := c.A&3, board.SlotShift(c.HL())
	m.Spend(costSlotNumber*int(slot) + costSlotPage*int(shift/2))
	c.B, c.C = slot<<shift, ^byte(3<<shift)
	return slot
}

// callSlot calls IX in the slot that IY's high byte names.
func (m *BIOS) callSlot(c *z80.CPU) {
	slot, shift := byte(c.IY>>8)&3, board.SlotShift(c.IX)
	if shift == 0 && slot != board.ROMSlot {
		system.Crash("machine code calls &H%04X in slot %d, which would switch the BIOS away", c.IX, slot)
	}
	m.Spend(costSlotNumber*int(slot) + costSlotPage*int(shift/2))
	c.Push(c.PC)
	c.Push(uint16(m.Slots))
	c.Push(returnFromSlot)
	m.Slots, c.PC = m.Slots&^(3<<shift)|slot<<shift, c.IX
}
