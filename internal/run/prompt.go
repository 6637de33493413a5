package run

import (
	"bytes"
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

const bell = 7

// Prompt runs BASIC as a person meets it, from the Ok prompt, until the
// machine halts: usually because no more keys will come.
func (in *Interpreter) Prompt() Result {
	end := ending{stop: machine.StopEnd}
	for !end.halt {
		previous := end
		end = in.attempt(func() {
			in.announce(previous)
			in.next = in.readCommand()
		})
		if end.stop == "" || end.code != 0 && in.trapError(end) {
			end = in.execute(in.next)
		}
	}
	result := in.result(end)
	result.HasProgram, result.ProgramUsed = len(in.allLines()) > 0, in.programUsed
	return result
}

// usesProgram reports whether a typed command runs, lists or saves the program.
func usesProgram(tokens []byte) bool {
	for i := 0; i < len(tokens); i += int(tokenSize(tokens[i])) {
		switch tokens[i] {
		case lex.RUN, lex.GOTO, lex.GOSUB, lex.LIST, lex.LLIST, lex.SAVE, lex.CSAVE, lex.BSAVE, lex.LOAD, lex.CLOAD:
			return true
		}
	}
	return false
}

// announce says why the program has stopped, and that BASIC is ready.
func (in *Interpreter) announce(end ending) {
	m := in.m
	in.current = &statement{line: DirectLine, addr: sysvar.ENDPRG}
	in.selectScreen()
	in.releasePrinter()
	in.closeFile(in.file(0))
	in.dropTemporaries()
	in.freshLine()
	m.ToText()
	if end.stop != machine.StopEnd {
		message := "Break"
		if end.code != 0 {
			message = end.code.Error()
		}
		in.put(bell)
		if in.say(message); end.line != DirectLine {
			in.say(" in ")
			in.putNumber(int(end.line))
		}
		in.freshLine()
	}
	if m.Mem[sysvar.AUTFLG] == 0 || end.code != 0 {
		in.say("Ok\r\n")
	}
}

// readCommand takes numbered lines into the program until a line comes that is to be run, and returns its start.
func (in *Interpreter) readCommand() *statement {
	m := in.m
	for {
		starred := m.Mem[sysvar.AUTFLG] != 0 && in.offerLineNumber()
		line, ok := m.ReadProgramLine()
		if !ok {
			m.Mem[sysvar.AUTFLG] = 0
			continue
		}
		if line = slices.Clone(line); starred {
			line = dropStar(line)
		}
		// A number too big for a line is refused here, but split in two by LOAD.
		if _, rest, numbered := lex.SplitNumber(line); numbered && len(rest) > 0 && isDigit(int(rest[0])) {
			panic(fault.Syntax)
		}
		if s := in.takeLine(line); s != nil {
			return s
		}
	}
}

// offerLineNumber prints AUTO's next number, with a star if that line exists.
func (in *Interpreter) offerLineNumber() (starred bool) {
	number := in.m.Word(sysvar.AUTLIN)
	in.putNumber(int(number))
	if _, starred = in.findLine(number); starred {
		in.put('*')
	} else {
		in.put(' ')
	}
	return starred
}

// dropStar removes the star that directly follows a line's number.
func dropStar(line []byte) []byte {
	i := len(line) - len(bytes.TrimLeft(line, " 0123456789"))
	if i > 0 && i < len(line) && line[i] == '*' && line[i-1] != ' ' {
		return slices.Delete(line, i, i+1)
	}
	return line
}

// takeLine stores a line that has a number. For one that has none it returns the statement to run.
func (in *Interpreter) takeLine(text []byte) *statement {
	m := in.m
	number, rest, numbered := lex.SplitNumber(text)
	auto := m.Mem[sysvar.AUTFLG] != 0
	body := tokenize(rest)
	switch {
	case !numbered && lex.IsEmpty(rest):
	case !numbered:
		m.Mem[sysvar.AUTFLG] = 0
		in.programUsed = in.programUsed || usesProgram(body)
		return in.directStatement(body)
	case auto:
		next := number + int(m.Word(sysvar.AUTINC))
		if m.SetWord(sysvar.AUTLIN, uint16(next)); next > lex.MaxLine {
			m.Mem[sysvar.AUTFLG] = 0
		}
		if !lex.IsEmpty(body) {
			in.enterLine(uint16(number), body)
		}
	default:
		in.enterLine(uint16(number), body)
	}
	return nil
}

func tokenize(text []byte) []byte {
	body, err := lex.Tokenize(text)
	if err != nil {
		panic(err)
	}
	return body
}

// directStatement puts tokens into KBUF, with an end of the program after them.
func (in *Interpreter) directStatement(body []byte) *statement {
	if len(body)+3 > sysvar.BUFMIN-sysvar.KBUF {
		panic(fault.LineBufferOverflow)
	}
	in.m.Mem[sysvar.KBFMIN] = ':'
	copy(in.m.Mem[sysvar.KBUF:], append(body, 0, 0, 0))
	in.code.outdateAll()
	return in.code.at(sysvar.KBFMIN)
}
