package run

// What the interpreter's own work takes on the machine, in cycles. The figures are a
// least-squares fit to single statements timed there. Arithmetic, the BIOS and the
// devices spend their own time. A negative figure corrects others that are always spent with it.

// Reading the text.
const (
	costToken          = 119
	costSignToken      = 84
	costSpace          = 77
	costExpect         = 559
	costLine           = 138
	costStatement      = 402
	costKeyword        = 195
	costSkip           = 184
	costSkipNumber     = 418
	costSkipNumberByte = 53
	costSkipLineNumber = 477
	costSkipSpace      = 78
	costEndToken       = 38
	costSkipSign       = 55
	costSkipFunction   = 187
	costSkipStatement  = 83
	costRem            = 95
)

// Expressions.
const (
	costLookAhead     = 96
	costPlusSign      = 207
	costParentheses   = 43
	costConstant      = 241
	costByteConstant  = 17
	costRadixConstant = 118
	costWordConstant  = 118
	costLiteral       = 548
	costLiteralByte   = 63
	costRadix         = 95
	costRadixText     = 900
	costRadixDigit    = 200
)

// Conversions.
const (
	costToByte       = 493
	costAddress      = 598
	costHighAddress  = 710
	costWidenVariant = 600
)

// Operators.
const (
	costIntAdd          = 1373
	costIntSubtract     = 1555
	costIntMultiply     = 1428
	costIntMultiplyLoop = 1345
	costIntMultiplyBit  = 12
	costIntOverflow     = 147
	costIntDivide       = 2176
	costModulo          = 2279
	costLogic           = 1437
	costNot             = 742
	costIntPower        = 859
	costPower           = 2323
	costRelation        = 702
	costRelationSign    = 76
)

// Functions of numbers.
const (
	costDecimalFunction = 116
	costAbs             = 267
	costSgn             = 288
	costSystemValue     = 15
)

// Variables.
const (
	costName             = 591
	costSecondLetter     = 61
	costLaterLetter      = 53
	costSearch           = 112
	costNearMiss         = 47
	costFetchNothing     = 450
	costSubscript        = 1450
	costFurtherSubscript = 1194
	costArray            = 319
	costArraySearch      = 220
	costCreate           = 854
	costMoveByte         = 98
	costClearByte        = 75
	costNewArray         = 2000
	costDimension        = 1609
	costSwap             = 707
	costSwapByte         = 130
	costDefaultKind      = 208
	costDefaultLetter    = 34
)

// User functions.
const (
	costDef           = 379
	costCall          = 3152
	costParameter     = 2740
	costParameterByte = 62
)

// Strings.
const (
	costFreeString   = 639
	costStringByte   = 52
	costFillByte     = 29
	costCopyString   = 824
	costConcatenate  = 2595
	costCompareByte  = 87
	costLen          = 456
	costVal          = -400
	costInstr        = 1787
	costInstrByte    = 117
	costSlice        = 1573
	costMid          = 280
	costReplaceMid   = 48
	costChr          = 620
	costSpaces       = 813
	costRepeat       = 1232
	costStr          = 1127
	costInRadix      = 2769
	costInRadixDigit = 232
)

// Collecting garbage.
const (
	costCollectPass     = 1299
	costCollectVariable = 167
	costCollectArray    = 371
	costCollectString   = 178
	costCollectLive     = 165
	costCollectByte     = 107
)

// The flow of control.
const (
	costJump         = 523
	costLineNumber   = 3
	costFindLine     = 873
	costPassLine     = 205
	costGosub        = 356
	costReturn       = 575
	costIf           = 500
	costThen         = 162
	costThenGoto     = 357
	costOn           = 761
	costOnEntry      = 297
	costStep         = 890
	costPassLoop     = 164
	costNext         = 961
	costNextVariable = 541
	costLoopEnd      = 20
)

// Errors and traps.
const (
	costError          = 900
	costOnError        = 87
	costResume         = 400
	costOnEvent        = -19
	costOnInterval     = -340
	costSwitchTrap     = -100
	costSwitchKey      = 930
	costSwitchTrigger  = -220
	costSwitchInterval = -1370
	costTrap           = 800
	costPassTrap       = 60
	costSetTime        = 616
)

// Memory and ports.
const (
	costClear  = 6984
	costLayOut = 484
	costFre    = 53
	costVarptr = -491
	costPeek   = 125
	costPoke   = 1311
	costInp    = 76
	costOut    = 1369
)

// Printing.
const (
	costPrint        = 152
	costPrintItem    = 70
	costPrintValue   = 1715
	costPrintByte    = 57
	costPrintNumber  = 13
	costPutSpace     = 48
	costNewLine      = 297
	costTab          = 508
	costUsingLiteral = 271
	costUsingString  = 4690
	costListLine     = 5000
	costListByte     = 400
	costListKeyword  = 23000
	costListNumber   = 7000
)

// Data and files.
const (
	costReadItem   = 179
	costFindData   = 256
	costDataLine   = 545
	costInputChars = 1500
	costInputByte  = 320
	costFileByte   = 1513
	costFieldByte  = 920
	costFileNumber = 173
	costOpen       = 2590
	costClose      = 9007
	costEOF        = 1200
)

// byKind is a cost that depends on the kind of a value.
type byKind [double + 1]int

var (
	costSuffix          = byKind{integer: -280, single: -177, double: -163, str: -266}
	costElement         = byKind{integer: -39, single: -287, double: -32, str: -219}
	costFetch           = byKind{integer: 402, single: 530, double: 682, str: 143}
	costLet             = byKind{integer: 1072, single: 1017, double: 1233, str: 1551}
	costLetConvert      = byKind{integer: 357, single: 442, double: 280}
	costFor             = byKind{integer: 1733, single: 1609, double: 2465}
	costNextDecimal     = byKind{single: 953, double: 1741}
	costDecimalConstant = byKind{single: 374, double: 689}
	costToInt           = byKind{integer: 39, single: 53, double: 90, variant: 250}
	costWiden           = byKind{integer: 212, single: 93, variant: -95}
	costNegate          = byKind{integer: 782, single: 618, double: 738, variant: 1172}
	costRounding        = byKind{integer: -145, single: -211, double: -109, variant: 100}
	costCompare         = byKind{integer: 1395, single: 45, double: 252, str: 1747, variant: -340}

	// costOperands goes by the kinds of the left and the right operand.
	costOperands = [double + 1]byKind{
		integer: {integer: 1374, single: 1644, double: 1884, variant: -400},
		single:  {integer: 1336, single: 1235, double: 1981, variant: 3915},
		double:  {integer: 2001, single: 2133, double: 2012, variant: 2176},
		variant: {integer: 1860, single: 2195, double: 2218, variant: 460},
	}
)
