package run

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/keymap"
)

var controlFamily = family{
	functions: map[int]func(*compiler) expr{
		lex.INKEYS: (*compiler).inkey,
		lex.STICK:  (*compiler).stick,
		lex.STRIG:  (*compiler).strig,
		lex.PDL:    (*compiler).pdl,
		lex.PAD:    (*compiler).pad,
	},
}

const (
	costInkey      = 100
	costInkeyTaken = 600
	costControl    = -115
)

// The highest arguments of STRIG and PAD.
const (
	lastTrigger    = 2 * keymap.Ports
	lastPadReading = 4*keymap.Ports - 1
)

func (c *compiler) inkey() expr {
	in, m := c.in, c.m
	c.spend(costInkey)
	return stringExpr(func() *cell {
		if in.sense(readsKeys); !m.HasKey() {
			return in.emptyString()
		}
		in.sense(changes)
		m.Spend(costInkeyTaken)
		return in.newString([]byte{m.GetKey()})
	})
}

// control compiles a function that reads a controller, whose number must lie in a range.
func (c *compiler) control(low, high int, read func(n byte) int) expr {
	in, n := c.in, within(c.toByte(c.argument()), low, high)
	c.spend(costControl)
	return intExpr(func() int {
		in.sense(readsKeys)
		return read(byte(n()))
	})
}

func (c *compiler) stick() expr {
	m := c.m
	return c.control(0, keymap.Ports, func(n byte) int { return int(m.Stick(n)) })
}

func (c *compiler) strig() expr {
	m := c.m
	return c.control(0, lastTrigger, func(n byte) int { return truthValue(m.Trigger(n)) })
}

func (c *compiler) pdl() expr {
	m := c.m
	return c.control(1, keymap.Paddles, func(n byte) int { return int(m.Paddle(n)) })
}

func (c *compiler) pad() expr {
	m := c.m
	return c.control(0, lastPadReading, func(n byte) int {
		if coordinate := n%4 == 1 || n%4 == 2; coordinate {
			return int(m.Pad(n))
		}
		return truthValue(m.Pad(n) != 0)
	})
}
