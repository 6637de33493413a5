package run

import (
	"encoding/binary"
	"sort"

	"msxbasic/internal/bcd"
	"msxbasic/internal/sysvar"
)

// A shadow is the interpreter as the machine's memory sees it. It writes a
// variable into memory only when something is about to look there, and reads
// it back when something has changed it.
type shadow Interpreter

// Show brings the byte at addr up to date.
func (s *shadow) Show(addr uint16) {
	in := (*Interpreter)(s)
	m := in.m
	if addr >= sysvar.CURLIN {
		m.SetWord(sysvar.CURLIN, in.current.line)
		m.SetWord(sysvar.SAVTXT, in.current.addr)
		m.SetWord(sysvar.SAVSTK, in.stackPointer())
		m.SetWord(sysvar.TEMPPT, sysvar.TEMPST+uint16(in.strings.count)*uint16(str))
		return
	}
	if c, k, image := in.cellAt(addr); c != nil && decode(k, image) != *c {
		encode(k, *c, image)
	}
}

// Changed takes note of a new byte at addr.
func (s *shadow) Changed(addr uint16) {
	in := (*Interpreter)(s)
	switch {
	case addr >= sysvar.DEFTBL && addr < sysvar.DEFTBL+letters:
		in.code.outdateAll()
	case addr == sysvar.TXTTAB || addr == sysvar.TXTTAB+1:
		in.linesChanged()
	case addr >= in.m.Word(sysvar.VARTAB) && addr < sysvar.CURLIN:
		in.variableChanged(addr)
	case in.inLineHeader(addr):
		in.linesChanged()
	default:
		in.code.outdateText(addr)
	}
}

// variableChanged reads back a value, or the letters of a simple variable's name.
func (in *Interpreter) variableChanged(addr uint16) {
	if v := in.variableAt(addr); v != nil {
		if letter := addr - (in.variableAddress(v) - uint16(len(v.chars))); int(letter) < len(v.chars) {
			delete(in.variables.simple, v.name)
			v.chars[letter] = in.m.Mem[addr]
			in.variables.simple[v.name] = v
			in.code.outdateAll()
			return
		}
	}
	if c, k, image := in.cellAt(addr); c != nil {
		*c = decode(k, image)
	}
}

// variableAt returns the simple variable whose name or value takes up addr, or nil.
func (in *Interpreter) variableAt(addr uint16) *variable {
	order, base := in.variables.simpleOrder, in.m.Word(sysvar.VARTAB)
	if addr < base || addr >= in.m.Word(sysvar.ARYTAB) {
		return nil
	}
	if i := sort.Search(len(order), func(i int) bool { return order[i].offset > addr-base }); i > 0 {
		return order[i-1]
	}
	return nil
}

func (in *Interpreter) linesChanged() {
	in.lines.built = false
	in.code.outdateAll()
}

func (in *Interpreter) inLineHeader(addr uint16) bool {
	at := in.lineAt(addr)
	if at < 0 {
		return addr < in.m.Word(sysvar.VARTAB)
	}
	start := in.allLines()[at].addr
	return addr-start < lineHeader || addr-in.m.Word(start) < lineHeader
}

// cellAt returns the cell whose value takes up addr, with its bytes in memory.
// It also writes the header of the variable or the array that addr is in.
func (in *Interpreter) cellAt(addr uint16) (c *cell, k kind, image []byte) {
	if v := in.variableAt(addr); v != nil {
		start := in.variableAddress(v)
		in.showName(v.name, start-nameSize)
		return &v.value, v.layout(), in.image(start, v.layout())
	}
	order, base := in.variables.arrayOrder, in.m.Word(sysvar.ARYTAB)
	i := sort.Search(len(order), func(i int) bool { return order[i].offset > addr-base })
	if addr < base || i == 0 {
		return nil, 0, nil
	}
	a := order[i-1]
	inside := int(addr-base-a.offset) - a.headerSize()
	if inside < 0 {
		in.showArrayHeader(a, base+a.offset)
	} else if index := inside / int(a.kind); index < len(a.cells) {
		return &a.cells[index], a.kind, in.image(in.elementAddress(a, index), a.kind)
	}
	return nil, 0, nil
}

// layout is the kind that a variable's value is stored as: a function's is an address.
func (v *variable) layout() kind {
	if v.chars[0]&functionMark != 0 {
		return integer
	}
	return v.kind
}

// image returns the bytes of a value in memory, moved down if poked pointers would put it past the end.
func (in *Interpreter) image(addr uint16, k kind) []byte {
	return in.bytes(min(addr, -uint16(k)), int(k))
}

func (in *Interpreter) showName(n name, addr uint16) {
	copy(in.m.Mem[addr:], []byte{byte(n.kind), n.chars[0], n.chars[1]})
}

func (in *Interpreter) showArrayHeader(a *array, addr uint16) {
	m := in.m
	in.showName(a.name, addr)
	m.SetWord(addr+nameSize, uint16(a.size()-nameSize-2))
	m.Mem[addr+nameSize+2] = byte(len(a.sizes))
	for i, size := range a.sizes {
		m.SetWord(addr+uint16(a.headerSize()-2*(i+1)), uint16(size))
	}
}

// decode reads a value in the machine's format.
func decode(k kind, image []byte) cell {
	switch k {
	case integer:
		return cell(int16(binary.LittleEndian.Uint16(image)))
	case str:
		return stringCell(binary.LittleEndian.Uint16(image[1:]), int(image[0]))
	default:
		return cell(bcd.Decode(image[:k]))
	}
}

// encode writes a value in the machine's format.
func encode(k kind, c cell, image []byte) {
	switch k {
	case integer:
		binary.LittleEndian.PutUint16(image, uint16(c))
	case str:
		image[0] = byte(c.length())
		binary.LittleEndian.PutUint16(image[1:], c.addr())
	default:
		c.number().Encode(image[:k])
	}
}
