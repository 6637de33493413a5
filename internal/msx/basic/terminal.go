package basic

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
)

var terminalFamily = family{Statements: map[lex.Token]func(*compiler){"INPUT": (*compiler).inputAsText}}

const (
	printerWidth    = 255
	printerLastZone = 238
)

func (in *BASIC) printing() bool { return in.m.Mem[sysvar.PRTFLG] != 0 }

// position returns the address of the column that output has reached.
func (in *BASIC) position() uint16 {
	if in.printing() {
		return sysvar.LPTPOS
	}
	return sysvar.TTYPOS
}

// Write implements run.Host.
func (in *BASIC) Write(text []byte) {
	if in.printing() {
		in.Sense(run.Changes)
	}
	in.m.Console.OutputText(text)
}

// NewLine implements run.Host.
func (in *BASIC) NewLine() {
	in.Write([]byte("\r\n"))
	in.m.Mem[in.position()] = 0
}

// Layout implements run.Host.
func (in *BASIC) Layout() run.Layout {
	mem := &in.m.Mem
	if in.printing() {
		return run.Layout{Column: int(mem[sysvar.LPTPOS]), Room: printerWidth + 1, LastZone: printerLastZone}
	}
	return run.Layout{Column: int(mem[sysvar.TTYPOS]), Room: int(mem[sysvar.LINLEN]) + 1, LastZone: int(mem[sysvar.CLMLST])}
}

// SelectScreen implements run.Host.
func (in *BASIC) SelectScreen() { in.m.Mem[sysvar.PRTFLG] = 0 }

// SelectPrinter implements run.Host.
func (in *BASIC) SelectPrinter() { in.m.Mem[sysvar.PRTFLG] = 1 }

// ReleasePrinter implements run.Host.
func (in *BASIC) ReleasePrinter() {
	if m := in.m; m.Mem[sysvar.LPTPOS] != 0 {
		m.Printer.PrintRaw('\r')
		m.Printer.PrintRaw('\n')
		m.Mem[sysvar.LPTPOS] = 0
	}
	in.SelectScreen()
}

// inputAsText compiles INPUT, which drops to text unless it reads a file.
func (c *compiler) inputAsText() {
	if c.Tok != "#" {
		c.Do(c.in.leaveGraphics)
	}
	c.Input()
}

// leaveGraphics drops to text for an INPUT, and keeps the drawing in case no answer comes.
func (in *BASIC) leaveGraphics() {
	if !in.m.InTextMode() {
		in.drawing = new(in.m.VDP)
	}
	in.m.Screen.ToText()
}

// ReadLine implements run.Host.
func (in *BASIC) ReadLine(question bool) (line []byte, ok bool) {
	read := in.m.Console.ReadInputLine
	if question {
		read = in.m.Console.ReadAnswer
	}
	line, ok = read()
	in.drawing = nil
	return line, ok
}

// WaitKey implements run.Host. CTRL+STOP breaks off the statement.
func (in *BASIC) WaitKey() byte {
	key := in.m.Keyboard.GetKey()
	if in.Broken() {
		in.BreakAt(0)
	}
	return key
}

// Broken implements run.Host.
func (in *BASIC) Broken() bool { return in.m.Mem[sysvar.INTFLG] != 0 && in.m.Keyboard.CheckStop() }
