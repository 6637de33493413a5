package run

import (
	"bytes"
	"strconv"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/sysvar"
)

var stringFamily = family{
	statements: map[int]func(*compiler){lex.MIDS: (*compiler).replaceMid},
	functions: map[int]func(*compiler) expr{
		lex.LEN: (*compiler).length, lex.ASC: (*compiler).asc, lex.VAL: (*compiler).val,
		lex.INSTR: (*compiler).instr,
		lex.LEFTS: (*compiler).left, lex.RIGHTS: (*compiler).right, lex.MIDS: (*compiler).mid,
		lex.CHRS: (*compiler).chr, lex.SPACES: (*compiler).space, lex.STRINGS: (*compiler).repeat,
		lex.STRS: (*compiler).str,
		lex.HEXS: inRadix(16), lex.OCTS: inRadix(8), lex.BINS: inRadix(2),
	},
}

func (c *compiler) concatenate(left, right expr) expr {
	in, l, r := c.in, c.toString(left), c.toString(right)
	c.spend(costConcatenate)
	return stringExpr(func() *cell {
		a, b := l(), r()
		length := a.length() + b.length()
		if length > maxString {
			panic(fault.StringTooLong)
		}
		joined := in.allocate(length)
		second, first, to := in.take(b), in.take(a), in.textOf(joined)
		copy(to[copy(to, first):], second)
		return in.temporary(joined)
	})
}

func (c *compiler) length() expr {
	in, s := c.in, c.toString(c.argument())
	c.spend(costLen)
	return intExpr(func() int { d := s(); in.free(d); return d.length() })
}

func (c *compiler) asc() expr {
	text := c.toText(c.argument())
	return intExpr(func() int { return firstByte(text()) })
}

func firstByte(text []byte) int {
	if len(text) == 0 {
		panic(fault.IllegalFunctionCall)
	}
	return int(text[0])
}

func (c *compiler) val() expr {
	text, math := c.toText(c.argument()), c.in.math
	c.spend(costVal)
	return variantExpr(func() value {
		number := bytes.TrimLeft(text(), blanks)
		if len(number) == 0 {
			return value{kind: integer}
		}
		v, _, err := parseNumber(math, number)
		if err != 0 {
			panic(err)
		}
		return v
	})
}

func (c *compiler) instr() expr {
	c.expect('(')
	c.spend(costInstr)
	defer c.using(stackList)()
	first, start := c.expression(), fixed(1)
	if first.kind != str {
		start = c.keep(within(c.toByte(first), 1, maxString))
		c.expect(',')
		release := c.using(stackHeld)
		first = c.expression()
		release()
	}
	in, source := c.in, c.toString(first)
	c.expect(',')
	defer c.using(2 * stackHeld)()
	last := c.expression()
	c.expect(')')
	pattern := c.toString(last)
	return intExpr(func() int {
		from, s, p := start(), source(), pattern()
		wanted, text := in.take(p), in.take(s)
		if from > len(text) {
			return 0
		}
		found := bytes.Index(text[from-1:], wanted)
		if found < 0 {
			in.m.Spend(costInstrByte * (len(text) - from + 1))
			return 0
		}
		in.m.Spend(costInstrByte * (found + len(wanted)))
		return from + found
	})
}

// sliceOperands parses the opening of LEFT$, RIGHT$ and MID$: a string and a number.
func (c *compiler) sliceOperands() (func() *cell, func() int) {
	c.spend(costSlice)
	defer c.using(stackSlice)()
	c.expect('(')
	e := c.expression()
	c.expect(',')
	defer c.using(stackHeld)()
	return c.toString(e), c.byteValue()
}

// slice makes a temporary of at most length bytes of a string, from an offset.
func (in *Interpreter) slice(d *cell, offset, length int) *cell {
	length = max(min(length, d.length()-offset), 0)
	part := in.allocate(length)
	copy(in.textOf(part), in.bytes(d.addr()+uint16(offset), length))
	in.free(d)
	return in.temporary(part)
}

func (c *compiler) left() expr {
	in := c.in
	s, count := c.sliceOperands()
	c.expect(')')
	return stringExpr(func() *cell { return in.slice(s(), 0, count()) })
}

func (c *compiler) right() expr {
	in := c.in
	s, count := c.sliceOperands()
	c.expect(')')
	return stringExpr(func() *cell {
		d, n := s(), count()
		return in.slice(d, max(d.length()-n, 0), n)
	})
}

func (c *compiler) mid() expr {
	in := c.in
	s, start := c.sliceOperands()
	start = c.keep(within(start, 1, maxString))
	defer c.using(stackSlice + 2*stackHeld)()
	count := c.optionalLength()
	return stringExpr(func() *cell { return in.slice(s(), start()-1, count()) })
}

// optionalLength parses the end of MID$'s operands.
func (c *compiler) optionalLength() func() int {
	c.spend(costMid)
	count := fixed(maxString)
	if c.tok != ')' {
		c.expect(',')
		count = c.byteValue()
	}
	c.expect(')')
	return count
}

// replaceMid compiles MID$ as a statement.
func (c *compiler) replaceMid() {
	c.expect('(')
	in, r := c.in, c.target()
	if r.kind != str {
		c.fail(fault.TypeMismatch)
	}
	var d *cell
	c.do(func() {
		if d = r.locate(); d.addr() < in.m.Word(sysvar.STREND) && d.addr() > in.m.Word(sysvar.TXTTAB) {
			*d = in.copyString(d)
		}
	})
	c.expect(',')
	defer c.using(stackHeld)()
	start := c.between(1, maxString)
	count := under(c, 2*stackHeld, c.optionalLength)
	c.expect(lex.Equal)
	text := under(c, 2*stackHeld, c.text)
	c.spend(costReplaceMid)
	c.do(func() {
		from, n, source := start(), count(), text()
		if n == 0 {
			return
		}
		target := in.textOf(*d)
		if from > len(target) {
			panic(fault.IllegalFunctionCall)
		}
		target = target[from-1:]
		// Byte by byte, forwards, even where the two overlap.
		for i := range min(n, len(source), len(target)) {
			target[i] = source[i]
			in.m.Spend(costStringByte)
		}
	})
}

// filled makes a temporary string of one character repeated.
func (in *Interpreter) filled(length, char int) *cell {
	descriptor := in.allocate(length)
	text := in.textOf(descriptor)
	for i := range text {
		text[i] = byte(char)
	}
	in.m.Spend((costFillByte - costStringByte) * length)
	return in.temporary(descriptor)
}

// chr compiles CHR$, which takes its byte of string space before it checks the code.
func (c *compiler) chr() expr {
	in, e := c.in, c.argument()
	c.toByte(e) // for its cost, and to refuse a string
	c.spend(costChr + costFillByte - costStringByte)
	argument := e.value()
	return stringExpr(func() *cell {
		v, descriptor := argument(), in.allocate(1)
		code := in.convert(v, integer)
		if code > 0xFF {
			panic(fault.IllegalFunctionCall)
		}
		in.m.Mem[descriptor.addr()] = byte(code)
		return in.temporary(descriptor)
	})
}

func (c *compiler) space() expr {
	in, count := c.in, c.toByte(c.argument())
	c.spend(costSpaces)
	return stringExpr(func() *cell { return in.filled(count(), ' ') })
}

// repeat compiles STRING$.
func (c *compiler) repeat() expr {
	c.expect('(')
	defer c.using(stackList)()
	in, count := c.in, c.byteValue()
	c.expect(',')
	defer c.using(stackHeld)()
	e := c.expression()
	c.expect(')')
	c.spend(costRepeat)
	if e.kind == str {
		text := c.toText(e)
		return stringExpr(func() *cell { return in.filled(count(), firstByte(text())) })
	}
	code := c.toByte(e)
	return stringExpr(func() *cell { return in.filled(count(), code()) })
}

// format spells a number as STR$ does, in a buffer that is used again.
func (in *Interpreter) format(v value) []byte {
	in.scratch = in.math.AppendFormat(in.scratch[:0], v.decimal(), bcd.Kind(v.kind))
	return in.scratch
}

func (c *compiler) str() expr {
	in, v := c.in, c.argument().value()
	c.spend(costStr)
	return stringExpr(func() *cell { return in.newString(in.format(v())) })
}

func inRadix(radix int) func(*compiler) expr {
	return func(c *compiler) expr {
		in, word := c.in, c.toAddress(c.argument())
		c.spend(costInRadix)
		return stringExpr(func() *cell {
			n := word()
			in.scratch = strconv.AppendInt(in.scratch[:0], int64(n), radix)
			for i, digit := range in.scratch {
				in.scratch[i] = upper(digit)
			}
			in.m.Spend(costInRadixDigit * len(in.scratch))
			return in.newString(in.scratch)
		})
	}
}
