package run

// What the interpreter's own work takes on the machine, in cycles. The figures are a
// least-squares fit to single statements timed there. Arithmetic, the BIOS and the
// devices spend their own time.

// Reading the text.
const (
	costToken          = 121
	costSignToken      = 51
	costSpace          = 80
	costExpect         = 558
	costLine           = 140
	costStatement      = 401
	costKeyword        = 161
	costSkip           = 185
	costSkipNumber     = 415
	costSkipNumberByte = 62
	costSkipLineNumber = 507
	costSkipSpace      = 77
	costEndToken       = 38
	costSkipSign       = 58
	costSkipFunction   = 153
	costSkipStatement  = 126
	costRem            = 127
)

// Expressions.
const (
	costExpression    = 0
	costLookAhead     = 116
	costPlusSign      = 187
	costParentheses   = 107
	costFunction      = 0
	costConstant      = 247
	costByteConstant  = 17
	costRadixConstant = 117
	costWordConstant  = 149
	costLiteral       = 544
	costLiteralByte   = 63
	costRadix         = 71
	costRadixDigit    = 203
)

// Conversions.
const (
	costToByte      = 552
	costAddress     = 606
	costHighAddress = 738
	costConversion  = 36
)

// Operators.
const (
	costIntAdd          = 1386
	costIntSubtract     = 1553
	costIntMultiply     = 1430
	costIntMultiplyLoop = 1350
	costIntMultiplyBit  = 13
	costIntOverflow     = 69
	costIntDivide       = 2195
	costModulo          = 2220
	costLogic           = 1426
	costNot             = 726
	costIntPower        = 1621
	costPower           = 2278
	costRelation        = 712
	costRelationSign    = 92
)

// Functions of numbers.
const (
	costDecimalFunction = 152
	costAbs             = 356
	costSgn             = 309
	costSystemValue     = 0
)

// Variables.
const (
	costName             = 728
	costSecondLetter     = 19
	costLaterLetter      = 62
	costSearch           = 115
	costNearMiss         = 32
	costFetchNothing     = 205
	costSubscript        = 1523
	costFurtherSubscript = 1251
	costArray            = 520
	costArraySearch      = 171
	costCreate           = 790
	costMoveByte         = 97
	costClearByte        = 77
	costDimension        = 1924
	costSwap             = 444
	costSwapByte         = 135
	costDefaultKind      = 234
	costDefaultLetter    = 34
)

// User functions.
const (
	costDef           = 209
	costCall          = 2878
	costParameter     = 2703
	costParameterByte = 67
)

// Strings.
const (
	costFreeString   = 693
	costStringByte   = 53
	costFillByte     = 29
	costCopyString   = 837
	costConcatenate  = 2655
	costCompareByte  = 83
	costLen          = 519
	costAsc          = 0
	costVal          = 0
	costInstr        = 1951
	costInstrByte    = 116
	costSlice        = 1633
	costMid          = 273
	costReplaceMid   = 2
	costChr          = 593
	costSpaces       = 616
	costRepeat       = 1187
	costStr          = 1159
	costInRadix      = 2807
	costInRadixPlace = 0
	costInRadixDigit = 232
)

// Collecting garbage.
const (
	costCollectPass     = 700
	costCollectVariable = 209
	costCollectArray    = 247
	costCollectString   = 178
	costCollectLive     = 99
	costCollectByte     = 142
)

// The flow of control.
const (
	costJump         = 541
	costLineNumber   = 43
	costFindLine     = 876
	costPassLine     = 205
	costGosub        = 354
	costReturn       = 605
	costIf           = 472
	costThen         = 202
	costIfGoto       = 0
	costThenGoto     = 352
	costThenLine     = 0
	costElse         = 0
	costOn           = 718
	costOnEntry      = 317
	costStep         = 1018
	costPassLoop     = 222
	costNext         = 991
	costNextVariable = 339
	costLoopEnd      = 21
)

// Errors and traps.
const (
	costError      = 900
	costOnError    = 98
	costResume     = 400
	costOnEvent    = 511
	costSwitchTrap = 300
	costTrap       = 800
	costPassTrap   = 60
	costSetTime    = 663
)

// Memory and ports.
const (
	costClear  = 6992
	costLayOut = 492
	costFre    = 134
	costVarptr = 50
	costPeek   = 193
	costPoke   = 1345
	costInp    = 163
	costOut    = 1414
)

// Printing.
const (
	costPrint        = 190
	costPrintItem    = 76
	costPrintValue   = 1743
	costPrintByte    = 58
	costPrintNumber  = 0
	costPutSpace     = 50
	costNewLine      = 289
	costZone         = 0
	costTab          = 482
	costUsing        = 0
	costUsingField   = 0
	costUsingByte    = 0
	costUsingLiteral = 276
	costUsingString  = 4766
	costListLine     = 5000
	costListByte     = 1500
)

// Data and files.
const (
	costRestore    = 16
	costRead       = 0
	costReadItem   = 177
	costReadString = 0
	costFindData   = 265
	costDataLine   = 527
	costInputChars = 1500
	costFileByte   = 1516
	costFieldByte  = 600
	costFileNumber = 168
	costOpen       = 2591
	costClose      = 9039
	costEOF        = 1200
)

// byKind is a cost that depends on the kind of a value.
type byKind [double + 1]int

var (
	costSuffix          = byKind{integer: -253, single: -154, double: -163, str: -222}
	costElement         = byKind{integer: -240, single: -308, double: -184, str: -145}
	costFetch           = byKind{integer: 224, single: 340, double: 515, str: -66}
	costLet             = byKind{integer: 965, single: 892, double: 1131, str: 1430}
	costLetConvert      = byKind{integer: 355, single: 456, double: 252}
	costFor             = byKind{integer: 1706, single: 1612, double: 2352}
	costNextDecimal     = byKind{single: 954, double: 1734}
	costDecimalConstant = byKind{single: 390, double: 683}
	costToInt           = byKind{integer: 42, single: 72, double: 109, variant: 250}
	costWiden           = byKind{integer: 232, single: 126, variant: -56}
	costNegate          = byKind{integer: 766, single: 668, double: 728, variant: 1019}
	costRounding        = byKind{integer: -37, single: -149, double: -48, variant: 100}
	costCompare         = byKind{integer: 1385, single: 32, double: 243, str: 1789, variant: -340}

	// costOperands goes by the kinds of the left and the right operand.
	costOperands = [double + 1]byKind{
		integer: {integer: 1343, single: 1586, double: 1854, variant: -400},
		single:  {integer: 1261, single: 1129, double: 1930, variant: 3653},
		double:  {integer: 1972, single: 2091, double: 2008, variant: 2175},
		variant: {integer: 1742, single: 2062, double: 2129, variant: 460},
	}
)
