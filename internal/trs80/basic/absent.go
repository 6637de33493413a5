package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/run"
	"msxbasic/internal/run/check"
	"msxbasic/internal/system"
)

// absentFamily holds the keywords that wait for Disk BASIC.
var absentFamily = func() family {
	f := family{
		Statements: map[lex.Token]func(*compiler){"MID$": func(c *compiler) { c.Fail(fault.Syntax) }},
		Functions:  map[lex.Token]func(*compiler) run.Expr{},
	}
	for _, word := range []lex.Token{
		"CMD", "DEF", "LINE", "OPEN", "FIELD", "GET", "PUT", "CLOSE", "LOAD", "MERGE", "NAME", "KILL", "LSET", "RSET", "SAVE",
	} {
		f.Statements[word] = func(c *compiler) { c.absent() }
	}
	for _, word := range []lex.Token{"FN", "INSTR", "TIME$", "&"} {
		f.Functions[word] = (*compiler).absent
	}
	for _, word := range []lex.Token{"CVI", "CVS", "CVD", "EOF", "LOC", "LOF", "MKI$", "MKS$", "MKD$"} {
		f.Functions[word] = func(c *compiler) run.Expr { c.Argument(); return c.absent() }
	}
	return f
}()

func (c *compiler) absent() run.Expr {
	c.Fail(fault.DiskOnly)
	return run.Expr{}
}

// The other BASICs of the TRS-80.
const (
	disk     = "Disk BASIC"
	levelI   = "Level I BASIC"
	modelIII = "the Model III or Disk BASIC"
)

// foreignForms tells the statements of those by their text, without spaces and strings.
var foreignForms = []check.Foreign{
	{Pattern: `TIME\$`, BASIC: modelIII},
	{Pattern: `^(CMD|LINE|OPEN|FIELD|GET|PUT|CLOSE|LOAD|MERGE|NAME|KILL|[LR]SET|SAVE)([^=]|$)|^DEF(FN|USR)|^MID\$\(|^RUN""`, BASIC: disk},
	{Pattern: `(^|[^A-Z]|PRINT|IF|AND|OR|TO)(FN[A-Z]|(INSTR|CV[ISD]|MK[ISD]\$|EOF|LO[CF]|USR\d)\()|&[HO]|^(PRINT|INPUT)#[^-]`, BASIC: disk},
	// Level I takes the first letters of a word and a full stop, AT for @, and * and + for AND and OR.
	{Pattern: `^(P|PR|PRI|G|GO|GOS|RET|F|N|IN|REA|REST|D|E|ST|S|R|T|L|C)\.|[A-Z)\d](T|TH|G|GOS|S|P)\.[A-Z\d"(]|[=(+*,;-](R|I|A|P|M|T)\.[(A-Z]`, BASIC: levelI},
	{Pattern: `^PRINTAT|^PRINT@[^,]*;`, BASIC: levelI},
}

// Checker returns what finds the mistakes in programs.
func Checker() check.Checker {
	return check.Checker{
		Identity: "a TRS-80 Model I with Level II BASIC and a cassette", Foreign: foreignForms,
		New: func() *run.Interpreter { return New(system.Config{}).Interpreter },
	}
}
