package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
)

var fileFamily = family{
	Statements: map[lex.Token]func(*compiler){
		"OPEN": (*compiler).open,
		"GET":  (*compiler).record,
		"PUT":  (*compiler).put,
	},
	Functions: map[lex.Token]func(*compiler) run.Expr{
		"LOC": filePosition(fault.FileNotOpen), "LOF": filePosition(fault.FileNotOpen),
		"FPOS": filePosition(fault.Internal),
	},
}

// controlDevice is the place of the device code in a control block.
const controlDevice = 4

// An outputDevice is a device that can only be written to.
type outputDevice func(byte)

func (d outputDevice) Put(b byte) { d(b) }

func (outputDevice) Get() (byte, bool) { panic(fault.IllegalFunctionCall) }

func (outputDevice) Unget(byte) {}
func (outputDevice) Close()     {}

func (in *BASIC) controlBlock(f *run.File) uint16 {
	return in.m.Word(in.m.Word(sysvar.FILTAB) + 2*uint16(f.Number))
}

func (c *compiler) open() {
	in, name, mode := c.in, c.fileName(), run.RandomAccess
	if c.Accept("FOR") {
		switch {
		case c.Accept("INPUT"):
			mode = run.Reading
		case c.Accept("OUT"):
			c.Expect("PUT")
			mode = run.Writing
		default:
			c.Expect("A", "P", "P", "END")
			mode = run.Appending
		}
	}
	c.Expect("A", "S")
	given := c.FileNumber()
	number := c.Keep(func() int {
		n := given()
		if n == 0 {
			panic(fault.BadFileNumber)
		}
		return n
	})
	if !c.AtEnd() {
		c.Fail(fault.Syntax)
	}
	c.Spend(costOpen)
	c.Do(func() {
		code := name()
		in.openFile(number(), code, mode)
	})
}

// openFile opens the file named in FILNAM.
func (in *BASIC) openFile(number int, code deviceCode, mode run.FileMode) *run.File {
	m, f := in.m, in.File(number)
	if f.Mode != run.Closed {
		panic(fault.FileAlreadyOpen)
	}
	control := in.controlBlock(f)
	m.Mem[control+controlDevice] = byte(code)
	switch {
	case code == cassetteDevice:
		f.Device = in.openCassette(control, mode)
	case mode == run.Reading || mode == run.Appending:
		panic(fault.BadFileName)
	case code == printerDevice:
		f.Device = outputDevice(m.Printer.PrintChar)
	case code == screenDevice:
		f.Device = outputDevice(m.Console.PutChar)
	default:
		f.Device = outputDevice(in.putGraphicChar)
	}
	f.Mode, f.Device, m.Mem[control] = mode, controlled{f.Device, in, f}, byte(mode)
	return f
}

func (in *BASIC) putGraphicChar(b byte) {
	if in.m.InTextMode() {
		panic(fault.IllegalFunctionCall)
	}
	in.m.Graphics.PutGraphicChar(b)
}

// filePosition compiles LOC, LOF and FPOS, which no device of this machine supports.
func filePosition(ifClosed fault.Code) func(*compiler) run.Expr {
	return func(c *compiler) run.Expr {
		in, number := c.in, c.ToByte(c.Argument())
		return run.IntExpr(func() int {
			if in.File(number()).Mode == run.Closed {
				panic(ifClosed)
			}
			panic(fault.IllegalFunctionCall)
		})
	}
}

func (c *compiler) put() {
	if c.Accept("SPRITE") {
		c.putSprite()
	} else {
		c.record()
	}
}

// record compiles GET and PUT on a file, which no device of this machine supports.
func (c *compiler) record() {
	if c.Tok == "SPRITE" {
		c.absent()
	}
	in, number := c.in, c.FileNumber()
	c.Do(func() {
		in.OpenedFile(number())
		panic(fault.SequentialOnly)
	})
}

// A controlled is a device whose file's control block says whether it is open.
type controlled struct {
	run.Device
	in   *BASIC
	File *run.File
}

func (d controlled) Close() {
	d.Device.Close()
	d.in.m.Mem[d.in.controlBlock(d.File)] = byte(run.Closed)
}
