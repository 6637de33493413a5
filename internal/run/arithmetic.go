package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/using"
)

// Arithmetic is a format of reals, with the time that it takes on one machine. The methods
// that are given expressions run when a statement is compiled, and what they return calls the
// format directly. None of the methods is given a string.
type Arithmetic interface {
	// Operation compiles + - * / or ^.
	Operation(c *Compiler, operator lex.Token, left, right Expr) Expr
	// Comparison compiles a relation whose operands are not both integers.
	Comparison(c *Compiler, o Order, left, right Expr) func() bool
	// ToReal compiles the conversion to single or double precision.
	ToReal(c *Compiler, e Expr, k Kind) Expr
	// ToInteger compiles the conversion of a real to 16 bits.
	ToInteger(e Expr) func() int
	// Counter returns how NEXT adds its step to a real.
	Counter(k Kind) func(counter, step Cell) Cell

	// Convert changes the kind of a number.
	Convert(v Value, to Kind) Cell
	// Address converts a number to an address or a port.
	Address(v Value) uint16
	// Parse reads a number that is meant for a kind of variable, and returns how many bytes it used, or an error.
	Parse(text []byte, meant Kind) (v Value, used int, code fault.Code)
	// AppendText spells a number as STR$ does.
	AppendText(dst []byte, v Value) []byte
	// AppendUsing lays a number out in a field of PRINT USING.
	AppendUsing(dst []byte, v Value, f using.Field) []byte

	// The rest take no time.

	// Whole returns an integer as the kind of real that a result beyond 16 bits has.
	Whole(n int) Value
	Neg(n Cell) Cell
	// Decode and Encode read and write the 4 or 8 bytes of a real in memory.
	Decode(image []byte) Cell
	Encode(n Cell, image []byte)
}
