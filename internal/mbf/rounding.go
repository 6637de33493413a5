package mbf

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

// A Rounding is the way in which one BASIC rounds. It is asked once for its operations, which then run without a test for it.
type Rounding uint8

const (
	// LevelII is the way of the methods of Meter.
	LevelII Rounding = iota
	// BASIC80 rounds the exact result, halves away from zero, and converts to integers likewise.
	// Only a double subtraction first cuts the smaller operand off at the last bit of the larger.
	// The limits of the range, and the times, are those of LevelII.
	BASIC80
)

// An Operator computes with two reals of one precision.
type Operator = func(m *Meter, a, b Number) Number

// Operators are + - * and / in one precision.
type Operators struct{ Add, Sub, Mul, Div Operator }

// Operators returns the operators for a kind of real.
func (r Rounding) Operators(k valtyp.Kind) Operators {
	switch {
	case r == BASIC80 && k == valtyp.Double:
		return Operators{(*Meter).addCutting, subtracting((*Meter).addCutting), (*Meter).MulDouble, (*Meter).divExactly}
	case r == BASIC80:
		return Operators{(*Meter).addExactly, subtracting((*Meter).addExactly), (*Meter).Mul, (*Meter).Div}
	case k == valtyp.Double:
		return Operators{(*Meter).AddDouble, (*Meter).SubDouble, (*Meter).MulDouble, (*Meter).DivDouble}
	}
	return Operators{(*Meter).Add, (*Meter).Sub, (*Meter).Mul, (*Meter).Div}
}

// ToInt returns the conversion of a kind of real to 16 bits.
func (r Rounding) ToInt(k valtyp.Kind) func(*Meter, Number) int {
	switch {
	case r == BASIC80:
		return (*Meter).nearestInt
	case k == valtyp.Double:
		return (*Meter).DoubleToInt
	}
	return (*Meter).ToInt
}

func subtracting(add Operator) Operator {
	return func(m *Meter, a, b Number) Number {
		*m += costNegate
		return add(m, a, b.Neg())
	}
}

// addExactly adds singles. A double holds their sum wherever its last bits could matter.
func (m *Meter) addExactly(a, b Number) Number {
	var unpaid Meter
	m.Add(a, b)
	return unpaid.Single(unpaid.addCutting(a, b))
}

func (m *Meter) addCutting(a, b Number) Number { return m.addDouble(a, b, 0) }

func (m *Meter) divExactly(a, b Number) Number {
	if a == 0 || b == 0 {
		return m.Div(a, b)
	}
	return m.divDouble(a, b)
}

func (m *Meter) nearestInt(n Number) int {
	if n.wholeBits() > intBits {
		panic(fault.Overflow)
	}
	*m += costToInt + unpackCost(n)
	whole := ((n.magnitude() + exponentUnit).Int() + 1) / 2
	if n.negative() {
		whole = -whole
	}
	if whole != int(int16(whole)) {
		panic(fault.Overflow)
	}
	return whole
}
