// Package using reads the numeric fields of PRINT USING, which every number format lays out alike.
package using

import (
	"bytes"

	"msxbasic/internal/fault"
)

// A Field is a numeric field of a PRINT USING format.
type Field struct {
	Before       int  // Places before the point, with those of + ** $$ and commas
	After        int  // Places after the point
	Point        bool // a point is printed
	Commas       bool // thousands are separated
	Stars        bool // padding is * instead of space
	Currency     bool // Symbol comes before the digits
	Plus         bool // a positive number shows its sign
	TrailingSign bool // the sign comes last
	Exponent     bool // ^^^^
	Symbol       byte // the currency sign
}

// MaxPlaces is the width of the widest field.
const MaxPlaces = 24

// Signs are the characters that mark fields, where machines differ in them.
type Signs struct {
	Fixed    byte // both ends of a string field of fixed width
	Whole    byte // a whole string; 0 if there is no such field
	Currency byte
	Power    byte // four of them ask for an exponent
}

// Parse reads the numeric field at the start of format. used is 0 if no field starts there.
func Parse(format []byte, signs Signs) (f Field, used int) {
	rest, symbol := format, signs.Currency
	take := func(prefix ...byte) (found bool) {
		rest, found = bytes.CutPrefix(rest, prefix)
		return found
	}
	f.Symbol = symbol
	f.Plus = take('+')
	switch {
	case take('*', '*'):
		f.Stars, f.Currency = true, take(symbol)
	case take(symbol, symbol):
		f.Currency = true
	case !take('#') && !bytes.HasPrefix(rest, []byte(".#")):
		return Field{}, 0
	}
	for {
		if take(',') {
			f.Commas = true
		} else if !take('#') {
			break
		}
	}
	f.Before = len(format) - len(rest)
	f.Point = take('.')
	for f.Point && take('#') {
		f.After++
	}
	f.Exponent = take(signs.Power, signs.Power, signs.Power, signs.Power)
	if !f.Plus {
		f.Plus = take('+')
		f.TrailingSign = f.Plus || take('-')
	}
	return f, len(format) - len(rest)
}

// Check raises Illegal function call for a field of more than 24 places.
func (f Field) Check() {
	if f.Places() > MaxPlaces {
		panic(fault.IllegalFunctionCall)
	}
}

// Places returns the width of the field without an exponent or a trailing sign.
func (f Field) Places() int {
	if f.Point {
		return f.Before + 1 + f.After
	}
	return f.Before
}

// ScientificPoint returns how many digits ^^^^ puts before the point: as many
// as there are places, less one for a leading sign, but none for a currency sign.
func (f Field) ScientificPoint() int {
	if f.TrailingSign {
		return f.Before
	}
	return f.Before - 1
}
