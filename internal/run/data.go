package run

import (
	"bytes"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
)

var dataFamily = Family{Statements: map[lex.Token]func(*Compiler){
	"DATA":    (*Compiler).data,
	"READ":    (*Compiler).read,
	"RESTORE": (*Compiler).restore,
}}

func (c *Compiler) data() {
	c.Spend(c.Cost.Rem)
	c.SkipTo(':')
}

func (c *Compiler) restore() {
	in, m := c.in, c.m
	if c.AtEnd() || c.Rules.BareRestore {
		c.Do(func() { m.SetWord(in.At.DATPTR, m.Word(in.At.TXTTAB)-1) })
		return
	}
	number := c.LineNumber()
	c.Do(func() { m.SetWord(in.At.DATPTR, in.SearchFrom(0, number)-1) })
}

// read compiles READ. The position in the data moves on only if every variable gets its value.
func (c *Compiler) read() {
	in, m := c.in, c.m
	var at uint16
	c.Do(func() { at = m.Word(in.At.DATPTR) })
	for {
		r := c.target()
		c.Spend(c.Cost.ReadItem + c.Cost.Let[r.Kind])
		c.Do(func() {
			to := r.locate()
			if m.Mem[at] != ',' {
				at = in.findData(at)
			}
			next, ok := in.readItem(at+1, to, r.Kind, ",:")
			if at = next; !ok {
				in.raiseIn(m.Word(in.At.DATLIN), fault.Syntax)
			}
		})
		if c.AtEnd() {
			break
		}
		c.Expect(",")
	}
	c.Do(func() { m.SetWord(in.At.DATPTR, at) })
}

// findData returns the address of the first DATA token in a statement that begins after addr.
func (in *Interpreter) findData(addr uint16) uint16 {
	m := in.m
	for {
		rest := in.skipText(addr, ':')
		m.Spend(in.Cost.FindData + rest.cost)
		if addr = rest.end; m.Mem[addr] == 0 {
			if m.Word(addr+1) == 0 {
				panic(fault.OutOfData)
			}
			m.Spend(in.Cost.DataLine)
			m.SetWord(in.At.DATLIN, m.Word(addr+3))
			addr += lineHeader
		}
		if addr = in.skipBlanks(addr + 1); in.tokenAt(addr) == "DATA" {
			return addr
		}
	}
}

func (in *Interpreter) skipBlanks(addr uint16) uint16 {
	for ; IsBlank(in.m.Mem[addr]); addr++ {
		in.m.Spend(in.Cost.Space)
	}
	return addr
}

// readItem gives a variable the item at addr, in a DATA statement or a reply to INPUT. A string
// without quotes ends at one of the stops. It returns the address of what follows the item,
// and whether that may follow an item.
func (in *Interpreter) readItem(addr uint16, to *Cell, k Kind, stops string) (next uint16, ok bool) {
	addr = in.skipBlanks(addr)
	text := in.restOfLine(addr)
	if k == String {
		skipped := 0
		if len(text) > 0 && text[0] == '"' {
			addr, text, stops, skipped = addr+1, text[1:], `"`, 1
		}
		length := bytes.IndexAny(text, stops)
		if length < 0 {
			length, skipped = len(text), 0
		}
		if length > maxString {
			panic(fault.StringTooLong)
		}
		in.m.Spend(in.Cost.LiteralByte * length)
		in.assignString(to, in.temporary(StringCell(addr, length)))
		addr += uint16(length + skipped)
	} else {
		v, used, err := in.parseNumber(text, k)
		if err != 0 {
			panic(err)
		}
		*to = in.Convert(v, k)
		addr += uint16(used)
	}
	next = in.skipBlanks(addr)
	b := in.m.Mem[next]
	return next, b == 0 || b == ':' || b == ','
}
