// Package binary is the arithmetic of Level II BASIC, whose reals are binary, as the compiler uses it.
package binary

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/fault"
	"msxbasic/internal/mbf"
	"msxbasic/internal/run"
	"msxbasic/internal/using"
)

// arithmetic spends the time of one machine.
type arithmetic struct{ math *mbf.Meter }

// New returns the arithmetic of a machine with this clock.
func New(c *clock.Clock) run.Arithmetic { return arithmetic{(*mbf.Meter)(&c.Now)} }

// arithmeticOf returns the arithmetic that spends the time of a compiler's machine.
func arithmeticOf(c *run.Compiler) arithmetic { return arithmetic{(*mbf.Meter)(&c.Clock().Now)} }

func (a arithmetic) spend(cycles int) { *a.math += mbf.Meter(cycles) }

// valueOf returns a number as a value of its kind.
func valueOf(n mbf.Number, k run.Kind) run.Value {
	if k == run.Integer {
		return run.Value{Kind: run.Integer, Cell: run.Cell(n.Int())}
	}
	return run.Value{Kind: k, Cell: run.Cell(n)}
}

// numberOf returns a numeric value as a real, at no cost.
func numberOf(v run.Value) mbf.Number {
	if v.Numeric().Kind == run.Integer {
		return mbf.FromInt(v.Cell.Int())
	}
	return mbf.Number(v.Cell)
}

func (arithmetic) Whole(n int) run.Value           { return valueOf(mbf.FromInt(n), run.Single) }
func (arithmetic) Neg(n run.Cell) run.Cell         { return run.Cell(mbf.Number(n).Neg()) }
func (arithmetic) Decode(image []byte) run.Cell    { return run.Cell(mbf.Decode(image)) }
func (arithmetic) Encode(n run.Cell, image []byte) { mbf.Number(n).Encode(image) }

// Parse reads all the digits in double precision if that is what is meant.
func (a arithmetic) Parse(text []byte, meant run.Kind) (v run.Value, used int, code fault.Code) {
	start := run.Integer
	if meant == run.Double {
		start = run.Double
	}
	n, k, used, code := a.math.Parse(text, start)
	return valueOf(n, k), used, code
}

func (a arithmetic) AppendText(dst []byte, v run.Value) []byte {
	return a.math.AppendFormat(dst, numberOf(v), v.Kind)
}

func (a arithmetic) AppendUsing(dst []byte, v run.Value, f using.Field) []byte {
	return a.math.AppendUsing(dst, numberOf(v), v.Kind, f)
}

// Counter adds singles, the only reals that a loop can count in.
func (a arithmetic) Counter(run.Kind) func(counter, step run.Cell) run.Cell {
	math := a.math
	return func(counter, step run.Cell) run.Cell {
		*math += costNext
		return run.Cell(math.Add(mbf.Number(counter), mbf.Number(step)))
	}
}
