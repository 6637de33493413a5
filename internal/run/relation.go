package run

import (
	"bytes"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// An order is the set of outcomes of a comparison that make a relation true.
type order uint8

const (
	less order = 1 << iota
	equal
	greater
)

var orders = map[int]order{lex.Less: less, lex.Equal: equal, lex.Greater: greater}

// admits reports whether an outcome, -1, 0 or 1, is in the set.
func (o order) admits(outcome int) bool { return o>>(uint(outcome+1)&3)&1 != 0 }

func (o order) holdsFor(a, b int) bool {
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
func (c *compiler) refuseRepeatedSign() {
	var seen order
	for at := c.pos; isBlank(c.m.Mem[at]) || orders[int(c.m.Mem[at])] != 0; at++ {
		sign := orders[int(c.m.Mem[at])]
		if c.furthest = max(c.furthest, at); seen&sign != 0 {
			c.seek(at)
			c.fail(fault.Syntax)
		}
		seen |= sign
	}
}

// relation parses any mix of < = and >, and the right operand.
func (c *compiler) relation(left expr) expr {
	var o order
	for orders[c.tok] != 0 {
		o |= orders[c.tok]
		c.spend(costRelationSign)
		c.advance()
	}
	c.spend(costRelation)
	right := c.rightOperand(left, bindsRelation)
	switch {
	case left.kind == str || right.kind == str:
		return c.compareStrings(o, c.toString(left), c.toString(right))
	case left.kind == integer && right.kind == integer:
		c.spend(costCompare[integer])
		return truthExpr(compareInts(o, left, right))
	}
	c.spend(costCompare[max(left.kind, right.kind)])
	left, right = c.decimalOperands(left, right)
	return truthExpr(compareDecimals(o, left, right))
}

func (c *compiler) compareStrings(o order, left, right func() *cell) expr {
	c.spend(costCompare[str])
	in := c.in
	return truthExpr(func() bool {
		l, r := left(), right()
		b, a := in.take(r), in.take(l)
		alike := 0
		for alike < min(len(a), len(b)) && a[alike] == b[alike] {
			alike++
		}
		in.m.Spend(costCompareByte * alike)
		return o.admits(bytes.Compare(a[alike:], b[alike:]))
	})
}
