// Package bcd is the decimal arithmetic of MSX BASIC: 6- and 14-digit numbers,
// their functions, and their conversion to and from text. Every result equals
// the machine's to the last digit, inaccuracies included.
//
// The machine computes in 14 digits whatever the types of the operands, so one
// type, Number, serves both precisions. The arithmetic hangs off a Meter, which
// counts the Z80 cycles that each operation would have taken. Errors are raised
// with panic(fault.Code).
package bcd

import (
	"cmp"

	"msxbasic/internal/fault"
)

// A Kind is a numeric type, numbered by its size in bytes as in VALTYP.
type Kind uint8

// The numeric types.
const (
	Integer Kind = 2
	Single  Kind = 4
	Double  Kind = 8
)

// A Number is a decimal of up to 14 digits. The zero value is 0, and a value
// has one representation, so == tests equality.
//
// A positive number holds the machine's biased exponent above a binary mantissa
// of exactly 14 decimal digits. A negative number is the two's complement of
// its magnitude, so Numbers are ordered as int64s are.
type Number uint64

const (
	doubleDigits = 14
	singleDigits = 6

	mantissaBits  = 48
	mantissaMask  = 1<<mantissaBits - 1
	minMantissa   = 1e13
	mantissaLimit = 1e14

	// A number's value is 0.mantissa × 10^(exponent-bias).
	bias        = 64
	maxExponent = 127
	signBit     = 0x80 // of the exponent byte in memory
)

const (
	one     Number = (bias+1)<<mantissaBits + 1e13
	half    Number = bias<<mantissaBits + 5e13
	quarter Number = bias<<mantissaBits + 25e12
)

// pack returns the positive number with a biased exponent and a 14-digit mantissa.
func pack(exponent int, mantissa uint64) Number {
	return Number(uint64(exponent)<<mantissaBits + mantissa)
}

// packChecked is pack for an exponent that may be out of range.
func packChecked(exponent int, mantissa uint64) Number {
	if exponent > maxExponent {
		panic(fault.Overflow)
	}
	if exponent < 1 {
		return 0
	}
	return pack(exponent, mantissa)
}

// split returns the biased exponent and the mantissa of a number that is not negative.
func (n Number) split() (exponent int, mantissa uint64) {
	return int(n >> mantissaBits), uint64(n & mantissaMask)
}

// signMask is all ones for a negative number, and zero for any other.
func (n Number) signMask() Number { return Number(int64(n) >> 63) }

// signedAs returns n, negated if other is negative.
func (n Number) signedAs(other Number) Number {
	mask := other.signMask()
	return n ^ mask - mask
}

func (n Number) negative() bool { return int64(n) < 0 }

// Neg returns -n.
func (n Number) Neg() Number { return -n }

// Abs returns the magnitude of n.
func (n Number) Abs() Number { return n.signedAs(n) }

// Sign returns -1, 0 or 1.
func (n Number) Sign() int { return Compare(n, 0) }

// Compare returns -1, 0 or 1 as a is less than, equal to or greater than b.
func Compare(a, b Number) int { return cmp.Compare(int64(a), int64(b)) }

// FromInt returns n as a decimal. Digits past the fourteenth are dropped.
func FromInt(n int) Number {
	if n == 0 {
		return 0
	}
	magnitude := uint64(max(n, -n))
	length := countDigits(magnitude)
	if length > doubleDigits {
		return pack(bias+length, magnitude/powersOfTen[length-doubleDigits]).signedAs(Number(n))
	}
	return pack(bias+length, magnitude*powersOfTen[doubleDigits-length]).signedAs(Number(n))
}

// Int returns n truncated towards zero. It reports false if |n| is 1e14 or more.
func (n Number) Int() (int, bool) {
	exponent, mantissa := n.Abs().split()
	if exponent > bias+doubleDigits {
		return 0, false
	}
	whole := dropDigits(mantissa, min(bias+doubleDigits-exponent, doubleDigits))
	return int(Number(whole).signedAs(n)), true
}

// Trunc returns n without its fraction, as FIX does.
func (n Number) Trunc() Number {
	exponent, mantissa := n.Abs().split()
	places := bias + doubleDigits - exponent
	switch {
	case places <= 0:
		return n
	case places >= doubleDigits:
		return 0
	}
	return pack(exponent, dropDigits(mantissa, places)*powersOfTen[places]).signedAs(n)
}

// Floor returns the greatest whole number that does not exceed n, as INT does.
func (n Number) Floor() Number {
	var m Meter
	return m.Floor(n)
}

// Single returns n rounded to 6 digits. It raises Overflow if that leaves the range.
func (n Number) Single() Number {
	const unit = 1e8
	exponent, mantissa := n.Abs().split()
	mantissa = (mantissa + unit/2) / unit * unit
	if mantissa == mantissaLimit {
		return packChecked(exponent+1, minMantissa).signedAs(n)
	}
	return pack(exponent, mantissa).signedAs(n)
}

// Decode reads a number as the machine stores it, in the 4 or 8 bytes of b.
// Bytes that no calculation yields, such as a digit above 9 or a leading zero,
// give the nearest thing that a Number can hold.
func Decode(b []byte) Number {
	exponent := int(b[0] &^ signBit)
	mantissa := fromPairs(b[1:]) * powersOfTen[doubleDigits-2*len(b[1:])]
	if exponent == 0 || mantissa == 0 {
		return 0
	}
	missing := doubleDigits - countDigits(mantissa)
	n := packChecked(exponent-missing, mantissa*powersOfTen[missing])
	if b[0]&signBit != 0 {
		return -n
	}
	return n
}

// Encode stores n as the machine does, in the 4 or 8 bytes of b. It does not round.
func (n Number) Encode(b []byte) {
	exponent, mantissa := n.Abs().split()
	b[0] = byte(exponent) | byte(n.signMask())&signBit
	toPairs(b[1:], dropDigits(mantissa, doubleDigits-2*len(b[1:])))
}
