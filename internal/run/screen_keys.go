package run

import (
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
)

// keyTextLength is the most characters that a function key holds.
const keyTextLength = machine.FunctionKeySize - 1

// key compiles KEY ON, KEY OFF, KEY LIST and KEY n,"text", after KEY.
func (c *compiler) key() {
	switch {
	case c.accept(lex.ON):
		c.spend(costSwitchKeys)
		c.do(c.m.ShowKeys)
	case c.accept(lex.OFF):
		c.spend(costSwitchKeys)
		c.do(c.m.HideKeys)
	case c.accept(lex.LIST):
		c.do(c.in.listKeys)
	default:
		c.defineKey()
	}
}

func (c *compiler) defineKey() {
	m, number := c.m, c.between(1, machine.FunctionKeys)
	c.expect(',')
	operand := under(c, stackHeld, c.text)
	c.spend(costDefineKey)
	c.do(func() {
		stored, text := m.KeyText(number()-1), operand()
		text = text[:min(len(text), keyTextLength)]
		m.Spend(costKeyByte * len(text))
		if zero := slices.Index(text, 0); zero >= 0 {
			copy(stored, text[:zero])
			panic(fault.IllegalFunctionCall)
		}
		clear(stored[copy(stored, text):])
		m.RefreshKeys()
	})
}

func (in *Interpreter) listKeys() {
	in.sense(prints)
	for key := range machine.FunctionKeys {
		in.m.ListKey(key)
	}
}
