package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

var inputFamily = Family{
	Statements: map[lex.Token]func(*Compiler){
		"INPUT": (*Compiler).Input,
		"LINE":  (*Compiler).LineInput,
	},
	Functions: map[lex.Token]func(*Compiler) Expr{"INPUT": (*Compiler).inputChars},
}

// prompt parses the literal that may open an INPUT or a LINE INPUT.
func (c *Compiler) prompt() {
	if c.Tok == `"` {
		in, text := c.in, c.toText(c.literal())
		c.Expect(";")
		c.Do(func() { in.printText(text()) })
	}
}

// ask reads a line into BUF. A break there leaves the statement to be run again by CONT.
func (in *Interpreter) ask(question bool) []byte {
	in.Sense(Changes)
	line, ok := in.host.ReadLine(question)
	if !ok {
		in.BreakAt(in.current.addr)
	}
	return line
}

// LineInput compiles LINE INPUT, after LINE.
func (c *Compiler) LineInput() {
	if !c.Accept("INPUT") {
		c.Fail(fault.Syntax)
	}
	in := c.in
	read := func() []byte { return in.ask(false) }
	if c.Tok == "#" {
		c.selectFile(Reading)
		read = func() []byte { return in.readField(wholeLine) }
	} else {
		c.prompt()
	}
	r := c.target()
	if r.Kind != String {
		c.Fail(fault.TypeMismatch)
	}
	c.Spend(c.Cost.ReadItem)
	c.Do(func() {
		to := r.locate()
		in.assignString(to, in.NewString(read()))
		in.Deselect()
	})
}

func (c *Compiler) inputFromFile() {
	in := c.in
	c.selectFile(Reading)
	for {
		r := c.target()
		c.Spend(c.Cost.ReadItem)
		c.Do(func() {
			to := r.locate()
			if r.Kind == String {
				in.assignString(to, in.NewString(in.readField(stringField)))
				return
			}
			v, _, err := in.parseNumber(in.readField(numberField), r.Kind)
			if err != 0 {
				panic(err)
			}
			*to = in.Convert(v, r.Kind)
		})
		if c.AtEnd() {
			break
		}
		c.Expect(",")
	}
	c.Do(in.Deselect)
}

// inputChars compiles INPUT$.
func (c *Compiler) inputChars() Expr {
	c.Expect("$", "(")
	in, count := c.in, c.Byte()
	source := func() func() byte { return in.host.WaitKey }
	if c.Accept(",") {
		number := c.FileNumber()
		source = func() func() byte {
			f := in.OpenedFile(number())
			if f.Mode != Reading && f.Mode != RandomAccess {
				panic(fault.InputPastEnd)
			}
			return func() byte { in.m.Spend(c.Cost.InputByte); return f.mustGet() }
		}
	}
	c.Expect(")")
	c.Spend(c.Cost.InputChars)
	return StringExpr(func() *Cell {
		n, next := count(), source()
		if n == 0 {
			panic(fault.IllegalFunctionCall)
		}
		in.Sense(Changes)
		descriptor := in.allocate(n)
		for i, text := 0, in.textOf(descriptor); i < len(text); i++ {
			text[i] = next()
		}
		return in.temporary(descriptor)
	})
}

// Input compiles INPUT.
func (c *Compiler) Input() {
	if c.Tok == "#" {
		c.inputFromFile()
		return
	}
	in := c.in
	if c.Rules.NoDirectInput {
		c.NeedProgram()
	}
	c.prompt()
	after := in.code.at(in.skipText(c.Pos, ':').end)
	answer := func() {
		if len(in.ask(true)) == 0 {
			panic(transfer{after})
		}
	}
	c.Do(answer)
	c.InputItems(func() { in.Put('?'); answer() }, func() {
		in.Say(in.Redo)
		panic(transfer{in.current})
	})
}

// NeedProgram raises Illegal direct at this point of a statement that has no line number.
func (c *Compiler) NeedProgram() {
	if c.in.lineNumberAt(c.Pos) == system.DirectLine {
		c.Fail(fault.IllegalDirect)
	}
}

// InputItems compiles the variables of an INPUT, which take the items of the line in BUF.
// If those run out, more has to put another line there. A bad item calls refuse, which must not return.
func (c *Compiler) InputItems(more, refuse func()) {
	in, m := c.in, c.m
	var at uint16 // of the comma before the next item
	begin := func() { at, m.Mem[in.At.BUF-1] = in.At.BUF-1, ',' }
	c.Do(begin)
	for {
		r := c.target()
		c.Spend(c.Cost.ReadItem)
		c.Do(func() {
			to := r.locate()
			if m.Mem[at] != ',' {
				more()
				begin()
			}
			next, ok := in.readItem(at+1, to, r.Kind, in.Rules.ReplyStops)
			if at = next; !ok {
				refuse()
			}
		})
		if c.AtEnd() {
			break
		}
		c.Expect(",")
	}
	c.Do(func() {
		if m.Mem[at] != 0 {
			in.Say(in.Extra)
		}
	})
}
