package basic

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/psg"
	"msxbasic/internal/run"
)

const costSound = 919

var soundFamily = family{
	Statements: map[lex.Token]func(*compiler){
		"SOUND": (*compiler).sound,
		"BEEP":  (*compiler).beep,
		"PLAY":  (*compiler).play,
	},
	Functions: map[lex.Token]func(*compiler) run.Expr{
		"PLAY": (*compiler).playing,
	},
}

func (c *compiler) sound() {
	in, m, register := c.in, c.m, c.Between(0, psg.EnvelopeShape)
	c.Expect(",")
	data := run.Under(c.Compiler, run.Held, c.Byte)
	c.Spend(costSound)
	c.Do(func() {
		r, value := byte(register()), byte(data())
		m.Sync()
		before := m.Music.ReadPSG(r)
		if m.Music.WritePSG(r, value); r == psg.EnvelopeShape || m.Music.ReadPSG(r) != before {
			in.Sense(run.Changes)
		}
	})
}

func (c *compiler) beep() {
	in := c.in
	c.Do(func() {
		in.Sense(run.Changes)
		in.m.Music.Beep()
	})
}

// playing compiles PLAY(n), which asks after voice 1, 2 or 3, or after any of them.
func (c *compiler) playing() run.Expr {
	defer c.Using(stackInList + 2*run.Held)()
	c.Expect("(")
	m, voice := c.m, c.Between(0, psg.Voices)
	c.Expect(")")
	return run.TruthExpr(func() bool {
		n := voice()
		if m.Sync(); n == 0 {
			return m.Music.Playing()
		}
		return m.Mem[sysvar.MUSICF]>>(n-1)&1 != 0
	})
}
