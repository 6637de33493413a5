package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
	"msxbasic/internal/run/decimal"
)

// dialect returns the BASIC of one country's MSX.
func dialect(profile *board.Profile) run.Dialect {
	return run.Dialect{
		Lex: profile.Dialect, Grammar: grammar(), Numbers: decimal.New,
		Rules: run.Rules{
			DefaultKind: run.Double, NameLetters: 2, Radixes: true, Brackets: true,
			ZoneWidth: 14, ReplyStops: ",", TraceBrackets: "[]", ListsReturns: true,
		},
		At: workArea, Cost: costs, Room: stackUse,
		Errors: run.Errors{Message: func(number byte) string { return fault.Code(number).Error() }},
		Signs:  profile.Using, Redo: "?Redo from start\r\n", Extra: "?Extra ignored\r\n",
	}
}

var workArea = run.WorkArea{
	System: run.Span{First: sysvar.ENDPRG, Last: 0xFFFF},
	TXTTAB: sysvar.TXTTAB, VARTAB: sysvar.VARTAB, ARYTAB: sysvar.ARYTAB, STREND: sysvar.STREND, Constants: sysvar.STREND,
	STKTOP: sysvar.STKTOP, FRETOP: sysvar.FRETOP, MEMSIZ: sysvar.MEMSIZ, TEMPST: sysvar.TEMPST, TEMPPT: sysvar.TEMPPT,
	DEFTBL: sysvar.DEFTBL, DATPTR: sysvar.DATPTR, DATLIN: sysvar.DATLIN,
	CURLIN: sysvar.CURLIN, SAVTXT: sysvar.SAVTXT, SAVSTK: sysvar.SAVSTK, OLDLIN: sysvar.OLDLIN, OLDTXT: sysvar.OLDTXT,
	ERRFLG: sysvar.ERRFLG, ERRLIN: sysvar.ERRLIN, ERRTXT: sysvar.ERRTXT, ONELIN: sysvar.ONELIN, ONEFLG: sysvar.ONEFLG,
	DOT: sysvar.DOT, TRCFLG: sysvar.TRCFLG, AUTFLG: sysvar.AUTFLG, AUTLIN: sysvar.AUTLIN, AUTINC: sysvar.AUTINC,
	MAXFIL: sysvar.MAXFIL, VALTYP: sysvar.VALTYP, BUF: sysvar.BUF, KBUF: sysvar.KBUF, ENDPRG: sysvar.ENDPRG,
	DAC:         [...]uint16{run.Integer: sysvar.DAC + 2, run.String: sysvar.DAC + 2, run.Single: sysvar.DAC, run.Double: sysvar.DAC},
	EmptyString: 0x6B4F,
}

var stackUse = run.StackUse{
	Margin: 120, Base: 2, Loop: 25, Gosub: 7, ForLoop: 28, ForGosub: 12, Create: 10, CreateSimple: 8,
	Expression: 12, Let: 4, Using: 6, Tab: 2, Parentheses: 6, Function: 10, Operator: 8, Subscript: 12,
	Fetch: 6, Byte: 2, Port: 4, List: 6, Slice: 8, Varptr: 8, Call: 14, Argument: 16, Passed: 12,
}
