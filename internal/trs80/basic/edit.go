package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/editor"
	"msxbasic/internal/trs80/sysvar"
)

var editFamily = family{Statements: map[lex.Token]func(*compiler){"EDIT": (*compiler).edit}}

func (c *compiler) edit() {
	in, number := c.in, c.LineOperand(0)
	if !c.AtEnd() {
		c.Fail(fault.Syntax)
	}
	c.Do(func() { in.edit(uint16(number())) })
}

// edit runs the editor on a line, and goes to the prompt. To store the line, even as it was, clears the variables.
func (in *BASIC) edit(number uint16) {
	text := in.LineText(number)
	in.m.SetWord(sysvar.DOT, number)
	if text, in.prompt.edited = editor.Edit(teletype{in}, number, text); in.prompt.edited {
		in.ReplaceLine(number, text)
	}
	in.Finish(system.StopEnd)
}

// offerEdit follows READY. It goes by ERR alone, so a syntax error that a handler has not resumed from counts too.
func (in *BASIC) offerEdit() {
	const syntaxError = 2
	if m := in.m; m.Mem[sysvar.ERRFLG] == syntaxError {
		if m.Mem[sysvar.ERRFLG] = 0; m.Word(sysvar.ERRLIN) != system.DirectLine {
			in.edit(m.Word(sysvar.ERRLIN))
		}
	}
}

// A teletype is the machine as the editor uses it.
type teletype struct{ *BASIC }

func (t teletype) Key() byte { return t.WaitKey() }
