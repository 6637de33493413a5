package machine

import "msxbasic/internal/psg"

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

// A bus is the machine as the processor sees it. It also tells the watch for idle loops what goes by.
type bus Machine

func (b *bus) Read(addr uint16) byte {
	m := (*Machine)(b)
	if addr >= firstTimed && changesWithTime(addr) {
		m.cpu.loop.timed = true
	}
	if m.cpu.slots == basicSlots {
		return m.Peek(addr)
	}
	return m.readSlot(m.slotAt(addr), addr)
}

func (b *bus) Write(addr uint16, value byte) {
	m := (*Machine)(b)
	if loop := &m.cpu.loop; !loop.busy && !loop.isScratch(addr) {
		loop.busy = addr < RAMStart || m.Peek(addr) != value
	}
	m.writeSlot(m.slotAt(addr), addr, value)
}

func (b *bus) In(port uint16) byte {
	m := (*Machine)(b)
	switch loop := &m.cpu.loop; byte(port) {
	case portVideoData:
		loop.busy = true
	case portVideoControl:
		loop.timed = true
	case portSoundRead, portKeyColumns:
		loop.polls = true
	}
	return m.In(byte(port))
}

func (b *bus) Out(port uint16, value byte) {
	m := (*Machine)(b)
	switch byte(port) {
	case portSoundSelect:
	case portSoundWrite:
		m.cpu.loop.busy = m.cpu.loop.busy || m.sound.chip.Selected != psg.PortB
	case portKeyRow:
		m.cpu.loop.busy = m.cpu.loop.busy || (m.keyboard.portC^value)&^rowBits != 0
	default:
		m.cpu.loop.busy = true
	}
	m.Out(byte(port), value)
}
