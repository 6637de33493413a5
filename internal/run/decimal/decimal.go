// Package decimal is the arithmetic of the BASICs whose reals are decimal, as the compiler uses it.
package decimal

import (
	"errors"

	"msxbasic/internal/bcd"
	"msxbasic/internal/clock"
	"msxbasic/internal/fault"
	"msxbasic/internal/run"
	"msxbasic/internal/using"
)

// arithmetic spends the time of one machine.
type arithmetic struct{ math *bcd.Meter }

// New returns the arithmetic of a machine with this clock.
func New(c *clock.Clock) run.Arithmetic { return arithmetic{(*bcd.Meter)(&c.Now)} }

func (a arithmetic) spend(cycles int) { *a.math += bcd.Meter(cycles) }

// numberValue returns a number that was parsed or computed as a decimal as a value of its kind.
func numberValue(n bcd.Number, k run.Kind) run.Value {
	if k == run.Integer {
		whole, _ := n.Int()
		return run.Value{Kind: run.Integer, Cell: run.Cell(whole)}
	}
	return run.Value{Kind: k, Cell: run.Cell(n)}
}

// numberOf returns a numeric value as a decimal, at no cost.
func numberOf(v run.Value) bcd.Number {
	if v.Numeric().Kind == run.Integer {
		return bcd.FromInt(v.Cell.Int())
	}
	return bcd.Number(v.Cell)
}

func (arithmetic) Whole(n int) run.Value {
	return run.Value{Kind: run.Double, Cell: run.Cell(bcd.FromInt(n))}
}
func (arithmetic) Neg(n run.Cell) run.Cell         { return run.Cell(bcd.Number(n).Neg()) }
func (arithmetic) Decode(image []byte) run.Cell    { return run.Cell(bcd.Decode(image)) }
func (arithmetic) Encode(n run.Cell, image []byte) { bcd.Number(n).Encode(image) }

func (a arithmetic) Parse(text []byte, _ run.Kind) (v run.Value, used int, code fault.Code) {
	n, k, used, err := a.math.Parse(text)
	errors.As(err, &code)
	return numberValue(n, k), used, code
}

func (a arithmetic) AppendText(dst []byte, v run.Value) []byte {
	return a.math.AppendFormat(dst, numberOf(v), v.Kind)
}

func (a arithmetic) AppendUsing(dst []byte, v run.Value, f using.Field) []byte {
	return a.math.AppendUsing(dst, numberOf(v), v.Kind, f)
}

func (a arithmetic) Counter(k run.Kind) func(counter, step run.Cell) run.Cell {
	math := a.math
	if k == run.Single {
		return func(counter, step run.Cell) run.Cell {
			n := math.Count(bcd.Number(step), bcd.Number(counter))
			*math += costNextSingle
			return run.Cell(n.Single())
		}
	}
	return func(counter, step run.Cell) run.Cell {
		n := math.Count(bcd.Number(step), bcd.Number(counter))
		*math += costNextDouble
		return run.Cell(n)
	}
}
