package run

// What the interpreter's own work takes on the machine, in cycles. The figures are a
// least-squares fit to single statements timed there. Arithmetic, the BIOS and the
// devices spend their own time.

// Reading the text.
const (
	costToken         = 79
	costSpace         = 79
	costExpect        = 60
	costLine          = 130
	costStatement     = 434
	costKeyword       = 110
	costSkip          = 243
	costSkipNumber    = 150
	costSkipStatement = 100
	costRem           = 230
)

// Expressions.
const (
	costExpression      = 300
	costLookAhead       = 200
	costPlusSign        = 100
	costParentheses     = 900
	costFunction        = 1200
	costConstant        = 350
	costWordConstant    = 80
	costDecimalConstant = 100
	costConstantByte    = 40
	costLiteral         = 700
	costLiteralByte     = 64
	costRadix           = 300
	costRadixDigit      = 300
)

// Conversions.
const (
	costToInt       = 250
	costToByte      = 100
	costWiden       = 250
	costAddress     = 500
	costHighAddress = 300
	costConversion  = 100
)

// Operators.
const (
	costOperator        = 1200
	costSingleOperator  = 100
	costWidenLeft       = 100
	costIntAdd          = 1000
	costIntSubtract     = 1100
	costIntMultiply     = 900
	costIntMultiplyLoop = 1200
	costIntDivide       = 2100
	costModulo          = 2300
	costLogic           = 1000
	costNot             = 300
	costNegate          = 400
	costPower           = 1200
	costRelation        = 400
	costRelationSign    = 150
	costIntCompare      = 700
)

// Functions of numbers.
const (
	costDecimalFunction = 200
	costAbs             = 100
	costSgn             = 200
	costRounding        = 100
	costSystemValue     = 600
)

// Variables.
const (
	costName          = 600
	costNameLetter    = 90
	costSuffix        = 50
	costSearch        = 115
	costFetch         = 250
	costFetchByte     = 23
	costSubscript     = 1200
	costArray         = 700
	costArraySearch   = 120
	costLet           = 600
	costLetByte       = 40
	costLetConvert    = 100
	costLetString     = 400
	costCreate        = 800
	costMoveByte      = 70
	costClearByte     = 70
	costDimension     = 1000
	costSwap          = 500
	costSwapByte      = 120
	costDefaultKind   = 200
	costDefaultLetter = 30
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
	costFreeString    = 300
	costStringByte    = 45
	costFillByte      = 30
	costCopyString    = 700
	costConcatenate   = 2000
	costStringCompare = 900
	costCompareByte   = 80
	costLen           = 400
	costAsc           = 200
	costVal           = 400
	costInstr         = 1500
	costInstrByte     = 60
	costSlice         = 2200
	costMid           = 200
	costReplaceMid    = 800
	costChr           = 700
	costSpaces        = 700
	costRepeat        = 1300
	costStr           = 1500
	costInRadix       = 1500
	costInRadixDigit  = 200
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
	costJump        = 250
	costLineNumber  = 300
	costFindLine    = 400
	costPassLine    = 190
	costGosub       = 900
	costReturn      = 700
	costIf          = 300
	costThen        = 200
	costOn          = 300
	costOnEntry     = 100
	costFor         = 1500
	costForDecimal  = 500
	costStep        = 200
	costPassLoop    = 200
	costNext        = 1200
	costNextDecimal = 600
	costNextSingle  = 100
	costLoopEnd     = 50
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
