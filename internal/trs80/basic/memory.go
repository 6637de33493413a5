package basic

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/run"
	"msxbasic/internal/trs80/language"
	"msxbasic/internal/trs80/sysvar"
)

var memoryFamily = family{
	Statements: map[lex.Token]func(*compiler){"CLEAR": (*compiler).clear, "RANDOM": (*compiler).random},
	Functions:  map[lex.Token]func(*compiler) run.Expr{"MEM": (*compiler).mem},
}

const (
	topOfMemory      = 0xFFFF
	startStringSpace = 50
	// leastRoom is what CLEAR must leave between the program and string space.
	leastRoom = 40
)

const (
	costClearSize = 750
	costRandom    = 30
)

func (c *compiler) clear() {
	in, m := c.in, c.m
	if c.AtEnd() {
		c.Do(func() { in.CatchUp(); in.ClearAll() })
		return
	}
	size := c.Natural()
	if c.Spend(costClearSize); !c.AtEnd() {
		c.Do(func() { size() })
		return
	}
	c.Do(func() {
		bottom := int(m.Word(sysvar.MEMSIZ)) - size()
		if bottom <= int(m.Word(sysvar.VARTAB))+leastRoom {
			in.OutOfMemory()
		}
		m.SetWord(sysvar.STKTOP, uint16(bottom))
		in.CatchUp()
		in.ClearAll()
	})
}

// random compiles RANDOM, which puts the processor's refresh register into the seed. So that
// runs repeat, that register is taken to move on by the same amount from each RANDOM to the next.
func (c *compiler) random() {
	const refreshStep, refreshValues = 37, 128
	in := c.in
	c.Spend(costRandom)
	c.Do(func() {
		in.randoms++
		in.m.Mem[sysvar.RNDX+1] = byte(refreshStep * in.randoms % refreshValues)
	})
}

func (c *compiler) mem() run.Expr {
	in, depth := c.in, c.Depth+c.Room.Expression
	c.Spend(c.Cost.Fre)
	return run.RealExpr(run.Single, func() run.Cell { return in.Unsigned(in.StackRoom() - depth) })
}

// Peek implements run.Host. The address is in the accumulator meanwhile, as an integer.
func (in *BASIC) Peek(addr uint16) byte {
	in.m.Mem[sysvar.VALTYP] = byte(run.Integer)
	in.m.SetWord(in.At.DAC[run.Integer], addr)
	if addr >= sysvar.Keyboard && addr < sysvar.Video || addr == sysvar.LastKey || addr >= sysvar.KeysSeen && addr < sysvar.PortImage {
		in.Sense(run.ReadsKeys)
	}
	return in.m.Peek(addr)
}

// Poke implements run.Host.
func (in *BASIC) Poke(addr uint16, b byte) {
	if in.m.Poke(addr, b); addr == sysvar.Printer {
		in.Sense(run.Changes)
	} else if addr >= sysvar.RAM && addr < language.TextStart {
		in.Attend()
	}
}

// In implements run.Host.
func (in *BASIC) In(port byte) byte { return in.m.In(port) }

// Out implements run.Host.
func (in *BASIC) Out(port, b byte) {
	before := in.m.Port
	if in.m.Out(port, b); in.m.Port != before {
		in.Sense(run.Changes)
	}
}
