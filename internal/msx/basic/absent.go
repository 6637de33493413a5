package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/run"
	"msxbasic/internal/run/check"
	"msxbasic/internal/system"
)

// absentFamily holds the keywords that wait for an extension, such as a disk drive.
var absentFamily = family{
	Statements: map[lex.Token]func(*compiler){
		"FILES": (*compiler).absent, "LFILES": (*compiler).absent, "FIELD": (*compiler).absent,
		"LSET": (*compiler).absent, "RSET": (*compiler).absent, "DSKO$": (*compiler).absent,
		"SET": (*compiler).absent, "NAME": (*compiler).absent, "KILL": (*compiler).absent,
		"IPL": (*compiler).absent, "COPY": (*compiler).absent, "CMD": (*compiler).absent,
		"CALL": (*compiler).unknownCall, "_": (*compiler).unknownCall,
	},
	Functions: map[lex.Token]func(*compiler) run.Expr{
		"ATTR$": (*compiler).absentValue, "DSKI$": (*compiler).absentValue,
		"DSKF": (*compiler).absentFunction,
		"CVI":  (*compiler).absentFunction, "CVS": (*compiler).absentFunction, "CVD": (*compiler).absentFunction,
		"MKI$": (*compiler).absentFunction, "MKS$": (*compiler).absentFunction, "MKD$": (*compiler).absentFunction,
	},
}

func (c *compiler) absent() { c.Fail(fault.IllegalFunctionCall) }

func (c *compiler) unknownCall() { c.Fail(fault.Syntax) }

func (c *compiler) absentValue() run.Expr {
	c.absent()
	return run.Expr{}
}

func (c *compiler) absentFunction() run.Expr {
	c.Argument()
	return c.absentValue()
}

// The BASICs that have more statements than this one.
const (
	msx2      = "MSX2 BASIC"
	disk      = "Disk BASIC"
	extension = "an extension cartridge or a later MSX"
)

// foreignForms tells the statements of other BASICs by their text, without spaces and strings.
var foreignForms = []check.Foreign{
	{Pattern: `^(L?FILES|FIELD|[LR]SET|DSKO\$|NAME|KILL|(GET|PUT)#|COPY""|(CALL|_)(FORMAT|SYSTEM))`, BASIC: disk},
	{Pattern: `^OPEN.*APPEND|^BSAVE.*,S$|^BLOAD.*,S(,|$)`, BASIC: disk},
	{Pattern: `(ATTR\$|DSKI\$|DSKF|CV[ISD]|MK[ISD]\$|LO[CF])\(`, BASIC: disk},
	{Pattern: `^(SET|COPY|COLOR(=|SPRITE|$)|GET(DATE|TIME)|PUTKANJI|(CALL|_)(MEMINI|MFILES|MKILL|MNAME))`, BASIC: msx2},
	{Pattern: `^SCREEN([4-8]|1[0-2])(,|$)|^SCREEN(\d*,){5}\d$|^WIDTH(4[1-9]|[5-7]\d|80)$|VDP\((9|[1-4]\d)\)|^VDP\(8\)`, BASIC: msx2},
	{Pattern: `^(LINE|P(RE)?SET).*,T?(X?OR|AND|P(RE)?SET)$`, BASIC: msx2},
	{Pattern: `^(CALL|_|CMD|IPL)`, BASIC: extension},
}

// Checker returns what finds the mistakes in a country's programs.
func Checker(profile *board.Profile) check.Checker {
	return check.Checker{
		Identity: "an MSX1 with a cassette", Foreign: foreignForms,
		New: func() *run.Interpreter { return New(profile, system.Config{}).Interpreter },
	}
}
