package machine

import (
	"fmt"

	"msxbasic/internal/sysvar"
)

// RAMStart is the first address above the ROM.
const RAMStart = 0x8000

// The bytes of ROM that programs read.
const (
	romFontPointer = 0x0004
	romVideoPorts  = 0x0006 // the data port for reading, then for writing
	romID          = 0x002B // two bytes of country, then the MSX generation
	romIDEnd       = 0x0030
)

const (
	opJump   = 0xC3
	opReturn = 0xC9

	// UndefinedUSR is the address that a USR routine has before DEF USR.
	UndefinedUSR = 0x475A
)

// A Shadow keeps part of memory in a form of its own, as the interpreter does
// with variables and compiled statements.
type Shadow interface {
	// Show brings Mem[addr] up to date.
	Show(addr uint16)
	// Changed is told that Mem[addr], which was up to date, has a new value.
	Changed(addr uint16)
}

// SetShadow names the keeper of the memory from RAMStart to STREND, and of the
// interpreter's own part of the work area.
func (m *Machine) SetShadow(s Shadow) { m.shadow = s }

func (m *Machine) shadowed(addr uint16) bool {
	return (addr < m.Word(sysvar.STREND) || addr >= sysvar.CURLIN && addr < sysvar.PRMPRV) && m.shadow != nil
}

// Word returns the little-endian word at an address of the work area.
func (m *Machine) Word(addr uint16) uint16 {
	return uint16(m.Mem[addr]) | uint16(m.Mem[addr+1])<<8
}

// SetWord stores a little-endian word in the work area.
func (m *Machine) SetWord(addr, value uint16) {
	m.Mem[addr], m.Mem[addr+1] = byte(value), byte(value>>8)
}

// Peek reads any address, as a program would.
func (m *Machine) Peek(addr uint16) byte {
	switch {
	case addr < RAMStart:
		m.checkROM(addr)
	case m.shadowed(addr):
		m.shadow.Show(addr)
	}
	return m.Mem[addr]
}

// Poke writes any address, as a program would.
func (m *Machine) Poke(addr uint16, value byte) {
	switch {
	case addr < RAMStart:
	case addr >= sysvar.HKEYI:
		m.Mem[addr] = value
		m.checkHook(addr, value)
	case !m.shadowed(addr):
		m.Mem[addr] = value
	case m.Peek(addr) != value:
		m.Mem[addr] = value
		m.shadow.Changed(addr)
	}
}

// checkROM warns of a read from the part of the ROM that is not modelled.
func (m *Machine) checkROM(addr uint16) {
	const topic = "ROM"
	known := addr >= romFontPointer && addr < romVideoPorts+2 ||
		addr >= romID && addr < romIDEnd ||
		int(addr-m.Profile.FontAddress) < len(m.Font)
	if !known && m.Warn != nil && !m.warned[topic] {
		m.WarnOnce(topic, fmt.Sprintf("the program reads the ROM at &H%04X; there is no ROM here, so it gets 0", addr))
	}
}

// startMemory fills in the ROM's known bytes and the parts of the work area that belong to no device.
func (m *Machine) startMemory() {
	m.SetWord(romFontPointer, m.Profile.FontAddress)
	m.Mem[romVideoPorts], m.Mem[romVideoPorts+1] = portVideoData, portVideoData
	copy(m.Mem[romID:], m.Profile.ID[:])
	copy(m.Mem[m.Profile.FontAddress:], m.Font[:])

	for n := range uint16(10) {
		m.SetWord(sysvar.USRTAB+2*n, UndefinedUSR)
	}
	for addr := sysvar.HKEYI; addr < sysvar.HooksEnd; addr++ {
		m.Mem[addr] = opReturn
	}
	m.SetWord(sysvar.CGPNT+1, m.Profile.FontAddress)
	m.SetWord(sysvar.BOTTOM, RAMStart)
	m.SetWord(sysvar.HIMEM, sysvar.RDPRIM)
	m.SetWord(sysvar.ASPCT1, 0x100)
	m.SetWord(sysvar.ASPCT2, 0x100)
	m.Mem[sysvar.MAXUPD], m.Mem[sysvar.MINUPD] = opJump, opJump
	m.Mem[sysvar.ATRBYT] = 15
	m.Mem[sysvar.FRCNEW] = 0xFF
	m.Mem[sysvar.ENDPRG], m.Mem[sysvar.KBFMIN], m.Mem[sysvar.BUFMIN] = ':', ':', ','
	slow, fast := []byte{0x53, 0x5C, 0x26, 0x2D, 0x0F}, []byte{0x25, 0x2D, 0x0E, 0x16, 0x1F}
	copy(m.Mem[sysvar.CS1200:], slow)
	copy(m.Mem[sysvar.CS2400:], fast)
	copy(m.Mem[sysvar.LOW:], slow)
}
