package run

import (
	"bytes"
	"errors"
	"strings"

	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/sysvar"
)

var numberFamily = family{functions: map[int]func(*compiler) expr{
	lex.SQR: decimalFunction((*bcd.Meter).Sqr),
	lex.SIN: decimalFunction((*bcd.Meter).Sin),
	lex.COS: decimalFunction((*bcd.Meter).Cos),
	lex.TAN: decimalFunction((*bcd.Meter).Tan),
	lex.ATN: decimalFunction((*bcd.Meter).Atn),
	lex.LOG: decimalFunction((*bcd.Meter).Log),
	lex.EXP: decimalFunction((*bcd.Meter).Exp),
	lex.RND: (*compiler).rnd,

	lex.ABS: (*compiler).abs,
	lex.SGN: (*compiler).sgn,
	lex.INT: rounding((*bcd.Meter).Floor),
	lex.FIX: rounding((*bcd.Meter).Trunc),

	lex.CINT: conversion(integer),
	lex.CSNG: conversion(single),
	lex.CDBL: conversion(double),
}}

func decimalFunction(f func(*bcd.Meter, bcd.Number) bcd.Number) func(*compiler) expr {
	return func(c *compiler) expr {
		x, math := c.toDecimal(c.argument(), double).number, c.in.math
		c.spend(costDecimalFunction)
		return numberExpr(double, func() bcd.Number { return f(math, x()) })
	}
}

func (c *compiler) rnd() expr {
	x, math, seed := c.toDecimal(c.argument(), double).number, c.in.math, c.in.seed()
	c.spend(costDecimalFunction)
	return numberExpr(double, func() bcd.Number { return math.Rnd(seed, x()) })
}

func (in *Interpreter) seed() *[8]byte { return (*[8]byte)(in.m.Mem[sysvar.RNDX:]) }

func (c *compiler) abs() expr {
	c.spend(costAbs)
	return c.keepingKind(c.argument(), func(n int) int { return max(n, -n) }, bcd.Number.Abs)
}

func (c *compiler) sgn() expr {
	c.spend(costSgn)
	e := c.argument()
	if whole := e.int; e.kind == integer {
		return intExpr(func() int { return min(max(whole(), -1), 1) })
	}
	x := c.toDecimal(e, double).number
	return intExpr(func() int { return x().Sign() })
}

func rounding(f func(*bcd.Meter, bcd.Number) bcd.Number) func(*compiler) expr {
	return func(c *compiler) expr {
		e, math := c.argument(), c.in.math
		if c.spend(costRounding[e.kind]); e.kind == integer {
			return e
		}
		return c.keepingKind(e, func(n int) int { return n }, func(n bcd.Number) bcd.Number { return f(math, n) })
	}
}

func conversion(k kind) func(*compiler) expr {
	return func(c *compiler) expr {
		return c.toKind(c.argument(), k)
	}
}

// parseNumber reads a number as VAL, READ and INPUT do. It returns how many bytes it used, or an error.
func parseNumber(math *bcd.Meter, text []byte) (v value, used int, code fault.Code) {
	if len(text) > 0 && text[0] == '&' {
		*math += costRadixText
		return parseRadix(math, text)
	}
	n, k, used, err := math.Parse(text)
	errors.As(err, &code)
	return numberValue(n, k), used, code
}

const digits = "0123456789ABCDEF"

var radixes = map[byte]int{'H': 16, 'O': 8, 'B': 2}

// parseRadix reads a number that begins with &H, &O or &B. Blanks may follow the & only.
func parseRadix(math *bcd.Meter, text []byte) (v value, used int, code fault.Code) {
	rest := bytes.TrimLeft(text[1:], blanks)
	if len(rest) == 0 || radixes[upper(rest[0])] == 0 {
		return v, 1, fault.Syntax
	}
	n, radix := 0, radixes[upper(rest[0])]
	*math += costRadix
	for used = len(text) - len(rest) + 1; used < len(text); used++ {
		digit := strings.IndexByte(digits[:radix], upper(text[used]))
		if digit < 0 {
			break
		}
		*math += costRadixDigit
		if n = n*radix + digit; n > 0xFFFF {
			return v, used, fault.Overflow
		}
	}
	return value{kind: integer, cell: cell(int16(n))}, used, 0
}
