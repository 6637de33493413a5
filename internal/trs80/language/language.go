// Package language is the TRS-80's Level II BASIC as text and as tokens: its keywords and its characters.
package language

import "msxbasic/internal/lex"

// TextStart is the address of a program's first line on a machine without disks.
const TextStart = 17129

// LevelII is the language of the Model I.
var LevelII = &lex.Dialect{
	Machine: "TRS-80", Keywords: keywords.InOrder(), Charset: characters,
	TextStart: TextStart, MaxBody: lex.MaxText + 2, LastListed: lex.MaxLine + 1, Ready: "READY", Prompt: ">",
	KeepsAnyByte: true, ListsBlindly: true, AlwaysSpaces: true, FeedsLines: true, EndsAtZero: true, StartsAnywhere: true,
}

var keywords = lex.NewKeywords(
	lex.Range{First: 0x80, Statements: true, Words: `
		END FOR RESET SET CLS CMD RANDOM NEXT DATA INPUT DIM READ LET GOTO RUN IF RESTORE GOSUB RETURN REM
		STOP ELSE TRON TROFF DEFSTR DEFINT DEFSNG DEFDBL LINE EDIT ERROR RESUME OUT ON OPEN FIELD GET PUT
		CLOSE LOAD MERGE NAME KILL LSET RSET SAVE SYSTEM LPRINT DEF POKE PRINT CONT LIST LLIST DELETE AUTO
		CLEAR CLOAD CSAVE NEW`},
	lex.Range{First: 0xBC, Words: `
		TAB( TO FN USING VARPTR USR ERL ERR STRING$ INSTR POINT TIME$ MEM INKEY$ THEN NOT STEP
		+ - * / [ AND OR > = <
		SGN INT ABS FRE INP POS SQR RND LOG EXP COS SIN TAN ATN PEEK CVI CVS CVD EOF LOC LOF MKI$ MKS$ MKD$
		CINT CSNG CDBL FIX LEN STR$ VAL ASC CHR$ LEFT$ RIGHT$ MID$ '`},
)
