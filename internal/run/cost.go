package run

// What the interpreter's own work takes on the machine, in cycles. The figures are a
// least-squares fit to single statements timed there. Arithmetic, the BIOS and the
// devices spend their own time.

// Reading the text.
const (
	costToken          = 112
	costSignToken      = 5
	costSpace          = 79
	costExpect         = 582
	costLine           = 143
	costStatement      = 402
	costKeyword        = 178
	costSkip           = 195
	costSkipNumber     = 398
	costSkipNumberByte = 75
	costSkipLineNumber = 569
	costSkipSpace      = 79
	costEndToken       = 150
	costSkipSign       = 51
	costSkipFunction   = 44
	costSkipStatement  = 177
	costRem            = 146
)

// Expressions.
const (
	costExpression    = 0
	costLookAhead     = 142
	costPlusSign      = 198
	costParentheses   = 131
	costFunction      = 0
	costConstant      = 265
	costByteConstant  = 30
	costRadixConstant = 114
	costWordConstant  = 168
	costLiteral       = 535
	costLiteralByte   = 64
	costRadix         = 90
	costRadixDigit    = 212
)

// Conversions.
const (
	costToByte      = 632
	costAddress     = 398
	costHighAddress = 945
	costConversion  = 137
)

// Operators.
const (
	costIntAdd          = 1400
	costIntSubtract     = 1544
	costIntMultiply     = 1399
	costIntMultiplyLoop = 1435
	costIntMultiplyBit  = 5
	costIntOverflow     = 0
	costIntDivide       = 2167
	costModulo          = 2350
	costLogic           = 1535
	costNot             = 766
	costIntPower        = 1496
	costPower           = 1554
	costRelation        = 736
	costRelationSign    = 32
)

// Functions of numbers.
const (
	costDecimalFunction = 215
	costAbs             = 332
	costSgn             = 146
	costSystemValue     = 27
)

// Variables.
const (
	costName             = 823
	costSecondLetter     = 51
	costLaterLetter      = 73
	costSearch           = 115
	costNearMiss         = 33
	costFetchNothing     = 64
	costSubscript        = 1500
	costFurtherSubscript = 1521
	costArray            = 868
	costArraySearch      = 121
	costCreate           = 761
	costMoveByte         = 97
	costClearByte        = 78
	costDimension        = 1811
	costSwap             = 877
	costSwapByte         = 63
	costDefaultKind      = 294
	costDefaultLetter    = 34
)

// User functions.
const (
	costDef           = 273
	costCall          = 2792
	costParameter     = 3204
	costParameterByte = 0
)

// Strings.
const (
	costFreeString   = 799
	costStringByte   = 47
	costFillByte     = 30
	costCopyString   = 862
	costConcatenate  = 2770
	costCompareByte  = 93
	costLen          = 624
	costAsc          = 0
	costVal          = 0
	costInstr        = 2115
	costInstrByte    = 113
	costSlice        = 1733
	costMid          = 245
	costReplaceMid   = 0
	costChr          = 574
	costSpaces       = 594
	costRepeat       = 1115
	costStr          = 1248
	costInRadix      = 2859
	costInRadixPlace = 0
	costInRadixDigit = 227
)

// Collecting garbage.
const (
	costCollectPass     = 702
	costCollectVariable = 201
	costCollectArray    = 258
	costCollectString   = 174
	costCollectLive     = 110
	costCollectByte     = 166
)

// The flow of control.
const (
	costJump         = 344
	costLineNumber   = 365
	costFindLine     = 926
	costPassLine     = 204
	costGosub        = 324
	costReturn       = 619
	costIf           = 591
	costThen         = 250
	costIfGoto       = 0
	costThenGoto     = 384
	costThenLine     = 0
	costElse         = 0
	costOn           = 724
	costOnEntry      = 99
	costStep         = 1256
	costPassLoop     = 238
	costNext         = 1012
	costNextVariable = 457
	costLoopEnd      = 18
)

// Errors and traps.
const (
	costError      = 900
	costOnError    = 0
	costResume     = 400
	costOnEvent    = 511
	costSwitchTrap = 300
	costTrap       = 800
	costPassTrap   = 60
	costSetTime    = 684
)

// Memory and ports.
const (
	costClear  = 7012
	costLayOut = 512
	costFre    = 127
	costVarptr = 0
	costPeek   = 226
	costPoke   = 1389
	costInp    = 182
	costOut    = 1458
)

// Printing.
const (
	costPrint        = 245
	costPrintItem    = 98
	costPrintValue   = 1734
	costPrintByte    = 60
	costPrintNumber  = 0
	costPutSpace     = 45
	costNewLine      = 297
	costZone         = 0
	costTab          = 444
	costUsing        = 0
	costUsingField   = 0
	costUsingByte    = 0
	costUsingLiteral = 281
	costUsingString  = 4830
	costListLine     = 5000
	costListByte     = 1500
)

// Data and files.
const (
	costRestore    = 40
	costRead       = 19
	costReadItem   = 154
	costReadString = 0
	costFindData   = 235
	costDataLine   = 620
	costInputChars = 1500
	costFileByte   = 1513
	costFieldByte  = 600
	costFileNumber = 150
	costOpen       = 2599
	costClose      = 9065
	costEOF        = 1200
)

// byKind is a cost that depends on the kind of a value.
type byKind [double + 1]int

var (
	costSuffix          = byKind{integer: 0, single: 0, double: 0, str: 0}
	costElement         = byKind{integer: -400, single: -287, double: -299, str: -72}
	costFetch           = byKind{integer: 308, single: -367, double: 412, str: -74}
	costLet             = byKind{integer: 1140, single: 273, double: 1071, str: 1507}
	costLetConvert      = byKind{integer: 328, single: 461, double: 264}
	costFor             = byKind{integer: 1842, single: 1745, double: 2490}
	costNextDecimal     = byKind{single: 800, double: 1555}
	costDecimalConstant = byKind{single: 414, double: 707}
	costToInt           = byKind{integer: 65, single: 48, double: 63, variant: 250}
	costWiden           = byKind{integer: 237, single: 94, variant: 116}
	costNegate          = byKind{integer: 767, single: 702, double: 748, variant: 661}
	costRounding        = byKind{integer: 121, single: -100, double: 13, variant: 100}
	costCompare         = byKind{integer: 1361, single: 9, double: 283, str: 1820, variant: -340}

	// costOperands goes by the kinds of the left and the right operand.
	costOperands = [double + 1]byKind{
		integer: {integer: 1423, single: 1645, double: 1870, variant: -400},
		single:  {integer: 1250, single: 1307, double: 1973, variant: 3391},
		double:  {integer: 2026, single: 2120, double: 1978, variant: 2183},
		variant: {integer: 1575, single: 1974, double: 1870, variant: 460},
	}
)
