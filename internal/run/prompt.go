package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

// A Prompt is how one machine talks to a person between commands.
type Prompt interface {
	// Announce says why the program has stopped, and that BASIC is ready.
	Announce(end Ending)
	// ReadCommand returns a line that has been typed, with the number that AUTO has given it. It reports false after a break.
	ReadCommand() (line []byte, ok bool)
}

// Converse runs BASIC as a person meets it, until the machine halts: usually because no more keys will come.
func (in *Interpreter) Converse(p Prompt) system.Result {
	end := Ending{Stop: system.StopEnd}
	for !end.halt {
		previous := end
		end = in.attempt(func() {
			in.tidyUp()
			p.Announce(previous)
			in.next = in.readCommand(p)
		})
		if end.Stop == "" || end.Number != 0 && in.trapError(end) {
			end = in.execute(in.next)
		}
	}
	result := in.result(end)
	result.HasProgram, result.ProgramUsed = len(in.allLines()) > 0, in.programUsed
	return result
}

// leaveProgram makes what happens next belong to no line.
func (in *Interpreter) leaveProgram() {
	in.current = &Statement{line: system.DirectLine, addr: in.At.ENDPRG}
}

// tidyUp ends what a program has left half done.
func (in *Interpreter) tidyUp() {
	in.leaveProgram()
	in.Deselect()
	in.host.ReleasePrinter()
	in.closeFile(&in.files.table[0])
	in.dropTemporaries()
	in.FreshLine()
}

// readCommand takes numbered lines into the program until a line comes that is to be run, and returns its start.
func (in *Interpreter) readCommand(p Prompt) *Statement {
	for {
		line, ok := p.ReadCommand()
		if !ok {
			in.m.Mem[in.At.AUTFLG] = 0
			continue
		}
		// A number too big for a line is refused here, but split in two by LOAD.
		if _, rest, numbered := in.Lex.SplitLine(line); numbered && len(rest) > 0 && IsDigit(rest[0]) {
			panic(fault.Syntax)
		}
		if s := in.takeLine(line); s != nil {
			return s
		}
	}
}

// usesProgram reports whether a typed command runs, lists or saves the program.
func (in *Interpreter) usesProgram(tokens []byte) bool {
	return in.hasToken(tokens, "RUN", "GOTO", "GOSUB", "LIST", "LLIST", "SAVE", "CSAVE", "BSAVE", "LOAD", "CLOAD")
}

// OfferLineNumber prints AUTO's next number, with a star if that line exists.
func (in *Interpreter) OfferLineNumber() (starred bool) {
	number := in.m.Word(in.At.AUTLIN)
	in.PutNumber(int(number))
	if _, starred = in.findLine(number); starred {
		in.Put('*')
	} else {
		in.Put(' ')
	}
	return starred
}

// takeLine stores a line that has a number. For one that has none it returns the statement to run.
func (in *Interpreter) takeLine(text []byte) *Statement {
	m := in.m
	number, rest, numbered := in.Lex.SplitLine(text)
	auto := m.Mem[in.At.AUTFLG] != 0
	body := in.tokenize(rest)
	switch {
	case !numbered && lex.IsEmpty(rest):
	case !numbered:
		m.Mem[in.At.AUTFLG] = 0
		in.programUsed = in.programUsed || in.usesProgram(body)
		return in.directStatement(body)
	case auto:
		next := number + int(m.Word(in.At.AUTINC))
		if m.SetWord(in.At.AUTLIN, uint16(next)); next > lex.MaxLine {
			m.Mem[in.At.AUTFLG] = 0
		}
		if !lex.IsEmpty(body) {
			in.enterLine(uint16(number), body)
		}
	default:
		in.enterLine(uint16(number), body)
	}
	return nil
}

func (in *Interpreter) tokenize(text []byte) []byte {
	body, err := in.Lex.Tokenize(text)
	if err != nil {
		panic(err)
	}
	return body
}

// directStatement puts tokens into KBUF, with an end of the program after them.
func (in *Interpreter) directStatement(body []byte) *Statement {
	if len(body) > in.Lex.MaxBody+1 {
		panic(fault.LineBufferOverflow)
	}
	in.m.Mem[in.At.KBUF-1] = ':'
	copy(in.m.Mem[in.At.KBUF:], append(body, 0, 0, 0))
	in.code.outdateAll()
	return in.code.at(in.At.KBUF - 1)
}
