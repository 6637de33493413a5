package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
)

const (
	// maxMacroName is the most characters between an = or an X and its semicolon.
	maxMacroName = 39
	// The machine's stack holds some bytes for the reader, and more for each string that an X has left unfinished.
	stackMacroReader = 16
	stackMacro       = 4
)

// The cycles that reading takes.
const (
	costMacroSpace    = 138
	costMacroByte     = 205
	costMacroEnd      = 186
	costMacroBack     = 85
	costMacroNumber   = 173
	costMacroSign     = 72
	costMacroDigit    = 475
	costMacroVariable = 848
	costMacroEnter    = 321 // a string that X names, and leaving it
)

// A macro reads the string of a DRAW or a PLAY, where it lies in memory.
type macro struct {
	in    *BASIC
	rest  run.Cell   // what is left of the string
	outer []run.Cell // and of each string whose X led here
}

// next returns the next character of this string in upper case, skipping spaces. ok is false at its end.
func (r *macro) next() (c byte, ok bool) {
	for r.rest.Length() > 0 {
		c = r.in.m.Mem[r.rest.Addr()]
		r.rest = run.StringCell(r.rest.Addr()+1, r.rest.Length()-1)
		if c != ' ' {
			r.in.m.Spend(costMacroByte)
			return run.Upper(c), true
		}
		r.in.m.Spend(costMacroSpace)
	}
	r.in.m.Spend(costMacroEnd)
	return 0, false
}

// need is next for a character that must be there.
func (r *macro) need() byte {
	c, ok := r.next()
	if !ok {
		panic(fault.IllegalFunctionCall)
	}
	return c
}

// back makes the character that next has just returned the next one again.
func (r *macro) back() {
	r.in.m.Spend(costMacroBack)
	r.rest = run.StringCell(r.rest.Addr()-1, r.rest.Length()+1)
}

// command returns the next letter, going back to the outer string at the end of an inner one.
func (r *macro) command() (c byte, ok bool) {
	for {
		if c, ok = r.next(); ok || len(r.outer) == 0 {
			return c, ok
		}
		r.rest, r.outer = r.outer[len(r.outer)-1], r.outer[:len(r.outer)-1]
	}
}

// optionalNumber reads the number after a command, unless a letter or the end comes first.
func (r *macro) optionalNumber() (n int, given bool) {
	c, ok := r.next()
	switch {
	case !ok:
		return 0, false
	case run.IsLetter(c):
		r.back()
		return 0, false
	}
	return r.numberFrom(c), true
}

// number reads signs, then digits or =variable; and gives 16 bits, signed. A semicolon may end the digits.
func (r *macro) number() int { return r.numberFrom(r.need()) }

// numberFrom is number when its first character has been read.
func (r *macro) numberFrom(first byte) int {
	switch first {
	case '=':
		return r.in.Convert(r.variable(), run.Integer).Int()
	case '+':
		r.in.m.Spend(costMacroSign)
		return r.number()
	case '-':
		r.in.m.Spend(costMacroSign)
		return int(int16(-r.number()))
	}
	r.in.m.Spend(costMacroNumber)
	n := 0
	for c, ok := first, true; ok && c != ';'; c, ok = r.next() {
		if !run.IsDigit(c) {
			r.back()
			break
		}
		if n = n*10 + int(c-'0'); n > 0xFFFF {
			panic(fault.IllegalFunctionCall)
		}
		r.in.m.Spend(costMacroDigit)
	}
	return int(int16(n))
}

// variable reads a name up to its semicolon, and gives its value.
func (r *macro) variable() run.Value {
	in := r.in
	text := in.m.Bytes(sysvar.BUF, maxMacroName+1)[:0]
	for c := byte(0); c != ';'; text = append(text, c) {
		if c = r.need(); len(text) > maxMacroName || len(text) == 0 && !run.IsLetter(c) {
			panic(fault.IllegalFunctionCall)
		}
	}
	in.m.Spend(costMacroVariable)
	return in.ValueNamed(text)
}

// substring is the X command: it goes on in the string that a variable holds.
func (r *macro) substring() {
	inner := *r.variable().MustString()
	r.in.m.Spend(costMacroEnter)
	r.in.Reserve(stackMacroReader + stackMacro*(len(r.outer)+1))
	r.outer, r.rest = append(r.outer, r.rest), inner
}
