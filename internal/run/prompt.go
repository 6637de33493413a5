package run

import (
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
	return in.result(end)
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
			m.Mem[sysvar.AUTFLG] = 0
		}
		in.put(bell)
		if in.say(message); end.line != DirectLine {
			in.say(" in ")
			in.putNumber(int(end.line))
		}
		in.freshLine()
	}
	if m.Mem[sysvar.AUTFLG] == 0 {
		in.say("Ok\r\n")
	}
}

// readCommand takes numbered lines into the program until a line comes that is to be run, and returns its start.
func (in *Interpreter) readCommand() *statement {
	m := in.m
	for {
		if m.Mem[sysvar.AUTFLG] != 0 {
			in.offerLineNumber()
		}
		line, ok := m.ReadProgramLine()
		if !ok {
			m.Mem[sysvar.AUTFLG] = 0
			continue
		}
		if s := in.takeLine(slices.Clone(line)); s != nil {
			return s
		}
	}
}

// offerLineNumber prints AUTO's next number, with a star if that line exists.
func (in *Interpreter) offerLineNumber() {
	number := in.m.Word(sysvar.AUTLIN)
	in.putNumber(int(number))
	if _, taken := in.findLine(number); taken {
		in.put('*')
	} else {
		in.put(' ')
	}
}

// takeLine stores a line that has a number. For one that has none it returns the statement to run.
func (in *Interpreter) takeLine(text []byte) *statement {
	m := in.m
	number, rest, numbered := lex.SplitNumber(text)
	auto := m.Mem[sysvar.AUTFLG] != 0
	if auto && numbered && len(rest) > 0 && rest[0] == '*' {
		rest = rest[1:]
	}
	body := tokenize(rest)
	switch {
	case !numbered && lex.IsEmpty(body):
	case !numbered:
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
