package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var jumpFamily = Family{Statements: map[lex.Token]func(*Compiler){
	"GOTO":   (*Compiler).goTo,
	"GOSUB":  (*Compiler).gosub,
	"RETURN": (*Compiler).goBack,
}}

// A jump is a line number in the text that control can go to.
type jump struct {
	target  *Statement // nil until the line has been searched for
	in      *Interpreter
	operand uint16 // the address of its token
}

// jump parses the line number of a GOTO or its kin.
func (c *Compiler) jump() *jump {
	if c.Lex.NumbersStayText() {
		return c.spelledJump()
	}
	if c.Tok != lex.Label {
		c.Fail(fault.Syntax)
	}
	j := &jump{in: c.in, operand: c.Pos}
	c.Spend(c.Cost.Jump)
	c.LineNumber()
	return j
}

// spelledJump is jump where numbers stay text. The machine searches for the line on every run.
func (c *Compiler) spelledJump() *jump {
	in, j := c.in, &jump{in: c.in, operand: c.Pos}
	number, start := c.LineNumber(), 0
	if number > in.lineNumberAt(j.operand) {
		start = in.lineAt(j.operand) + 1
	}
	c.Spend(c.Cost.Jump + in.skipText(c.Pos, 0).cost)
	if _, found := in.findLineFrom(start, number); found {
		c.Ahead(func() { j.target = in.lineStart(in.SearchFrom(start, number)) })
	}
	return j
}

func (j *jump) destination() *Statement {
	if j.target == nil {
		j.resolve()
	}
	return j.target
}

// resolve finds the line, and leaves a pointer to it in the text as the machine does.
func (j *jump) resolve() {
	in, m := j.in, j.in.m
	if in.Lex.NumbersStayText() {
		panic(fault.UndefinedLine)
	}
	if m.Mem[j.operand] != lex.LinePointer {
		number, start := m.Word(j.operand+1), 0
		if number > in.lineNumberAt(j.operand) {
			start = in.lineAt(j.operand) + 1
			m.Spend(in.skipText(j.operand+3, 0).cost)
		}
		m.SetWord(j.operand+1, in.SearchFrom(start, number)-1)
		m.Mem[j.operand] = lex.LinePointer
	}
	j.target = in.code.at(m.Word(j.operand + 1))
}

// SearchFrom returns the address of a line that must exist, and spends the machine's walk to it.
func (in *Interpreter) SearchFrom(start int, number uint16) uint16 {
	at, found := in.findLineFrom(start, number)
	if !found {
		panic(fault.UndefinedLine)
	}
	in.m.Spend(in.Cost.FindLine + in.Cost.PassLine*(at-start))
	return in.allLines()[at].addr
}

// LineNumber parses the number of a line that has to exist.
func (c *Compiler) LineNumber() uint16 {
	start := c.Pos
	number := c.lineLabel()
	if c.review != nil && c.Pos != start {
		if _, found := c.in.findLine(number); !found {
			c.review.MissingLine(start, number)
		}
	}
	return number
}

// lineLabel parses a line number. One that is left out is 0.
func (c *Compiler) lineLabel() uint16 {
	number := 0
	switch {
	case c.Tok == lex.Label && c.m.Mem[c.Pos] == lex.LinePointer:
		number = int(c.m.Word(c.m.Word(c.Pos+1) + 3))
	case c.Tok == lex.Label:
		number = int(c.m.Word(c.Pos + 1))
	default:
		for ; c.Tok.IsDigit(); c.Advance() {
			c.Spend(c.Cost.LineDigit)
			if number = number*10 + int(c.Tok[0]-'0'); number > lex.MaxLine {
				c.Fail(fault.Syntax)
			}
		}
		return uint16(number)
	}
	c.Spend(c.Cost.LineNumber)
	c.Advance()
	return uint16(number)
}

func (c *Compiler) goTo() {
	in, j := c.in, c.jump()
	c.Do(func() { in.next = j.destination() })
}

func (c *Compiler) gosub() {
	in, j := c.in, c.jump()
	c.Spend(c.Cost.Gosub)
	c.SkipTo(':')
	back := in.code.at(c.Pos)
	c.Do(func() {
		in.next = j.destination()
		in.pushCall(back, nil)
	})
}

// goBack compiles RETURN.
func (c *Compiler) goBack() {
	in := c.in
	c.Spend(c.Cost.Return)
	if c.AtEnd() {
		c.Do(func() { in.next = in.popCall() })
		return
	}
	if c.Rules.BareReturn {
		return
	}
	// If the jump fails, most of the frame stays on the stack.
	c.Do(func() { in.stack.push(frame{resume: in.popCall(), wrecked: true}, in.Room.Gosub-1) })
	c.goTo()
	c.Do(func() { in.stack.cut(len(in.stack.frames) - 1) })
}
