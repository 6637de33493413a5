package basic

import (
	"bytes"
	"slices"

	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
	"msxbasic/internal/system"
)

const bell = 7

// Prompt implements system.Prompter.
func (in *BASIC) Prompt() system.Result { return in.conclude(in.Converse(in)) }

// Editing implements system.Prompter.
func (in *BASIC) Editing() bool { return in.m.Console.Editing() }

// Announce implements run.Prompt.
func (in *BASIC) Announce(end run.Ending) {
	in.drawing = nil
	in.m.Screen.ToText()
	if end.Stop != system.StopEnd {
		message := "Break"
		if end.Number != 0 {
			message = in.Errors.Message(end.Number)
		}
		in.Put(bell)
		if in.Say(message); end.Line != system.DirectLine {
			in.Say(" in ")
			in.PutNumber(int(end.Line))
		}
		in.FreshLine()
	}
	if in.m.Mem[sysvar.AUTFLG] == 0 || end.Number != 0 {
		in.Say("Ok\r\n")
	}
}

// ReadCommand implements run.Prompt. The editor reads AUTO's number back from the screen.
func (in *BASIC) ReadCommand() (line []byte, ok bool) {
	starred := in.m.Mem[sysvar.AUTFLG] != 0 && in.OfferLineNumber()
	line, ok = in.m.Console.ReadProgramLine()
	if line = slices.Clone(line); starred {
		line = dropStar(line)
	}
	return line, ok
}

// dropStar removes the star that directly follows a line's number.
func dropStar(line []byte) []byte {
	i := len(line) - len(bytes.TrimLeft(line, " 0123456789"))
	if i > 0 && i < len(line) && line[i] == '*' && line[i-1] != ' ' {
		return slices.Delete(line, i, i+1)
	}
	return line
}
