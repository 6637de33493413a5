package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var fileFamily = Family{
	Statements: map[lex.Token]func(*Compiler){
		"CLOSE": (*Compiler).close,
	},
	Functions: map[lex.Token]func(*Compiler) Expr{
		"EOF": (*Compiler).eof,
	},
}

// A FileMode is how a file is open, as Microsoft's control blocks have it.
type FileMode byte

// The modes.
const (
	Closed       FileMode = 0
	Reading      FileMode = 1
	Writing      FileMode = 2
	RandomAccess FileMode = 4
	Appending    FileMode = 8
)

// A Device is where an open file's bytes go to or come from.
type Device interface {
	Put(b byte)
	Get() (b byte, ok bool)
	// Unget makes the byte that Get has just returned the next one again.
	Unget(b byte)
	Close()
}

// MaxFiles is the highest number that a file can have.
const MaxFiles = 15

// A File is one of the numbers under which a device can be open.
type File struct {
	Number int
	Mode   FileMode
	Device Device
}

type files struct {
	table    [MaxFiles + 1]File
	selected *File // takes the place of the screen and the keyboard during a statement
}

// File returns the file with a number, open or not.
func (in *Interpreter) File(number int) *File {
	if number > min(int(in.m.Mem[in.At.MAXFIL]), MaxFiles) {
		panic(fault.BadFileNumber)
	}
	f := &in.files.table[number]
	f.Number = number
	return f
}

// OpenedFile returns the file with a number, which must be open.
func (in *Interpreter) OpenedFile(number int) *File {
	f := in.File(number)
	if f.Mode == Closed {
		panic(fault.FileNotOpen)
	}
	return f
}

// FileNumber parses a file's number, with or without a #.
func (c *Compiler) FileNumber() func() int {
	c.Accept("#")
	c.Spend(c.Cost.FileNumber)
	return c.Byte()
}

// selectFile parses the #n, of a PRINT or an INPUT.
func (c *Compiler) selectFile(mode FileMode) {
	in, number := c.in, c.FileNumber()
	c.Expect(",")
	c.Do(func() {
		f := in.OpenedFile(number())
		if f.Mode != mode && f.Mode != RandomAccess {
			panic(fault.BadFileNumber)
		}
		in.files.selected = f
	})
}

func (c *Compiler) close() {
	in := c.in
	if c.AtEnd() {
		c.Do(in.CloseFiles)
		return
	}
	for more := true; more; more = c.Accept(",") {
		number := c.FileNumber()
		c.Do(func() { in.closeFile(in.File(number())) })
	}
}

func (in *Interpreter) closeFile(f *File) {
	if f.Mode != Closed {
		in.m.Spend(in.Cost.Close)
		f.Mode, in.files.selected = Closed, nil
		f.Device.Close()
	}
}

// CloseFiles closes them all.
func (in *Interpreter) CloseFiles() {
	for n := MaxFiles; n >= 0; n-- {
		in.closeFile(&in.files.table[n])
	}
}

func (c *Compiler) eof() Expr {
	in, number := c.in, c.ToByte(c.Argument())
	c.Spend(c.Cost.EOF)
	return TruthExpr(func() bool {
		d := in.OpenedFile(number()).Device
		b, ok := d.Get()
		if ok {
			d.Unget(b)
		}
		return !ok
	})
}
