package run

import (
	"encoding/binary"
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

var editFamily = family{statements: map[int]func(*compiler){
	lex.LIST:   (*compiler).list,
	lex.LLIST:  (*compiler).llist,
	lex.NEW:    (*compiler).newProgram,
	lex.DELETE: (*compiler).deleteLines,
	lex.RENUM:  (*compiler).renum,
	lex.AUTO:   (*compiler).auto,
}}

// lineStep is the first number and the step of AUTO and RENUM, unless they are given others.
const lineStep = 10

// store replaces the program in memory, and forgets everything else.
func (in *Interpreter) store(program lex.Program) {
	in.storeImage(program.Image(in.m.Word(sysvar.TXTTAB)))
}

// storeImage is store for a program that is already linked for TXTTAB.
func (in *Interpreter) storeImage(image []byte) {
	m, start := in.m, in.m.Word(sysvar.TXTTAB)
	if int(start)+len(image)+stackMargin > int(m.Word(sysvar.STKTOP)) {
		panic(fault.OutOfMemory)
	}
	copy(m.Mem[start:], image)
	m.SetWord(sysvar.VARTAB, start+uint16(len(image)))
	in.lines.built = false
	in.code.forget()
	in.clear()
}

// enterLine adds, replaces or deletes a line, as typing it does.
func (in *Interpreter) enterLine(number uint16, body []byte) {
	program := in.program()
	at, found := in.findLine(number)
	if in.m.SetWord(sysvar.DOT, number); found {
		program = slices.Delete(program, at, at+1)
	}
	if !lex.IsEmpty(body) {
		program = slices.Insert(program, at, lex.Line{Number: number, Body: body})
	} else if !found {
		panic(fault.UndefinedLine)
	}
	in.store(program)
}

// lineOperand parses a line number, or the full stop that stands for the latest one.
func (c *compiler) lineOperand(otherwise int) func() int {
	if m := c.m; c.accept('.') {
		return func() int { return int(m.Word(sysvar.DOT)) }
	}
	if c.atEnd() || c.tok == ',' || c.tok == lex.Minus {
		return fixed(otherwise)
	}
	return fixed(int(c.lineLabel()))
}

// lineRange parses the rest of a LIST or a DELETE.
func (c *compiler) lineRange() (first, last func() int) {
	if c.atEnd() {
		return fixed(0), fixed(lex.MaxLine + 1)
	}
	first = c.lineOperand(0)
	if last = first; !c.atEnd() {
		c.expect(lex.Minus)
		last = c.lineOperand(lex.MaxLine + 1)
	}
	if !c.atEnd() {
		c.fail(fault.Syntax)
	}
	return first, last
}

func (c *compiler) llist() {
	c.do(c.in.selectPrinter)
	c.list()
}

func (c *compiler) list() {
	in := c.in
	first, last := c.lineRange()
	c.do(func() {
		in.list(first(), last())
		in.finish(machine.StopEnd)
	})
}

// list sends lines to where output goes now.
func (in *Interpreter) list(first, last int) {
	m := in.m
	at, _ := in.findLine(uint16(first))
	for ; at < len(in.allLines()) && int(in.allLines()[at].number) <= last; at++ {
		if in.files.selected == nil && m.Mem[sysvar.INTFLG] != 0 && m.CheckStop() {
			in.finish(machine.StopBreak)
		}
		line := in.line(at)
		m.SetWord(sysvar.DOT, line.Number)
		m.Spend(listCost(line.Body))
		for _, b := range line.AppendText(nil) {
			if in.put(b); b == '\n' {
				in.put('\r')
			}
		}
		in.newLine()
	}
}

// listCost is the time to spell a line, most of which goes into searching for its keywords.
func listCost(body []byte) int {
	cost := costListLine
	for i := 0; i < len(body); i += int(tokenSize(body[i])) {
		switch {
		case body[i] >= lex.END:
			cost += costListKeyword
		case isConstant(int(body[i])):
			cost += costListNumber
		default:
			cost += costListByte
		}
	}
	return cost
}

func (c *compiler) newProgram() {
	if in := c.in; c.atEnd() {
		c.do(func() {
			in.eraseProgram()
			in.finish(machine.StopEnd)
		})
	}
}

// eraseProgram is NEW.
func (in *Interpreter) eraseProgram() {
	in.m.Mem[sysvar.TRCFLG], in.m.Mem[sysvar.AUTFLG] = 0, 0
	in.store(nil)
}

func (c *compiler) deleteLines() {
	in := c.in
	first, last := c.lineRange()
	c.do(func() {
		from, _ := in.findLine(uint16(first()))
		to, found := in.findLine(uint16(last()))
		if !found || to < from {
			panic(fault.IllegalFunctionCall)
		}
		in.store(slices.Delete(in.program(), from, to+1))
		in.finish(machine.StopEnd)
	})
}

func (c *compiler) renum() {
	in, start, from, step := c.in, c.lineOperand(lineStep), fixed(0), lineStep
	if !c.atEnd() {
		c.expect(',')
		from = c.lineOperand(0)
	}
	if !c.atEnd() {
		c.expect(',')
		if step = int(c.lineLabel()); !c.atEnd() {
			c.fail(fault.Syntax)
		}
	}
	c.do(func() {
		in.renumber(start(), from(), step)
		in.finish(machine.StopEnd)
	})
}

// renumber gives new numbers to the lines from an old one on. The text stays where it is.
func (in *Interpreter) renumber(start, from, step int) {
	program := in.program()
	first, _ := in.findLine(uint16(from))
	if at, _ := in.findLine(uint16(start)); step == 0 || at < first || start+(len(program)-first-1)*step > lex.MaxLine {
		panic(fault.IllegalFunctionCall)
	}
	numberOf := func(at int) uint16 {
		if at < first {
			return program[at].Number
		}
		return uint16(start + (at-first)*step)
	}
	renumbered := make(lex.Program, len(program))
	for i, line := range program {
		for operand := range lineOperands(line.Body) {
			number := binary.LittleEndian.Uint16(operand[1:])
			if number == 0 && followsOnError(line.Body[:len(line.Body)-len(operand)]) {
				continue
			}
			if at, found := in.findLine(number); found {
				binary.LittleEndian.PutUint16(operand[1:], numberOf(at))
			} else {
				in.reportUndefined(number, line.Number)
			}
		}
		renumbered[i] = lex.Line{Number: numberOf(i), Body: line.Body}
	}
	copy(in.m.Mem[in.m.Word(sysvar.TXTTAB):], renumbered.Image(in.m.Word(sysvar.TXTTAB)))
	in.linesChanged()
}

// followsOnError reports whether tokens end in ERROR GOTO.
func followsOnError(tokens []byte) bool {
	tokens = slices.DeleteFunc(slices.Clone(tokens), isBlank)
	return slices.Equal(tokens[max(len(tokens)-2, 0):], []byte{lex.ERROR, lex.GOTO})
}

func (in *Interpreter) reportUndefined(number, line uint16) {
	in.freshLine()
	in.say("Undefined line ")
	in.putNumber(int(number))
	in.say(" in ")
	in.putNumber(int(line))
}

func (c *compiler) auto() {
	in, m := c.in, c.m
	start, step := fixed(lineStep), fixed(lineStep)
	if !c.atEnd() {
		start = c.lineOperand(0)
	}
	if !c.atEnd() {
		c.expect(',')
		step = func() int { return int(m.Word(sysvar.AUTINC)) }
		if !c.atEnd() {
			step = fixed(int(c.lineLabel()))
		}
	}
	if !c.atEnd() {
		c.fail(fault.Syntax)
	}
	step = within(step, 1, lex.MaxLine)
	c.do(func() {
		m.SetWord(sysvar.AUTINC, uint16(step()))
		m.SetWord(sysvar.AUTLIN, uint16(start()))
		m.Mem[sysvar.AUTFLG] = 1
		in.finish(machine.StopEnd)
	})
}
