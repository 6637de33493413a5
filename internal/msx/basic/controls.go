package basic

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/run"
)

var controlFamily = family{
	Functions: map[lex.Token]func(*compiler) run.Expr{
		"INKEY$": (*compiler).inkey,
		"STICK":  (*compiler).stick,
		"STRIG":  (*compiler).strig,
		"PDL":    (*compiler).pdl,
		"PAD":    (*compiler).pad,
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

func (c *compiler) inkey() run.Expr {
	in, m := c.in, c.m
	c.Spend(costInkey)
	return run.StringExpr(func() *run.Cell {
		if in.Sense(run.ReadsKeys); !m.Keyboard.HasKey() {
			return in.EmptyString()
		}
		in.Sense(run.Changes)
		m.Spend(costInkeyTaken)
		return in.NewString([]byte{m.Keyboard.GetKey()})
	})
}

// control compiles a function that reads a controller, whose number must lie in a range.
func (c *compiler) control(low, high int, read func(n byte) int) run.Expr {
	in, n := c.in, run.Within(c.ToByte(c.Argument()), low, high)
	c.Spend(costControl)
	return run.IntExpr(func() int {
		in.Sense(run.ReadsKeys)
		return read(byte(n()))
	})
}

func (c *compiler) stick() run.Expr {
	m := c.m
	return c.control(0, keymap.Ports, func(n byte) int { return int(m.Keyboard.Stick(n)) })
}

func (c *compiler) strig() run.Expr {
	m := c.m
	return c.control(0, lastTrigger, func(n byte) int { return run.TruthValue(m.Keyboard.Trigger(n)) })
}

func (c *compiler) pdl() run.Expr {
	m := c.m
	return c.control(1, keymap.Paddles, func(n byte) int { return int(m.Keyboard.Paddle(n)) })
}

func (c *compiler) pad() run.Expr {
	m := c.m
	return c.control(0, lastPadReading, func(n byte) int {
		if coordinate := n%4 == 1 || n%4 == 2; coordinate {
			return int(m.Keyboard.Pad(n))
		}
		return run.TruthValue(m.Keyboard.Pad(n) != 0)
	})
}
