package basic

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/render"
	"msxbasic/internal/run"
	"msxbasic/internal/trs80/keyboard"
	"msxbasic/internal/trs80/sysvar"
)

var keyFamily = family{Functions: map[lex.Token]func(*compiler) run.Expr{"INKEY$": (*compiler).inkey}}

const (
	costInkey      = -200 // less than the driver takes when machine code calls it
	costInkeyTaken = 560
)

// inkey compiles INKEY$, which prefers the key that was found between two statements.
func (c *compiler) inkey() run.Expr {
	in, m := c.in, c.m
	c.Spend(costInkey)
	return run.StringExpr(func() *run.Cell {
		in.Sense(run.ReadsKeys)
		key := m.Mem[sysvar.LastKey]
		if key == 0 {
			key = m.Keyboard.Poll()
		}
		if key == 0 {
			return in.EmptyString()
		}
		m.Mem[sysvar.LastKey] = 0
		m.Spend(costInkeyTaken)
		in.Sense(run.Changes)
		in.Attend()
		return in.NewString([]byte{key})
	})
}

// WaitKey implements run.Host.
func (in *BASIC) WaitKey() byte {
	defer in.Attend()
	return in.m.Keyboard.Wait()
}

// Broken implements run.Host. Any key but BREAK waits for INKEY$.
func (in *BASIC) Broken() bool {
	key := in.m.Keyboard.Glance()
	if key == keyboard.Pause {
		key = in.WaitKey()
	}
	if key != 0 {
		in.m.Mem[sysvar.LastKey] = key
		in.Sense(run.Changes)
	}
	return key == keyboard.Break
}

// Before implements run.Host. The look at the keys is part of what every statement costs.
func (in *BASIC) Before(s *run.Statement) *run.Statement {
	if in.m.Keyboard.AtRest() {
		return s
	}
	in.Attend()
	if in.Broken() {
		in.BreakBefore(s)
	}
	in.m.Spend(-keyboard.CostScan)
	return s
}

// RestUntil implements run.Host.
func (in *BASIC) RestUntil() int64 { return min(in.m.Operator.Due, in.m.Limit) }

// NextInput implements run.Host.
func (in *BASIC) NextInput() int64 { return in.m.Keyboard.NextInput() }

// Busy implements run.Host. Nothing in the machine goes on by itself.
func (*BASIC) Busy() bool { return false }

// AwaitsEvent implements run.Host. Level II has no handlers for keys.
func (*BASIC) AwaitsEvent() bool { return false }

// Display implements run.Host.
func (in *BASIC) Display() render.Display { return in.m.Display() }

// steadyWorkArea is the part of the work area that only statements change.
var steadyWorkArea = []run.Span{
	{First: sysvar.Cursor, Last: sysvar.Covered}, {First: sysvar.LastKey, Last: sysvar.LastKey},
	{First: sysvar.TTYPOS, Last: sysvar.RNDX + 2}, {First: sysvar.ONELIN, Last: sysvar.ONEFLG},
	{First: sysvar.VARTAB, Last: sysvar.TRCFLG},
}

// AppendState implements run.Host.
func (in *BASIC) AppendState(state []byte) []byte { return in.AppendMemory(state, steadyWorkArea) }
