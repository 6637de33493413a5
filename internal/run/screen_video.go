package run

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

const (
	lastRegister = 7
	// statusRegister is VDP(8), the status that the latest interrupt read. STATFL follows the registers' copies.
	statusRegister = 8
	lastBase       = (machine.ModeMulticolor+1)*machine.TablesPerMode - 1
)

func (c *compiler) videoAddress(e expr) func() int { return within(c.toInt(e), 0, vram.Size-1) }

// index parses the number in parentheses after VDP or BASE.
func (c *compiler) index(last int) func() int {
	defer c.using(2 * stackHeld)()
	c.expect('(')
	n := c.between(0, last)
	c.expect(')')
	c.spend(costIndex)
	return n
}

func (c *compiler) vpoke() {
	video, address := &c.m.VDP, c.keep(c.videoAddress(c.expression()))
	c.expect(',')
	data := under(c, stackHeld, c.byteValue)
	c.spend(costVpoke)
	c.do(func() { video.Poke(uint16(address()), byte(data())) })
}

func (c *compiler) vpeek() expr {
	video, address := &c.m.VDP, c.videoAddress(c.argument())
	c.spend(costVpeek)
	return intExpr(func() int { return int(video.Peek(uint16(address()))) })
}

func (c *compiler) setVDP() {
	m, register := c.m, c.index(lastRegister)
	c.expect(lex.Equal)
	data := under(c, stackHeld, c.byteValue)
	c.do(func() { m.WriteRegister(byte(register()), byte(data())) })
}

func (c *compiler) vdp() expr {
	defer c.using(stackInList)()
	m, register := c.m, c.index(statusRegister)
	return intExpr(func() int { return int(m.Mem[sysvar.RG0SAV+register()]) })
}

func (c *compiler) setBase() {
	m, table := c.m, c.index(lastBase)
	c.expect(lex.Equal)
	address := c.videoAddress(under(c, stackHeld, c.expression))
	c.spend(costSetBase)
	c.do(func() {
		if !m.SetBase(table(), uint16(address())) {
			panic(fault.IllegalFunctionCall)
		}
	})
}

func (c *compiler) base() expr {
	defer c.using(stackInList)()
	m, math, table := c.m, c.in.math, c.index(lastBase)
	c.spend(costBase)
	return numberExpr(single, func() bcd.Number { return math.FromInt(int(m.Word(sysvar.TXTNAM + 2*uint16(table())))) })
}
