package run

import (
	"bytes"
	"strconv"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var stringFamily = Family{
	Statements: map[lex.Token]func(*Compiler){"MID$": (*Compiler).replaceMid},
	Functions: map[lex.Token]func(*Compiler) Expr{
		"LEN": (*Compiler).length, "ASC": (*Compiler).asc, "VAL": (*Compiler).val,
		"INSTR": (*Compiler).instr,
		"LEFT$": (*Compiler).left, "RIGHT$": (*Compiler).right, "MID$": (*Compiler).mid,
		"CHR$": (*Compiler).chr, "SPACE$": (*Compiler).space, "STRING$": (*Compiler).repeat,
		"STR$": (*Compiler).str,
		"HEX$": inRadix(16), "OCT$": inRadix(8), "BIN$": inRadix(2),
	},
}

func (c *Compiler) concatenate(left, right Expr) Expr {
	in, l, r := c.in, c.toString(left), c.toString(right)
	c.Spend(c.Cost.Concatenate)
	return StringExpr(func() *Cell {
		a, b := l(), r()
		length := a.Length() + b.Length()
		if length > maxString {
			panic(fault.StringTooLong)
		}
		joined := in.allocate(length)
		second, first, to := in.take(b), in.take(a), in.textOf(joined)
		copy(to[copy(to, first):], second)
		return in.temporary(joined)
	})
}

func (c *Compiler) length() Expr {
	in, s := c.in, c.toString(c.Argument())
	c.Spend(c.Cost.Len)
	return IntExpr(func() int { d := s(); in.Free(d); return d.Length() })
}

func (c *Compiler) asc() Expr {
	text := c.toText(c.Argument())
	return IntExpr(func() int { return firstByte(text()) })
}

func firstByte(text []byte) int {
	if len(text) == 0 {
		panic(fault.IllegalFunctionCall)
	}
	return int(text[0])
}

func (c *Compiler) val() Expr {
	in, s := c.in, c.toString(c.Argument())
	c.Spend(c.Cost.FreeString + c.Cost.Val)
	return VariantExpr(func() Value {
		d := s()
		number := in.take(d)
		if !in.Rules.StrictVal {
			number = bytes.TrimLeft(number, blanks)
		}
		if len(number) == 0 {
			return Value{Kind: Integer}
		}
		v, _, err := in.parseNumber(number, Double)
		if err != 0 {
			if in.Rules.FailedValLeavesZero {
				in.host.Poke(d.Addr()+uint16(d.Length()), 0)
			}
			panic(err)
		}
		return v
	})
}

func (c *Compiler) instr() Expr {
	c.Expect("(")
	c.Spend(c.Cost.Instr)
	defer c.Using(c.Room.List)()
	first, start := c.Expression(), Fixed(1)
	if first.Kind != String {
		start = c.Keep(Within(c.ToByte(first), 1, maxString))
		c.Expect(",")
		release := c.Using(Held)
		first = c.Expression()
		release()
	}
	in, source := c.in, c.toString(first)
	c.Expect(",")
	defer c.Using(2 * Held)()
	last := c.Expression()
	c.Expect(")")
	pattern := c.toString(last)
	return IntExpr(func() int {
		from, s, p := start(), source(), pattern()
		wanted, text := in.take(p), in.take(s)
		if from > len(text) {
			return 0
		}
		found := bytes.Index(text[from-1:], wanted)
		if found < 0 {
			in.m.Spend(in.Cost.InstrByte * (len(text) - from + 1))
			return 0
		}
		in.m.Spend(in.Cost.InstrByte * (found + len(wanted)))
		return from + found
	})
}

// filled makes a temporary string of one character repeated.
func (in *Interpreter) filled(length, char int) *Cell {
	descriptor := in.allocate(length)
	text := in.textOf(descriptor)
	for i := range text {
		text[i] = byte(char)
	}
	in.m.Spend((in.Cost.FillByte - in.Cost.StringByte) * length)
	return in.temporary(descriptor)
}

// chr compiles CHR$, which takes its byte of string space before it checks the code.
func (c *Compiler) chr() Expr {
	in, e := c.in, c.Argument()
	c.ToByte(e) // for its cost, and to refuse a string
	c.Spend(c.Cost.Chr + c.Cost.FillByte - c.Cost.StringByte)
	argument := e.Value()
	return StringExpr(func() *Cell {
		v, descriptor := argument(), in.allocate(1)
		code := in.Convert(v, Integer)
		if code > 0xFF {
			panic(fault.IllegalFunctionCall)
		}
		in.m.Mem[descriptor.Addr()] = byte(code)
		return in.temporary(descriptor)
	})
}

func (c *Compiler) space() Expr {
	in, count := c.in, c.ToByte(c.Argument())
	c.Spend(c.Cost.Spaces)
	return StringExpr(func() *Cell { return in.filled(count(), ' ') })
}

// repeat compiles STRING$.
func (c *Compiler) repeat() Expr {
	c.Expect("(")
	defer c.Using(c.Room.List)()
	in, count := c.in, c.Byte()
	c.Expect(",")
	defer c.Using(Held)()
	e := c.Expression()
	c.Expect(")")
	c.Spend(c.Cost.Repeat)
	if e.Kind == String {
		text := c.toText(e)
		return StringExpr(func() *Cell { return in.filled(count(), firstByte(text())) })
	}
	code := c.ToByte(e)
	return StringExpr(func() *Cell { return in.filled(count(), code()) })
}

// format spells a number as STR$ does, in a buffer that is used again.
func (in *Interpreter) format(v Value) []byte {
	in.scratch = in.numbers.AppendText(in.scratch[:0], v.Numeric())
	return in.scratch
}

func (c *Compiler) str() Expr {
	in, v := c.in, c.Argument().Value()
	c.Spend(c.Cost.Str)
	return StringExpr(func() *Cell { return in.NewString(in.format(v())) })
}

func inRadix(radix int) func(*Compiler) Expr {
	return func(c *Compiler) Expr {
		in, word := c.in, c.toAddress(c.Argument())
		c.Spend(c.Cost.InRadix)
		return StringExpr(func() *Cell {
			n := word()
			in.scratch = strconv.AppendInt(in.scratch[:0], int64(n), radix)
			for i, digit := range in.scratch {
				in.scratch[i] = Upper(digit)
			}
			in.m.Spend(in.Cost.InRadixDigit * len(in.scratch))
			return in.NewString(in.scratch)
		})
	}
}
