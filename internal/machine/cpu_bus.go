package machine

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/psg"
	"msxbasic/internal/sysvar"
)

// The slots. The other two are empty, as is the top half of the ROM's, and none is expanded.
const (
	romSlot = 0
	ramSlot = 2

	// basicSlots is the slot register as BASIC needs it: two bits for each 16 KiB page, from the lowest.
	basicSlots = ramSlot<<6 | ramSlot<<4 | romSlot<<2 | romSlot
)

// slotShift is where the slot register has the bits for the page of an address.
func slotShift(addr uint16) uint16 { return addr >> 14 * 2 }

func (m *Machine) slotAt(addr uint16) byte { return m.cpu.slots >> slotShift(addr) & 3 }

// selectSlots writes the slot register.
func (m *Machine) selectSlots(value byte) {
	if m.cpu.nesting == 0 && value != basicSlots {
		crash("OUT &HA8,&H%02X switches away the memory that BASIC runs in", value)
	}
	m.cpu.slots = value
}

// readSlot reads an address in any slot.
func (m *Machine) readSlot(slot byte, addr uint16) byte {
	switch {
	case slot == ramSlot && addr >= RAMStart, slot == romSlot && addr < RAMStart:
		return m.Peek(addr)
	case slot == ramSlot:
		return m.hiddenRAM()[addr]
	}
	return openBus
}

// writeSlot writes an address in any slot.
func (m *Machine) writeSlot(slot byte, addr uint16, value byte) {
	switch {
	case slot == ramSlot && addr >= RAMStart:
		m.Poke(addr, value)
	case slot == ramSlot:
		m.hiddenRAM()[addr] = value
	}
}

func (m *Machine) hiddenRAM() *[RAMStart]byte {
	if m.cpu.hidden == nil {
		m.cpu.hidden = new([RAMStart]byte)
	}
	return m.cpu.hidden
}

// isPlainRAM reports whether an address lies between the variables and the work area, where machine code mostly lives.
func (m *Machine) isPlainRAM(addr uint16) bool {
	return addr >= max(RAMStart, m.Word(sysvar.STREND)) && addr < sysvar.RDPRIM && m.cpu.slots == basicSlots
}

// A bus is the machine as the processor sees it. It also tells the watch for idle loops what goes by.
type bus Machine

func (b *bus) Read(addr uint16) byte {
	m := (*Machine)(b)
	if m.isPlainRAM(addr) {
		return m.Mem[addr]
	}
	if changesWithTime(addr) {
		m.cpu.note(ReadsTime)
	}
	return m.readSlot(m.slotAt(addr), addr)
}

func (b *bus) Write(addr uint16, value byte) {
	m := (*Machine)(b)
	if m.cpu.loop.saw(Changes) && m.isPlainRAM(addr) {
		m.Mem[addr] = value
		return
	}
	switch loop := &m.cpu.loop; {
	case loop.saw(Changes) || loop.isScratch(addr) || addr >= RAMStart && m.Peek(addr) == value:
	case addr == sysvar.VALTYP || addr-sysvar.DAC < uint16(bcd.Double):
		m.cpu.note(SetsResult)
	default:
		m.cpu.note(Changes)
	}
	m.writeSlot(m.slotAt(addr), addr, value)
}

func (b *bus) In(port uint16) byte {
	m := (*Machine)(b)
	switch byte(port) {
	case portVideoData:
		m.cpu.note(Changes)
	case portVideoControl:
		m.cpu.note(ReadsTime | readsStatus)
	case portSoundRead, portKeyColumns:
		m.cpu.note(ReadsInput)
	}
	return m.In(byte(port))
}

func (b *bus) Out(port uint16, value byte) {
	m := (*Machine)(b)
	// Choosing what to read is part of polling.
	switch p := byte(port); {
	case p == portSoundSelect:
	case p == portSoundWrite && m.sound.chip.Selected == psg.PortB:
	case p == portKeyRow && (m.keyboard.portC^value)&^rowBits == 0:
	default:
		m.cpu.note(Changes)
	}
	m.Out(byte(port), value)
}
