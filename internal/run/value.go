package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

// A Kind is a BASIC type.
type Kind = valtyp.Kind

// The kinds, with one that only the compiler has.
const (
	Variant Kind = 0 // known only when the expression has run
	Integer      = valtyp.Integer
	String       = valtyp.String
	Single       = valtyp.Single
	Double       = valtyp.Double
)

// The range of an integer.
const (
	minInt = -1 << 15
	MaxInt = 1<<15 - 1
)

// A Cell holds a value of any kind: an integer, a real, or a string's length and address. In every
// format a real is 0 or has its sign in the top bit, and magnitudes are ordered as the integers that hold them.
type Cell uint64

// Int returns the integer that a cell holds.
func (c Cell) Int() int { return int(c) }

// Length returns that of the string that a cell describes.
func (c Cell) Length() int { return int(uint8(c)) }

// Addr returns where that string begins.
func (c Cell) Addr() uint16 { return uint16(c >> 8) }

const signBit = 1 << 63

// rank is an integer that is ordered among others as a real is.
func (c Cell) rank() int64 {
	sign := int64(c) >> 63
	return (int64(c&^signBit) ^ sign) - sign
}

// compareReals returns -1, 0 or 1 as a is less than, equal to or greater than b.
func compareReals(a, b Cell) int {
	if a == b {
		return 0
	}
	if a.rank() < b.rank() {
		return -1
	}
	return 1
}

// StringCell returns the descriptor of a string.
func StringCell(addr uint16, length int) Cell { return Cell(addr)<<8 | Cell(uint8(length)) }

// A Value is a result that carries its kind.
type Value struct {
	Kind       Kind
	Cell       Cell  // of a number
	descriptor *Cell // of a string
}

// Numeric raises Type mismatch for a string.
func (v Value) Numeric() Value {
	if v.Kind == String {
		panic(fault.TypeMismatch)
	}
	return v
}

// Convert returns a numeric value as a cell of a numeric kind.
func (in *Interpreter) Convert(v Value, to Kind) Cell {
	switch {
	case v.Kind == String || to == String:
		panic(fault.TypeMismatch)
	case v.Kind == to:
		return v.Cell
	}
	return in.numbers.Convert(v, to)
}

// An Expr is a compiled expression. The function for its kind evaluates it.
type Expr struct {
	Kind    Kind
	Int     func() int
	Number  func() Cell
	string  func() *Cell
	Variant func() Value

	// Bits is set if an integer comes from arithmetic that may leave 16 bits: its
	// magnitude is at most 1<<Bits. The machine goes on in reals there, which
	// give the same digits; widen makes one.
	Bits  int
	widen func(n int) Value

	// Short cuts, where they apply.
	Cell     *Cell       // holds the value, for a simple variable or a constant
	Constant bool        // the cell never changes
	truth    func() bool // whether the value is -1 rather than 0, if it is always one of them
}

// IntExpr returns an expression whose value is an integer.
func IntExpr(f func() int) Expr { return Expr{Kind: Integer, Int: f} }

// RealExpr returns an expression whose value is a single or a double.
func RealExpr(k Kind, f func() Cell) Expr { return Expr{Kind: k, Number: f} }

// StringExpr returns an expression whose value is a string.
func StringExpr(f func() *Cell) Expr { return Expr{Kind: String, string: f} }

// VariantExpr returns an expression whose kind is known only when it has run.
func VariantExpr(f func() Value) Expr { return Expr{Kind: Variant, Variant: f} }

// TruthExpr returns an expression whose value is -1 or 0.
func TruthExpr(f func() bool) Expr {
	return Expr{Kind: Integer, truth: f, Int: func() int { return TruthValue(f()) }}
}

// TruthValue returns BASIC's number for yes or no.
func TruthValue(holds bool) int {
	if holds {
		return -1
	}
	return 0
}

// cellExpr returns the expression that reads a cell.
func cellExpr(k Kind, c *Cell) Expr {
	e := Expr{Kind: k, Cell: c}
	switch k {
	case Integer:
		e.Int = func() int { return c.Int() }
	case String:
		e.string = func() *Cell { return c }
	default:
		e.Number = func() Cell { return *c }
	}
	return e
}

// ConstantExpr returns an expression whose value never changes.
func ConstantExpr(k Kind, c Cell) Expr {
	e := cellExpr(k, &c)
	e.Constant = true
	return e
}

// Value returns a function that evaluates the expression and tells its kind.
func (e Expr) Value() func() Value {
	switch k, whole, widen, number, text := e.Kind, e.Int, e.widen, e.Number, e.string; k {
	case Variant:
		return e.Variant
	case Integer:
		return func() Value {
			n := whole()
			if widen != nil && n != int(int16(n)) {
				return widen(n)
			}
			return Value{Kind: Integer, Cell: Cell(n)}
		}
	case String:
		return func() Value { return Value{Kind: String, descriptor: text()} }
	default:
		return func() Value { return Value{Kind: k, Cell: number()} }
	}
}

// Discard evaluates the expression for its effects and errors.
func (e Expr) Discard() { e.Value()() }
