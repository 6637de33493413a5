package run

import (
	"bytes"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/sysvar"
)

var dataFamily = family{statements: map[int]func(*compiler){
	lex.DATA:    (*compiler).data,
	lex.READ:    (*compiler).read,
	lex.RESTORE: (*compiler).restore,
}}

func (c *compiler) data() {
	c.spend(costRem)
	c.skipTo(':')
}

func (c *compiler) restore() {
	in, m := c.in, c.m
	if c.atEnd() {
		c.do(func() { m.SetWord(sysvar.DATPTR, m.Word(sysvar.TXTTAB)-1) })
		return
	}
	number := c.lineNumber()
	c.do(func() { m.SetWord(sysvar.DATPTR, in.searchFrom(0, number)-1) })
}

// read compiles READ. The position in the data moves on only if every variable gets its value.
func (c *compiler) read() {
	in, m := c.in, c.m
	var at uint16
	c.do(func() { at = m.Word(sysvar.DATPTR) })
	for {
		r := c.target()
		c.spend(costReadItem + costLet[r.kind])
		c.do(func() {
			to := r.locate()
			if m.Mem[at] != ',' {
				at = in.findData(at)
			}
			next, ok := in.readItem(at+1, to, r.kind, ",:")
			if at = next; !ok {
				raiseIn(m.Word(sysvar.DATLIN), fault.Syntax)
			}
		})
		if c.atEnd() {
			break
		}
		c.expect(',')
	}
	c.do(func() { m.SetWord(sysvar.DATPTR, at) })
}

// findData returns the address of the first DATA token in a statement that begins after addr.
func (in *Interpreter) findData(addr uint16) uint16 {
	m := in.m
	for {
		rest := in.skipText(addr, ':')
		m.Spend(costFindData + rest.cost)
		if addr = rest.end; m.Mem[addr] == 0 {
			if m.Word(addr+1) == 0 {
				panic(fault.OutOfData)
			}
			m.Spend(costDataLine)
			m.SetWord(sysvar.DATLIN, m.Word(addr+3))
			addr += lineHeader
		}
		if addr = in.skipBlanks(addr + 1); m.Mem[addr] == lex.DATA {
			return addr
		}
	}
}

func (in *Interpreter) skipBlanks(addr uint16) uint16 {
	for ; isBlank(in.m.Mem[addr]); addr++ {
		in.m.Spend(costSpace)
	}
	return addr
}

// readItem gives a variable the item at addr, in a DATA statement or a reply to INPUT. A string
// without quotes ends at one of the stops. It returns the address of what follows the item,
// and whether that may follow an item.
func (in *Interpreter) readItem(addr uint16, to *cell, k kind, stops string) (next uint16, ok bool) {
	addr = in.skipBlanks(addr)
	text := in.restOfLine(addr)
	if k == str {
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
		in.m.Spend(costLiteralByte * length)
		in.assignString(to, in.temporary(stringCell(addr, length)))
		addr += uint16(length + skipped)
	} else {
		v, used, err := parseNumber(in.math, text)
		if err != 0 {
			panic(err)
		}
		*to = in.convert(v, k)
		addr += uint16(used)
	}
	next = in.skipBlanks(addr)
	b := in.m.Mem[next]
	return next, b == 0 || b == ':' || b == ','
}
