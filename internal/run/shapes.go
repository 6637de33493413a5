package run

import "msxbasic/internal/bcd"

// The operators that most programs spend their time in have a closure for each
// shape of operands, since reading a cell is much quicker than calling a
// closure that reads it.

func addInts(left, right expr) func() int {
	switch l, r, a, b := left.int, right.int, left.cell, right.cell; {
	case a != nil && b != nil:
		return func() int { return a.int() + b.int() }
	case b != nil:
		return func() int { return l() + b.int() }
	default:
		return func() int { return l() + r() }
	}
}

func subtractInts(left, right expr) func() int {
	switch l, r, a, b := left.int, right.int, left.cell, right.cell; {
	case a != nil && b != nil:
		return func() int { return difference(a.int(), b.int()) }
	case b != nil:
		return func() int { return difference(l(), b.int()) }
	default:
		return func() int { return difference(l(), r()) }
	}
}

// difference subtracts. The machine misses the overflow when it takes -32768 from an integer.
func difference(a, b int) int {
	if b == minInt && a == int(int16(a)) {
		return int(int16(a - b))
	}
	return a - b
}

func applyToDecimals(op decimalOperator, math *bcd.Meter, left, right expr) func() bcd.Number {
	switch l, r, a, b := left.number, right.number, left.cell, right.cell; {
	case a != nil && b != nil:
		return func() bcd.Number { return op(math, a.number(), b.number()) }
	case a != nil:
		return func() bcd.Number { return op(math, a.number(), r()) }
	case b != nil:
		return func() bcd.Number { return op(math, l(), b.number()) }
	default:
		return func() bcd.Number { return op(math, l(), r()) }
	}
}

func compareInts(o order, left, right expr) func() bool {
	switch l, r, a, b := left.int, right.int, left.cell, right.cell; {
	case a != nil && b != nil:
		return func() bool { return o.holdsFor(a.int(), b.int()) }
	case b != nil:
		return func() bool { return o.holdsFor(l(), b.int()) }
	default:
		return func() bool { return o.holdsFor(l(), r()) }
	}
}

func compareDecimals(o order, left, right expr) func() bool {
	switch l, r, a, b := left.number, right.number, left.cell, right.cell; {
	case a != nil && b != nil:
		return func() bool { return o.admits(bcd.Compare(a.number(), b.number())) }
	case b != nil:
		return func() bool { return o.admits(bcd.Compare(l(), b.number())) }
	default:
		return func() bool { return o.admits(bcd.Compare(l(), r())) }
	}
}
