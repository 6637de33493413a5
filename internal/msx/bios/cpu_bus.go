package bios

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/keyboard"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/psg"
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
		m.cpu.note(ReadsTime)
	}
	return m.ReadSlot(m.SlotAt(addr), addr)
}

func (b *bus) Write(addr uint16, value byte) {
	m := (*BIOS)(b)
	if m.cpu.loop.saw(Changes) && m.isPlainRAM(addr) {
		m.Mem[addr] = value
		return
	}
	switch loop := &m.cpu.loop; {
	case loop.saw(Changes) || loop.isScratch(addr) || addr >= board.RAMStart && m.Peek(addr) == value:
	case addr == sysvar.VALTYP || addr-sysvar.DAC < uint16(bcd.Double):
		m.cpu.note(SetsResult)
	default:
		m.cpu.note(Changes)
	}
	m.WriteSlot(m.SlotAt(addr), addr, value)
}

func (b *bus) In(port uint16) byte {
	m := (*BIOS)(b)
	switch byte(port) {
	case board.PortVideoData:
		m.cpu.note(Changes)
	case board.PortVideoControl:
		m.cpu.note(ReadsTime | readsStatus)
	case board.PortSoundRead, board.PortKeyColumns:
		m.cpu.note(ReadsInput)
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
		m.cpu.note(Changes)
	}
	m.Out(byte(port), value)
}
