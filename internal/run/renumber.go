package run

import (
	"encoding/binary"
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

func (c *Compiler) renum() {
	in, start, from, step := c.in, c.LineOperand(lineStep), Fixed(0), lineStep
	if !c.AtEnd() {
		c.Expect(",")
		from = c.LineOperand(0)
	}
	if !c.AtEnd() {
		c.Expect(",")
		if step = int(c.lineLabel()); !c.AtEnd() {
			c.Fail(fault.Syntax)
		}
	}
	c.Do(func() {
		in.renumber(start(), from(), step)
		in.Finish(system.StopEnd)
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
		for operand := range in.LineOperands(line.Body) {
			number := binary.LittleEndian.Uint16(operand[1:])
			if number == 0 && in.followsOnError(line.Body[:len(line.Body)-len(operand)]) {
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
	copy(in.m.Mem[in.m.Word(in.At.TXTTAB):], renumbered.Image(in.m.Word(in.At.TXTTAB)))
	in.linesChanged()
}

// followsOnError reports whether tokens end in ERROR GOTO.
func (in *Interpreter) followsOnError(tokens []byte) bool {
	tokens = slices.DeleteFunc(slices.Clone(tokens), IsBlank)
	return slices.Equal(tokens[max(len(tokens)-2, 0):], []byte{in.Lex.Code("ERROR"), in.Lex.Code("GOTO")})
}

func (in *Interpreter) reportUndefined(number, line uint16) {
	in.FreshLine()
	in.Say("Undefined line ")
	in.PutNumber(int(number))
	in.Say(" in ")
	in.PutNumber(int(line))
}
