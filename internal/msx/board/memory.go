package board

import (
	"fmt"

	"msxbasic/internal/msx/sysvar"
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
	opJump = 0xC3
	// OpReturn is the instruction that a hook holds while it is not in use.
	OpReturn = 0xC9

	// UndefinedUSR is the address that a USR routine has before DEF USR.
	UndefinedUSR = 0x475A
)

func (b *Board) shadowed(addr uint16) bool {
	return (addr < b.Word(sysvar.STREND) || addr >= sysvar.CURLIN && addr < sysvar.PRMPRV) && b.Shadow != nil
}

// Peek reads any address, as a program would.
func (b *Board) Peek(addr uint16) byte {
	switch {
	case addr < RAMStart:
		b.checkROM(addr)
	case b.shadowed(addr):
		b.Shadow.Show(addr)
	}
	return b.Mem[addr]
}

// Poke writes any address, as a program would.
func (b *Board) Poke(addr uint16, value byte) {
	switch {
	case addr < RAMStart:
	case addr >= sysvar.HKEYI:
		b.Mem[addr] = value
		b.checkHook(addr, value)
	case b.shadowed(addr):
		b.PokeShadowed(addr, value)
	default:
		b.Mem[addr] = value
	}
}

// checkROM warns of a read from the part of the ROM that is not modelled.
func (b *Board) checkROM(addr uint16) {
	const topic = "ROM"
	known := addr >= romFontPointer && addr < romVideoPorts+2 ||
		addr >= romID && addr < romIDEnd ||
		int(addr-b.Profile.FontAddress) < len(b.Font)
	if !known && b.WantsWarning(topic) {
		b.WarnOnce(topic, fmt.Sprintf("the program reads the ROM at &H%04X; there is no ROM here, so it gets 0", addr))
	}
}

func (b *Board) start() {
	b.SetWord(romFontPointer, b.Profile.FontAddress)
	b.Mem[romVideoPorts], b.Mem[romVideoPorts+1] = PortVideoData, PortVideoData
	copy(b.Mem[romID:], b.Profile.ID[:])
	copy(b.Mem[b.Profile.FontAddress:], b.Font[:])

	for n := range uint16(10) {
		b.SetWord(sysvar.USRTAB+2*n, UndefinedUSR)
	}
	for addr := sysvar.HKEYI; addr < sysvar.HooksEnd; addr++ {
		b.Mem[addr] = OpReturn
	}
	b.SetWord(sysvar.CGPNT+1, b.Profile.FontAddress)
	b.SetWord(sysvar.BOTTOM, RAMStart)
	b.SetWord(sysvar.HIMEM, sysvar.RDPRIM)
	b.SetWord(sysvar.ASPCT1, 0x100)
	b.SetWord(sysvar.ASPCT2, 0x100)
	b.Mem[sysvar.MAXUPD], b.Mem[sysvar.MINUPD] = opJump, opJump
	b.Mem[sysvar.ATRBYT] = 15
	b.Mem[sysvar.FRCNEW] = 0xFF
	b.Mem[sysvar.ENDPRG], b.Mem[sysvar.KBFMIN], b.Mem[sysvar.BUFMIN] = ':', ':', ','
	slow, fast := []byte{0x53, 0x5C, 0x26, 0x2D, 0x0F}, []byte{0x25, 0x2D, 0x0E, 0x16, 0x1F}
	copy(b.Mem[sysvar.CS1200:], slow)
	copy(b.Mem[sysvar.CS2400:], fast)
	copy(b.Mem[sysvar.LOW:], slow)
}

// InDirectMode reports whether BASIC is at its prompt or in a direct statement, where no trap fires.
func (b *Board) InDirectMode() bool { return b.Peek(sysvar.CURLIN)&b.Peek(sysvar.CURLIN+1) == 0xFF }

// InTextMode reports whether BASIC takes the screen for SCREEN 0 or 1, whatever the video chip shows.
func (b *Board) InTextMode() bool { return b.Mem[sysvar.SCRMOD] < ModeGraphics }

// AllOrNone is the BIOS's way to say yes or no in a byte.
func AllOrNone(yes bool) byte {
	if yes {
		return 0xFF
	}
	return 0
}
