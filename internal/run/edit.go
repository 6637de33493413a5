package run

import (
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

var editFamily = Family{Statements: map[lex.Token]func(*Compiler){
	"LIST":   (*Compiler).list,
	"LLIST":  (*Compiler).llist,
	"NEW":    (*Compiler).NewProgram,
	"DELETE": (*Compiler).deleteLines,
	"RENUM":  (*Compiler).renum,
	"AUTO":   (*Compiler).auto,
}}

// lineStep is the first number and the step of AUTO and RENUM, unless they are given others.
const lineStep = 10

// store replaces the program in memory, and forgets everything else.
func (in *Interpreter) store(program lex.Program) {
	in.StoreImage(program.Image(in.m.Word(in.At.TXTTAB)))
}

// StoreImage is store for a program that is already linked for TXTTAB.
func (in *Interpreter) StoreImage(image []byte) {
	m, start := in.m, in.m.Word(in.At.TXTTAB)
	if int(start)+len(image)+in.Room.Margin > int(m.Word(in.At.STKTOP)) {
		panic(fault.OutOfMemory)
	}
	copy(m.Mem[start:], image)
	m.SetWord(in.At.VARTAB, start+uint16(len(image)))
	in.lines.built = false
	in.code.forget()
	in.ClearAll()
}

// enterLine adds, replaces or deletes a line, as typing it does.
func (in *Interpreter) enterLine(number uint16, body []byte) {
	program := in.program()
	at, found := in.findLine(number)
	if in.m.SetWord(in.At.DOT, number); found {
		program = slices.Delete(program, at, at+1)
	}
	if !lex.IsEmpty(body) {
		program = slices.Insert(program, at, lex.Line{Number: number, Body: body})
	} else if !found {
		panic(fault.UndefinedLine)
	}
	in.store(program)
}

// LineText returns a line as LIST spells it, without its number. The line has to exist.
func (in *Interpreter) LineText(number uint16) []byte {
	at, found := in.findLine(number)
	if !found {
		panic(fault.UndefinedLine)
	}
	body := in.line(at).Body
	in.m.Spend(in.listCost(body))
	return in.Lex.AppendText(nil, body)
}

// ReplaceLine gives a line a new text. If that is blank, it deletes the line.
func (in *Interpreter) ReplaceLine(number uint16, text []byte) {
	in.enterLine(number, in.tokenize(text))
}

// LineOperand parses a line number, or the full stop that stands for the latest one.
func (c *Compiler) LineOperand(otherwise int) func() int {
	if m := c.m; c.Accept(".") {
		return func() int { return int(m.Word(c.At.DOT)) }
	}
	if c.AtEnd() || c.Tok == "," || c.Tok == "-" {
		return Fixed(otherwise)
	}
	return Fixed(int(c.lineLabel()))
}

// lineRange parses the rest of a LIST or a DELETE.
func (c *Compiler) lineRange() (first, last func() int) {
	if c.AtEnd() {
		return Fixed(0), Fixed(lex.MaxLine + 1)
	}
	first = c.LineOperand(0)
	if last = first; !c.AtEnd() {
		c.Expect("-")
		last = c.LineOperand(lex.MaxLine + 1)
	}
	if !c.AtEnd() {
		c.Fail(fault.Syntax)
	}
	return first, last
}

func (c *Compiler) llist() {
	c.Do(c.in.host.SelectPrinter)
	c.list()
}

func (c *Compiler) list() {
	in := c.in
	first, last := c.lineRange()
	c.Do(func() {
		in.list(first(), last())
		in.Finish(system.StopEnd)
	})
}

// list sends lines to where output goes now.
func (in *Interpreter) list(first, last int) {
	m := in.m
	if in.Lex.LastListed != 0 {
		last = min(last, int(in.Lex.LastListed))
	}
	at, _ := in.findLine(uint16(first))
	for ; at < len(in.allLines()) && int(in.allLines()[at].number) <= last; at++ {
		if in.files.selected == nil && in.host.Broken() {
			in.Finish(system.StopBreak)
		}
		line := in.line(at)
		m.SetWord(in.At.DOT, line.Number)
		m.Spend(in.listCost(line.Body))
		for _, b := range in.Lex.AppendLine(nil, line) {
			if in.Put(b); b == '\n' && in.Rules.ListsReturns {
				in.Put('\r')
			}
		}
		in.EndLine()
	}
}

// listCost is the time to spell a line, most of which goes into searching for its keywords.
func (in *Interpreter) listCost(body []byte) int {
	cost := in.Cost.ListLine
	for i := 0; i < len(body); i += in.Lex.TokenSize(body[i]) {
		switch {
		case body[i] > 0x80:
			cost += in.Cost.ListKeyword
		case in.Lex.IsNumber(body[i]):
			cost += in.Cost.ListNumber
		default:
			cost += in.Cost.ListByte
		}
	}
	return cost
}

// NewProgram compiles NEW.
func (c *Compiler) NewProgram() {
	if in := c.in; c.AtEnd() {
		c.Do(func() {
			in.EraseProgram()
			in.Finish(system.StopEnd)
		})
	}
}

// EraseProgram is NEW.
func (in *Interpreter) EraseProgram() {
	in.m.Mem[in.At.TRCFLG], in.m.Mem[in.At.AUTFLG] = 0, 0
	in.store(nil)
}

func (c *Compiler) deleteLines() {
	in := c.in
	first, last := c.lineRange()
	c.Do(func() {
		from, _ := in.findLine(uint16(first()))
		to, found := in.findLine(uint16(last()))
		if !found || to < from {
			panic(fault.IllegalFunctionCall)
		}
		in.store(slices.Delete(in.program(), from, to+1))
		in.Finish(system.StopEnd)
	})
}

func (c *Compiler) auto() {
	in, m := c.in, c.m
	start, step := Fixed(lineStep), Fixed(lineStep)
	if !c.AtEnd() {
		start = c.LineOperand(0)
	}
	if !c.AtEnd() {
		c.Expect(",")
		step = func() int { return int(m.Word(c.At.AUTINC)) }
		if !c.AtEnd() {
			step = Fixed(int(c.lineLabel()))
		}
	}
	if !c.AtEnd() {
		c.Fail(fault.Syntax)
	}
	step = Within(step, 1, lex.MaxLine)
	c.Do(func() {
		m.SetWord(in.At.AUTINC, uint16(step()))
		m.SetWord(in.At.AUTLIN, uint16(start()))
		m.Mem[in.At.AUTFLG] = 1
		in.Finish(system.StopEnd)
	})
}
