package run

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
)

// A kind is a BASIC type. Its number is the machine's: the size of its values.
type kind uint8

const (
	variant kind = 0 // known only when the expression has run
	integer kind = 2
	str     kind = 3
	single  kind = 4
	double  kind = 8
)

const (
	minInt = -1 << 15
	maxInt = 1<<15 - 1
)

// A cell holds a value of any kind: an integer, a decimal, or a string's length and address.
type cell uint64

func (c cell) int() int           { return int(c) }
func (c cell) number() bcd.Number { return bcd.Number(c) }
func (c cell) length() int        { return int(uint8(c)) }
func (c cell) addr() uint16       { return uint16(c >> 8) }

func stringCell(addr uint16, length int) cell { return cell(addr)<<8 | cell(uint8(length)) }

// A value is a result that carries its kind.
type value struct {
	kind       kind
	cell       cell  // of a number
	descriptor *cell // of a string
}

// numberValue returns a number that was parsed or computed as a decimal as a value of its kind.
func numberValue(n bcd.Number, k bcd.Kind) value {
	if k == bcd.Integer {
		whole, _ := n.Int()
		return value{kind: integer, cell: cell(whole)}
	}
	return value{kind: kind(k), cell: cell(n)}
}

// decimal returns a numeric value as a decimal, at no cost.
func (v value) decimal() bcd.Number {
	switch v.kind {
	case integer:
		return bcd.FromInt(v.cell.int())
	case str:
		panic(fault.TypeMismatch)
	default:
		return v.cell.number()
	}
}

// convert returns a numeric value as a cell of a numeric kind.
func (in *Interpreter) convert(v value, to kind) cell {
	switch {
	case v.kind == str || to == str:
		panic(fault.TypeMismatch)
	case v.kind == to:
		return v.cell
	case v.kind == integer:
		return cell(in.math.FromInt(v.cell.int()))
	case to == integer:
		return cell(in.math.ToInt(v.cell.number()))
	case to == single:
		return cell(in.math.Single(v.cell.number()))
	}
	return v.cell
}

// An expr is a compiled expression. The function for its kind evaluates it.
type expr struct {
	kind    kind
	int     func() int
	number  func() bcd.Number
	string  func() *cell
	variant func() value

	// bits is set if an integer comes from arithmetic that may leave 16 bits: its
	// magnitude is at most 1<<bits. The machine goes on in decimals there, which
	// give the same digits.
	bits int

	// Short cuts, where they apply.
	cell     *cell       // holds the value, for a simple variable or a constant
	constant bool        // the cell never changes
	truth    func() bool // whether the value is -1 rather than 0, if it is always one of them
}

func intExpr(f func() int) expr { return expr{kind: integer, int: f} }

func numberExpr(k kind, f func() bcd.Number) expr { return expr{kind: k, number: f} }

func stringExpr(f func() *cell) expr { return expr{kind: str, string: f} }

func variantExpr(f func() value) expr { return expr{kind: variant, variant: f} }

func truthExpr(f func() bool) expr {
	return expr{kind: integer, truth: f, int: func() int { return truthValue(f()) }}
}

func truthValue(holds bool) int {
	if holds {
		return -1
	}
	return 0
}

// cellExpr returns the expression that reads a cell.
func cellExpr(k kind, c *cell) expr {
	e := expr{kind: k, cell: c}
	switch k {
	case integer:
		e.int = func() int { return c.int() }
	case str:
		e.string = func() *cell { return c }
	default:
		e.number = func() bcd.Number { return c.number() }
	}
	return e
}

func constantExpr(k kind, c cell) expr {
	e := cellExpr(k, &c)
	e.constant = true
	return e
}

// value returns a function that evaluates the expression and tells its kind.
func (e expr) value() func() value {
	switch k, whole, number, text := e.kind, e.int, e.number, e.string; k {
	case variant:
		return e.variant
	case integer:
		return func() value {
			n := whole()
			if n < minInt || n > maxInt {
				return value{kind: double, cell: cell(bcd.FromInt(n))}
			}
			return value{kind: integer, cell: cell(n)}
		}
	case str:
		return func() value { return value{kind: str, descriptor: text()} }
	default:
		return func() value { return value{kind: k, cell: cell(number())} }
	}
}

// discard evaluates the expression for its effects and errors.
func (e expr) discard() { e.value()() }
