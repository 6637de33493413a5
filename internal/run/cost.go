package run

// What the interpreter's own work takes on the machine, in cycles. The figures are a
// least-squares fit to single statements timed there. Arithmetic, the BIOS and the
// devices spend their own time.

// Reading the text.
const (
	costToken          = 79
	costSignToken      = 100
	costSpace          = 79
	costExpect         = 60
	costLine           = 130
	costStatement      = 434
	costKeyword        = 110
	costSkip           = 243
	costSkipNumber     = 150
	costSkipNumberByte = 100
	costSkipSign       = 100
	costSkipFunction   = 100
	costSkipStatement  = 100
	costRem            = 230
)

// Expressions.
const (
	costExpression    = 300
	costLookAhead     = 200
	costPlusSign      = 100
	costParentheses   = 900
	costFunction      = 1200
	costConstant      = 350
	costByteConstant  = 100
	costRadixConstant = 100
	costWordConstant  = 80
	costLiteral       = 700
	costLiteralByte   = 64
	costRadix         = 300
	costRadixDigit    = 300
)

// Conversions.
const (
	costToByte      = 100
	costAddress     = 500
	costHighAddress = 300
	costConversion  = 100
)

// Operators.
const (
	costIntAdd          = 1000
	costIntSubtract     = 1100
	costIntMultiply     = 900
	costIntMultiplyLoop = 1200
	costIntMultiplyBit  = 100
	costIntOverflow     = 100
	costIntDivide       = 2100
	costModulo          = 2300
	costLogic           = 1000
	costNot             = 300
	costPower           = 1200
	costRelation        = 400
	costRelationSign    = 150
)

// Functions of numbers.
const (
	costDecimalFunction = 200
	costAbs             = 100
	costSgn             = 200
	costSystemValue     = 600
)

// Variables.
const (
	costName             = 600
	costSecondLetter     = 100
	costLaterLetter      = 100
	costSearch           = 115
	costNearMiss         = 100
	costFetchNothing     = 100
	costSubscript        = 1200
	costFurtherSubscript = 100
	costArray            = 700
	costArraySearch      = 120
	costCreate           = 800
	costMoveByte         = 70
	costClearByte        = 70
	costDimension        = 1000
	costSwap             = 500
	costSwapByte         = 120
	costDefaultKind      = 200
	costDefaultLetter    = 30
)

// User functions.
const (
	costDef           = 400
	costCall          = 2500
	costParameter     = 1000
	costParameterByte = 150
)

// Strings.
const (
	costFreeString   = 300
	costStringByte   = 45
	costFillByte     = 30
	costCopyString   = 700
	costConcatenate  = 2000
	costCompareByte  = 80
	costLen          = 400
	costAsc          = 200
	costVal          = 400
	costInstr        = 1500
	costInstrByte    = 60
	costSlice        = 2200
	costMid          = 200
	costReplaceMid   = 800
	costChr          = 700
	costSpaces       = 700
	costRepeat       = 1300
	costStr          = 1500
	costInRadix      = 1500
	costInRadixDigit = 200
)

// Collecting garbage.
const (
	costCollectPass     = 700
	costCollectVariable = 130
	costCollectArray    = 250
	costCollectString   = 200
	costCollectLive     = 100
	costCollectByte     = 70
)

// The flow of control.
const (
	costJump         = 250
	costLineNumber   = 300
	costFindLine     = 400
	costPassLine     = 190
	costGosub        = 900
	costReturn       = 700
	costIf           = 300
	costThen         = 200
	costThenToken    = 100
	costThenGoto     = 100
	costThenLine     = 100
	costElse         = 100
	costOn           = 300
	costOnEntry      = 100
	costStep         = 200
	costPassLoop     = 200
	costNext         = 1200
	costNextVariable = 100
	costNextDecimal  = 600
	costNextSingle   = 100
	costLoopEnd      = 50
)

// Errors and traps.
const (
	costError      = 900
	costOnError    = 300
	costResume     = 400
	costOnEvent    = 400
	costSwitchTrap = 300
	costTrap       = 800
	costPassTrap   = 60
	costSetTime    = 200
)

// Memory and ports.
const (
	costClear  = 8000
	costLayOut = 1500
	costFre    = 500
	costVarptr = 700
	costPeek   = 200
	costPoke   = 200
	costInp    = 200
	costOut    = 200
)

// Printing.
const (
	costPrint        = 200
	costPrintItem    = 200
	costPrintValue   = 700
	costPrintByte    = 100
	costPrintNumber  = 800
	costPutSpace     = 30
	costNewLine      = 300
	costZone         = 300
	costTab          = 300
	costUsing        = 400
	costUsingField   = 800
	costUsingByte    = 100
	costUsingLiteral = 300
	costUsingString  = 1500
	costListLine     = 5000
	costListByte     = 1500
)

// Data and files.
const (
	costRestore    = 100
	costRead       = 300
	costReadItem   = 1200
	costReadString = 900
	costFindData   = 150
	costDataLine   = 100
	costInputChars = 1500
	costFieldByte  = 600
	costFileNumber = 400
	costOpen       = 4000
	costClose      = 8000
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
	costSuffix          = byKind{integer: 50, single: 50, double: 50, str: 50}
	costElement         = byKind{integer: 50, single: 50, double: 50, str: 50}
	costFetch           = byKind{integer: 300, single: 400, double: 450, str: 250}
	costLet             = byKind{integer: 700, single: 800, double: 900, str: 1200}
	costLetConvert      = byKind{integer: 100, single: 100, double: 100}
	costFor             = byKind{integer: 1500, single: 2000, double: 2000}
	costDecimalConstant = byKind{single: 250, double: 400}
	costToInt           = byKind{integer: 250, single: 250, double: 250, variant: 250}
	costWiden           = byKind{integer: 250, single: 250, variant: 100}
	costNegate          = byKind{integer: 400, single: 400, double: 400, variant: 400}
	costRounding        = byKind{integer: 100, single: 100, double: 100, variant: 100}
	costCompare         = byKind{integer: 700, single: 400, double: 400, str: 900, variant: 400}

	// costOperands goes by the kinds of the left and the right operand.
	costOperands = [double + 1]byKind{
		integer: {integer: 1200, single: 1200, double: 1200, variant: 1200},
		single:  {integer: 1200, single: 1200, double: 1200, variant: 1200},
		double:  {integer: 1200, single: 1200, double: 1200, variant: 1200},
		variant: {integer: 1200, single: 1200, double: 1200, variant: 1200},
	}
)
