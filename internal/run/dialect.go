package run

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/lex"
	"msxbasic/internal/using"
)

// A Dialect is all that sets one machine's Microsoft BASIC apart from another's.
type Dialect struct {
	Lex     *lex.Dialect
	Grammar Family
	Numbers func(*clock.Clock) Arithmetic
	Rules   Rules

	At   WorkArea
	Cost Costs
	Room StackUse

	Errors      Errors
	Signs       using.Signs
	Redo, Extra string // what INPUT says to a bad reply and to a long one, with the line end
}

// Rules are the limits and the switches in which Microsoft's versions differ.
type Rules struct {
	DefaultKind    Kind // of a name without a suffix, until DEFINT or its kin
	NameLetters    int  // how many of a name's letters count
	NamesBackwards bool // memory holds a name's second letter before its first
	Radixes        bool // &H, &O and &B begin numbers
	Brackets       bool // subscripts may stand in [ and ]
	StrictVal      bool // VAL does not look past blanks for a sign

	// LosesPlaceInJoins says that a comparison whose right side joins strings without parentheses goes on
	// reading from the latest operand that began an expression, which is too early.
	LosesPlaceInJoins bool

	SignedAddresses bool // an address is an integer, so negative from 32768 on
	BytePorts       bool // a port is from 0 to 255

	OptionalThen            bool // IF may leave out THEN
	BareRestore, BareReturn bool // they take no line number

	LoopsByCounter  bool // FOR drops an open loop on its variable, and not only one that it has opened itself
	StepZeroEnds    bool // a loop with STEP 0 ends when its variable equals the limit
	NoDoubleCounter bool

	EagerResume             bool // RESUME leaves the handler before it reads on, and a stray one can be trapped
	FailedValLeavesZero     bool // the zero that VAL puts after its string stays there if it raises an error
	EndKeepsHandler         bool // END in a handler does not leave it, so the next error at the prompt is not trapped
	ErrorsKeepStack         bool // Out of memory leaves the open loops and calls as they are
	HugeArrayIsBadSubscript bool // one that would pass the last address, and not only one of more than 64 KiB
	NoDirectInput           bool // INPUT needs a program

	ZoneWidth     int
	TabWrap       int    // TAB counts modulo this, if it is not 0
	ReplyStops    string // what ends a string without quotes in a reply to INPUT
	TraceBrackets string // what TRON puts round a line number
	ListsReturns  bool   // LIST sends a carriage return after each line feed in a line
}

// A WorkArea is the addresses at which a machine keeps BASIC's own variables, under Microsoft's names.
type WorkArea struct {
	// System is the memory that is not the program's, and holds all of these.
	System Span

	TXTTAB, VARTAB, ARYTAB, STREND uint16 // the starts of the program, the variables, the arrays and free memory
	STKTOP, FRETOP, MEMSIZ         uint16 // the bottom of string space, the top of what is free in it, and its top
	Constants                      uint16 // STREND or STKTOP: a string below where that points is shared, and never moved
	TEMPST, TEMPPT                 uint16 // the temporary strings, and the next free one
	DEFTBL                         uint16 // the kind of each letter
	DATPTR, DATLIN                 uint16 // how far READ has come

	CURLIN, SAVTXT, SAVSTK uint16 // the line, the statement and the stack pointer
	OLDLIN, OLDTXT         uint16 // where CONT goes on
	ERRFLG, ERRLIN, ERRTXT uint16 // the latest error, with its line and its statement
	ONELIN, ONEFLG         uint16 // the handler of errors, and whether it is running

	DOT, TRCFLG            uint16 // the line that a full stop stands for, and TRON
	AUTFLG, AUTLIN, AUTINC uint16
	MAXFIL                 uint16 // the highest number of a file

	VALTYP uint16             // the kind of USR's argument
	DAC    [Double + 1]uint16 // and where each kind is put

	BUF         uint16 // a line that has been typed
	KBUF        uint16 // the tokens of a direct statement
	ENDPRG      uint16 // an empty statement with the end of a program after it
	EmptyString uint16 // what a program finds in the descriptor of a variable that is given nothing
}

// StackUse is the bytes that a machine keeps on its stack. FRE and Out of memory follow from them.
type StackUse struct {
	Margin int // kept free between the stack and the arrays
	Base   int // between statements

	Loop, Gosub       int // a frame
	ForLoop, ForGosub int // needed to make one

	// What is lost from the stack, for good, with an error.
	LostByReturn int // RETURN without GOSUB
	LostByNext   int // Overflow; if any is, the loops inside go too

	Create       int // needed to make a variable
	CreateSimple int // more for a simple one

	// While an operand is evaluated.
	Expression      int // needed where one starts; FRE looks from there too
	Let, Using, Tab int
	Parentheses     int
	Function        int
	Operator        int // besides the left operand
	Subscript       int
	Fetch           int // more for a variable in an expression
	Byte            int // for one that must be a byte
	Port            int // of OUT
	List            int // in the list of INSTR or STRING$
	Slice           int // in the list of LEFT$, RIGHT$ or MID$
	Varptr          int

	Call     int // of a user function
	Argument int
	Passed   int // for each argument before it
}

// Held is the bytes of stack for each earlier operand of a built-in.
const Held = 2
