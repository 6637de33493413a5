package run

import (
	"bytes"

	"msxbasic/internal/fault"
	"msxbasic/internal/using"
)

// A template is the format of a PRINT USING, and how far printing has come in it.
type template struct {
	in     *Interpreter
	source *Cell
	format []byte // where the string was when this pass over it began; a garbage collection may overwrite that
	at     int
	used   bool // a field has been filled

	// The field at which it stands.
	numeric bool
	number  using.Field
	width   int // of a string field; 0 for the whole string
}

// printUsing compiles the rest of a PRINT after USING.
func (c *Compiler) printUsing() {
	defer c.Using(c.Room.Using)()
	in, format := c.in, c.Descriptor()
	c.Expect(";")
	t := &template{in: in}
	c.Do(func() {
		t.source, t.used = format(), false
		t.restart()
		t.toField()
	})
	endsLine := true
	for {
		evaluate := c.trimmedExpression().Value()
		c.Do(func() { t.fill(evaluate()) })
		if endsLine = c.AtEnd(); !endsLine && !c.Accept(";") {
			c.Expect(",")
		}
		if c.AtEnd() {
			break
		}
		c.Do(t.toField)
	}
	c.Do(func() {
		t.printLiterals()
		if endsLine {
			in.EndLine()
		}
		in.Free(t.source)
	})
}

// toField prints the text before the next field, starting the format again if need be.
func (t *template) toField() {
	for !t.printLiterals() {
		if !t.used {
			panic(fault.IllegalFunctionCall)
		}
		t.restart()
	}
}

func (t *template) restart() { t.format, t.at = t.in.textOf(*t.source), 0 }

// printLiterals prints up to the next field and reads that. It reports false at the end of the format.
func (t *template) printLiterals() bool {
	for ; t.at < len(t.format); t.at++ {
		if size := t.readField(t.format[t.at:]); size > 0 {
			t.at += size
			return true
		}
		t.in.m.Spend(t.in.Cost.UsingLiteral)
		t.in.Put(t.format[t.at])
	}
	return false
}

// readField returns the size of the field that begins a format, or 0.
func (t *template) readField(format []byte) (size int) {
	signs := t.in.Signs
	t.numeric = false
	switch format[0] {
	case '!':
		t.width = 1
		return 1
	case signs.Whole:
		if signs.Whole == 0 {
			return 0
		}
		t.width = 0
		return 1
	case signs.Fixed:
		rest := bytes.TrimLeft(format[1:], " ")
		if len(rest) == 0 || rest[0] != signs.Fixed {
			return 0
		}
		t.width = len(format) - len(rest) + 1
		return t.width
	}
	t.numeric = true
	t.number, size = using.Parse(format, signs)
	return size
}

func (t *template) fill(v Value) {
	in := t.in
	t.used = true
	if t.numeric {
		t.number.Check() // before the value's type
		in.scratch = in.numbers.AppendUsing(in.scratch[:0], v.Numeric(), t.number)
		in.printText(in.scratch)
		return
	}
	d := v.MustString()
	if in.m.Spend(t.in.Cost.UsingString); t.width > 0 {
		d = in.slice(d, 0, t.width)
	}
	text := in.take(d)
	in.printText(text)
	in.putSpaces(t.width - len(text))
}
