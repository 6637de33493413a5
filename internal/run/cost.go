package run

// What the interpreter's own work takes on the machine, in cycles. The figures are a
// least-squares fit to single statements timed there. Arithmetic, the BIOS and the
// devices spend their own time.

// Reading the text.
const (
	costToken          = 38
	costSignToken      = 31
	costSpace          = 34
	costExpect         = 564
	costLine           = 146
	costStatement      = 400
	costKeyword        = 112
	costSkip           = 197
	costSkipNumber     = 419
	costSkipNumberByte = 75
	costSkipLineNumber = 400
	costSkipSign       = 49
	costSkipFunction   = 4
	costSkipStatement  = 290
	costRem            = 261
)

// Expressions.
const (
	costExpression    = 0
	costLookAhead     = 164
	costPlusSign      = 229
	costParentheses   = 271
	costFunction      = 0
	costConstant      = 389
	costByteConstant  = 30
	costRadixConstant = 131
	costWordConstant  = 175
	costLiteral       = 590
	costLiteralByte   = 63
	costRadix         = 244
	costRadixDigit    = 203
)

// Conversions.
const (
	costToByte      = 524
	costAddress     = 459
	costHighAddress = 1008
	costConversion  = 336
)

// Operators.
const (
	costIntAdd          = 1373
	costIntSubtract     = 1508
	costIntMultiply     = 1339
	costIntMultiplyLoop = 1459
	costIntMultiplyBit  = 4
	costIntOverflow     = 0
	costIntDivide       = 2166
	costModulo          = 2344
	costLogic           = 1498
	costNot             = 823
	costIntPower        = 1231
	costPower           = 1342
	costRelation        = 681
	costRelationSign    = 115
)

// Functions of numbers.
const (
	costDecimalFunction = 423
	costAbs             = 476
	costSgn             = 269
	costSystemValue     = 133
)

// Variables.
const (
	costName             = 1054
	costSecondLetter     = 100
	costLaterLetter      = 161
	costSearch           = 114
	costNearMiss         = 41
	costFetchNothing     = 0
	costSubscript        = 1587
	costFurtherSubscript = 1392
	costArray            = 796
	costArraySearch      = 127
	costCreate           = 770
	costMoveByte         = 97
	costClearByte        = 77
	costDimension        = 1757
	costSwap             = 874
	costSwapByte         = 49
	costDefaultKind      = 512
	costDefaultLetter    = 39
)

// User functions.
const (
	costDef           = 337
	costCall          = 2854
	costParameter     = 3279
	costParameterByte = 0
)

// Strings.
const (
	costFreeString   = 901
	costStringByte   = 46
	costFillByte     = 30
	costCopyString   = 877
	costConcatenate  = 2789
	costCompareByte  = 90
	costLen          = 838
	costAsc          = 57
	costVal          = 0
	costInstr        = 2341
	costInstrByte    = 119
	costSlice        = 1942
	costMid          = 273
	costReplaceMid   = 72
	costChr          = 783
	costSpaces       = 805
	costRepeat       = 1293
	costStr          = 1325
	costInRadix      = 2963
	costInRadixPlace = 0
	costInRadixDigit = 227
)

// Collecting garbage.
const (
	costCollectPass     = 705
	costCollectVariable = 199
	costCollectArray    = 276
	costCollectString   = 174
	costCollectLive     = 110
	costCollectByte     = 163
)

// The flow of control.
const (
	costJump         = 286
	costLineNumber   = 588
	costFindLine     = 920
	costPassLine     = 203
	costGosub        = 351
	costReturn       = 808
	costIf           = 450
	costThen         = 377
	costIfGoto       = 181
	costThenGoto     = 488
	costThenLine     = 0
	costElse         = 0
	costOn           = 759
	costOnEntry      = 19
	costStep         = 1219
	costPassLoop     = 244
	costNext         = 1118
	costNextVariable = 362
	costNextDecimal  = 1270
	costNextSingle   = 0
	costLoopEnd      = 45
)

// Errors and traps.
const (
	costError      = 900
	costOnError    = 99
	costResume     = 400
	costOnEvent    = 511
	costSwitchTrap = 300
	costTrap       = 800
	costPassTrap   = 60
	costSetTime    = 728
)

// Memory and ports.
const (
	costClear  = 6998
	costLayOut = 498
	costFre    = 262
	costVarptr = 0
	costPeek   = 366
	costPoke   = 1336
	costInp    = 266
	costOut    = 1423
)

// Printing.
const (
	costPrint        = 283
	costPrintItem    = 240
	costPrintValue   = 1547
	costPrintByte    = 59
	costPrintNumber  = 78
	costPutSpace     = 34
	costNewLine      = 384
	costZone         = 0
	costTab          = 345
	costUsing        = 0
	costUsingField   = 0
	costUsingByte    = 0
	costUsingLiteral = 328
	costUsingString  = 4719
	costListLine     = 5000
	costListByte     = 1500
)

// Data and files.
const (
	costRestore    = 153
	costRead       = 1275
	costReadItem   = 0
	costReadString = 0
	costFindData   = 297
	costDataLine   = 0
	costInputChars = 1500
	costFileByte   = 1512
	costFieldByte  = 600
	costFileNumber = 231
	costOpen       = 2888
	costClose      = 9135
	costEOF        = 1200
)

// byKind is a cost that depends on the kind of a value.
type byKind [double + 1]int

var (
	costSuffix          = byKind{integer: -400, single: 304, double: -69, str: -284}
	costElement         = byKind{integer: -400, single: -334, double: -327, str: -98}
	costFetch           = byKind{integer: 281, single: -252, double: 337, str: -119}
	costLet             = byKind{integer: 1041, single: 371, double: 947, str: 1400}
	costLetConvert      = byKind{integer: 312, single: 416, double: 261}
	costFor             = byKind{integer: 2003, single: 1915, double: 2657}
	costDecimalConstant = byKind{single: 384, double: 709}
	costToInt           = byKind{integer: 151, single: 151, double: 150, variant: 250}
	costWiden           = byKind{integer: 223, single: 126, variant: 294}
	costNegate          = byKind{integer: 846, single: 764, double: 845, variant: 172}
	costRounding        = byKind{integer: 259, single: 79, double: 199, variant: 100}
	costCompare         = byKind{integer: 1290, single: -37, double: 255, str: 1791, variant: -220}

	// costOperands goes by the kinds of the left and the right operand.
	costOperands = [double + 1]byKind{
		integer: {integer: 1416, single: 1625, double: 1852, variant: -400},
		single:  {integer: 1225, single: 1272, double: 1944, variant: 2905},
		double:  {integer: 2011, single: 2083, double: 1947, variant: 2174},
		variant: {integer: 1445, single: 2026, double: 1829, variant: 580},
	}
)
