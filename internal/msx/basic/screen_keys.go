package basic

import (
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/msx/console"
	"msxbasic/internal/run"
)

// keyTextLength is the most characters that a function key holds.
const keyTextLength = console.FunctionKeySize - 1

// key compiles KEY ON, KEY OFF, KEY LIST and KEY n,"text", after KEY.
func (c *compiler) key() {
	switch {
	case c.Accept("ON"):
		c.Spend(costSwitchKeys)
		c.Do(c.m.Console.ShowKeys)
	case c.Accept("OFF"):
		c.Spend(costSwitchKeys)
		c.Do(c.m.Console.HideKeys)
	case c.Accept("LIST"):
		c.Do(c.in.listKeys)
	default:
		c.defineKey()
	}
}

func (c *compiler) defineKey() {
	m, number := c.m, c.Between(1, console.FunctionKeys)
	c.Expect(",")
	operand := run.Under(c.Compiler, run.Held, c.Text)
	c.Spend(costDefineKey)
	c.Do(func() {
		stored, text := m.Console.KeyText(number()-1), operand()
		text = text[:min(len(text), keyTextLength)]
		m.Spend(costKeyByte * len(text))
		if zero := slices.Index(text, 0); zero >= 0 {
			copy(stored, text[:zero])
			panic(fault.IllegalFunctionCall)
		}
		clear(stored[copy(stored, text):])
		m.Console.RefreshKeys()
	})
}

func (in *BASIC) listKeys() {
	in.Sense(run.Prints)
	for key := range console.FunctionKeys {
		in.m.Console.ListKey(key)
	}
}
