package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/screen"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
	"msxbasic/internal/vram"
)

const (
	lastRegister = 7
	// statusRegister is VDP(8), the status that the latest interrupt read. STATFL follows the registers' copies.
	statusRegister = 8
	lastBase       = (board.ModeMulticolor+1)*screen.TablesPerMode - 1
)

// stackInList is held in the parentheses after VDP, BASE, SPRITE$ or PLAY, as a function.
const stackInList = 6

func (c *compiler) videoAddress(e run.Expr) func() int { return run.Within(c.ToInt(e), 0, vram.Size-1) }

// index parses the number in parentheses after VDP or BASE.
func (c *compiler) index(last int) func() int {
	defer c.Using(2 * run.Held)()
	c.Expect("(")
	n := c.Between(0, last)
	c.Expect(")")
	c.Spend(costIndex)
	return n
}

func (c *compiler) vpoke() {
	video, address := &c.m.VDP, c.Keep(c.videoAddress(c.Expression()))
	c.Expect(",")
	data := run.Under(c.Compiler, run.Held, c.Byte)
	c.Spend(costVpoke)
	c.Do(func() { video.Poke(uint16(address()), byte(data())) })
}

func (c *compiler) vpeek() run.Expr {
	video, address := &c.m.VDP, c.videoAddress(c.Argument())
	c.Spend(costVpeek)
	return run.IntExpr(func() int { return int(video.Peek(uint16(address()))) })
}

func (c *compiler) setVDP() {
	m, register := c.m, c.index(lastRegister)
	c.Expect("=")
	data := run.Under(c.Compiler, run.Held, c.Byte)
	c.Do(func() { m.Video.WriteRegister(byte(register()), byte(data())) })
}

func (c *compiler) vdp() run.Expr {
	defer c.Using(stackInList)()
	m, register := c.m, c.index(statusRegister)
	return run.IntExpr(func() int { return int(m.Mem[sysvar.RG0SAV+register()]) })
}

func (c *compiler) setBase() {
	m, table := c.m, c.index(lastBase)
	c.Expect("=")
	address := c.videoAddress(run.Under(c.Compiler, run.Held, c.Expression))
	c.Spend(costSetBase)
	c.Do(func() {
		if !m.Screen.SetBase(table(), uint16(address())) {
			panic(fault.IllegalFunctionCall)
		}
	})
}

func (c *compiler) base() run.Expr {
	defer c.Using(stackInList)()
	in, m, table := c.in, c.m, c.index(lastBase)
	c.Spend(costBase)
	return run.RealExpr(run.Single, func() run.Cell { return in.Unsigned(int(m.Word(sysvar.TXTNAM + 2*uint16(table())))) })
}
