package basic

import "msxbasic/internal/run"

// The figures are cycles, from a least-squares fit to statements timed on the machine.
var costs = run.Costs{
	Token: 97, SignToken: 80, Space: 37, Expect: 424, Line: 216, Statement: 996, Skip: 63, SkipSpace: 63,
	EndToken: 84, SkipStatement: 60,

	LookAhead: 404, PlusSign: 41, Parentheses: 16, Literal: 675, LiteralByte: 55,

	ToByte: 268,

	Logic: 845, Not: 564, Relation: 686, RelationSign: 74,

	Abs: 345, Sgn: 419, SystemValue: -72,

	Name: 747, LaterLetter: 54, Search: 171, SameKind: 31, Subscript: 1358, FurtherSubscript: 923,
	Array: 307, ArraySearch: 172, Create: 632, MoveByte: 96, ClearByte: 89, NewArray: 351, Dimension: 285,
	DefaultKind: 196, DefaultLetter: 22,

	FreeString: 687, StringByte: 55, FillByte: 29, CopyString: 620, Concatenate: 1998, CompareByte: 89, Len: 531,
	Val: -230, Slice: 1647, Mid: 87, Chr: 756, Repeat: 761, Str: 1933,

	CollectPass: 882, CollectVariable: 141, CollectArray: 271, CollectString: 155, CollectFilled: 209,
	CollectLive: -32, CollectByte: 109,

	Jump: 202, LineDigit: 142, FindLine: 355, PassLine: 190, Gosub: 347, Return: 347, If: 1115, Then: -29,
	ThenGoto: 24, On: 198, OnEntry: 78, Step: 886, PassLoop: 172, Next: 922, NextVariable: 82, LoopEnd: -77,

	Error: 149, Resume: 149,

	Clear: 1350, USRString: 168, Fre: 301, Varptr: -839, Poke: 635, Inp: -72, Out: 523,

	Print: 89, PrintItem: 203, PrintValue: 1113, PrintByte: 76, PrintNumber: 485, PutSpace: 28, NewLine: 124,
	Tab: 16, UsingLiteral: 448, UsingString: 3480, ListLine: 2500, ListByte: 110, ListKeyword: 9000,

	ReadItem: 653, FindData: 124, DataLine: 182,

	Suffix:     run.ByKind{run.Integer: -307, run.Single: -276, run.Double: -258, run.String: -217},
	Element:    run.ByKind{run.Integer: -119, run.Single: -113, run.Double: -154, run.String: -127},
	Fetch:      run.ByKind{run.Integer: 151, run.Single: 192, run.Double: 265, run.String: -110},
	Let:        run.ByKind{run.Integer: 1068, run.Single: 1160, run.Double: 1478, run.String: 1249},
	LetConvert: run.ByKind{run.Integer: -67, run.Single: 81, run.Double: 45},
	For:        run.ByKind{run.Integer: 1517, run.Single: 1452},
	ToInt:      run.ByKind{run.Integer: 399, run.Single: 310, run.Double: 305},
	Negate:     run.ByKind{run.Integer: 743, run.Single: 623, run.Double: 602},
	Compare:    run.ByKind{run.Integer: 377, run.Single: -105, run.Double: -140, run.String: 554},
}
