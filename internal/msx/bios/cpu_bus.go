package bios

import (
	"msxbasic/internal/mcode"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/keyboard"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/psg"
	"msxbasic/internal/valtyp"
)

// isPlainRAM reports whether an address lies between the variables and the work area, where machine code mostly lives.
func (m *BIOS) isPlainRAM(addr uint16) bool {
	return addr >= max(board.RAMStart, m.Word(sysvar.STREND)) && addr < sysvar.RDPRIM && m.Slots == board.BasicSlots
}

// A bus is the machine as the processor sees it. It also tells the watch for idle loops what goes by.
type bus BIOS

func (b *bus) Read(addr uint16) byte {
	m := (*BIOS)(b)
	if m.isPlainRAM(addr) {
		return m.Mem[addr]
	}
	if changesWithTime(addr) {
		m.cpu.Note(mcode.ReadsTime)
	}
	return m.ReadSlot(m.SlotAt(addr), addr)
}

func (b *bus) Write(addr uint16, value byte) {
	m := (*BIOS)(b)
	if m.cpu.Loop.Saw(mcode.Changes) && m.isPlainRAM(addr) {
		m.Mem[addr] = value
		return
	}
	switch loop := &m.cpu.Loop; {
	case loop.Saw(mcode.Changes) || loop.IsScratch(addr) || addr >= board.RAMStart && m.Peek(addr) == value:
	case addr == sysvar.VALTYP || addr-sysvar.DAC < uint16(valtyp.Double):
		m.cpu.Note(mcode.SetsResult)
	default:
		m.cpu.Note(mcode.Changes)
	}
	m.WriteSlot(m.SlotAt(addr), addr, value)
}

func (b *bus) In(port uint16) byte {
	m := (*BIOS)(b)
	switch byte(port) {
	case board.PortVideoData:
		m.cpu.Note(mcode.Changes)
	case board.PortVideoControl:
		m.cpu.Note(mcode.ReadsTime | mcode.ReadsBeam)
	case board.PortSoundRead, board.PortKeyColumns:
		m.cpu.Note(mcode.ReadsInput)
	}
	return m.In(byte(port))
}

func (b *bus) Out(port uint16, value byte) {
	m := (*BIOS)(b)
	// Choosing what to read is part of polling.
	switch p := byte(port); {
	case p == board.PortSoundSelect:
	case p == board.PortSoundWrite && m.Music.Chip.Selected == psg.PortB:
	case p == board.PortKeyRow && (m.Keyboard.PortC()^value)&^keyboard.RowBits == 0:
	default:
		m.cpu.Note(mcode.Changes)
	}
	m.Out(byte(port), value)
}
