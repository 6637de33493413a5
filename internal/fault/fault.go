// Package fault names the errors of Microsoft BASIC. Any package raises one with
// panic(code), and the interpreter catches it in one place.
package fault

// A Code is a BASIC error, numbered as most machines' ERR reports it.
type Code uint16

// The errors of MSX BASIC 1.0.
const (
	NextWithoutFor        Code = 1
	Syntax                Code = 2
	ReturnWithoutGosub    Code = 3
	OutOfData             Code = 4
	IllegalFunctionCall   Code = 5
	Overflow              Code = 6
	OutOfMemory           Code = 7
	UndefinedLine         Code = 8
	SubscriptOutOfRange   Code = 9
	RedimensionedArray    Code = 10
	DivisionByZero        Code = 11
	IllegalDirect         Code = 12
	TypeMismatch          Code = 13
	OutOfStringSpace      Code = 14
	StringTooLong         Code = 15
	StringTooComplex      Code = 16
	CannotContinue        Code = 17
	UndefinedUserFunction Code = 18
	DeviceIO              Code = 19
	Verify                Code = 20
	NoResume              Code = 21
	ResumeWithoutError    Code = 22
	Unprintable           Code = 23
	MissingOperand        Code = 24
	LineBufferOverflow    Code = 25
	FieldOverflow         Code = 50
	Internal              Code = 51
	BadFileNumber         Code = 52
	FileNotFound          Code = 53
	FileAlreadyOpen       Code = 54
	InputPastEnd          Code = 55
	BadFileName           Code = 56
	DirectStatementInFile Code = 57
	SequentialOnly        Code = 58
	FileNotOpen           Code = 59
)

var messages = map[Code]string{
	NextWithoutFor:        "NEXT without FOR",
	Syntax:                "Syntax error",
	ReturnWithoutGosub:    "RETURN without GOSUB",
	OutOfData:             "Out of DATA",
	IllegalFunctionCall:   "Illegal function call",
	Overflow:              "Overflow",
	OutOfMemory:           "Out of memory",
	UndefinedLine:         "Undefined line number",
	SubscriptOutOfRange:   "Subscript out of range",
	RedimensionedArray:    "Redimensioned array",
	DivisionByZero:        "Division by zero",
	IllegalDirect:         "Illegal direct",
	TypeMismatch:          "Type mismatch",
	OutOfStringSpace:      "Out of string space",
	StringTooLong:         "String too long",
	StringTooComplex:      "String formula too complex",
	CannotContinue:        "Can't CONTINUE",
	UndefinedUserFunction: "Undefined user function",
	DeviceIO:              "Device I/O error",
	Verify:                "Verify error",
	NoResume:              "No RESUME",
	ResumeWithoutError:    "RESUME without error",
	Unprintable:           "Unprintable error",
	MissingOperand:        "Missing operand",
	LineBufferOverflow:    "Line buffer overflow",
	FieldOverflow:         "FIELD overflow",
	Internal:              "Internal error",
	BadFileNumber:         "Bad file number",
	FileNotFound:          "File not found",
	FileAlreadyOpen:       "File already open",
	InputPastEnd:          "Input past end",
	BadFileName:           "Bad file name",
	DirectStatementInFile: "Direct statement in file",
	SequentialOnly:        "Sequential I/O only",
	FileNotOpen:           "File not OPEN",
	BadFileData:           "Bad file data",
	DiskOnly:              "Disk BASIC only",
}

// The errors that other BASICs add. Their numbers here are none of a machine's.
const (
	BadFileData Code = 0x100 + iota
	DiskOnly
)

// Error returns the message that the machine prints for the code.
func (c Code) Error() string {
	if messages[c] == "" {
		return messages[Unprintable]
	}
	return messages[c]
}
