package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var jumpFamily = family{statements: map[int]func(*compiler){
	lex.GOTO:   (*compiler).goTo,
	lex.GOSUB:  (*compiler).gosub,
	lex.RETURN: (*compiler).goBack,
}}

// A jump is a line number in the text that control can go to.
type jump struct {
	target  *statement // nil until the line has been searched for
	in      *Interpreter
	operand uint16 // the address of its token
}

// jump parses the line number of a GOTO or its kin.
func (c *compiler) jump() *jump {
	if c.tok != lex.LineNumber && c.tok != lex.LinePointer {
		c.fail(fault.Syntax)
	}
	j := &jump{in: c.in, operand: c.pos}
	c.spend(costJump)
	c.lineNumber()
	return j
}

func (j *jump) destination() *statement {
	if j.target == nil {
		j.resolve()
	}
	return j.target
}

// resolve finds the line, and leaves a pointer to it in the text as the machine does.
func (j *jump) resolve() {
	in, m := j.in, j.in.m
	if m.Mem[j.operand] != lex.LinePointer {
		number, start := m.Word(j.operand+1), 0
		if number > in.lineNumberAt(j.operand) {
			start = in.lineAt(j.operand) + 1
			m.Spend(in.skipText(j.operand+3, 0).cost)
		}
		m.SetWord(j.operand+1, in.searchFrom(start, number)-1)
		m.Mem[j.operand] = lex.LinePointer
	}
	j.target = in.code.at(m.Word(j.operand + 1))
}

// searchFrom returns the address of a line that must exist, and spends the machine's walk to it.
func (in *Interpreter) searchFrom(start int, number uint16) uint16 {
	at, found := in.findLineFrom(start, number)
	if !found {
		panic(fault.UndefinedLine)
	}
	in.m.Spend(costFindLine + costPassLine*(at-start))
	return in.allLines()[at].addr
}

// lineNumber parses the number of a line that has to exist.
func (c *compiler) lineNumber() uint16 {
	start := c.pos
	number := c.lineLabel()
	if c.checker != nil && c.pos != start {
		c.checker.lineNumber(start, number)
	}
	return number
}

// lineLabel parses a line number. One that is left out is 0.
func (c *compiler) lineLabel() uint16 {
	number := 0
	switch c.tok {
	case lex.LineNumber:
		number = int(c.m.Word(c.pos + 1))
	case lex.LinePointer:
		number = int(c.m.Word(c.m.Word(c.pos+1) + 3))
	default:
		for ; isDigit(c.tok); c.advance() {
			if number = number*10 + c.tok - '0'; number > lex.MaxLine {
				c.fail(fault.Syntax)
			}
		}
		return uint16(number)
	}
	c.spend(costLineNumber)
	c.advance()
	return uint16(number)
}

func (c *compiler) goTo() {
	in, j := c.in, c.jump()
	c.do(func() { in.next = j.destination() })
}

func (c *compiler) gosub() {
	in, j := c.in, c.jump()
	c.spend(costGosub)
	c.skipTo(':')
	back := in.code.at(c.pos)
	c.do(func() {
		in.next = j.destination()
		in.pushCall(back, noTrap)
	})
}

// goBack compiles RETURN.
func (c *compiler) goBack() {
	in := c.in
	c.spend(costReturn)
	if c.atEnd() {
		c.do(func() { in.next = in.popCall() })
		return
	}
	// If the jump fails, most of the frame stays on the stack.
	c.do(func() { in.stack.push(frame{resume: in.popCall(), trap: wrecked}, stackGosub-1) })
	c.goTo()
	c.do(func() { in.stack.cut(len(in.stack.frames) - 1) })
}
