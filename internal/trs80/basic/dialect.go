package basic

import (
	"msxbasic/internal/run"
	"msxbasic/internal/run/binary"
	"msxbasic/internal/trs80/language"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/trs80/video"
	"msxbasic/internal/using"
)

func dialect() run.Dialect {
	return run.Dialect{
		Lex: language.LevelII, Grammar: grammar(), Numbers: binary.New,
		Rules: run.Rules{
			DefaultKind: run.Single, NameLetters: 2, NamesBackwards: true, StrictVal: true, LosesPlaceInJoins: true,
			SignedAddresses: true, BytePorts: true, OptionalThen: true, BareRestore: true, BareReturn: true,
			LoopsByCounter: true, StepZeroEnds: true, NoDoubleCounter: true,
			EagerResume: true, FailedValLeavesZero: true, EndKeepsHandler: true, ErrorsKeepStack: true,
			HugeArrayIsBadSubscript: true, NoDirectInput: true,
			ZoneWidth: 16, TabWrap: video.Columns, ReplyStops: ",:", TraceBrackets: "<>",
		},
		At: workArea, Cost: costs, Room: stackUse, Errors: errorTable,
		Signs: using.Signs{Fixed: '%', Currency: '$', Power: '['},
		Redo:  "?REDO\r", Extra: "?Extra ignored\r",
	}
}

// endOfProgram is a place that the machine leaves unused, for the work area's ENDPRG.
const endOfProgram = 0x4040

var workArea = run.WorkArea{
	System: run.Span{Last: language.TextStart - 2},
	TXTTAB: sysvar.TXTTAB, VARTAB: sysvar.VARTAB, ARYTAB: sysvar.ARYTAB, STREND: sysvar.STREND, Constants: sysvar.STKTOP,
	STKTOP: sysvar.STKTOP, FRETOP: sysvar.FRETOP, MEMSIZ: sysvar.MEMSIZ, TEMPST: sysvar.TEMPST, TEMPPT: sysvar.TEMPPT,
	DEFTBL: sysvar.DEFTBL, DATPTR: sysvar.DATPTR, DATLIN: sysvar.DATLIN,
	CURLIN: sysvar.CURLIN, SAVTXT: sysvar.SAVTXT, SAVSTK: sysvar.SAVSTK, OLDLIN: sysvar.OLDLIN, OLDTXT: sysvar.OLDTXT,
	ERRFLG: sysvar.ERRFLG, ERRLIN: sysvar.ERRLIN, ERRTXT: sysvar.ERRTXT, ONELIN: sysvar.ONELIN, ONEFLG: sysvar.ONEFLG,
	DOT: sysvar.DOT, TRCFLG: sysvar.TRCFLG, AUTFLG: sysvar.AUTFLG, AUTLIN: sysvar.AUTLIN, AUTINC: sysvar.AUTINC,
	VALTYP: sysvar.VALTYP, BUF: sysvar.BUF, KBUF: sysvar.KBUF,
	DAC:    [...]uint16{run.Integer: sysvar.DAC + 4, run.String: sysvar.DAC + 4, run.Single: sysvar.DAC + 4, run.Double: sysvar.DAC},
	ENDPRG: endOfProgram, EmptyString: 0x4552,
}

var stackUse = run.StackUse{
	Margin: 58, Base: 2, Loop: 17, Gosub: 5, ForLoop: 20, ForGosub: 12, Create: 10, CreateSimple: 8,
	Expression: 12, Let: 4, Using: 6, Parentheses: 6, Function: 10, Operator: 8, Subscript: 12, Fetch: 6,
	Byte: 2, Port: 4, List: 6, Slice: 8, Varptr: 8, LostByReturn: 1, LostByNext: 3,
}
