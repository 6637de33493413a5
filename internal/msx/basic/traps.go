package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/traps"
	"msxbasic/internal/run"
)

var trapFamily = family{
	Statements: map[lex.Token]func(*compiler){
		"ON":     (*compiler).onAnything,
		"STOP":   (*compiler).stopOrSwitch,
		"INT":    (*compiler).intervalSwitch,
		"STRIG":  (*compiler).triggerSwitch,
		"KEY":    (*compiler).keyOrSwitch,
		"SPRITE": (*compiler).spriteOrSwitch,
		"TIME":   (*compiler).setTime,
	},
	Functions: map[lex.Token]func(*compiler) run.Expr{"TIME": (*compiler).time},
}

const (
	functionKeys = 10
	triggers     = 5
)

// Before implements run.Host.
func (in *BASIC) Before(s *run.Statement) *run.Statement {
	if in.holdTraps {
		in.holdTraps = false
		in.Attend()
		return s
	}
	if in.Broken() {
		in.BreakBefore(s)
	}
	if in.m.Mem[sysvar.ONGSBF] != 0 {
		s = in.fireTrap(s)
		in.Attend()
	}
	return s
}

func (c *compiler) onAnything() {
	if !c.onEvent() {
		c.On()
	}
}

func (c *compiler) stopOrSwitch() {
	if c.AtEnd() {
		c.Stop()
	} else {
		c.switchTrap(run.Fixed(int(traps.Stop)))
	}
}

// fireTrap returns the handler of the first trap that is ready, to be run before s, or else s.
func (in *BASIC) fireTrap(s *run.Statement) *run.Statement {
	if in.m.Mem[sysvar.ONEFLG] != 0 || !in.InProgram() {
		return s
	}
	trap, ok := in.m.Traps.Take()
	if !ok {
		return s
	}
	in.m.Spend(costTrap + costPassTrap*int(trap))
	in.Sense(run.Changes)
	return in.CallHandler(in.m.Traps.Line(trap), s, func() { in.m.Traps.Release(trap) })
}

// expectInterval moves past what follows INT in INTERVAL, which has no token of its own.
func (c *compiler) expectInterval() { c.Expect("E", "R", "VAL") }

// onEvent compiles ON KEY, STOP, SPRITE, STRIG or INTERVAL, and reports whether it is one of them.
func (c *compiler) onEvent() bool {
	trap, count := traps.Interval, 1
	switch {
	case c.Accept("KEY"):
		trap, count = traps.Key, functionKeys
	case c.Accept("STOP"):
		trap = traps.Stop
	case c.Accept("SPRITE"):
		trap = traps.Sprite
	case c.Accept("STRIG"):
		trap, count = traps.Strig, triggers
	case c.Tok == "INT" && c.m.Mem[c.Pos+2] == 'E':
		c.Advance()
		c.expectInterval()
		c.interval()
	default:
		return false
	}
	c.Expect("GOSUB")
	for i := range traps.Trap(count) {
		if c.handler(trap + i); c.AtEnd() {
			return true
		}
		c.Expect(",")
	}
	c.Fail(fault.Syntax)
	return true
}

// interval parses the number of frames in ON INTERVAL.
func (c *compiler) interval() {
	c.Expect("=")
	c.Spend(costOnInterval)
	m, frames := c.m, c.Keep(run.Within(run.Under(c.Compiler, 2*run.Held, c.Address), 1, 0xFFFF))
	c.Do(func() {
		n := uint16(frames())
		m.SetWord(sysvar.INTVAL, n)
		m.SetWord(sysvar.INTCNT, n)
	})
}

// handler parses the line that handles a trap. With none, the trap loses the one it had.
func (c *compiler) handler(trap traps.Trap) {
	in, number := c.in, c.LineNumber()
	c.Spend(costOnEvent)
	c.Do(func() {
		var line uint16
		if number != 0 {
			line = in.SearchFrom(0, number)
		}
		in.m.Traps.SetLine(trap, line)
		in.Attend()
	})
}

var trapSwitches = map[lex.Token]func(*traps.Table, traps.Trap){
	"ON":   (*traps.Table).Enable,
	"OFF":  (*traps.Table).Disable,
	"STOP": (*traps.Table).Hold,
}

// switchTrap parses ON, OFF or STOP.
func (c *compiler) switchTrap(which func() int) {
	in, m, set := c.in, c.m, trapSwitches[c.Tok]
	if set == nil {
		c.Fail(fault.Syntax)
	}
	c.Advance()
	c.Spend(costSwitchTrap)
	c.Do(func() {
		trap := traps.Trap(which())
		if set(m.Traps, trap); trap < traps.Key+functionKeys {
			m.Mem[sysvar.FNKFLG+uint16(trap)] = byte(-run.TruthValue(m.Traps.IsOn(trap)))
		}
		in.holdTraps = true
		in.Attend()
	})
}

func (c *compiler) intervalSwitch() {
	c.expectInterval()
	c.Spend(costSwitchInterval)
	c.switchTrap(run.Fixed(int(traps.Interval)))
}

func (c *compiler) triggerSwitch() {
	c.Spend(costSwitchTrigger)
	c.Expect("(")
	release := c.Using(2 * run.Held)
	n := c.Between(0, triggers-1)
	release()
	c.Expect(")")
	c.switchTrap(func() int { return int(traps.Strig) + n() })
}

func (c *compiler) keyOrSwitch() {
	if c.Tok != "(" {
		c.key()
		return
	}
	c.Spend(costSwitchKey)
	n := c.Keep(run.Within(c.ToByte(run.Under(c.Compiler, run.Held, c.Expression)), 1, functionKeys))
	c.switchTrap(func() int { return int(traps.Key) + n() - 1 })
}

func (c *compiler) spriteOrSwitch() {
	if c.Accept("$") {
		c.setSpritePattern()
	} else {
		c.switchTrap(run.Fixed(int(traps.Sprite)))
	}
}

func (c *compiler) time() run.Expr {
	in, frames := c.in, c.WordAt(sysvar.JIFFY).Number
	return run.RealExpr(run.Single, func() run.Cell { in.Sense(run.Changes); return frames() })
}

func (c *compiler) setTime() {
	c.Expect("=")
	m, frames := c.m, run.Under(c.Compiler, run.Held, c.Address)
	c.Spend(costSetTime)
	c.Do(func() {
		n := frames()
		m.Sync()
		m.SetWord(sysvar.JIFFY, uint16(n))
	})
}
