package run

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

var memoryFamily = family{
	statements: map[int]func(*compiler){
		lex.CLEAR: (*compiler).clear,
		lex.MAX:   (*compiler).maxFiles,
		lex.POKE:  (*compiler).poke,
		lex.OUT:   (*compiler).out,
		lex.WAIT:  (*compiler).wait,
	},
	functions: map[int]func(*compiler) expr{
		lex.FRE:    (*compiler).fre,
		lex.VARPTR: (*compiler).varptr,
		lex.PEEK:   (*compiler).peek,
		lex.INP:    (*compiler).inp,
	},
}

const (
	// fileControlSize is the bytes before a file's buffer.
	fileControlSize = 9
	// fileSize is all that a file takes: its place in the table, its control block and its buffer.
	fileSize = 2 + fileControlSize + 256
	maxFiles = 15
	// leastRoom is what CLEAR must leave between the program and the stack.
	leastRoom = 160
)

// layOutMemory puts the files, string space and the stack below the top of memory.
func (in *Interpreter) layOutMemory(top uint16, files, stringSpace int) {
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
		m.Mem[control] = byte(closed)
		control += fileSize - 2
	}
}

func (in *Interpreter) stringSpaceSize() int {
	return int(in.m.Word(sysvar.MEMSIZ) - in.m.Word(sysvar.STKTOP))
}

// moveLimits is CLEAR or MAXFILES with new sizes.
func (in *Interpreter) moveLimits(top uint16, files, stringSpace int) {
	if int(top)-(files+1)*fileSize-stringSpace < int(in.m.Word(sysvar.VARTAB))+leastRoom {
		in.outOfMemory()
	}
	in.closeFiles()
	in.layOutMemory(top, files, stringSpace)
	in.clear()
}

// clear forgets all but the program.
func (in *Interpreter) clear() {
	m := in.m
	m.Spend(costClear)
	m.ClearTraps()
	in.setDefaultKind(0, letters-1, double)
	bcd.ResetSeed(in.seed())
	m.Mem[sysvar.ONEFLG] = 0
	m.SetWord(sysvar.ONELIN, 0)
	m.SetWord(sysvar.OLDTXT, 0)
	m.SetWord(sysvar.FRETOP, m.Word(sysvar.MEMSIZ))
	m.SetWord(sysvar.DATPTR, m.Word(sysvar.TXTTAB)-1)
	in.clearVariables()
	in.closeFiles()
	in.stack.cut(0)
	in.dropTemporaries()
	in.releasePrinter()
	in.selectScreen()
}

func (c *compiler) clear() {
	in, m := c.in, c.m
	if c.atEnd() {
		c.do(in.clear)
		return
	}
	size := c.natural()
	c.spend(costLayOut)
	if c.atEnd() {
		c.do(func() { in.moveLimits(m.Word(sysvar.HIMEM), int(m.Mem[sysvar.MAXFIL]), size()) })
		return
	}
	c.expect(',')
	top := within(c.address(), machine.RAMStart, sysvar.RDPRIM)
	if !c.atEnd() {
		c.fail(fault.Syntax)
	}
	c.do(func() {
		size := size()
		in.moveLimits(uint16(top()), int(m.Mem[sysvar.MAXFIL]), size)
		// The machine starts string space one byte too high here, until the first collection.
		m.SetWord(sysvar.FRETOP, m.Word(sysvar.MEMSIZ)+1)
	})
}

func (c *compiler) maxFiles() {
	c.expect(lex.FILES, lex.Equal)
	in, count := c.in, c.byteValue()
	if !c.atEnd() {
		c.fail(fault.Syntax)
	}
	count = within(count, 0, maxFiles)
	c.spend(costLayOut)
	c.do(func() { in.moveLimits(in.m.Word(sysvar.HIMEM), count(), in.stringSpaceSize()) })
}

func (c *compiler) fre() expr {
	in, depth := c.in, c.depth+stackExpression
	operand := c.argument().value()
	c.spend(costFre)
	return numberExpr(single, func() bcd.Number {
		if v := operand(); v.kind == str {
			in.free(v.descriptor)
			in.collectGarbage()
			return in.math.FromInt(in.stringRoom())
		}
		return in.math.FromInt(in.stackRoom() - depth)
	})
}

func (c *compiler) varptr() expr {
	defer c.using(stackInList + stackHeld)()
	c.expect('(')
	c.spend(costVarptr)
	in := c.in
	var address func() uint16
	if c.accept('#') {
		n := c.byteValue()
		address = func() uint16 { return in.controlBlock(in.file(n())) }
	} else if r := c.reference(); r.array != nil {
		address = func() uint16 { return in.elementAddress(r.array, r.index()) }
	} else {
		address = func() uint16 {
			if !r.variable.exists {
				panic(fault.IllegalFunctionCall)
			}
			return in.variableAddress(r.variable)
		}
	}
	c.expect(')')
	return intExpr(func() int { return int(int16(address())) })
}

func (c *compiler) peek() expr {
	in, address := c.in, c.toAddress(c.argument())
	c.spend(costPeek)
	return intExpr(func() int {
		addr := uint16(address())
		if addr >= sysvar.RDPRIM {
			in.sense(senseOfAddress(addr))
		}
		return int(in.m.Peek(addr))
	})
}

func (c *compiler) poke() {
	defer c.using(stackHeld)()
	in, m, address := c.in, c.m, c.address()
	c.expect(',')
	data := c.byteValue()
	c.spend(costPoke)
	c.do(func() {
		addr, b := uint16(address()), byte(data())
		before := m.Mem[addr]
		if m.Poke(addr, b); m.Mem[addr] != before {
			in.sense(changes)
		}
		if addr >= sysvar.RDPRIM {
			in.attention = 0
		}
	})
}

func (c *compiler) inp() expr {
	in, port := c.in, c.toAddress(c.argument())
	c.spend(costInp)
	return intExpr(func() int { return in.readPort(port()) })
}

func (in *Interpreter) readPort(port int) int {
	in.sense(senseOfPort(byte(port)))
	return int(in.m.In(byte(port)))
}

func (c *compiler) out() {
	defer c.using(stackPort)()
	in, port := c.in, c.address()
	c.expect(',')
	data := c.byteValue()
	c.spend(costOut)
	c.do(func() {
		p, b := byte(port()), byte(data())
		in.m.Sync()
		in.sense(senseOfPort(p) &^ readsKeys)
		in.m.Out(p, b)
	})
}

func (c *compiler) wait() {
	defer c.using(stackPort)()
	in, port := c.in, c.address()
	c.expect(',')
	mask, flip := c.byteValue(), fixed(0)
	if !c.atEnd() {
		c.expect(',')
		flip = c.byteValue()
	}
	c.spend(costOut)
	c.do(func() {
		p, and, xor := port(), mask(), flip()
		in.await(byte(p), func() bool { return (in.readPort(p)^xor)&and != 0 })
	})
}
