// Package bcd is the decimal arithmetic of MSX BASIC: 6- and 14-digit numbers,
// their functions, and their conversion to and from text. Every result equals
// the machine's to the last digit, inaccuracies included.
//
// The machine computes in 14 digits whatever the types of the operands, so one
// type, Number, serves both precisions. The arithmetic hangs off a Meter, which
// counts the Z80 cycles that each operation would have taken. Errors are raised
// with panic(fault.Code).
package bcd

import "msxbasic/internal/fault"

// A Number is a decimal of up to 14 digits. The zero value is 0, and a value
// has one representation, so == tests equality.
//
// Bit 63 is the sign, bits 48 to 54 are the machine's biased exponent, and the
// rest is a binary mantissa of exactly 14 decimal digits. Magnitudes are thus
// ordered as the integers that hold them.
type Number uint64

const (
	doubleDigits = 14
	singleDigits = 6

	mantissaBits  = 48
	minMantissa   = 1e13
	mantissaLimit = 1e14

	// A number's magnitude is 0.mantissa × 10^(exponent-bias).
	bias        = 64
	maxExponent = 127

	signBit      Number = 1 << 63
	exponentUnit Number = 1 << mantissaBits

	storedSign = 0x80 // the sign's place in the exponent byte in memory
)

const (
	one           = (bias+1)*exponentUnit + 1e13
	threeQuarters = bias*exponentUnit + 75e12
	half          = bias*exponentUnit + 50e12
	quarter       = bias*exponentUnit + 25e12
)

// pack returns the positive number with a biased exponent and a 14-digit mantissa.
func pack(exponent int, mantissa uint64) Number {
	return Number(exponent)*exponentUnit + Number(mantissa)
}

// finish packs a result that has the sign of like, and whose mantissa may have
// been rounded up to 15 digits.
//
// The machine raises Overflow when the exponent leaves its range at either end.
// At exponent 0 a positive result reads as zero, but a negative one survives,
// because its sign keeps the exponent byte from being 0.
func finish(like Number, exponent int, mantissa uint64) Number {
	if mantissa == mantissaLimit {
		exponent, mantissa = exponent+1, minMantissa
	}
	if uint(exponent) > maxExponent {
		panic(fault.Overflow)
	}
	if exponent == 0 && !like.negative() {
		return 0
	}
	return pack(exponent, mantissa) | like&signBit
}

func (n Number) exponent() int     { return int(n>>mantissaBits) & maxExponent }
func (n Number) mantissa() uint64  { return uint64(n % exponentUnit) }
func (n Number) magnitude() Number { return n &^ signBit }
func (n Number) negative() bool    { return n >= signBit }

// wholeDigits returns how many digits n has before the point: 0 or less for a fraction.
func (n Number) wholeDigits() int { return n.exponent() - bias }

// signMask is all ones for a negative number, and zero for any other.
func (n Number) signMask() int64 { return int64(n) >> 63 }

// rank maps numbers to integers that are in the same order.
func (n Number) rank() int64 { return int64(n) ^ int64(uint64(int64(n)>>63)>>1) }

// Neg returns -n.
func (n Number) Neg() Number {
	if n&(maxExponent*exponentUnit) == 0 {
		return 0
	}
	return n ^ signBit
}

// Abs returns the magnitude of n.
func (n Number) Abs() Number { return (n | signBit).Neg() }

// Sign returns -1, 0 or 1.
func (n Number) Sign() int {
	if n == 0 {
		return 0
	}
	return int(n.signMask() | 1)
}

// Less reports whether a is less than b.
func Less(a, b Number) bool { return a.rank() < b.rank() }

// Compare returns -1, 0 or 1 as a is less than, equal to or greater than b.
func Compare(a, b Number) int {
	if a == b {
		return 0
	}
	if Less(a, b) {
		return -1
	}
	return 1
}

// Decode reads a number as the machine stores it, in the 4 or 8 bytes of b.
// Bytes that no calculation yields, such as a digit above 9 or a leading zero,
// give the nearest thing that a Number can hold.
func Decode(b []byte) Number {
	mantissa := fromPairs(b[1:]) * powerOfTen(doubleDigits-2*len(b[1:]))
	missing := doubleDigits - countDigits(mantissa)
	exponent := int(b[0]&^storedSign) - missing
	if mantissa == 0 || exponent < 0 {
		return 0
	}
	return finish(Number(b[0])<<56, exponent, mantissa*powerOfTen(missing))
}

// Encode stores n as the machine does, in the 4 or 8 bytes of b. It does not round.
func (n Number) Encode(b []byte) {
	b[0] = byte(n.exponent()) | byte(n.signMask())&storedSign
	toPairs(b[1:], dropDigits(n.mantissa(), doubleDigits-2*len(b[1:])))
}
