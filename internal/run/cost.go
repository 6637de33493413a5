package run

// What the interpreter's own work takes on the machine, in cycles. The figures are a
// least-squares fit to single statements timed there. Arithmetic, the BIOS and the
// devices spend their own time.

// Reading the text.
const (
	costToken          = 0
	costSignToken      = 41
	costSpace          = 40
	costExpect         = 504
	costLine           = 140
	costStatement      = 403
	costKeyword        = 76
	costSkip           = 194
	costSkipNumber     = 408
	costSkipNumberByte = 56
	costSkipSign       = 49
	costSkipFunction   = 39
	costSkipStatement  = 343
	costRem            = 346
)

// Expressions.
const (
	costExpression    = 0
	costLookAhead     = 150
	costPlusSign      = 100
	costParentheses   = 432
	costFunction      = 402
	costConstant      = 426
	costByteConstant  = 9
	costRadixConstant = 126
	costWordConstant  = 170
	costLiteral       = 597
	costLiteralByte   = 62
	costRadix         = 264
	costRadixDigit    = 155
)

// Conversions.
const (
	costToByte      = 73
	costAddress     = 143
	costHighAddress = 1501
	costConversion  = 147
)

// Operators.
const (
	costIntAdd          = 1444
	costIntSubtract     = 1552
	costIntMultiply     = 1278
	costIntMultiplyLoop = 1532
	costIntMultiplyBit  = 25
	costIntOverflow     = 0
	costIntDivide       = 2158
	costModulo          = 2352
	costLogic           = 1508
	costNot             = 838
	costIntPower        = 100
	costPower           = 996
	costRelation        = 686
	costRelationSign    = 162
)

// Functions of numbers.
const (
	costDecimalFunction = 307
	costAbs             = 266
	costSgn             = 195
	costSystemValue     = 155
)

// Variables.
const (
	costName             = 1148
	costSecondLetter     = 127
	costLaterLetter      = 201
	costSearch           = 114
	costNearMiss         = 42
	costFetchNothing     = 0
	costSubscript        = 1650
	costFurtherSubscript = 1253
	costArray            = 555
	costArraySearch      = 171
	costCreate           = 682
	costMoveByte         = 97
	costClearByte        = 88
	costDimension        = 1223
	costSwap             = 993
	costSwapByte         = 41
	costDefaultKind      = 596
	costDefaultLetter    = 30
)

// User functions.
const (
	costDef           = 449
	costCall          = 2996
	costParameter     = 3433
	costParameterByte = 0
)

// Strings.
const (
	costFreeString   = 0
	costStringByte   = 48
	costFillByte     = 34
	costCopyString   = 864
	costConcatenate  = 2811
	costCompareByte  = 88
	costLen          = 707
	costAsc          = 775
	costVal          = 584
	costInstr        = 2634
	costInstrByte    = 134
	costSlice        = 2389
	costMid          = 481
	costReplaceMid   = 1424
	costChr          = 732
	costSpaces       = 758
	costRepeat       = 2176
	costStr          = 1351
	costInRadix      = 3033
	costInRadixPlace = 100
	costInRadixDigit = 47
)

// Collecting garbage.
const (
	costCollectPass     = 729
	costCollectVariable = 174
	costCollectArray    = 422
	costCollectString   = 176
	costCollectLive     = 141
	costCollectByte     = 131
)

// The flow of control.
const (
	costJump         = 269
	costLineNumber   = 689
	costFindLine     = 896
	costPassLine     = 202
	costGosub        = 364
	costReturn       = 808
	costIf           = 457
	costThen         = 427
	costThenToken    = 268
	costThenGoto     = 516
	costThenLine     = 0
	costElse         = 0
	costOn           = 1049
	costOnEntry      = 0
	costStep         = 1247
	costPassLoop     = 243
	costNext         = 1183
	costNextVariable = 322
	costNextDecimal  = 1279
	costNextSingle   = 0
	costLoopEnd      = 43
)

// Errors and traps.
const (
	costError      = 900
	costOnError    = 203
	costResume     = 400
	costOnEvent    = 511
	costSwitchTrap = 300
	costTrap       = 800
	costPassTrap   = 60
	costSetTime    = 655
)

// Memory and ports.
const (
	costClear  = 6921
	costLayOut = 421
	costFre    = 263
	costVarptr = 0
	costPeek   = 269
	costPoke   = 1447
	costInp    = 0
	costOut    = 1544
)

// Printing.
const (
	costPrint        = 0
	costPrintItem    = 213
	costPrintValue   = 2100
	costPrintByte    = 33
	costPrintNumber  = 0
	costPutSpace     = 0
	costNewLine      = 752
	costZone         = 0
	costTab          = 443
	costUsing        = 0
	costUsingField   = 100
	costUsingByte    = 0
	costUsingLiteral = 404
	costUsingString  = 4807
	costListLine     = 5000
	costListByte     = 1500
)

// Data and files.
const (
	costRestore    = 223
	costRead       = 1209
	costReadItem   = 0
	costReadString = 0
	costFindData   = 319
	costDataLine   = 0
	costInputChars = 1500
	costFileByte   = 800
	costFieldByte  = 600
	costFileNumber = 4750
	costOpen       = 0
	costClose      = 6761
	costEOF        = 1200
)

// The strings of DRAW and PLAY.
const (
	costMacroByte  = 150
	costMacroDigit = 200
)

// byKind is a cost that depends on the kind of a value.
type byKind [double + 1]int

var (
	costSuffix          = byKind{integer: -400, single: 162, double: -43, str: -282}
	costElement         = byKind{integer: -193, single: -266, double: -161, str: -108}
	costFetch           = byKind{integer: 256, single: -121, double: 327, str: -141}
	costLet             = byKind{integer: 1132, single: 611, double: 961, str: 1475}
	costLetConvert      = byKind{integer: 251, single: 374, double: 284}
	costFor             = byKind{integer: 2138, single: 2085, double: 2823}
	costDecimalConstant = byKind{single: 365, double: 747}
	costToInt           = byKind{integer: 379, single: 250, double: 448, variant: 250}
	costWiden           = byKind{integer: 220, single: 143, variant: 335}
	costNegate          = byKind{integer: 889, single: 780, double: 893, variant: -400}
	costRounding        = byKind{integer: 240, single: 100, double: 45, variant: 100}
	costCompare         = byKind{integer: 1321, single: -164, double: 212, str: 1820, variant: -104}

	// costOperands goes by the kinds of the left and the right operand.
	costOperands = [double + 1]byKind{
		integer: {integer: 1490, single: 1719, double: 1892, variant: -400},
		single:  {integer: 1301, single: 1326, double: 1951, variant: 2371},
		double:  {integer: 2046, single: 2124, double: 1964, variant: 2171},
		variant: {integer: 1140, single: 1861, double: 1983, variant: 696},
	}
)
