package run

import (
	"bytes"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// An Order is the set of outcomes of a comparison that make a relation true.
type Order uint8

const (
	less Order = 1 << iota
	equal
	greater
)

// orderOf returns the outcome that a sign stands for, or none for another token.
func orderOf(sign lex.Token) Order {
	switch sign {
	case "<":
		return less
	case "=":
		return equal
	case ">":
		return greater
	}
	return 0
}

// admits reports whether an outcome, -1, 0 or 1, is in the set.
func (o Order) admits(outcome int) bool { return o>>(uint(outcome+1)&3)&1 != 0 }

func (o Order) holdsFor(a, b int) bool {
	outcome := equal
	if a < b {
		outcome = less
	}
	if a > b {
		outcome = greater
	}
	return o&outcome != 0
}

// refuseRepeatedSign looks ahead for a relation such as <<. The machine finds one before it applies the operators to its left.
func (c *Compiler) refuseRepeatedSign() {
	var seen Order
	for at := c.Pos; IsBlank(c.m.Mem[at]) || orderOf(c.in.tokenAt(at)) != 0; at++ {
		sign := orderOf(c.in.tokenAt(at))
		if c.furthest = max(c.furthest, at); seen&sign != 0 {
			c.seek(at)
			c.Fail(fault.Syntax)
		}
		seen |= sign
	}
}

// relation parses any mix of < = and >, and the right operand.
func (c *Compiler) relation(left Expr) Expr {
	var o Order
	for orderOf(c.Tok) != 0 {
		o |= orderOf(c.Tok)
		c.Spend(c.Cost.RelationSign)
		c.Advance()
	}
	c.Spend(c.Cost.Relation)
	start := c.Pos
	right := c.rightOperand(left, bindsRelation)
	if c.Rules.LosesPlaceInJoins && c.Pos != c.operandEnd {
		if c.review != nil {
			c.review.Misreading(start, "this machine misreads a comparison with joined strings on its right: put those in parentheses")
		}
		c.seek(c.operandEnd)
	}
	switch {
	case left.Kind == String || right.Kind == String:
		return c.compareStrings(o, c.toString(left), c.toString(right))
	case left.Kind == Integer && right.Kind == Integer:
		c.Spend(c.Cost.Compare[Integer])
		return TruthExpr(o.ofInts(left, right))
	}
	c.Spend(c.Cost.Compare[max(left.Kind, right.Kind)])
	return TruthExpr(c.in.numbers.Comparison(c, o, left, right))
}

func (c *Compiler) compareStrings(o Order, left, right func() *Cell) Expr {
	c.Spend(c.Cost.Compare[String])
	in := c.in
	return TruthExpr(func() bool {
		l, r := left(), right()
		b, a := in.take(r), in.take(l)
		alike := 0
		for alike < min(len(a), len(b)) && a[alike] == b[alike] {
			alike++
		}
		in.m.Spend(in.Cost.CompareByte * alike)
		return o.admits(bytes.Compare(a[alike:], b[alike:]))
	})
}
