package run

import (
	"cmp"
	"math"
	"strconv"

	"msxbasic/internal/lex"
)

var printFamily = Family{Statements: map[lex.Token]func(*Compiler){
	"PRINT":  (*Compiler).print,
	"LPRINT": (*Compiler).lprint,
}}

// Send sends text to where output goes now: a file, the printer or the screen.
func (in *Interpreter) Send(text []byte) {
	if f := in.files.selected; f != nil {
		in.Sense(Changes)
		in.m.Spend(in.Cost.FileByte * len(text))
		for _, b := range text {
			f.Device.Put(b)
		}
		return
	}
	in.Sense(Prints)
	in.host.Write(text)
}

// Put sends one character.
func (in *Interpreter) Put(b byte) { in.Send([]byte{b}) }

// Say sends a message.
func (in *Interpreter) Say(text string) { in.Send([]byte(text)) }

// PutNumber sends the digits of a number.
func (in *Interpreter) PutNumber(n int) { in.Say(strconv.Itoa(n)) }

func (in *Interpreter) putSpaces(n int) {
	for range n {
		in.m.Spend(in.Cost.PutSpace)
		in.Put(' ')
	}
}

// Deselect ends a statement's use of another device.
func (in *Interpreter) Deselect() {
	in.files.selected = nil
	in.host.SelectScreen()
}

// layout returns the state of the line that output goes to. A file keeps no column.
func (in *Interpreter) layout() Layout {
	if in.files.selected != nil {
		return Layout{Room: math.MaxInt, LastZone: math.MaxInt}
	}
	return in.host.Layout()
}

// EndLine ends the line that output is on.
func (in *Interpreter) EndLine() {
	if in.m.Spend(in.Cost.NewLine); in.files.selected != nil {
		in.Say("\r\n")
		return
	}
	in.Sense(Prints)
	in.host.NewLine()
}

// FreshLine starts a new line, unless one has just been started.
func (in *Interpreter) FreshLine() {
	if in.layout().Column != 0 {
		in.EndLine()
	}
}

func (in *Interpreter) nextZone() {
	if l := in.layout(); l.Record {
		in.Put(',')
	} else if l.Column >= l.LastZone {
		in.EndLine()
	} else {
		in.putSpaces(in.Rules.ZoneWidth - l.Column%in.Rules.ZoneWidth)
	}
}

func (c *Compiler) lprint() {
	c.Do(c.in.host.SelectPrinter)
	c.PrintItems()
}

func (c *Compiler) print() {
	if c.Tok == "#" {
		c.selectFile(Writing)
	}
	c.PrintItems()
}

// PrintItems compiles the list of a PRINT, for the device that is selected.
func (c *Compiler) PrintItems() {
	in := c.in
	c.Spend(c.Cost.Print)
	endsLine := true
	for !c.AtEnd() {
		endsLine = false
		c.Spend(c.Cost.PrintItem)
		switch {
		case c.Accept("USING"):
			c.printUsing()
			c.Do(in.Deselect)
			return
		case c.Accept(";"):
		case c.Accept(","):
			c.Do(in.nextZone)
		case c.Tok == "TAB(" || c.Tok == "SPC(":
			c.tab()
		default:
			c.printValue(c.trimmedExpression())
			endsLine = true
		}
	}
	if endsLine {
		c.Do(in.EndLine)
	}
	c.Do(in.Deselect)
}

// tab compiles TAB( and SPC(.
func (c *Compiler) tab() {
	in, relative := c.in, c.Tok == "SPC("
	c.Advance()
	defer c.Using(c.Room.Tab)()
	count := c.Byte()
	c.Expect(")")
	c.Spend(c.Cost.Tab)
	c.Do(func() {
		n, l := count(), in.layout()
		if Insist(!l.Record); !relative {
			n = n%cmp.Or(in.Rules.TabWrap, n+1) - l.Column
		}
		in.putSpaces(n)
	})
}

func (c *Compiler) printValue(e Expr) {
	in, evaluate := c.in, e.Value()
	c.Spend(c.Cost.PrintValue)
	c.Do(func() {
		if v := evaluate(); v.Kind == String {
			in.printText(in.take(v.descriptor))
		} else {
			in.printNumber(v)
		}
	})
}

// printText prints a string, or the text of a number.
func (in *Interpreter) printText(text []byte) {
	in.m.Spend(in.Cost.PrintByte * len(text))
	in.Send(text)
}

// printNumber moves a number that does not fit to the next line, whole.
func (in *Interpreter) printNumber(v Value) {
	text := append(in.format(v), ' ')
	in.m.Spend(in.Cost.PrintNumber + in.Cost.LiteralByte*len(text))
	if l := in.layout(); l.Column+len(text) > l.Room {
		in.EndLine()
	}
	in.printText(text)
}

// Column compiles POS or its kin, which evaluate any operand and ignore it. The work area has the column at addr.
func (c *Compiler) Column(addr uint16) Expr {
	operand, column := c.Argument().Value(), &c.m.Mem[addr]
	return IntExpr(func() int {
		operand()
		return int(*column)
	})
}
