package bios

import (
	"cmp"
	"math"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/mcode"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/valtyp"
	"msxbasic/internal/z80"
)

// The math pack works on two accumulators, DAC and ARG. VALTYP gives the kind of number in DAC.
const (
	integerDAC = sysvar.DAC + 2 // or the address of a string's descriptor
	stringKind = 3
)

func (m *BIOS) meter() *bcd.Meter { return (*bcd.Meter)(&m.Now) }

// kind returns the kind of number in DAC. A string is not one.
func (m *BIOS) kind() valtyp.Kind {
	kind := valtyp.Kind(m.Peek(sysvar.VALTYP))
	if kind != valtyp.Integer && kind != valtyp.Single && kind != valtyp.Double {
		panic(fault.TypeMismatch)
	}
	return kind
}

func (m *BIOS) double(accumulator uint16) bcd.Number {
	return bcd.Decode(m.Mem[accumulator:][:valtyp.Double])
}

// number returns the value in DAC, whatever its kind.
func (m *BIOS) number() bcd.Number {
	if m.kind() == valtyp.Integer {
		return bcd.FromInt(int(int16(m.Word(integerDAC))))
	}
	return bcd.Decode(m.Mem[sysvar.DAC:][:m.kind()])
}

// setNumber puts a value in DAC. An integer that does not fit becomes a double; one that does is also left in HL.
func (m *BIOS) setNumber(n bcd.Number, kind valtyp.Kind) {
	whole, _ := n.Int()
	if kind == valtyp.Integer && (whole < math.MinInt16 || whole > math.MaxInt16) {
		kind = valtyp.Double
	}
	m.cpu.Note(mcode.SetsResult)
	m.Poke(sysvar.VALTYP, byte(kind))
	if kind == valtyp.Integer {
		m.SetWord(integerDAC, uint16(whole))
		m.cpu.SetHL(uint16(whole))
	} else {
		n.Encode(m.Mem[sysvar.DAC:][:kind])
	}
}

// setSign leaves -1, 0 or 1 in A, as the comparisons do.
func setSign(c *z80.CPU, sign int) {
	c.SetResult(byte(sign))
	c.SetFlag(z80.FlagC, sign < 0)
}

// decimalRoutines are the math pack's arithmetic, functions and conversions.
func (m *BIOS) decimalRoutines(c *z80.CPU) []routine {
	meter := m.meter()
	function := func(f func(bcd.Number) bcd.Number) func() {
		return func() { f(m.double(sysvar.DAC)).Encode(m.Mem[sysvar.DAC:][:valtyp.Double]) }
	}
	operator := func(f func(a, b bcd.Number) bcd.Number) func() {
		return function(func(a bcd.Number) bcd.Number { return f(a, m.double(sysvar.ARG)) })
	}
	// decimal is number, with the time that converting an integer takes.
	decimal := func() bcd.Number {
		if m.kind() == valtyp.Integer {
			return meter.FromInt(int(int16(m.Word(integerDAC))))
		}
		return m.number()
	}
	return []routine{
		{0x268C, "DECSUB", 0, 0, operator(meter.Sub)},
		{0x269A, "DECADD", 0, 0, operator(meter.Add)},
		{0x27E6, "DECMUL", 0, 0, operator(meter.Mul)},
		{0x289F, "DECDIV", 0, 0, operator(meter.Div)},
		{0x37D7, "DBLEXP", 0, 0, operator(meter.Pow)},
		{0x26FA, "DECNRM", 520, 0, function(func(n bcd.Number) bcd.Number { return n })},
		{0x2993, "COS", 0, 0, function(meter.Cos)},
		{0x29AC, "SIN", 0, 0, function(meter.Sin)},
		{0x29FB, "TAN", 0, 0, function(meter.Tan)},
		{0x2A14, "ATN", 0, 0, function(meter.Atn)},
		{0x2A72, "LOG", 0, 0, function(meter.Log)},
		{0x2AFF, "SQR", 0, 0, function(meter.Sqr)},
		{0x2B4A, "EXP", 0, 0, function(meter.Exp)},
		{0x2BDF, "RND", 0, 0, function(func(n bcd.Number) bcd.Number { return meter.Rnd((*[8]byte)(m.Mem[sysvar.RNDX:]), n) })},

		{0x2E71, "SIGN", 60, quiet, func() { setSign(c, m.double(sysvar.DAC).Sign()) }},
		{0x2E82, "ABSFN", 300, 0, func() { m.setNumber(m.number().Abs(), m.kind()) }},
		{0x2E8D, "NEG", 57, 0, func() {
			if c.SetHL(sysvar.DAC); m.Mem[sysvar.DAC] != 0 {
				m.Mem[sysvar.DAC] ^= 0x80
			}
			c.SetResult(m.Mem[sysvar.DAC])
		}},
		{0x2E97, "SGN", 280, 0, func() { m.setNumber(bcd.FromInt(m.number().Sign()), valtyp.Integer) }},
		{0x2F21, "FCOMP", 250, quiet, func() {
			setSign(c, bcd.Compare(bcd.Decode(m.Mem[sysvar.DAC:][:valtyp.Single]), bcd.Decode([]byte{c.C, c.B, c.E, c.D})))
		}},
		{0x2F5C, "XDCOMP", 0, quiet, func() { setSign(c, meter.Compare(m.double(sysvar.DAC), m.double(sysvar.ARG))) }},

		{0x2F8A, "FRCINT", 122, quiet, func() {
			n := m.number()
			if m.kind() != valtyp.Integer {
				n = bcd.FromInt(meter.ToInt(n))
			}
			m.setNumber(n, valtyp.Integer)
		}},
		{0x2FB2, "FRCSNG", 105, 0, func() { m.setNumber(meter.Single(decimal()), valtyp.Single) }},
		{0x303A, "FRCDBL", 150, 0, func() { m.setNumber(decimal(), valtyp.Double) }},
		{0x30BE, "FIXER", 105, 0, func() {
			if m.kind() != valtyp.Integer {
				m.setNumber(meter.Trunc(m.number()), m.kind())
			}
		}},
	}
}

// integerRoutines are the math pack's arithmetic on DE and HL, in that order.
func (m *BIOS) integerRoutines(c *z80.CPU) []routine {
	operands := func() (a, b int) { return int(int16(c.DE())), int(int16(c.HL())) }
	operator := func(f func(a, b int) int) func() {
		return func() { m.setNumber(bcd.FromInt(f(operands())), valtyp.Integer) }
	}
	divisor := func(b int) int {
		if b == 0 {
			panic(fault.DivisionByZero)
		}
		return b
	}
	return []routine{
		{0x2F99, "MAKINT", 50, quiet, func() {
			m.setNumber(bcd.FromInt(int(int16(c.HL()))), valtyp.Integer)
			c.A = byte(valtyp.Integer)
		}},
		{0x3167, "ISUB", 301, 0, operator(func(a, b int) int { return a - b })},
		{0x3172, "IADD", 159, 0, operator(func(a, b int) int { return a + b })},
		{0x3193, "IMULT", 1600, 0, operator(func(a, b int) int { return a * b })},
		{0x31E6, "IDIV", 2300, 0, operator(func(a, b int) int { return a / divisor(b) })},
		{0x323A, "IMOD", 2500, 0, operator(func(a, b int) int { return a % divisor(b) })},
		{0x383F, "INTEXP", 0, 0, func() { m.setNumber(m.meter().IntPow(operands())) }},
		{0x2F4D, "ICOMP", 75, quiet, func() { setSign(c, -cmp.Compare(operands())) }},
		{0x314A, "UMULT", 1359, quiet, func() {
			product := int(c.BC()) * int(c.DE())
			if product > math.MaxUint16 {
				panic(fault.SubscriptOutOfRange) // it is there for the size of arrays
			}
			c.SetDE(uint16(product))
		}},
	}
}
