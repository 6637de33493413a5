package basic

import (
	"math"

	"msxbasic/internal/run"
	"msxbasic/internal/trs80/console"
	"msxbasic/internal/trs80/sysvar"
)

const (
	printerWidth    = 132
	printerLastZone = 112
)

// Write implements run.Host.
func (in *BASIC) Write(text []byte) {
	if in.m.Mem[sysvar.PRTFLG] != sysvar.ToScreen {
		in.Sense(run.Changes)
	}
	in.m.Console.Output(text)
}

// NewLine implements run.Host.
func (in *BASIC) NewLine() { in.Write([]byte{'\r'}) }

// Layout implements run.Host.
func (in *BASIC) Layout() run.Layout {
	switch mem := &in.m.Mem; {
	case mem[sysvar.PRTFLG] == sysvar.ToScreen:
		return run.Layout{Column: int(mem[sysvar.TTYPOS]), Room: int(mem[sysvar.LINLEN]), LastZone: int(mem[sysvar.CLMLST])}
	case mem[sysvar.PRTFLG] < sysvar.ToTape:
		return run.Layout{Column: int(mem[sysvar.LPTPOS]), Room: printerWidth, LastZone: printerLastZone}
	}
	return run.Layout{Room: math.MaxInt, Record: true}
}

// SelectScreen implements run.Host.
func (in *BASIC) SelectScreen() {
	if in.m.Mem[sysvar.PRTFLG] >= sysvar.ToTape {
		in.stopTape()
	}
	in.m.Mem[sysvar.PRTFLG] = sysvar.ToScreen
}

// SelectPrinter implements run.Host.
func (in *BASIC) SelectPrinter() { in.m.Mem[sysvar.PRTFLG] = sysvar.ToPrinter }

// ReleasePrinter implements run.Host.
func (in *BASIC) ReleasePrinter() {
	if in.m.Mem[sysvar.PRTFLG] = sysvar.ToScreen; in.m.Mem[sysvar.LPTPOS] != 0 {
		in.m.Console.Print('\r')
	}
}

// ReadLine implements run.Host.
func (in *BASIC) ReadLine(question bool) (line []byte, ok bool) {
	m := in.m
	if question {
		in.Write([]byte("? "))
	}
	m.Mem[sysvar.LastKey], m.Mem[sysvar.TTYPOS], in.editing = 0, 0, true
	defer func() { in.editing = false }()
	line, ok = m.Console.ReadLine(console.MaxLine)
	copy(m.Mem[sysvar.BUF:], append(line, 0))
	in.Attend()
	return line, ok
}

// Editing implements system.Prompter.
func (in *BASIC) Editing() bool { return in.editing }
