package run

import (
	"bytes"
	"strings"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var numberFamily = Family{Functions: map[lex.Token]func(*Compiler) Expr{
	"ABS": (*Compiler).abs,
	"SGN": (*Compiler).sgn,

	"CINT": conversion(Integer),
	"CSNG": conversion(Single),
	"CDBL": conversion(Double),
}}

func (c *Compiler) abs() Expr {
	c.Spend(c.Cost.Abs)
	neg := c.in.numbers.Neg
	return c.KeepingKind(c.Argument(), func(n int) int { return max(n, -n) }, func(n Cell) Cell { return neg(n | signBit) })
}

func (c *Compiler) sgn() Expr {
	c.Spend(c.Cost.Sgn)
	e := c.Argument()
	if whole := e.Int; e.Kind == Integer {
		return IntExpr(func() int { return min(max(whole(), -1), 1) })
	}
	x := c.ToReal(e, Double).Number
	return IntExpr(func() int { return compareReals(x(), 0) })
}

func conversion(k Kind) func(*Compiler) Expr {
	return func(c *Compiler) Expr {
		return c.toKind(c.Argument(), k)
	}
}

// parseNumber reads a number as VAL, READ and INPUT do. It returns how many bytes it used, or an error.
func (in *Interpreter) parseNumber(text []byte, meant Kind) (v Value, used int, code fault.Code) {
	if len(text) > 0 && text[0] == '&' && in.Rules.Radixes {
		in.m.Spend(in.Cost.RadixText)
		return in.parseRadix(text)
	}
	return in.numbers.Parse(text, meant)
}

const digits = "0123456789ABCDEF"

var radixes = map[byte]int{'H': 16, 'O': 8, 'B': 2}

// parseRadix reads a number that begins with &H, &O or &B. Blanks may follow the & only.
func (in *Interpreter) parseRadix(text []byte) (v Value, used int, code fault.Code) {
	rest := bytes.TrimLeft(text[1:], blanks)
	if len(rest) == 0 || radixes[Upper(rest[0])] == 0 {
		return v, 1, fault.Syntax
	}
	n, radix := 0, radixes[Upper(rest[0])]
	in.m.Spend(in.Cost.Radix)
	for used = len(text) - len(rest) + 1; used < len(text); used++ {
		digit := strings.IndexByte(digits[:radix], Upper(text[used]))
		if digit < 0 {
			break
		}
		in.m.Spend(in.Cost.RadixDigit)
		if n = n*radix + digit; n > 0xFFFF {
			return v, used, fault.Overflow
		}
	}
	return Value{Kind: Integer, Cell: Cell(int16(n))}, used, 0
}

// Unsigned returns a count or an address, which may not fit an integer, as a single.
func (in *Interpreter) Unsigned(n int) Cell {
	return in.numbers.Convert(Value{Kind: Integer, Cell: Cell(n)}, Single)
}
