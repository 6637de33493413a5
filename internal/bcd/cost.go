package bcd

import (
	"math/bits"

	"msxbasic/internal/using"
	"msxbasic/internal/valtyp"
)

// A Meter is a count of Z80 cycles. Its methods compute a result and add what
// the machine's routine would have spent on it, but nothing for fetching the
// operands or finding the routine.
type Meter int64

// The costs below are least-squares fits to statements timed on the machine.

// Addition and comparison.
const (
	costAddNothing = 100 // the smaller operand is zero, or too small to count
	costAddToZero  = 616
	costAdd        = 916
	costSubtract   = 165 // more if the signs differ
	costSwap       = 575 // if the second operand has the larger exponent
	costComplement = 455 // if it has the same exponent, and subtracting it goes below zero
	costAlign      = 115
	costAlignDigit = 313 // for an odd difference of exponents
	costAlignPairs = 285 // for moving whole bytes
	costAlignSaved = 10  // less for each byte that drops out
	costAddCarry   = 516
	costShiftDigit = 466 // normalising by an odd number of digits
	costShiftPairs = 420 // and by whole bytes
	costCancelAll  = 310
	costCompare    = 200
)

// The cases of addition, which combine to index a row of addCosts.
const (
	subtracted = 1 << iota
	swapped
)

// addCosts is the cost of an addition, short of normalising, by the difference
// of the exponents and by case.
var addCosts = func() (table [maxExponent + 1][4]uint16) {
	for gap := range table {
		add, subtract := costAddNothing, costAddNothing
		if gap <= doubleDigits+1 {
			add = costAdd + min(gap, 1)*costAlign + gap%2*costAlignDigit + min(gap/2, 1)*costAlignPairs - gap/2*costAlignSaved
			subtract = add + costSubtract
		}
		row := &table[gap]
		row[0], row[subtracted] = uint16(add), uint16(subtract)
		row[swapped], row[swapped|subtracted] = row[0]+costSwap, row[subtracted]+costSwap
	}
	table[0][swapped], table[0][swapped|subtracted] = costAdd, costAdd+costSubtract+costComplement
	return table
}()

// Multiplication adds a multiple of the first operand for each 1 bit in the
// packed digits of the second.
const (
	costMulZero    = 130
	costMul        = 5000
	costMulPair    = 1227 // for each pair of digits but 00
	costMulBit     = 560
	costMulSkipped = 57 // less for each 0 bit below the pair's lowest 1
	costMulWeight  = 40 // the unit of multiplierWeights
)

var multiplierWeights = newDigitTable(func(tens, units uint8) uint8 {
	pair := tens<<4 | units
	if pair == 0 {
		return 0
	}
	cost := costMulPair + bits.OnesCount8(pair)*costMulBit - bits.TrailingZeros8(pair)*costMulSkipped
	return uint8((cost + costMulWeight/2) / costMulWeight)
})

// Division subtracts the significant pairs of the divisor once for each unit of
// each digit of the quotient, and stops early if nothing remains.
const (
	costDivZero      = 130
	costDiv          = 1070
	costDivPair      = 873
	costDivSmaller   = 855 // if the first digit is 0
	costDivDigit     = 1216
	costDivSaved     = 31 // less, times the square of the digits, as the shifts get shorter
	costDivDigitPair = 55
	costDivUnit      = 102
	costDivUnitPair  = 57
	costDivExact     = 548
)

// divideCost is the cost of a 15-digit quotient. smaller is 1 if the dividend
// had the smaller mantissa, else 0.
func divideCost(quotient uint64, exact bool, pairs, smaller int) Meter {
	cost := costDiv + pairs*costDivPair + smaller*costDivSmaller +
		digitSums.sum(quotient)*(costDivUnit+pairs*costDivUnitPair)
	digits := quotientDigits
	if exact {
		rest, zeroPairs := trimPairs(quotient)
		digits -= 2*zeroPairs + 1 - int(min(rest%10, 1))
		cost += costDivExact
	}
	return Meter(cost + digits*(costDivDigit-digits*costDivSaved) + (digits+2*smaller)*pairs*costDivDigitPair)
}

// Conversions.
const (
	costFromZero      = 200
	costFromInt       = 1422
	costFromDigit     = 108
	costFromUnit      = 40  // for each unit of each digit
	costFromZeroSaved = 330 // less for each trailing zero
	costFromNegative  = 165

	costToInt         = 250
	costToIntDigit    = 230
	costToIntNegative = 134

	costSingle = 150

	costInt           = 10
	costIntNegative   = 290
	costIntMinusOne   = 1900
	costFix           = 245
	costFixNegative   = 266
	costClearFraction = 498
	costClearSaved    = 35 // less for each digit before the point
)

// fromIntCost is the cost of converting a positive x of a given length.
func fromIntCost(x uint64, length int) Meter {
	cost := costFromInt + length*costFromDigit + digitSums.sum8(uint32(x))*costFromUnit
	for ; x%10 == 0; x /= 10 {
		cost -= costFromZeroSaved
	}
	return Meter(cost)
}

func clearFractionCost(n Number) Meter {
	if whole := n.wholeDigits(); 0 < whole && whole < doubleDigits {
		return Meter(costClearFraction - whole*costClearSaved)
	}
	return 0
}

// What the functions spend on moving numbers about, besides their arithmetic.
const (
	costSqr        = 14950
	costSin        = 10800
	costCos        = 11500
	costSinReflect = 750
	costTan        = 1400
	costAtn        = 10000
	costAtnInvert  = 1870
	costAtnShift   = 2930
	costLog        = 16840
	costExp        = 14900
	costExpUpper   = 930

	costPowZero    = 650
	costPowLog     = 5000
	costPowWhole   = 7350 // finding that the exponent is whole, and whether the base is
	costPowInteger = 1850 // a multiplication of integers
	costPowFactor  = 550
	costPowSquare  = 2050

	costRndRepeat = 705
	costRndStep   = 24200
)

// Reading a number.
const (
	costParse         = 1048
	costParseDigit    = 660
	costParseSign     = 260
	costParseBlank    = 85
	costParseExponent = 1150
	costParseDecimal  = 1280 // if it is no integer
	costParsePlace    = 75   // and then for each significant digit
	costParsePoint    = 400
	costParseDouble   = 380 // less than a single
)

// decimalCost is what the digits cost beyond those of an integer. The machine
// reads an integer for as long as it can, and then converts it.
func (r *reader) decimalCost(kind valtyp.Kind) Meter {
	cost := Meter(costParseDecimal + r.digits*costParsePlace)
	if r.point {
		cost += costParsePoint
	}
	if kind == valtyp.Double {
		cost -= costParseDouble
	}
	if r.exponent > 0 {
		length := min(r.exponent, 4)
		cost += fromIntCost(dropDigits(r.mantissa, doubleDigits+1-length), length) - costFromZero
	}
	return cost
}

// Writing a number.
const (
	costFormatZero     = 1900
	costFormat         = 4980
	costFormatChar     = 84
	costFormatNegative = 260
	costFormatExponent = 300

	costUsing         = 11800
	costUsingPlace    = 69  // for each place before the point
	costUsingSaved    = 48  // less for each that a digit fills
	costUsingDropped  = 622 // for each digit of the mantissa that is rounded away
	costUsingExponent = 300
	costUsingCommas   = 1100
)

func formatCost(n Number, length int) Meter {
	if n == 0 {
		return costFormatZero
	}
	cost := costFormat + length*costFormatChar + int(n.signMask())&costFormatNegative
	if n.scientific() {
		cost += costFormatExponent
	}
	return Meter(cost)
}

// usingCost is the cost of laying n out in a field with some digits before the point.
func usingCost(n Number, f using.Field, point int) Meter {
	cost := costUsing + f.Before*costUsingPlace + int(n.signMask())&costFormatNegative +
		max(doubleDigits-point-f.After, 0)*costUsingDropped
	if f.Exponent {
		return Meter(cost + costUsingExponent)
	}
	if f.Commas {
		cost += costUsingCommas
	}
	return Meter(cost - max(point, 0)*costUsingSaved)
}
