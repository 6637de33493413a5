package mbf

// A Meter counts Z80 cycles. It is meant to point at the machine's clock.
type Meter int64

// The figures are cycles, from a least-squares fit to single statements timed on the machine.
// A negative figure corrects others that are always spent with it.

// Singles. Shifts go by whole bytes and then by bits, and the loops of × and / take longer for a one bit.
const (
	costAdd        = 691
	costAddNothing = 174
	costAddSwap    = 213
	costAddZero    = 50
	costAlignBit   = 71
	costAlignByte  = 45
	costCancel     = 56
	costCarry      = 102
	costDiv        = 7838
	costDivOne     = 22
	costDivStep    = 325
	costDivZero    = 284
	costMul        = 1010
	costMulByte    = 693
	costMulOne     = 60
	costMulZero    = 344
	costNegate     = 49
	costNormalBit  = 55
	costNormalByte = 67
	costSubtract   = 34
)

// Doubles.
const (
	costDoubleAdd        = 641
	costDoubleAddNothing = -232
	costDoubleAddSwap    = 528
	costDoubleAddZero    = 150
	costDoubleAlignBit   = 355
	costDoubleAlignByte  = 349
	costDoubleCancel     = 2961
	costDoubleCarry      = 391
	costDoubleDiv        = 87934
	costDoubleDivOne     = -360
	costDoubleDivStep    = 2148
	costDoubleDivZero    = -303
	costDoubleMul        = 4001
	costDoubleMulByte    = 3459
	costDoubleMulOne     = 381
	costDoubleMulZero    = -143
	costDoubleNormalBit  = 394
	costDoubleNormalByte = 414
	costDoubleSubtract   = 87
)

// Conversions.
const (
	costDoubleFloor     = 653
	costDoubleFloorBit  = 730
	costDoubleFloorByte = 794
	costFloor           = 356
	costFloorLarge      = 280
	costFloorZero       = 549
	costFromInt         = 250
	costFromNegative    = 106
	costFromZero        = 316
	costFromZeroByte    = 112
	costSingle          = 537
	costSingleZero      = 231
	costToInt           = 308
	costTrunc           = 213
	costTruncNegative   = 285
	costUnpack          = 380
	costUnpackNegative  = 149
)

// Functions, beyond the arithmetic that they do.
const (
	costAtn         = 1173
	costCos         = 47
	costExp         = 819
	costLog         = 645
	costPow         = 869
	costRandom      = 4500
	costRandomWhole = 1087
	costSin         = 1085
	costSqr         = 50
	costTan         = 606
)

// Reading text, and steps of ten.
const (
	costDoubleTenth        = 1178
	costDoubleTimesTen     = 1260
	costParse              = 300
	costParseBlank         = 81
	costParseDigit         = 538
	costParseDoubleDigit   = 1394
	costParseExponentDigit = 412
	costParseNegative      = 175
	costParsePoint         = 292
	costParseReal          = 308
	costParseSingleDigit   = 915
	costParseSuffix        = 276
	costTenth              = 446
	costTimesTen           = 223
	costTimesTenZero       = 415
)

// Writing text.
const (
	costDigitUnit       = 55
	costDoubleDigitUnit = 404
	costDoubleDigits    = 22003
	costFormat          = 650
	costFormatExponent  = 74
	costFormatNegative  = 273
	costFormatReal      = -1482
	costIntDigitUnit    = 30
	costIntDigits       = 2859
	costIntLength       = -126
	costSingleDigits    = 6205
	costSpreadDown      = 415
	costSpreadLeap      = 381
	costSpreadUp        = 479
	costTrimZero        = 12
	costUsing           = 2445
	costUsingAfter      = 177
	costUsingBefore     = 188
	costUsingExponent   = -169
	costUsingReal       = 180
)
