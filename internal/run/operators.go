package run

import (
	"math/bits"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// Magnitude returns n such that an integer expression is at most 1<<n in size.
func (e Expr) Magnitude() int {
	switch {
	case e.Bits > 0:
		return e.Bits
	case e.Constant:
		return bits.Len(uint(max(e.Cell.Int(), -e.Cell.Int())))
	}
	return 15
}

// Wide returns the result of integer arithmetic whose size is at most 1<<magnitude.
func (c *Compiler) Wide(magnitude int, f func() int) Expr {
	return Expr{Kind: Integer, Int: f, Bits: max(magnitude, 15), widen: c.in.numbers.Whole}
}

// arithmetic compiles + - * / and ^.
func (c *Compiler) arithmetic(operator lex.Token, left, right Expr) Expr {
	if operator == "+" && left.Kind == Variant && right.Kind == String {
		first := StringExpr(func() *Cell {
			v := left.Variant()
			if v.Kind != String {
				right.Discard() // a number is refused only once the string has been made
			}
			return v.MustString()
		})
		return c.concatenate(first, right)
	}
	return c.in.numbers.Operation(c, operator, left, c.numeric(right))
}

// MayBeInt reports whether the value is an integer, or can turn out to be one.
func (e Expr) MayBeInt() bool { return e.Kind == Integer || e.Kind == Variant }

// integerOperation compiles the operators that work on 16 bits.
func (c *Compiler) integerOperation(operator lex.Token, left, right Expr) Expr {
	c.Spend(c.Cost.Logic)
	if p, q := left.truth, right.truth; p != nil && q != nil {
		switch operator {
		case "AND":
			return TruthExpr(func() bool { a, b := p(), q(); return a && b })
		case "OR":
			return TruthExpr(func() bool { a, b := p(), q(); return a || b })
		}
	}
	l, r := left.Int, right.Int
	switch operator {
	case "AND":
		return IntExpr(func() int { return l() & r() })
	case "OR":
		return IntExpr(func() int { return l() | r() })
	case "XOR":
		return IntExpr(func() int { return l() ^ r() })
	case "EQV":
		return IntExpr(func() int { return ^(l() ^ r()) })
	case "IMP":
		return IntExpr(func() int { return ^l() | r() })
	case "MOD":
		c.Spend(c.Cost.Modulo)
		return IntExpr(func() int { return int(int32(l()) % divisor(r())) })
	}
	c.Spend(c.Cost.IntDivide)
	return c.Wide(15, func() int { return int(int32(l()) / divisor(r())) })
}

func divisor(n int) int32 {
	if n == 0 {
		panic(fault.DivisionByZero)
	}
	return int32(n)
}

func (c *Compiler) not(e Expr) Expr {
	c.Spend(c.Cost.Not)
	if holds := e.truth; holds != nil {
		return TruthExpr(func() bool { return !holds() })
	}
	f := e.Int
	return IntExpr(func() int { return ^f() })
}

func (c *Compiler) negate(e Expr) Expr {
	c.Spend(c.Cost.Negate[e.Kind])
	if e.Constant && e.Kind == Integer && e.Cell.Int() != minInt {
		return ConstantExpr(Integer, -*e.Cell)
	}
	if e.Constant && e.Kind != Integer {
		return ConstantExpr(e.Kind, c.in.numbers.Neg(*e.Cell))
	}
	return c.KeepingKind(e, func(n int) int { return -n }, c.in.numbers.Neg)
}

// KeepingKind compiles a function whose result has the kind of its operand, and is no larger.
func (c *Compiler) KeepingKind(e Expr, onInt func(int) int, onReal func(Cell) Cell) Expr {
	switch numbers, whole, dynamic := c.in.numbers, e.Int, e.Variant; e.Kind {
	case Integer:
		return c.Wide(e.Magnitude(), func() int { return onInt(whole()) })
	case Variant:
		return VariantExpr(func() Value {
			switch v := dynamic().Numeric(); {
			case v.Kind != Integer:
				return Value{Kind: v.Kind, Cell: onReal(v.Cell)}
			case v.Cell.Int() == minInt:
				return Value{Kind: Single, Cell: onReal(numbers.Whole(minInt).Cell)}
			default:
				return Value{Kind: Integer, Cell: Cell(onInt(v.Cell.Int()))}
			}
		})
	default:
		number := c.ToReal(e, e.Kind).Number
		return RealExpr(e.Kind, func() Cell { return onReal(number()) })
	}
}
