package basic

import "msxbasic/internal/run"

// The figures are cycles, from a least-squares fit to statements timed on the machine.
var costs = run.Costs{
	Token: 79, SignToken: 103, Space: 35, Expect: 444, Line: 384, Statement: 892, Skip: 55, SkipSpace: 55,
	EndToken: 27,

	LookAhead: 366, PlusSign: 32, Literal: 678, LiteralByte: 57,

	ToByte: 221,

	Logic: 936, Not: 604, Relation: 739, RelationSign: 73,

	Abs: 293, Sgn: 424, SystemValue: -3,

	Name: 758, LaterLetter: 106, Search: 173, SameKind: 29, Subscript: 1300, FurtherSubscript: 857, Array: 412,
	ArraySearch: 191, Create: 685, MoveByte: 96, ClearByte: 89, NewArray: 434, Dimension: 66, DefaultKind: 182,
	DefaultLetter: 145,

	FreeString: 696, StringByte: 57, FillByte: 29, CopyString: 576, Concatenate: 1992, CompareByte: 80, Len: 514,
	Val: -197, Slice: 1632, Mid: 99, Chr: 782, Repeat: 773, Str: 1921,

	CollectPass: 784, CollectVariable: 141, CollectArray: 275, CollectString: 171, CollectFilled: 205,
	CollectLive: -40, CollectByte: 109,

	Jump: 318, LineDigit: 90, FindLine: 324, PassLine: 184, Gosub: 391, Return: 391, If: 1096, Then: 32,
	ThenGoto: -41, On: 33, OnEntry: 227, Step: 874, PassLoop: 86, Next: 1153, NextVariable: 84, LoopEnd: -567,

	Error: 145, OnError: 6, Resume: 145,

	Clear: 1378, Fre: 302, Varptr: -809, Peek: -3, Poke: 539, Inp: -59, Out: 493,

	Print: 96, PrintItem: 249, PrintValue: 977, PrintByte: 79, PrintNumber: 434, PutSpace: 26, NewLine: 219,
	UsingLiteral: 445, UsingString: 3296, ListLine: 2500, ListByte: 110, ListKeyword: 9000,

	ReadItem: 677, FindData: 220, DataLine: 67,

	Suffix:     run.ByKind{run.Integer: -293, run.Single: -273, run.Double: -539, run.String: -202},
	Element:    run.ByKind{run.Integer: -184, run.Single: -189, run.Double: -150, run.String: -169},
	Fetch:      run.ByKind{run.Integer: 166, run.Single: 207, run.Double: 590, run.String: -67},
	Let:        run.ByKind{run.Integer: 966, run.Single: 1152, run.Double: 1532, run.String: 1144},
	LetConvert: run.ByKind{run.Integer: -12, run.Single: 16, run.Double: 218},
	For:        run.ByKind{run.Integer: 1900, run.Single: 1903},
	ToInt:      run.ByKind{run.Integer: 423, run.Single: 344, run.Double: 378},
	Negate:     run.ByKind{run.Integer: 736, run.Single: 625, run.Double: 372},
	Compare:    run.ByKind{run.Integer: 394, run.Single: -89, run.Double: -55, run.String: 488},
}
