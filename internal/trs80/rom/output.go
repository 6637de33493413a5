package rom

import (
	"strconv"

	"msxbasic/internal/mcode"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/z80"
)

// digitsEnd is where the text of a number ends, in the work area.
const digitsEnd = 0x4136

const (
	costStringCharacter  = 123
	costMessageCharacter = 51
)

// outputRoutines are the entries for the screen and the printer.
func (m *ROM) outputRoutines(c *mcode.Processor) []routine {
	con := m.Console
	// Those that end in the screen's driver leave the character in A.
	shown := func(char byte) { c.A, c.F = char, z80.FlagZ|z80.FlagPV }
	// withA gives an action the character, which a program's own driver would spoil.
	withA := func(action func(char byte)) func() {
		return func() {
			char := c.A
			action(char)
			shown(char)
		}
	}
	send := func(block uint16) func(byte) {
		return func(char byte) {
			con.Send(block, char)
			c.SetDE(block)
		}
	}
	newLine := func() {
		con.Output([]byte{'\r'})
		c.SetResult(0)
	}
	return []routine{
		{0x0033, "DSP", 1, 0, withA(send(sysvar.VideoBlock))},
		{0x033A, "CRTOUT", 1, 0, withA(con.Show)},
		{0x032A, "OUTDO", 16, 0, withA(func(char byte) { con.Output([]byte{char}) })},
		{0x001B, "PUT", 1, 0, withA(func(char byte) { con.Send(c.DE(), char) })},
		{0x01C9, "CLS", 1, 0, func() { con.ClearScreen(); shown(0x1F) }},
		{0x20FE, "CRDO", 81, 0, newLine},
		{0x28A7, "STROUT", 995, 0, func() { m.printString(c.HL()) }},
		{0x0FAF, "LINPRT", 4110, 0, func() {
			digits := strconv.Itoa(int(c.HL()))
			start := digitsEnd - uint16(len(digits))
			copy(m.Mem[start:], digits+"\x00")
			m.printString(start)
		}},
		{0x2B75, "LISPRT", 22, 0, m.printMessage},
		{sysvar.VideoDriver, "VIDEO", 1, 0, func() { char := c.C; con.Drive(c.IX, char); shown(char) }},

		{0x003B, "PRT", 1, 0, func() {
			char := c.A
			send(sysvar.PrinterBlock)(char)
			m.printed(char)
		}},
		{0x039C, "LPTOUT", 1, 0, func() {
			af := c.AF()
			con.Print(c.A)
			c.SetAF(af)
		}},
		{sysvar.PrinterDriver, "PRINTER", 1, 0, func() { m.Printer.Drive(c.IX, c.C); m.printed(c.C) }},
	}
}

// printed leaves A and the flags as the printer's driver does. For 0 it prints nothing, and says that the printer is ready.
func (m *ROM) printed(char byte) {
	const ready = 0x30
	switch c := &m.cpu; char {
	case 0:
		c.SetComparison(ready, ready)
	case '\v', '\f':
		c.SetComparison('\n', '\n')
	case '\r':
		c.SetComparison(m.Mem[sysvar.LinesPrinted], m.Mem[sysvar.PageLength])
		c.A = char
	default:
		c.SetComparison(char, '\r')
	}
}

// printString prints up to a zero or a quote. As BASIC does it by making a string of
// the text, that is left in DAC, and is USR's result unless the routine gives another.
func (m *ROM) printString(addr uint16) {
	c, end := &m.cpu, addr
	for c.Bus.Read(end) != 0 && c.Bus.Read(end) != '"' {
		end++
	}
	length := byte(end - addr)
	for i := range uint16(length) {
		m.output(c.Bus.Read(addr+i), costStringCharacter)
	}
	m.Peek(sysvar.TEMPPT) // brings it up to date
	descriptor := m.Word(sysvar.TEMPPT)
	m.Mem[sysvar.VALTYP], m.Mem[descriptor] = stringKind, length
	m.SetWord(descriptor+1, addr)
	m.SetWord(integerDAC, descriptor)
	c.SetBC(addr + uint16(length))
	c.SetHL(descriptor + stringKind)
	c.D, c.E, c.F = 0, byte(addr-1), z80.FlagZ|z80.FlagN
}

// printMessage prints from HL up to a zero, and leaves HL there.
func (m *ROM) printMessage() {
	c := &m.cpu
	for ; c.Bus.Read(c.HL()) != 0; c.SetHL(c.HL() + 1) {
		m.output(c.Bus.Read(c.HL()), costMessageCharacter)
	}
	c.SetResult(0)
}

// output sends one character of a text to the chosen device, and leaves it in A.
func (m *ROM) output(char byte, cycles int) {
	m.Pass(cycles)
	m.Console.Output([]byte{char})
	m.cpu.A = char
}
