package run

// The operators that most programs spend their time in have a closure for each
// shape of operands, since reading a cell is much quicker than calling a
// closure that reads it.

// AddInts returns the closure that adds two integers, with no check of the range.
func AddInts(left, right Expr) func() int {
	switch l, r, a, b := left.Int, right.Int, left.Cell, right.Cell; {
	case a != nil && b != nil:
		return func() int { return a.Int() + b.Int() }
	case b != nil:
		return func() int { return l() + b.Int() }
	default:
		return func() int { return l() + r() }
	}
}

// SubtractInts is AddInts for a difference.
func SubtractInts(left, right Expr) func() int {
	switch l, r, a, b := left.Int, right.Int, left.Cell, right.Cell; {
	case a != nil && b != nil:
		return func() int { return Difference(a.Int(), b.Int()) }
	case b != nil:
		return func() int { return Difference(l(), b.Int()) }
	default:
		return func() int { return Difference(l(), r()) }
	}
}

// Difference subtracts. The machine misses the overflow when it takes -32768 from an integer.
func Difference(a, b int) int {
	if b == minInt && a == int(int16(a)) {
		return int(int16(a - b))
	}
	return a - b
}

// ApplyToReals returns the closure for an operator of a number format, which spends the cycles that math counts.
func ApplyToReals[Meter ~int64, Number ~uint64](op func(*Meter, Number, Number) Number, math *Meter, left, right Expr) func() Cell {
	switch l, r, a, b := left.Number, right.Number, left.Cell, right.Cell; {
	case a != nil && b != nil:
		return func() Cell { return Cell(op(math, Number(*a), Number(*b))) }
	case a != nil:
		return func() Cell { x := *a; return Cell(op(math, Number(x), Number(r()))) }
	case b != nil:
		return func() Cell { x := l(); return Cell(op(math, Number(x), Number(*b))) }
	default:
		return func() Cell { return Cell(op(math, Number(l()), Number(r()))) }
	}
}

func (o Order) ofInts(left, right Expr) func() bool {
	switch l, r, a, b := left.Int, right.Int, left.Cell, right.Cell; {
	case a != nil && b != nil:
		return func() bool { return o.holdsFor(a.Int(), b.Int()) }
	case b != nil:
		return func() bool { return o.holdsFor(l(), b.Int()) }
	default:
		return func() bool { return o.holdsFor(l(), r()) }
	}
}

// OfReals returns the closure that compares two reals.
func (o Order) OfReals(left, right Expr) func() bool {
	switch l, r, a, b := left.Number, right.Number, left.Cell, right.Cell; {
	case a != nil && b != nil:
		return func() bool { return o.admits(compareReals(*a, *b)) }
	case b != nil:
		return func() bool { x := l(); return o.admits(compareReals(x, *b)) }
	default:
		return func() bool { return o.admits(compareReals(l(), r())) }
	}
}
