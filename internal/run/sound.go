package run

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/psg"
	"msxbasic/internal/sysvar"
)

const costSound = 919

var soundFamily = family{
	statements: map[int]func(*compiler){
		lex.SOUND: (*compiler).sound,
		lex.BEEP:  (*compiler).beep,
		lex.PLAY:  (*compiler).play,
	},
	functions: map[int]func(*compiler) expr{
		lex.PLAY: (*compiler).playing,
	},
}

func (c *compiler) sound() {
	in, m, register := c.in, c.m, c.between(0, psg.EnvelopeShape)
	c.expect(',')
	data := under(c, stackHeld, c.byteValue)
	c.spend(costSound)
	c.do(func() {
		r, value := byte(register()), byte(data())
		m.Sync()
		before := m.ReadPSG(r)
		if m.WritePSG(r, value); r == psg.EnvelopeShape || m.ReadPSG(r) != before {
			in.sense(changes)
		}
	})
}

func (c *compiler) beep() {
	in := c.in
	c.do(func() {
		in.sense(changes)
		in.m.Beep()
	})
}

// playing compiles PLAY(n), which asks after voice 1, 2 or 3, or after any of them.
func (c *compiler) playing() expr {
	defer c.using(stackInList + 2*stackHeld)()
	c.expect('(')
	m, voice := c.m, c.between(0, psg.Voices)
	c.expect(')')
	return truthExpr(func() bool {
		n := voice()
		if m.Sync(); n == 0 {
			return m.Playing()
		}
		return m.Mem[sysvar.MUSICF]>>(n-1)&1 != 0
	})
}
