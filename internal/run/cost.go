package run

// Costs is what the interpreter's own work takes on a machine, in cycles. Arithmetic and the
// devices spend their own time. A negative figure corrects others that are always spent with it.
type Costs struct {
	// Reading the text.
	Token, SignToken, Space, Expect, Line, Statement, Keyword, Skip, SkipNumber int
	SkipNumberByte, SkipLineNumber, SkipSpace, EndToken, SkipSign, SkipFunction int
	SkipStatement, Rem                                                          int

	// Expressions.
	LookAhead, PlusSign, Parentheses, Constant, ByteConstant, WordConstant, Literal int
	LiteralByte, Radix, RadixText, RadixDigit                                       int

	// Conversions.
	ToByte int

	// Operators.
	IntDivide, Modulo, Logic, Not, Relation, RelationSign int

	// Functions of numbers.
	Abs, Sgn, SystemValue int

	// Variables.
	Name, SecondLetter, LaterLetter, Search, NearMiss, SameKind, FetchNothing, Subscript   int
	FurtherSubscript, Array, ArraySearch, Create, MoveByte, ClearByte, NewArray, Dimension int
	Swap, SwapByte, DefaultKind, DefaultLetter                                             int

	// User functions.
	Def, Call, Parameter, ParameterByte int

	// Strings.
	FreeString, StringByte, FillByte, CopyString, Concatenate, CompareByte, Len, Val, Instr int
	InstrByte, Slice, Mid, ReplaceMid, Chr, Spaces, Repeat, Str, InRadix, InRadixDigit      int

	// Collecting garbage.
	CollectPass, CollectVariable, CollectArray, CollectString, CollectFilled, CollectLive, CollectByte int

	// The flow of control.
	Jump, LineNumber, LineDigit, FindLine, PassLine, Gosub, Return, If, Then, ThenGoto, On, OnEntry int
	Step, PassLoop, Next, NextVariable, LoopEnd                                                     int

	// Errors and traps.
	Error, OnError, Resume int

	// Memory and ports.
	Clear, USRString, Fre, Varptr, Peek, Poke, Inp, Out int

	// Printing.
	Print, PrintItem, PrintValue, PrintByte, PrintNumber, PutSpace, NewLine, Tab int
	UsingLiteral, UsingString, ListLine, ListByte, ListKeyword, ListNumber       int

	// Data and files.
	LoadLine, LoadKeyword, RelinkByte, ReadItem, FindData, DataLine, InputChars, InputByte int
	FileByte, FieldByte, FileNumber, Close, EOF                                            int

	// By the kind of a value.
	Suffix, Element, Fetch, Let, LetConvert, For, RealConstant, ToInt, Negate, Compare ByKind
}

// ByKind is a cost that depends on the kind of a value.
type ByKind [Double + 1]int
