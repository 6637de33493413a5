package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
)

var memoryFamily = family{
	Statements: map[lex.Token]func(*compiler){
		"CLEAR": (*compiler).clear,
		"MAX":   (*compiler).maxFiles,
		"WAIT":  (*compiler).wait,
	},
	Functions: map[lex.Token]func(*compiler) run.Expr{"VARPTR": (*compiler).addressOf},
}

const (
	// fileControlSize is the bytes before a file's buffer.
	fileControlSize = 9
	// fileSize is all that a file takes: its place in the table, its control block and its buffer.
	fileSize           = 2 + fileControlSize + 256
	defaultStringSpace = 200
	// leastRoom is what CLEAR must leave between the program and the stack.
	leastRoom = 160
)

// layOutMemory puts the files, string space and the stack below the top of memory.
func (in *BASIC) layOutMemory(top uint16, files, stringSpace int) {
	m := in.m
	table := top - uint16((files+1)*fileSize)
	m.Mem[sysvar.MAXFIL] = byte(files)
	m.SetWord(sysvar.HIMEM, top)
	m.SetWord(sysvar.FILTAB, table)
	m.SetWord(sysvar.MEMSIZ, table-2)
	m.SetWord(sysvar.STKTOP, table-2-uint16(stringSpace))
	control := table + 2*uint16(files+1)
	m.SetWord(sysvar.NULBUF, control+fileControlSize)
	for n := range uint16(files + 1) {
		m.SetWord(table+2*n, control)
		m.Mem[control] = byte(run.Closed)
		control += fileSize - 2
	}
}

func (in *BASIC) stringSpaceSize() int {
	return int(in.m.Word(sysvar.MEMSIZ) - in.m.Word(sysvar.STKTOP))
}

// moveLimits is CLEAR or MAXFILES with new sizes.
func (in *BASIC) moveLimits(top uint16, files, stringSpace int) {
	if int(top)-(files+1)*fileSize-stringSpace < int(in.m.Word(sysvar.VARTAB))+leastRoom {
		in.OutOfMemory()
	}
	in.CloseFiles()
	in.layOutMemory(top, files, stringSpace)
	in.ClearAll()
}

func (c *compiler) clear() {
	in, m := c.in, c.m
	if c.AtEnd() {
		c.Do(in.ClearAll)
		return
	}
	size := c.Natural()
	c.Spend(costLayOut)
	if c.AtEnd() {
		c.Do(func() { in.moveLimits(m.Word(sysvar.HIMEM), int(m.Mem[sysvar.MAXFIL]), size()) })
		return
	}
	c.Expect(",")
	top := run.Within(c.Address(), board.RAMStart, sysvar.RDPRIM)
	if !c.AtEnd() {
		c.Fail(fault.Syntax)
	}
	c.Do(func() {
		size := size()
		in.moveLimits(uint16(top()), int(m.Mem[sysvar.MAXFIL]), size)
		// The machine starts string space one byte too high here, until the first collection.
		m.SetWord(sysvar.FRETOP, m.Word(sysvar.MEMSIZ)+1)
	})
}

func (c *compiler) maxFiles() {
	c.Expect("FILES", "=")
	in, count := c.in, c.Byte()
	if !c.AtEnd() {
		c.Fail(fault.Syntax)
	}
	count = run.Within(count, 0, run.MaxFiles)
	c.Spend(costLayOut)
	c.Do(func() { in.moveLimits(in.m.Word(sysvar.HIMEM), count(), in.stringSpaceSize()) })
}

func (c *compiler) wait() {
	defer c.Using(c.Room.Port)()
	in, port := c.in, c.Address()
	c.Expect(",")
	mask, flip := c.Byte(), run.Fixed(0)
	if !c.AtEnd() {
		c.Expect(",")
		flip = c.Byte()
	}
	c.Spend(c.Cost.Out)
	c.Do(func() {
		p, and, xor := port(), mask(), flip()
		in.await(byte(p), func() bool { return (int(in.In(byte(p)))^xor)&and != 0 })
	})
}

// addressOf compiles VARPTR, which takes a file too.
func (c *compiler) addressOf() run.Expr {
	if c.Tok != "(" || c.m.Mem[c.after()] != '#' {
		return c.Varptr()
	}
	defer c.Using(c.Room.Varptr)()
	c.Expect("(")
	c.Accept("#")
	c.Spend(c.Cost.Varptr)
	in, n := c.in, c.Byte()
	c.Expect(")")
	return run.IntExpr(func() int { return int(int16(in.controlBlock(in.File(n())))) })
}

// after returns the address of what follows the current token, which has one byte, and its blanks.
func (c *compiler) after() uint16 {
	addr := c.Pos + 1
	for run.IsBlank(c.m.Mem[addr]) {
		addr++
	}
	return addr
}

// Peek implements run.Host.
func (in *BASIC) Peek(addr uint16) byte {
	if addr >= sysvar.RDPRIM {
		in.Sense(senseOfAddress(addr))
	}
	return in.m.Peek(addr)
}

// Poke implements run.Host.
func (in *BASIC) Poke(addr uint16, b byte) {
	if in.m.Poke(addr, b); addr >= sysvar.RDPRIM {
		in.Attend()
	}
}

// In implements run.Host.
func (in *BASIC) In(port byte) byte {
	in.Sense(senseOfPort(port))
	return in.m.In(port)
}

// Out implements run.Host.
func (in *BASIC) Out(port, b byte) {
	in.Sense(senseOfPort(port) &^ run.ReadsKeys)
	in.m.Out(port, b)
}
