package machine

import (
	"fmt"

	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/sysvar"
)

// openBus is what an address or a port with nothing behind it reads as.
const openBus = 0xFF

const cassettePort = 255

// Programs tell a Model I from a Model III by these bytes of the ROM: the first is 1, and the second is not 73.
const (
	romModelMark = 84
	romOtherMark = 293
)

// UndefinedUSR is the address that USR calls until a program pokes another: the ROM's way to raise ?FC ERROR.
const UndefinedUSR = 0x1E4A

func (m *Machine) startMemory() {
	m.Mem[romModelMark] = 1
	for addr := sysvar.ROMEnd; addr < sysvar.Keyboard; addr++ {
		m.Mem[addr] = openBus
	}
	m.startBlock(sysvar.KeyboardBlock, board.Reads, sysvar.KeyboardDriver, "KI")
	m.startBlock(sysvar.VideoBlock, 7, sysvar.VideoDriver, "DO")
	m.startBlock(sysvar.PrinterBlock, 6, sysvar.PrinterDriver, "PR")
	m.SetWord(sysvar.USRTAB, UndefinedUSR)
}

func (m *Machine) startBlock(block uint16, uses byte, driver uint16, name string) {
	const nameOffset = 6
	m.Mem[block] = uses
	m.SetWord(block+1, driver)
	copy(m.Mem[block+nameOffset:], name)
}

// shadowed reports whether an address of RAM is in the work area, the program or its variables.
func (m *Machine) shadowed(addr uint16) bool {
	return addr >= sysvar.STKTOP && addr < m.Word(sysvar.STREND) && m.Shadow != nil
}

// Peek reads any address, as a program would.
func (m *Machine) Peek(addr uint16) byte {
	switch {
	case addr < sysvar.ROMEnd:
		m.checkROM(addr)
	case addr >= sysvar.Keyboard && addr < sysvar.Video:
		return m.Keyboard.ReadRows(byte(addr))
	case m.shadowed(addr):
		m.Shadow.Show(addr)
	}
	return m.Mem[addr]
}

// Poke writes any address, as a program would.
func (m *Machine) Poke(addr uint16, value byte) {
	switch {
	case addr == sysvar.Printer:
		m.Printer.Strike(value)
	case addr < sysvar.Video:
	case addr < sysvar.RAM:
		m.Mem[addr] = board.AsStored(value)
	case m.shadowed(addr):
		m.PokeShadowed(addr, value)
	default:
		m.Mem[addr] = value
	}
}

// checkROM warns of a read from the part of the ROM that is not modelled.
func (m *Machine) checkROM(addr uint16) {
	const topic = "ROM"
	if addr != romModelMark && addr != romOtherMark && m.WantsWarning(topic) {
		m.WarnOnce(topic, fmt.Sprintf("the program reads the ROM at %d; there is no ROM here, so it gets 0", addr))
	}
}

// In reads a port. That of the cassette tells only whether the picture is wide.
func (m *Machine) In(port byte) byte {
	const narrow, noPulse = 0x40, 0x3F
	switch {
	case port != cassettePort:
		return openBus
	case m.Port&board.PortWide != 0:
		return noPulse
	}
	return noPulse | narrow
}

// Out writes a port.
func (m *Machine) Out(port, value byte) {
	if port == cassettePort {
		m.WritePort(value)
	}
}
