package run

import (
	"encoding/binary"
	"sort"
	"strings"
)

// A shadow is the interpreter as the machine's memory sees it. It writes a
// variable into memory only when something is about to look there, and reads
// it back when something has changed it.
type shadow Interpreter

// Show brings the byte at addr up to date.
func (s *shadow) Show(addr uint16) {
	in := (*Interpreter)(s)
	m := in.m
	if in.At.System.holds(addr) {
		m.SetWord(in.At.CURLIN, in.current.line)
		m.SetWord(in.At.SAVTXT, in.current.addr)
		m.SetWord(in.At.SAVSTK, in.StackPointer())
		m.SetWord(in.At.TEMPPT, in.At.TEMPST+uint16(in.strings.count)*uint16(String))
		return
	}
	if c, k, image := in.cellAt(addr); c != nil && in.decode(k, image) != *c {
		in.encode(k, *c, image)
	}
}

// Changed takes note of a new byte at addr.
func (s *shadow) Changed(addr uint16) {
	in := (*Interpreter)(s)
	switch {
	case addr >= in.At.DEFTBL && addr < in.At.DEFTBL+Letters:
		in.code.outdateAll()
	case addr == in.At.TXTTAB || addr == in.At.TXTTAB+1:
		in.linesChanged()
	case addr >= in.m.Word(in.At.VARTAB) && !in.At.System.holds(addr):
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
		if letter := in.variableAddress(v) - addr; letter == 1 || letter == 2 {
			delete(in.variables.simple, v.name)
			in.readName(&v.name, in.variableAddress(v)-nameSize)
			in.variables.simple[v.name] = v
			in.code.outdateAll()
			return
		}
	}
	if c, k, image := in.cellAt(addr); c != nil {
		*c = in.decode(k, image)
	}
}

// variableAt returns the simple variable whose name or value takes up addr, or nil.
func (in *Interpreter) variableAt(addr uint16) *variable {
	order, base := in.variables.simpleOrder, in.m.Word(in.At.VARTAB)
	if addr < base || addr >= in.m.Word(in.At.ARYTAB) {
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
		return addr < in.m.Word(in.At.VARTAB)
	}
	start := in.allLines()[at].addr
	return addr-start < lineHeader || addr-in.m.Word(start) < lineHeader
}

// cellAt returns the cell whose value takes up addr, with its bytes in memory.
// It also writes the header of the variable or the array that addr is in.
func (in *Interpreter) cellAt(addr uint16) (c *Cell, k Kind, image []byte) {
	if v := in.variableAt(addr); v != nil {
		start := in.variableAddress(v)
		in.showName(v.name, start-nameSize)
		return &v.Value, v.layout(), in.image(start, v.layout())
	}
	order, base := in.variables.arrayOrder, in.m.Word(in.At.ARYTAB)
	i := sort.Search(len(order), func(i int) bool { return order[i].offset > addr-base })
	if addr < base || i == 0 {
		return nil, 0, nil
	}
	a := order[i-1]
	inside := int(addr-base-a.offset) - a.headerSize()
	if inside < 0 {
		in.showArrayHeader(a, base+a.offset)
	} else if index := inside / int(a.Kind); index < len(a.cells) {
		return &a.cells[index], a.Kind, in.image(in.elementAddress(a, index), a.Kind)
	}
	return nil, 0, nil
}

// layout is the kind that a variable's value is stored as: a function's is an address.
func (v *variable) layout() Kind {
	if v.function {
		return Integer
	}
	return v.Kind
}

// image returns the bytes of a value in memory, moved down if poked pointers would put it past the end.
func (in *Interpreter) image(addr uint16, k Kind) []byte {
	return in.m.Bytes(min(addr, -uint16(k)), int(k))
}

// letterPlaces returns the addresses of a name's first two letters, given that of its kind.
func (in *Interpreter) letterPlaces(addr uint16) (first, second uint16) {
	if in.Rules.NamesBackwards {
		return addr + 2, addr + 1
	}
	return addr + 1, addr + 2
}

func (in *Interpreter) showName(n name, addr uint16) {
	var stored [2]byte
	if copy(stored[:], n.letters); n.function {
		stored[0] |= functionMark
	}
	first, second := in.letterPlaces(addr)
	in.m.Mem[addr], in.m.Mem[first], in.m.Mem[second] = byte(n.Kind), stored[0], stored[1]
}

func (in *Interpreter) readName(n *name, addr uint16) {
	first, second := in.letterPlaces(addr)
	n.function = in.m.Mem[first]&functionMark != 0
	n.letters = strings.TrimSuffix(string([]byte{in.m.Mem[first] &^ functionMark, in.m.Mem[second]}), "\x00")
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
func (in *Interpreter) decode(k Kind, image []byte) Cell {
	switch k {
	case Integer:
		return Cell(int16(binary.LittleEndian.Uint16(image)))
	case String:
		return StringCell(binary.LittleEndian.Uint16(image[1:]), int(image[0]))
	default:
		return in.numbers.Decode(image[:k])
	}
}

// encode writes a value in the machine's format.
func (in *Interpreter) encode(k Kind, c Cell, image []byte) {
	switch k {
	case Integer:
		binary.LittleEndian.PutUint16(image, uint16(c))
	case String:
		image[0] = byte(c.Length())
		binary.LittleEndian.PutUint16(image[1:], c.Addr())
	default:
		in.numbers.Encode(c, image[:k])
	}
}
