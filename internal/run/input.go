package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/sysvar"
)

var inputFamily = family{
	statements: map[int]func(*compiler){
		lex.INPUT: (*compiler).input,
		lex.LINE:  (*compiler).lineOrInput,
	},
	functions: map[int]func(*compiler) expr{lex.INPUT: (*compiler).inputChars},
}

// prompt parses the literal that may open an INPUT or a LINE INPUT.
func (c *compiler) prompt() {
	if c.tok == '"' {
		in, text := c.in, c.toText(c.literal())
		c.expect(';')
		c.do(func() { in.printText(text()) })
	}
}

// ask reads a line into BUF through the editor. A break there leaves the statement to be run again by CONT.
func (in *Interpreter) ask(read func() ([]byte, bool)) []byte {
	in.sense(changes)
	line, ok := read()
	if in.drawing = nil; !ok {
		in.breakAt(in.current.addr)
	}
	return line
}

// leaveGraphics drops to text for an INPUT, and keeps the drawing in case no answer comes.
func (in *Interpreter) leaveGraphics() {
	if !in.m.InTextMode() {
		in.drawing = new(in.m.VDP)
	}
	in.m.ToText()
}

func (c *compiler) input() {
	if c.tok == '#' {
		c.inputFromFile()
		return
	}
	in, m := c.in, c.m
	c.do(in.leaveGraphics)
	c.prompt()
	after := in.code.at(in.skipText(c.pos, ':').end)
	var at uint16 // of the comma before the next item
	answer := func() {
		if len(in.ask(m.ReadAnswer)) == 0 {
			panic(transfer{after})
		}
		at, m.Mem[sysvar.BUFMIN] = sysvar.BUFMIN, ','
	}
	c.do(answer)
	for {
		r := c.target()
		c.spend(costReadItem)
		c.do(func() {
			to := r.locate()
			if m.Mem[at] != ',' {
				in.put('?')
				answer()
			}
			next, ok := in.readItem(at+1, to, r.kind, ",")
			if at = next; !ok {
				in.say("?Redo from start\r\n")
				panic(transfer{in.current})
			}
		})
		if c.atEnd() {
			break
		}
		c.expect(',')
	}
	c.do(func() {
		if m.Mem[at] != 0 {
			in.say("?Extra ignored\r\n")
		}
	})
}

func (c *compiler) lineOrInput() {
	if !c.accept(lex.INPUT) {
		c.line()
		return
	}
	in, m := c.in, c.m
	read := func() []byte { return in.ask(m.ReadInputLine) }
	if c.tok == '#' {
		c.selectFile(reading)
		read = func() []byte { return in.readField(wholeLine) }
	} else {
		c.prompt()
	}
	r := c.target()
	if r.kind != str {
		c.fail(fault.TypeMismatch)
	}
	c.spend(costReadItem)
	c.do(func() {
		to := r.locate()
		in.assignString(to, in.newString(read()))
		in.selectScreen()
	})
}

func (c *compiler) inputFromFile() {
	in := c.in
	c.selectFile(reading)
	for {
		r := c.target()
		c.spend(costReadItem)
		c.do(func() {
			to := r.locate()
			if r.kind == str {
				in.assignString(to, in.newString(in.readField(stringField)))
				return
			}
			v, _, err := parseNumber(in.math, in.readField(numberField))
			if err != 0 {
				panic(err)
			}
			*to = in.convert(v, r.kind)
		})
		if c.atEnd() {
			break
		}
		c.expect(',')
	}
	c.do(in.selectScreen)
}

// inputChars compiles INPUT$.
func (c *compiler) inputChars() expr {
	c.expect('$', '(')
	in, count := c.in, c.byteValue()
	source := func() func() byte { return in.key }
	if c.accept(',') {
		number := c.fileNumber()
		source = func() func() byte {
			f := in.openedFile(number())
			if f.mode != reading && f.mode != random {
				panic(fault.InputPastEnd)
			}
			return func() byte { in.m.Spend(costInputByte); return f.mustGet() }
		}
	}
	c.expect(')')
	c.spend(costInputChars)
	return stringExpr(func() *cell {
		n, next := count(), source()
		if n == 0 {
			panic(fault.IllegalFunctionCall)
		}
		in.sense(changes)
		descriptor := in.allocate(n)
		for i, text := 0, in.textOf(descriptor); i < len(text); i++ {
			text[i] = next()
		}
		return in.temporary(descriptor)
	})
}

// key waits for a key. CTRL+STOP breaks off the statement.
func (in *Interpreter) key() byte {
	key := in.m.GetKey()
	if in.m.Mem[sysvar.INTFLG] != 0 && in.m.CheckStop() {
		in.breakAt(0)
	}
	return key
}
