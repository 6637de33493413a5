package basic

import (
	"fmt"

	"msxbasic/internal/lex"
	"msxbasic/internal/run"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/sysvar"
)

var promptFamily = family{Statements: map[lex.Token]func(*compiler){"NEW": (*compiler).newProgram}}

// prompt is what the machine remembers between a command and the next.
type prompt struct {
	edited bool // the editor has stored a line, which no READY follows
}

// newProgram compiles NEW, which clears the screen too.
func (c *compiler) newProgram() {
	if c.AtEnd() {
		c.cls()
		c.NewProgram()
	}
}

// Prompt implements system.Prompter.
func (in *BASIC) Prompt() system.Result { return in.conclude(in.Converse(in)) }

// Announce implements run.Prompt.
func (in *BASIC) Announce(end run.Ending) {
	if in.stopTape(); end.Stop != system.StopEnd {
		message := "BREAK"
		if end.Number != 0 {
			message = shortMessage(end.Number)
		}
		if in.Say(message); end.Line != system.DirectLine {
			in.Say(" IN ")
			in.PutNumber(int(end.Line))
		}
		in.FreshLine()
	}
	if in.m.Mem[sysvar.AUTFLG] == 0 && (!in.prompt.edited || end.Number != 0) {
		in.Say("READY\r")
	}
	in.prompt.edited = false
	in.offerEdit()
}

// ReadCommand implements run.Prompt.
func (in *BASIC) ReadCommand() (line []byte, ok bool) {
	if in.m.Mem[sysvar.AUTFLG] == 0 {
		in.Put('>')
		return in.ReadLine(false)
	}
	in.OfferLineNumber()
	number := fmt.Appendf(nil, "%d ", in.m.Word(sysvar.AUTLIN))
	if line, ok = in.ReadLine(false); !ok {
		in.Say("READY\r")
	}
	return append(number, line...), ok
}
