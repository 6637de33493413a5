// Package mbf is Microsoft's binary floating point, as Level II BASIC computes in it: numbers
// of 24 and 56 bits, their functions, and their conversion to and from text. Every result equals
// the machine's to the last bit and digit, inaccuracies included.
//
// One type, Number, serves both precisions. The arithmetic hangs off a Meter, which counts the
// Z80 cycles that each operation would have taken. Errors are raised with panic(fault.Code).
package mbf

import (
	"encoding/binary"

	"msxbasic/internal/fault"
	"msxbasic/internal/valtyp"
)

// A Number is a real of either precision. The zero value is 0, and a value has one
// representation, so == tests equality.
//
// Bit 63 is the sign, bits 55 to 62 are the machine's biased exponent, and the rest is the
// mantissa without its leading 1. Magnitudes are thus ordered as the integers that hold them.
// A single has its low 32 bits clear.
type Number uint64

const (
	singleBits = 24
	doubleBits = 56

	// The machine computes with one byte more than it stores, and rounds by the top bit of that.
	guardBits = 8

	// A number's magnitude is 0.1… × 2^(exponent-bias), in binary.
	bias        = 128
	maxExponent = 255

	fractionBits        = doubleBits - 1
	exponentUnit Number = 1 << fractionBits
	singleUnit   Number = 1 << (doubleBits - singleBits) // the last bit of a single
	signBit      Number = 1 << 63
)

const (
	quarter = (bias - 1) * exponentUnit
	half    = bias * exponentUnit
	one     = (bias + 1) * exponentUnit
	ten     = (bias+4)*exponentUnit + exponentUnit/4
)

func (n Number) exponent() int     { return int(uint8(n >> fractionBits)) }
func (n Number) magnitude() Number { return n &^ signBit }
func (n Number) negative() bool    { return n >= signBit }

// mantissa returns the bits of n, with the leading 1 in bit 63.
func (n Number) mantissa() uint64 { return uint64(n<<guardBits | signBit) }

// wholeBits returns how many bits n has before the point: 0 or less for a fraction.
func (n Number) wholeBits() int { return n.exponent() - bias }

// pack returns the positive number with a biased exponent and a mantissa whose bit 63 is set. It does not round.
func pack(exponent int, mantissa uint64) Number {
	return Number(exponent-1)<<fractionBits + Number(mantissa>>guardBits)
}

// signed gives a magnitude the sign of like. It raises Overflow if rounding has carried out of the exponent.
func signed(magnitude, like Number) Number {
	if magnitude >= signBit {
		panic(fault.Overflow)
	}
	return magnitude | like&signBit
}

// roundSingle packs a result that has the sign of like. Halves go away from zero.
func roundSingle(like Number, exponent int, mantissa uint64) Number {
	return signed((pack(exponent, mantissa)+singleUnit/2)&^(singleUnit-1), like)
}

// roundDouble is roundSingle for a double.
func roundDouble(like Number, exponent int, mantissa uint64) Number {
	return signed(pack(exponent, mantissa)+Number(mantissa>>(guardBits-1)&1), like)
}

// Neg returns -n.
func (n Number) Neg() Number {
	if n == 0 {
		return 0
	}
	return n ^ signBit
}

// Decode reads a number as the machine stores it, in the 4 or 8 bytes of b: the mantissa from
// its low byte, with the sign in place of its leading 1, and then the exponent.
func Decode(b []byte) Number {
	stored := Number(binary.LittleEndian.Uint32(b[len(b)-4:])) << 32
	if len(b) == int(valtyp.Double) {
		stored |= Number(binary.LittleEndian.Uint32(b))
	}
	return fromStored(stored)
}

// fromStored converts the stored bytes of a double, read as one integer. Exponent 0 is zero, whatever the rest is.
func fromStored(stored Number) Number {
	if stored>>doubleBits == 0 {
		return 0
	}
	return stored<<8&signBit | stored>>doubleBits<<fractionBits | stored%exponentUnit
}

// Encode stores n as the machine does, in the 4 or 8 bytes of b. It does not round.
func (n Number) Encode(b []byte) {
	stored := Number(n.exponent())<<doubleBits | n&signBit>>8 | n%exponentUnit
	binary.LittleEndian.PutUint32(b, uint32(stored))
	binary.LittleEndian.PutUint32(b[len(b)-4:], uint32(stored>>32))
}
