package run

import (
	"strconv"

	"msxbasic/internal/lex"
	"msxbasic/internal/sysvar"
)

var printFamily = family{statements: map[int]func(*compiler){
	lex.PRINT:  (*compiler).print,
	lex.LPRINT: (*compiler).lprint,
}}

const (
	zoneWidth       = 14
	printerWidth    = 255
	printerLastZone = 238
)

// write sends text to where output goes now: a file, the printer or the screen.
func (in *Interpreter) write(text []byte) {
	if f := in.files.selected; f != nil {
		in.sense(changes)
		in.m.Spend(costFileByte * len(text))
		for _, b := range text {
			f.device.put(b)
		}
		return
	}
	if in.sense(prints); in.printing() {
		in.sense(changes)
	}
	in.m.OutputText(text)
}

func (in *Interpreter) put(b byte) { in.write([]byte{b}) }

func (in *Interpreter) say(text string) { in.write([]byte(text)) }

func (in *Interpreter) putNumber(n int) { in.say(strconv.Itoa(n)) }

func (in *Interpreter) putSpaces(n int) {
	for range n {
		in.m.Spend(costPutSpace)
		in.put(' ')
	}
}

func (in *Interpreter) printing() bool { return in.m.Mem[sysvar.PRTFLG] != 0 }

func (in *Interpreter) selectPrinter() { in.m.Mem[sysvar.PRTFLG] = 1 }

func (in *Interpreter) selectScreen() { in.m.Mem[sysvar.PRTFLG], in.files.selected = 0, nil }

// releasePrinter ends the line that the printer is on.
func (in *Interpreter) releasePrinter() {
	if m := in.m; m.Mem[sysvar.LPTPOS] != 0 {
		m.PrintRaw('\r')
		m.PrintRaw('\n')
		m.Mem[sysvar.LPTPOS] = 0
	}
	in.m.Mem[sysvar.PRTFLG] = 0
}

// position returns the column that output has reached. A file keeps none.
func (in *Interpreter) position() int {
	switch {
	case in.files.selected != nil:
		return 0
	case in.printing():
		return int(in.m.Mem[sysvar.LPTPOS])
	}
	return int(in.m.Mem[sysvar.TTYPOS])
}

func (in *Interpreter) newLine() {
	in.m.Spend(costNewLine)
	in.say("\r\n")
	switch {
	case in.files.selected != nil:
	case in.printing():
		in.m.Mem[sysvar.LPTPOS] = 0
	default:
		in.m.Mem[sysvar.TTYPOS] = 0
	}
}

// freshLine starts a new line on the screen, unless one has just been started.
func (in *Interpreter) freshLine() {
	if in.m.Mem[sysvar.TTYPOS] != 0 {
		in.newLine()
	}
}

func (c *compiler) lprint() {
	c.do(c.in.selectPrinter)
	c.printItems()
}

func (c *compiler) print() {
	if c.tok == '#' {
		c.selectFile(writing)
	}
	c.printItems()
}

func (c *compiler) printItems() {
	in := c.in
	c.spend(costPrint)
	endsLine := true
	for !c.atEnd() {
		endsLine = false
		c.spend(costPrintItem)
		switch {
		case c.accept(lex.USING):
			c.printUsing()
			c.do(in.selectScreen)
			return
		case c.accept(';'):
		case c.accept(','):
			c.do(in.nextZone)
		case c.tok == lex.TAB || c.tok == lex.SPC:
			c.tab()
		default:
			c.printValue(c.trimmedExpression())
			endsLine = true
		}
	}
	if endsLine {
		c.do(in.newLine)
	}
	c.do(in.selectScreen)
}

func (in *Interpreter) nextZone() {
	last := int(in.m.Mem[sysvar.CLMLST])
	if in.printing() {
		last = printerLastZone
	}
	if at := in.position(); at >= last && in.files.selected == nil {
		in.newLine()
	} else {
		in.putSpaces(zoneWidth - at%zoneWidth)
	}
}

// tab compiles TAB( and SPC(.
func (c *compiler) tab() {
	in, relative := c.in, c.tok == lex.SPC
	c.advance()
	defer c.using(stackHeld)()
	count := c.byteValue()
	c.expect(')')
	c.spend(costTab)
	c.do(func() {
		n := count()
		if !relative {
			n -= in.position()
		}
		in.putSpaces(n)
	})
}

func (c *compiler) printValue(e expr) {
	in, evaluate := c.in, e.value()
	c.spend(costPrintValue)
	c.do(func() {
		if v := evaluate(); v.kind == str {
			in.printText(in.take(v.descriptor))
		} else {
			in.printNumber(v)
		}
	})
}

// printText prints a string, or the text of a number.
func (in *Interpreter) printText(text []byte) {
	in.m.Spend(costPrintByte * len(text))
	in.write(text)
}

// printNumber moves a number that does not fit to the next line, whole.
func (in *Interpreter) printNumber(v value) {
	text, width := append(in.format(v), ' '), int(in.m.Mem[sysvar.LINLEN])
	if in.printing() {
		width = printerWidth
	}
	in.m.Spend(costPrintNumber + costLiteralByte*len(text))
	if in.files.selected == nil && in.position()+len(text) > width+1 {
		in.newLine()
	}
	in.printText(text)
}
