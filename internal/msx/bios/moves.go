package bios

import (
	"strconv"
	"strings"

	"msxbasic/internal/bcd"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/valtyp"
	"msxbasic/internal/z80"
)

// costMoveByte is for each byte of a number that the math pack copies.
const costMoveByte = 44

// numberMoves are the math pack's ways to copy numbers. F stands for DAC in their names, A for ARG,
// M for the memory at HL and R for the registers. Those with a V copy as many bytes as VALTYP says.
func (m *BIOS) numberMoves(c *z80.CPU) []routine {
	// move copies forwards, and leaves DE and HL past the bytes.
	move := func(to, from uint16, size valtyp.Kind) {
		for i := range uint16(size) {
			c.A = c.Bus.Read(from + i)
			c.Bus.Write(to+i, c.A)
		}
		m.Spend(costMoveByte * int(size))
		c.B = 0
		c.SetDE(to + uint16(size))
		c.SetHL(from + uint16(size))
	}
	// fetch is move for the routines that have the source in DE.
	fetch := func(to, from uint16, size valtyp.Kind) {
		move(to, from, size)
		c.D, c.E, c.H, c.L = c.H, c.L, c.D, c.E
	}
	size := func() valtyp.Kind { return valtyp.Kind(m.Peek(sysvar.VALTYP)) }
	value := func() uint16 {
		if size() == valtyp.Integer {
			return integerDAC
		}
		return sysvar.DAC
	}
	push := func(accumulator uint16, size valtyp.Kind) func() {
		return func() {
			for i := uint16(size); i > 0; i -= 2 {
				c.Push(m.Word(accumulator + i - 2))
			}
		}
	}
	pop := func(accumulator uint16) func() {
		return func() {
			for i := uint16(0); i < uint16(valtyp.Double); i += 2 {
				m.SetWord(accumulator+i, c.Pop())
			}
		}
	}
	load := func(registers ...*byte) {
		for _, r := range registers {
			*r = c.Bus.Read(c.HL())
			c.SetHL(c.HL() + 1)
		}
	}
	store := func() {
		m.SetWord(sysvar.DAC, c.BC())
		m.SetWord(sysvar.DAC+2, c.DE())
		c.SetDE(c.BC())
	}
	return []routine{
		{0x2C4D, "MAF", 86, 0, func() { move(sysvar.ARG, sysvar.DAC, valtyp.Double) }},
		{0x2C50, "MAM", 75, 0, func() { move(sysvar.ARG, c.HL(), valtyp.Double) }},
		{0x2C53, "MOV8DH", 64, 0, func() { move(c.DE(), c.HL(), valtyp.Double) }},
		{0x2C59, "MFA", 99, 0, func() { move(sysvar.DAC, sysvar.ARG, valtyp.Double) }},
		{0x2C5C, "MFM", 88, 0, func() { move(sysvar.DAC, c.HL(), valtyp.Double) }},
		{0x2C67, "MMF", 36, 0, func() { fetch(c.HL(), sysvar.DAC, valtyp.Double) }},
		{0x2C6A, "MOV8HD", 25, 0, func() { fetch(c.HL(), c.DE(), valtyp.Double) }},
		{0x2CC7, "PHA", 330, 0, push(sysvar.ARG, valtyp.Double)},
		{0x2CCC, "PHF", 320, 0, push(sysvar.DAC, valtyp.Double)},
		{0x2CDC, "PPA", 330, 0, pop(sysvar.ARG)},
		{0x2CE1, "PPF", 320, 0, pop(sysvar.DAC)},

		{0x2EB1, "PUSHF", 120, 0, push(sysvar.DAC, valtyp.Single)},
		{0x2EBE, "MOVFM", 154, 0, func() { load(&c.E, &c.D, &c.C, &c.B); store() }},
		{0x2EC1, "MOVFR", 65, 0, store},
		{0x2ECC, "MOVRF", 60, quiet, func() {
			c.SetBC(m.Word(sysvar.DAC))
			c.SetDE(m.Word(sysvar.DAC + 2))
			c.SetHL(c.BC())
		}},
		{0x2ED6, "MOVRMI", 71, quiet, func() { load(&c.C, &c.B, &c.E, &c.D) }},
		{0x2EDF, "MOVRM", 71, quiet, func() { load(&c.E, &c.D, &c.C, &c.B) }},
		{0x2EE8, "MOVMF", 38, 0, func() { fetch(c.HL(), sysvar.DAC, valtyp.Single) }},
		{0x2EEB, "MOVE", 27, 0, func() { fetch(c.HL(), c.DE(), valtyp.Single) }},

		{0x2EEF, "VMOVAM", 41, 0, func() { fetch(sysvar.ARG, c.HL(), size()) }},
		{0x2EF2, "MOVVFM", 30, 0, func() { fetch(c.DE(), c.HL(), size()) }},
		{0x2EF3, "VMOVE", 25, 0, func() { fetch(c.HL(), c.DE(), size()) }},
		{0x2F05, "VMOVFA", 125, 0, func() { fetch(value(), sysvar.ARG, size()) }},
		{0x2F08, "VMOVFM", 115, 0, func() { fetch(value(), c.HL(), size()) }},
		{0x2F0D, "VMOVAF", 108, 0, func() { fetch(sysvar.ARG, value(), size()) }},
		{0x2F10, "VMOVMF", 98, 0, func() { fetch(c.HL(), value(), size()) }},
	}
}

// numberText is where the math pack writes a number out, with a zero after it.
const numberText = sysvar.FBUFFR + 1

// numberTexts are the math pack's ways from text to numbers and back.
func (m *BIOS) numberTexts(c *z80.CPU) []routine {
	leave := func(addr uint16, text []byte) {
		copy(m.Mem[addr:], append(text, 0))
		c.SetHL(addr)
	}
	digits := func(base int) func() {
		return func() {
			const room = 16
			text := strings.ToUpper(strconv.FormatUint(uint64(m.unsigned()), base))
			leave(numberText+room-uint16(len(text)), []byte(text))
		}
	}
	return []routine{
		{0x3299, "FIN", 0, 0, func() {
			var text []byte
			start := c.HL()
			for addr := start; len(text) < 255 && c.Bus.Read(addr) != 0; addr++ {
				text = append(text, c.Bus.Read(addr))
			}
			n, kind, used, err := m.meter().Parse(text)
			if err != nil {
				panic(err)
			}
			m.setNumber(n, kind)
			c.SetHL(start + uint16(used))
		}},
		{0x3425, "FOUT", 0, 0, func() {
			n := m.number()
			leave(numberText, m.meter().AppendFormat(nil, n, m.kind()))
			m.setNumber(n.Abs(), valtyp.Double)
		}},
		{0x371A, "FOUTB", 3328, 0, digits(2)},
		{0x371E, "FOUTO", 2464, 0, digits(8)},
		{0x3722, "FOUTH", 2091, 0, digits(16)},
		{0x3412, "LINPRT", 4950, ei, func() {
			leave(numberText, strconv.AppendUint(nil, uint64(c.HL()), 10))
			m.printString(numberText)
		}},
	}
}

// unsigned returns DAC as an address, which may be given as -32768 to 65535.
func (m *BIOS) unsigned() uint16 {
	const wrap = 1 << 16
	n := m.number()
	if whole, _ := n.Int(); whole >= wrap/2 && whole < wrap {
		n = m.meter().Sub(n, bcd.FromInt(wrap))
	}
	if m.kind() == valtyp.Integer {
		return m.Word(integerDAC)
	}
	return uint16(m.meter().ToInt(n))
}
