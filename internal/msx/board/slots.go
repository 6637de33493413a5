package board

import "msxbasic/internal/system"

// The slots. The other two are empty, as is the top half of the ROM's, and none is expanded.
const (
	ROMSlot = 0
	RAMSlot = 2

	// BasicSlots is the slot register as BASIC needs it: two bits for each 16 KiB page, from the lowest.
	BasicSlots = RAMSlot<<6 | RAMSlot<<4 | ROMSlot<<2 | ROMSlot
)

// SlotShift is where the slot register has the bits for the page of an address.
func SlotShift(addr uint16) uint16 { return addr >> 14 * 2 }

// SlotAt returns the slot that the processor finds an address in.
func (b *Board) SlotAt(addr uint16) byte { return b.Slots >> SlotShift(addr) & 3 }

// SelectSlots writes the slot register.
func (b *Board) SelectSlots(value byte) {
	if b.Nesting == 0 && value != BasicSlots {
		system.Crash("OUT &HA8,&H%02X switches away the memory that BASIC runs in", value)
	}
	b.Slots = value
}

// ReadSlot reads an address in any slot.
func (b *Board) ReadSlot(slot byte, addr uint16) byte {
	switch {
	case slot == RAMSlot && addr >= RAMStart, slot == ROMSlot && addr < RAMStart:
		return b.Peek(addr)
	case slot == RAMSlot:
		return b.hiddenRAM()[addr]
	}
	return OpenBus
}

// WriteSlot writes an address in any slot.
func (b *Board) WriteSlot(slot byte, addr uint16, value byte) {
	switch {
	case slot == RAMSlot && addr >= RAMStart:
		b.Poke(addr, value)
	case slot == RAMSlot:
		b.hiddenRAM()[addr] = value
	}
}

func (b *Board) hiddenRAM() *[RAMStart]byte {
	if b.hidden == nil {
		b.hidden = new([RAMStart]byte)
	}
	return b.hidden
}

// OpenBus is what a port or an address with nothing behind it reads as.
const OpenBus = 0xFF
