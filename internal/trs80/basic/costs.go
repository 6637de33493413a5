package basic

import "msxbasic/internal/run"

// The figures are cycles, from a least-squares fit to single statements timed on the machine.
var costs = run.Costs{
	Token: 119, SignToken: 84, Space: 77, Expect: 559, Line: 138, Statement: 402, Keyword: 195, Skip: 184,
	SkipNumber: 418, SkipNumberByte: 53, SkipLineNumber: 477, SkipSpace: 78, EndToken: 38, SkipSign: 55,
	SkipFunction: 187, SkipStatement: 83, Rem: 95,

	LookAhead: 96, PlusSign: 207, Parentheses: 43, Constant: 241, ByteConstant: 17, WordConstant: 118,
	Literal: 548, LiteralByte: 63, Radix: 95, RadixText: 900, RadixDigit: 200,

	ToByte: 493,

	IntDivide: 2176, Modulo: 2279, Logic: 1437, Not: 742, Relation: 702, RelationSign: 76,

	Abs: 267, Sgn: 288, SystemValue: 15,

	Name: 591, SecondLetter: 61, LaterLetter: 53, Search: 112, NearMiss: 47, FetchNothing: 450, Subscript: 1450,
	FurtherSubscript: 1194, Array: 319, ArraySearch: 220, Create: 854, MoveByte: 98, ClearByte: 75,
	NewArray: 2000, Dimension: 1609, Swap: 707, SwapByte: 130, DefaultKind: 208, DefaultLetter: 34,

	Def: 379, Call: 3152, Parameter: 2740, ParameterByte: 62,

	FreeString: 639, StringByte: 52, FillByte: 29, CopyString: 824, Concatenate: 2595, CompareByte: 87, Len: 456,
	Val: -400, Instr: 1787, InstrByte: 117, Slice: 1573, Mid: 280, ReplaceMid: 48, Chr: 620, Spaces: 813,
	Repeat: 1232, Str: 1127, InRadix: 2769, InRadixDigit: 232,

	CollectPass: 1299, CollectVariable: 167, CollectArray: 371, CollectString: 178, CollectLive: 165,
	CollectByte: 107,

	Jump: 523, LineNumber: 3, FindLine: 873, PassLine: 205, Gosub: 356, Return: 575, If: 500, Then: 162,
	ThenGoto: 357, On: 761, OnEntry: 297, Step: 890, PassLoop: 164, Next: 961, NextVariable: 541, LoopEnd: 20,

	Error: 900, OnError: 87, Resume: 400,

	Clear: 6984, USRString: 400, Fre: 53, Varptr: -491, Peek: 125, Poke: 1311, Inp: 76, Out: 1369,

	Print: 152, PrintItem: 70, PrintValue: 1715, PrintByte: 57, PrintNumber: 13, PutSpace: 48, NewLine: 297,
	Tab: 508, UsingLiteral: 271, UsingString: 4690, ListLine: 5000, ListByte: 400, ListKeyword: 23000,
	ListNumber: 7000,

	LoadLine: 7000, LoadKeyword: 5200, RelinkByte: 17, ReadItem: 179, FindData: 256, DataLine: 545,
	InputChars: 1500, InputByte: 320, FileByte: 1513, FieldByte: 920, FileNumber: 173, Close: 9007, EOF: 1200,

	Suffix:       run.ByKind{run.Integer: -280, run.Single: -177, run.Double: -163, run.String: -266},
	Element:      run.ByKind{run.Integer: -39, run.Single: -287, run.Double: -32, run.String: -219},
	Fetch:        run.ByKind{run.Integer: 402, run.Single: 530, run.Double: 682, run.String: 143},
	Let:          run.ByKind{run.Integer: 1072, run.Single: 1017, run.Double: 1233, run.String: 1551},
	LetConvert:   run.ByKind{run.Integer: 357, run.Single: 442, run.Double: 280},
	For:          run.ByKind{run.Integer: 1733, run.Single: 1609, run.Double: 2465},
	RealConstant: run.ByKind{run.Single: 374, run.Double: 689},
	ToInt:        run.ByKind{run.Integer: 39, run.Single: 53, run.Double: 90, run.Variant: 250},
	Negate:       run.ByKind{run.Integer: 782, run.Single: 618, run.Double: 738, run.Variant: 1172},
	Compare:      run.ByKind{run.Integer: 1395, run.Single: 45, run.Double: 252, run.String: 1747, run.Variant: -340},
}
