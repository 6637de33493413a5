package bcd

import (
	"math"

	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

// integerLimit is 32768.
const integerLimit = (bias+5)*exponentUnit + 32768e9

// FromInt returns n as a decimal. Digits past the fourteenth are dropped.
func FromInt(n int) Number {
	if n == 0 {
		return 0
	}
	x := uint64(max(n, -n))
	length := countDigits(x)
	if length > doubleDigits {
		x /= powerOfTen(length - doubleDigits)
	} else {
		x *= powerOfTen(doubleDigits - length)
	}
	return pack(bias+length, x) | Number(n)&signBit
}

// FromInt is the function FromInt, with the cost of converting a 16-bit integer.
func (m *Meter) FromInt(n int) Number {
	x := uint64(max(n, -n))
	if x == 0 || x > math.MaxUint16 {
		*m += costFromZero
		return FromInt(n)
	}
	length := countDigits(x)
	*m += fromIntCost(x, length) + Meter(n>>63&costFromNegative)
	return pack(bias+length, x*powerOfTen(doubleDigits-length)) | Number(n)&signBit
}

// widen charges for making a decimal of n if it is of integer type.
func (m *Meter) widen(n Number, kind valtyp.Kind) {
	if kind == valtyp.Integer {
		m.FromInt(n.whole())
	}
}

// Int returns n truncated towards zero. It reports false if |n| is 1e14 or more.
func (n Number) Int() (int, bool) {
	if n.wholeDigits() > doubleDigits {
		return 0, false
	}
	return n.whole(), true
}

// whole is Int for a number that is known to be in range.
func (n Number) whole() int {
	x := int64(dropDigits(n.mantissa(), doubleDigits-n.wholeDigits()))
	return int(x ^ n.signMask() - n.signMask())
}

// fitsInteger reports whether n truncates to a 16-bit integer.
func (n Number) fitsInteger() bool {
	const unit = 1e9 // of a number with five digits before the point
	return n.magnitude() < integerLimit+n>>63*unit
}

// ToInt truncates n as CINT does, raising Overflow outside 16 bits.
func (m *Meter) ToInt(n Number) int {
	if one <= n && n < integerLimit { // A subscript or a coordinate, most likely.
		length := int(n>>mantissaBits) - bias
		*m += Meter(costToInt + length*costToIntDigit)
		return int(dropDigits(n.mantissa(), doubleDigits-length))
	}
	if !n.fitsInteger() {
		panic(fault.Overflow)
	}
	*m += Meter(costToInt + max(n.wholeDigits(), 0)*costToIntDigit + int(n.signMask())&costToIntNegative)
	return n.whole()
}

// Single returns n rounded to 6 digits. It raises Overflow if that leaves the range.
func (n Number) Single() Number {
	return finish(n, n.exponent(), roundToSingle(n.mantissa()))
}

func roundToSingle(mantissa uint64) uint64 {
	const unit = 1e8
	return (mantissa + unit/2) / unit * unit
}

// Single is Number.Single, with its cost.
func (m *Meter) Single(a Number) Number {
	*m += costSingle
	return a.Single()
}

// Trunc returns n without its fraction, as FIX does.
func (n Number) Trunc() Number {
	places := doubleDigits - n.wholeDigits()
	switch {
	case places <= 0:
		return n
	case places >= doubleDigits:
		return 0
	}
	return n&^(exponentUnit-1) + Number(dropDigits(n.mantissa(), places)*powerOfTen(places))
}

// Trunc is Number.Trunc, with its cost.
func (m *Meter) Trunc(a Number) Number {
	*m += costFix + clearFractionCost(a) + Meter(a.signMask()&costFixNegative)
	return a.Trunc()
}

// Floor returns the greatest whole number that does not exceed n, as INT does.
func (n Number) Floor() Number {
	var unused Meter
	return unused.Floor(n)
}

// Floor is Number.Floor, with its cost.
func (m *Meter) Floor(a Number) Number {
	*m += costInt + clearFractionCost(a)
	whole := a.Trunc()
	if !a.negative() {
		return whole
	}
	*m += costIntNegative
	switch whole {
	case a:
		return a
	case 0:
		*m += costIntMinusOne
		return one.Neg()
	}
	return m.Sub(whole, one)
}
