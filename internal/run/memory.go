package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var memoryFamily = Family{
	Statements: map[lex.Token]func(*Compiler){
		"POKE": (*Compiler).poke,
		"OUT":  (*Compiler).out,
	},
	Functions: map[lex.Token]func(*Compiler) Expr{
		"FRE":    (*Compiler).fre,
		"VARPTR": (*Compiler).Varptr,
		"PEEK":   (*Compiler).peek,
		"INP":    (*Compiler).inp,
	},
}

// ClearAll forgets all but the program.
func (in *Interpreter) ClearAll() {
	m := in.m
	m.Spend(in.Cost.Clear)
	in.host.Clear()
	in.setDefaultKind(0, Letters-1, in.Rules.DefaultKind)
	m.Mem[in.At.ONEFLG] = 0
	m.SetWord(in.At.ONELIN, 0)
	m.SetWord(in.At.OLDTXT, 0)
	m.SetWord(in.At.FRETOP, m.Word(in.At.MEMSIZ))
	m.SetWord(in.At.DATPTR, m.Word(in.At.TXTTAB)-1)
	in.clearVariables()
	in.CloseFiles()
	in.stack.cut(0)
	in.dropTemporaries()
	in.host.ReleasePrinter()
	in.Deselect()
}

func (c *Compiler) fre() Expr {
	in, depth := c.in, c.Depth+c.Room.Expression
	operand := c.Argument().Value()
	c.Spend(c.Cost.Fre)
	return RealExpr(Single, func() Cell {
		if v := operand(); v.Kind == String {
			in.Free(v.descriptor)
			in.collectGarbage()
			return in.Unsigned(in.stringRoom())
		}
		return in.Unsigned(in.StackRoom() - depth)
	})
}

// Varptr compiles VARPTR of a variable or an element.
func (c *Compiler) Varptr() Expr {
	defer c.Using(c.Room.Varptr)()
	c.Expect("(")
	c.Spend(c.Cost.Varptr)
	in := c.in
	var address func() uint16
	if r := c.reference(); r.array != nil {
		address = func() uint16 { return in.elementAddress(r.array, r.index()) }
	} else {
		address = func() uint16 {
			if !r.variable.exists {
				panic(fault.IllegalFunctionCall)
			}
			return in.variableAddress(r.variable)
		}
	}
	c.Expect(")")
	return IntExpr(func() int { return int(int16(address())) })
}

func (c *Compiler) peek() Expr {
	in, address := c.in, c.toAddress(c.Argument())
	c.Spend(c.Cost.Peek)
	return IntExpr(func() int { return int(in.host.Peek(uint16(address()))) })
}

func (c *Compiler) poke() {
	defer c.Using(Held)()
	in, m, address := c.in, c.m, c.Address()
	c.Expect(",")
	data := c.Byte()
	c.Spend(c.Cost.Poke)
	c.Do(func() {
		addr, b := uint16(address()), byte(data())
		before := m.Mem[addr]
		if in.host.Poke(addr, b); m.Mem[addr] != before {
			in.Sense(Changes)
		}
	})
}

func (c *Compiler) toPort(e Expr) func() int {
	if c.Rules.BytePorts {
		return c.ToByte(e)
	}
	return c.toAddress(e)
}

func (c *Compiler) inp() Expr {
	in, port := c.in, c.toPort(c.Argument())
	c.Spend(c.Cost.Inp)
	return IntExpr(func() int { return int(in.host.In(byte(port()))) })
}

func (c *Compiler) out() {
	defer c.Using(c.Room.Port)()
	in, port := c.in, c.Keep(c.toPort(c.Expression()))
	c.Expect(",")
	data := c.Byte()
	c.Spend(c.Cost.Out)
	c.Do(func() {
		p, b := byte(port()), byte(data())
		in.m.Sync()
		in.host.Out(p, b)
	})
}
