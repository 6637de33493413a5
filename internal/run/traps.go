package run

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

var trapFamily = family{
	statements: map[int]func(*compiler){
		lex.INT:    (*compiler).intervalSwitch,
		lex.STRIG:  (*compiler).triggerSwitch,
		lex.KEY:    (*compiler).keyOrSwitch,
		lex.SPRITE: (*compiler).spriteOrSwitch,
		lex.TIME:   (*compiler).setTime,
	},
	functions: map[int]func(*compiler) expr{lex.TIME: (*compiler).time},
}

const (
	functionKeys = 10
	triggers     = 5
)

// fireTrap returns the handler of the first trap that is ready, to be run before s, or else s.
func (in *Interpreter) fireTrap(s *statement) *statement {
	if in.m.Mem[sysvar.ONEFLG] != 0 || in.current.line == DirectLine {
		return s
	}
	trap, ok := in.m.TakeTrap()
	if !ok {
		return s
	}
	in.m.Spend(costTrap + costPassTrap*int(trap))
	in.sense(changes)
	in.pushCall(s, trap)
	return in.lineStart(in.m.TrapLine(trap))
}

// expectInterval moves past what follows INT in INTERVAL, which has no token of its own.
func (c *compiler) expectInterval() { c.expect('E', 'R', lex.VAL) }

// onEvent compiles ON KEY, STOP, SPRITE, STRIG or INTERVAL, and reports whether it is one of them.
func (c *compiler) onEvent() bool {
	trap, count := machine.TrapInterval, 1
	switch {
	case c.accept(lex.KEY):
		trap, count = machine.TrapKey, functionKeys
	case c.accept(lex.STOP):
		trap = machine.TrapStop
	case c.accept(lex.SPRITE):
		trap = machine.TrapSprite
	case c.accept(lex.STRIG):
		trap, count = machine.TrapStrig, triggers
	case c.tok == lex.INT && c.m.Mem[c.pos+2] == 'E':
		c.advance()
		c.expectInterval()
		c.interval()
	default:
		return false
	}
	c.expect(lex.GOSUB)
	for i := range machine.Trap(count) {
		if c.handler(trap + i); c.atEnd() {
			return true
		}
		c.expect(',')
	}
	c.fail(fault.Syntax)
	return true
}

// interval parses the number of frames in ON INTERVAL.
func (c *compiler) interval() {
	c.expect(lex.Equal)
	c.spend(costOnInterval)
	m, frames := c.m, c.keep(within(under(c, 2*stackHeld, c.address), 1, 0xFFFF))
	c.do(func() {
		n := uint16(frames())
		m.SetWord(sysvar.INTVAL, n)
		m.SetWord(sysvar.INTCNT, n)
	})
}

// handler parses the line that handles a trap. With none, the trap loses the one it had.
func (c *compiler) handler(trap machine.Trap) {
	in, number := c.in, c.lineNumber()
	c.spend(costOnEvent)
	c.do(func() {
		var line uint16
		if number != 0 {
			line = in.searchFrom(0, number)
		}
		in.m.SetTrapLine(trap, line)
		in.attention = 0
	})
}

var trapSwitches = map[int]func(*machine.Machine, machine.Trap){
	lex.ON:   (*machine.Machine).EnableTrap,
	lex.OFF:  (*machine.Machine).DisableTrap,
	lex.STOP: (*machine.Machine).HoldTrap,
}

// switchTrap parses ON, OFF or STOP.
func (c *compiler) switchTrap(which func() int) {
	in, m, set := c.in, c.m, trapSwitches[c.tok]
	if set == nil {
		c.fail(fault.Syntax)
	}
	c.advance()
	c.spend(costSwitchTrap)
	c.do(func() {
		trap := machine.Trap(which())
		if set(m, trap); trap < machine.TrapKey+functionKeys {
			m.Mem[sysvar.FNKFLG+uint16(trap)] = byte(-truthValue(m.TrapIsOn(trap)))
		}
		in.holdTraps, in.attention = true, 0
	})
}

func (c *compiler) intervalSwitch() {
	c.expectInterval()
	c.spend(costSwitchInterval)
	c.switchTrap(fixed(int(machine.TrapInterval)))
}

func (c *compiler) triggerSwitch() {
	c.spend(costSwitchTrigger)
	c.expect('(')
	release := c.using(2 * stackHeld)
	n := c.between(0, triggers-1)
	release()
	c.expect(')')
	c.switchTrap(func() int { return int(machine.TrapStrig) + n() })
}

func (c *compiler) keyOrSwitch() {
	if c.tok != '(' {
		c.key()
		return
	}
	c.spend(costSwitchKey)
	n := c.keep(within(c.toByte(under(c, stackHeld, c.expression)), 1, functionKeys))
	c.switchTrap(func() int { return int(machine.TrapKey) + n() - 1 })
}

func (c *compiler) spriteOrSwitch() {
	if c.accept('$') {
		c.setSpritePattern()
	} else {
		c.switchTrap(fixed(int(machine.TrapSprite)))
	}
}

func (c *compiler) time() expr {
	in, frames := c.in, c.wordAt(sysvar.JIFFY).number
	return numberExpr(single, func() bcd.Number { in.sense(changes); return frames() })
}

func (c *compiler) setTime() {
	c.expect(lex.Equal)
	m, frames := c.m, under(c, stackHeld, c.address)
	c.spend(costSetTime)
	c.do(func() {
		n := frames()
		m.Sync()
		m.SetWord(sysvar.JIFFY, uint16(n))
	})
}
