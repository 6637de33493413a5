// Package language is MSX BASIC as text and as tokens: its keywords, its constants and each country's characters.
package language

import "msxbasic/internal/lex"

// TextStart is the address of a program's first line on a 32 KiB machine.
const TextStart = 0x8001

var keywords = lex.NewKeywords(
	lex.Range{First: 0x81, Statements: true, Words: `
		END FOR NEXT DATA INPUT DIM READ LET GOTO RUN IF RESTORE GOSUB RETURN REM STOP PRINT CLEAR LIST NEW
		ON WAIT DEF POKE CONT CSAVE CLOAD OUT LPRINT LLIST CLS WIDTH ELSE TRON TROFF SWAP ERASE ERROR RESUME
		DELETE AUTO RENUM DEFSTR DEFINT DEFSNG DEFDBL LINE OPEN FIELD GET PUT CLOSE LOAD MERGE FILES LSET
		RSET SAVE LFILES CIRCLE COLOR DRAW PAINT BEEP PLAY PSET PRESET SOUND SCREEN VPOKE SPRITE VDP BASE
		CALL TIME KEY MAX MOTOR BLOAD BSAVE DSKO$ SET NAME KILL IPL COPY CMD LOCATE`},
	lex.Range{First: 0xD9, Words: `
		TO THEN TAB( STEP USR FN SPC( NOT ERL ERR STRING$ USING INSTR ' VARPTR CSRLIN ATTR$ DSKI$ OFF INKEY$
		POINT`},
	lex.Range{First: 0xEE, Words: `> = < + - * / ^ AND OR XOR EQV IMP MOD \`},
	lex.Range{First: 0xFF81, Words: `
		LEFT$ RIGHT$ MID$ SGN INT ABS SQR RND SIN LOG EXP COS TAN ATN FRE INP POS LEN STR$ VAL ASC CHR$ PEEK
		VPEEK SPACE$ OCT$ HEX$ LPOS BIN$ CINT CSNG CDBL FIX STICK STRIG PDL PAD DSKF FPOS CVI CVS CVD EOF
		LOC LOF MKI$ MKS$ MKD$`},
)

// The language, with each of the character sets.
var (
	International = dialect(internationalSet)
	Brazilian     = dialect(brazilianSet)
	Korean        = dialect(koreanSet)
	Japanese      = dialect(japaneseSet)
)

// Korean words would pass for Japanese ones, and so come first.
var _ = lex.Relate(internationalSet, brazilianSet, koreanSet, japaneseSet)

func dialect(set *lex.Charset) *lex.Dialect {
	return &lex.Dialect{
		Machine: "MSX", Keywords: keywords, Phrases: []string{"STRIG", "INTERVAL"}, Charset: set,
		Reals: decimals{}, TextStart: TextStart, MaxBody: 314, CallsByName: true, Ready: "OK",
	}
}
