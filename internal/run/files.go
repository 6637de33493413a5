package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/sysvar"
)

var fileFamily = family{
	statements: map[int]func(*compiler){
		lex.OPEN:  (*compiler).open,
		lex.CLOSE: (*compiler).close,
		lex.GET:   (*compiler).record,
		lex.PUT:   (*compiler).put,
	},
	functions: map[int]func(*compiler) expr{
		lex.EOF: (*compiler).eof,
		lex.LOC: filePosition(fault.FileNotOpen), lex.LOF: filePosition(fault.FileNotOpen),
		lex.FPOS: filePosition(fault.Internal),
	},
}

// A fileMode is how a file is open, as its control block has it.
type fileMode byte

const (
	closed    fileMode = 0
	reading   fileMode = 1
	writing   fileMode = 2
	random    fileMode = 4
	appending fileMode = 8
)

// controlDevice is the place of the device code in a control block.
const controlDevice = 4

// A device is where an open file's bytes go to or come from.
type device interface {
	put(b byte)
	get() (b byte, ok bool)
	// unget makes the byte that get has just returned the next one again.
	unget(b byte)
	close()
}

// An outputDevice is a device that can only be written to.
type outputDevice func(byte)

func (d outputDevice) put(b byte)      { d(b) }
func (outputDevice) get() (byte, bool) { panic(fault.IllegalFunctionCall) }
func (outputDevice) unget(byte)        {}
func (outputDevice) close()            {}

type file struct {
	number int
	mode   fileMode
	device device
}

type files struct {
	table    [maxFiles + 1]file
	selected *file // takes the place of the screen and the keyboard during a statement
}

func (in *Interpreter) file(number int) *file {
	if number > min(int(in.m.Mem[sysvar.MAXFIL]), maxFiles) {
		panic(fault.BadFileNumber)
	}
	f := &in.files.table[number]
	f.number = number
	return f
}

func (in *Interpreter) openedFile(number int) *file {
	f := in.file(number)
	if f.mode == closed {
		panic(fault.FileNotOpen)
	}
	return f
}

func (in *Interpreter) controlBlock(f *file) uint16 {
	return in.m.Word(in.m.Word(sysvar.FILTAB) + 2*uint16(f.number))
}

// fileNumber parses a file's number, with or without a #.
func (c *compiler) fileNumber() func() int {
	c.accept('#')
	c.spend(costFileNumber)
	return c.byteValue()
}

// selectFile parses the #n, of a PRINT or an INPUT.
func (c *compiler) selectFile(mode fileMode) {
	in, number := c.in, c.fileNumber()
	c.expect(',')
	c.do(func() {
		f := in.openedFile(number())
		if f.mode != mode && f.mode != random {
			panic(fault.BadFileNumber)
		}
		in.files.selected = f
	})
}

func (c *compiler) open() {
	in, name, mode := c.in, c.fileName(), random
	if c.accept(lex.FOR) {
		switch {
		case c.accept(lex.INPUT):
			mode = reading
		case c.accept(lex.OUT):
			c.expect(lex.PUT)
			mode = writing
		default:
			c.expect('A', 'P', 'P', lex.END)
			mode = appending
		}
	}
	c.expect('A', 'S')
	given := c.fileNumber()
	number := c.keep(func() int {
		n := given()
		if n == 0 {
			panic(fault.BadFileNumber)
		}
		return n
	})
	if !c.atEnd() {
		c.fail(fault.Syntax)
	}
	c.spend(costOpen)
	c.do(func() {
		code := name()
		in.openFile(number(), code, mode)
	})
}

// openFile opens the file named in FILNAM.
func (in *Interpreter) openFile(number int, code deviceCode, mode fileMode) *file {
	m, f := in.m, in.file(number)
	if f.mode != closed {
		panic(fault.FileAlreadyOpen)
	}
	control := in.controlBlock(f)
	m.Mem[control+controlDevice] = byte(code)
	switch {
	case code == cassetteDevice:
		f.device = in.openCassette(control, mode)
	case mode == reading || mode == appending:
		panic(fault.BadFileName)
	case code == printerDevice:
		f.device = outputDevice(m.PrintChar)
	case code == screenDevice:
		f.device = outputDevice(m.PutChar)
	default:
		f.device = outputDevice(in.putGraphicChar)
	}
	f.mode, m.Mem[control] = mode, byte(mode)
	return f
}

func (in *Interpreter) putGraphicChar(b byte) {
	if in.m.InTextMode() {
		panic(fault.IllegalFunctionCall)
	}
	in.m.PutGraphicChar(b)
}

func (c *compiler) close() {
	in := c.in
	if c.atEnd() {
		c.do(in.closeFiles)
		return
	}
	for more := true; more; more = c.accept(',') {
		number := c.fileNumber()
		c.do(func() { in.closeFile(in.file(number())) })
	}
}

func (in *Interpreter) closeFile(f *file) {
	if f.mode != closed {
		in.m.Spend(costClose)
		f.mode, in.files.selected = closed, nil
		f.device.close()
		in.m.Mem[in.controlBlock(f)] = byte(closed)
	}
}

func (in *Interpreter) closeFiles() {
	for n := maxFiles; n >= 0; n-- {
		in.closeFile(&in.files.table[n])
	}
}

func (c *compiler) eof() expr {
	in, number := c.in, c.toByte(c.argument())
	c.spend(costEOF)
	return truthExpr(func() bool {
		d := in.openedFile(number()).device
		b, ok := d.get()
		if ok {
			d.unget(b)
		}
		return !ok
	})
}

// filePosition compiles LOC, LOF and FPOS, which no device of this machine supports.
func filePosition(ifClosed fault.Code) func(*compiler) expr {
	return func(c *compiler) expr {
		in, number := c.in, c.toByte(c.argument())
		return intExpr(func() int {
			if in.file(number()).mode == closed {
				panic(ifClosed)
			}
			panic(fault.IllegalFunctionCall)
		})
	}
}

func (c *compiler) put() {
	if c.accept(lex.SPRITE) {
		c.putSprite()
	} else {
		c.record()
	}
}

// record compiles GET and PUT on a file, which no device of this machine supports.
func (c *compiler) record() {
	if c.tok == lex.SPRITE {
		c.absent()
	}
	in, number := c.in, c.fileNumber()
	c.do(func() {
		in.openedFile(number())
		panic(fault.SequentialOnly)
	})
}
