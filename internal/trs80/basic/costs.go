package basic

import "msxbasic/internal/run"

// The figures are cycles, from a least-squares fit to statements timed on the machine.
var costs = run.Costs{
	SignToken: 258, Space: 36, Expect: 627, Statement: 1047, Keyword: 139, Skip: 46, SkipSpace: 125, EndToken: 72,
	SkipSign: -19, Rem: 18,

	LookAhead: 995, PlusSign: 127, LiteralByte: 31,

	ToByte: 355,

	Logic: 1038, Not: 721, Relation: 765, RelationSign: 249,

	Abs: -222, Sgn: -614, SystemValue: -481,

	Name: 125, LaterLetter: 120, Search: 191, FetchNothing: 579, Subscript: 1971, FurtherSubscript: 737,
	ArraySearch: 270, MoveByte: 97, ClearByte: 92, Dimension: 369, DefaultKind: 202, DefaultLetter: 233,

	FreeString: 916, StringByte: 13, CopyString: 808, Concatenate: 3585, CompareByte: 223, Len: 616, Val: 3549,
	Slice: 1552, Mid: 69, Chr: -406, Repeat: 851, Str: 7454,

	CollectPass: 11, CollectVariable: 257, CollectArray: 56, CollectString: 157, CollectByte: 89,

	Jump: 697, PassLine: 206, Gosub: 353, Return: 353, If: 1620, Then: -176, ThenGoto: -244, On: 508, Step: 1017,
	Next: 1177, NextVariable: 790, LoopEnd: -1073,

	Error: 137, Resume: 137,

	Clear: 1422, Fre: 515, Varptr: -1275, Peek: -84, Poke: 1369, Inp: -988, Out: 462,

	PrintValue: 3173, PrintByte: 128, PrintNumber: 4909, PutSpace: -23, NewLine: 1031, Tab: 84,
	UsingLiteral: 3779, ListLine: 2500, ListByte: 110, ListKeyword: 9000,

	DataLine: 1828,

	Suffix:     run.ByKind{run.Integer: -393, run.Single: -373, run.Double: -391, run.String: -110},
	Element:    run.ByKind{run.Integer: -10, run.Single: 37, run.Double: 352, run.String: -17},
	Fetch:      run.ByKind{run.Integer: 41, run.Single: 873, run.Double: 756, run.String: -979},
	Let:        run.ByKind{run.Integer: 2216, run.Single: 1782, run.Double: 3237, run.String: 2467},
	LetConvert: run.ByKind{run.Integer: -252, run.Single: 727, run.Double: -978},
	For:        run.ByKind{run.Integer: 1753, run.Single: 3660},
	ToInt:      run.ByKind{run.Integer: 926, run.Single: 381, run.Double: 1408},
	Negate:     run.ByKind{run.Integer: 550, run.Single: 88, run.Double: -452},
	Compare:    run.ByKind{run.Integer: 71, run.Single: -402, run.Double: 447, run.String: 650},
}
