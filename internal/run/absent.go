package run

import (
	"regexp"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

// absentFamily holds the keywords that wait for an extension, such as a disk drive.
var absentFamily = family{
	statements: map[int]func(*compiler){
		lex.FILES: (*compiler).absent, lex.LFILES: (*compiler).absent, lex.FIELD: (*compiler).absent,
		lex.LSET: (*compiler).absent, lex.RSET: (*compiler).absent, lex.DSKOS: (*compiler).absent,
		lex.SET: (*compiler).absent, lex.NAME: (*compiler).absent, lex.KILL: (*compiler).absent,
		lex.IPL: (*compiler).absent, lex.COPY: (*compiler).absent, lex.CMD: (*compiler).absent,
		lex.CALL: (*compiler).unknownCall, '_': (*compiler).unknownCall,
	},
	functions: map[int]func(*compiler) expr{
		lex.ATTRS: (*compiler).absentValue, lex.DSKIS: (*compiler).absentValue,
		lex.DSKF: (*compiler).absentFunction,
		lex.CVI:  (*compiler).absentFunction, lex.CVS: (*compiler).absentFunction, lex.CVD: (*compiler).absentFunction,
		lex.MKIS: (*compiler).absentFunction, lex.MKSS: (*compiler).absentFunction, lex.MKDS: (*compiler).absentFunction,
	},
}

func (c *compiler) absent() { c.fail(fault.IllegalFunctionCall) }

func (c *compiler) unknownCall() { c.fail(fault.Syntax) }

func (c *compiler) absentValue() expr {
	c.absent()
	return expr{}
}

func (c *compiler) absentFunction() expr {
	c.argument()
	return c.absentValue()
}

// The BASICs that have more statements than this one.
const (
	msx2      = "MSX2 BASIC"
	disk      = "Disk BASIC"
	extension = "an extension cartridge or a later MSX"
)

// foreignForms tells the statements of other BASICs by their text, without spaces and strings.
var foreignForms = []struct{ pattern, dialect string }{
	{`^(L?FILES|FIELD|[LR]SET|DSKO\$|NAME|KILL|(GET|PUT)#|COPY""|(CALL|_)(FORMAT|SYSTEM))`, disk},
	{`^OPEN.*APPEND|^BSAVE.*,S$|^BLOAD.*,S(,|$)`, disk},
	{`(ATTR\$|DSKI\$|DSKF|CV[ISD]|MK[ISD]\$|LO[CF])\(`, disk},
	{`^(SET|COPY|COLOR(=|SPRITE|$)|GET(DATE|TIME)|PUTKANJI|(CALL|_)(MEMINI|MFILES|MKILL|MNAME))`, msx2},
	{`^SCREEN([4-8]|1[0-2])(,|$)|^SCREEN(\d*,){5}\d$|^WIDTH(4[1-9]|[5-7]\d|80)$|VDP\((9|[1-4]\d)\)|^VDP\(8\)`, msx2},
	{`^(LINE|P(RE)?SET).*,T?(X?OR|AND|P(RE)?SET)$`, msx2},
	{`^(CALL|_|CMD|IPL)`, extension},
}

// dialectOf names the BASIC that a statement belongs to, or returns "" if it may be this one's.
// Its patterns are compiled on first use, so that other runs start without them.
func (in *Interpreter) dialectOf(tokens []byte) string {
	if in.foreign == nil {
		for _, form := range foreignForms {
			in.foreign = append(in.foreign, regexp.MustCompile(form.pattern))
		}
	}
	text := bareText(tokens)
	for i, pattern := range in.foreign {
		if pattern.Match(text) {
			return foreignForms[i].dialect
		}
	}
	return ""
}

// bareText spells a statement without its spaces and the insides of its strings.
func bareText(tokens []byte) (bare []byte) {
	quoted := false
	for _, b := range lex.AppendText(nil, tokens) {
		if b == '"' {
			quoted = !quoted
		} else if quoted || isBlank(b) {
			continue
		}
		bare = append(bare, b)
	}
	return bare
}

// statementAt returns the tokens from addr to the end of the statement.
func (in *Interpreter) statementAt(addr uint16) []byte {
	return in.m.Mem[addr:max(addr, in.skipText(addr, ':').end)]
}
