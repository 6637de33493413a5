package run

import (
	"msxbasic/internal/fault"
)

// A name is what tells variables apart: the letters and digits that count, and a kind.
type name struct {
	Kind     Kind
	letters  string
	function bool // it comes after FN
}

const (
	// Letters is the size of the table of default kinds.
	Letters = 26
	// functionMark is set in the first letter of a user function's name in memory.
	functionMark = 0x80
	// nameSize is the bytes that a name takes in memory.
	nameSize = 3
)

// A variable is a simple variable. It has a slot from the time that a statement
// names it, but exists in the machine's memory only once it has been assigned.
type variable struct {
	Value Cell
	name
	exists bool
	index  int    // its place in the order of creation
	offset uint16 // of its name from VARTAB
}

// An array is an array variable. Like a variable, it has a slot before it exists.
type array struct {
	row   []Cell // the same as cells if it has one dimension, else nil
	cells []Cell
	sizes []int // elements in each dimension; nil while it does not exist
	name
	offset uint16 // of its name from ARYTAB
}

// variables holds the slots, and lists those that exist in the order of their addresses.
type variables struct {
	simple map[name]*variable
	arrays map[name]*array

	simpleOrder []*variable
	arrayOrder  []*array
}

func (vs *variables) variable(n name) *variable {
	if vs.simple[n] == nil {
		vs.simple[n] = &variable{name: n}
	}
	return vs.simple[n]
}

func (vs *variables) array(n name) *array {
	if vs.arrays[n] == nil {
		vs.arrays[n] = &array{name: n}
	}
	return vs.arrays[n]
}

func (in *Interpreter) clearVariables() {
	in.variables = variables{simple: map[name]*variable{}, arrays: map[name]*array{}}
	in.code.outdateAll()
	start := in.m.Word(in.At.VARTAB)
	in.m.SetWord(in.At.ARYTAB, start)
	in.m.SetWord(in.At.STREND, start)
}

// grow opens a gap of zeros at addr, among the variables, by moving up all that is above it.
func (in *Interpreter) grow(addr uint16, size int) {
	in.Reserve(size + in.Room.Create)
	m, end := in.m, in.m.Word(in.At.STREND)
	if addr < end {
		copy(m.Mem[int(addr)+size:], m.Mem[addr:end])
		m.Spend(in.Cost.MoveByte * int(end-addr))
	}
	clear(in.m.Bytes(addr, size))
	m.Spend(in.Cost.ClearByte * size)
	m.SetWord(in.At.STREND, end+uint16(size))
	in.code.outdateProvisional()
}

// create makes a simple variable exist, and returns its cell.
func (in *Interpreter) create(v *variable) *Cell {
	if !v.exists {
		m, vs := in.m, &in.variables
		addr, size := m.Word(in.At.ARYTAB), nameSize+int(v.Kind)
		in.Reserve(size + in.Room.Create + in.Room.CreateSimple)
		in.grow(addr, size)
		m.SetWord(in.At.ARYTAB, addr+uint16(size))
		m.Spend(in.Cost.Create)
		v.exists, v.index, v.offset = true, len(vs.simpleOrder), addr-m.Word(in.At.VARTAB)
		vs.simpleOrder = append(vs.simpleOrder, v)
	}
	return &v.Value
}

// headerSize is the bytes before an array's elements: its name, its length, and its dimensions.
func (a *array) headerSize() int { return nameSize + 3 + 2*len(a.sizes) }

func (a *array) size() int { return a.headerSize() + len(a.cells)*int(a.Kind) }

// defaultSize is the number of elements in each dimension of an array that is used without DIM.
const defaultSize = 11

// dimension makes an array exist.
func (in *Interpreter) dimension(a *array, sizes []int) {
	count := 1
	for _, size := range sizes {
		if count *= size; count*int(a.Kind) > 0xFFFF {
			panic(fault.SubscriptOutOfRange)
		}
	}
	made := array{name: a.name, sizes: sizes}
	end := in.m.Word(in.At.STREND)
	size := made.headerSize() + count*int(a.Kind)
	if int(end)+size > 0xFFFF && in.Rules.HugeArrayIsBadSubscript {
		panic(fault.SubscriptOutOfRange)
	}
	in.grow(end, size)
	in.m.Spend(in.Cost.NewArray + in.Cost.Dimension*len(sizes))
	made.cells, made.offset = make([]Cell, count), end-in.m.Word(in.At.ARYTAB)
	if len(sizes) == 1 {
		made.row = made.cells
	}
	*a = made
	in.variables.arrayOrder = append(in.variables.arrayOrder, a)
}

// index returns the place of an element among an array's cells. It makes the array exist.
func (in *Interpreter) index(a *array, subscripts ...int) int {
	if a.sizes == nil {
		sizes := make([]int, len(subscripts))
		for i := range sizes {
			sizes[i] = defaultSize
		}
		in.dimension(a, sizes)
	}
	if len(subscripts) != len(a.sizes) {
		panic(fault.SubscriptOutOfRange)
	}
	index := 0
	for i := len(subscripts) - 1; i >= 0; i-- {
		if subscripts[i] >= a.sizes[i] {
			panic(fault.SubscriptOutOfRange)
		}
		index = index*a.sizes[i] + subscripts[i]
	}
	return index
}

// erase removes an array, and closes the gap.
func (in *Interpreter) erase(a *array) {
	if a.sizes == nil {
		panic(fault.IllegalFunctionCall)
	}
	m, size := in.m, uint16(a.size())
	start, end := m.Word(in.At.ARYTAB)+a.offset, m.Word(in.At.STREND)
	if start+size < end {
		m.Spend(in.Cost.MoveByte * copy(m.Mem[start:], m.Mem[start+size:end]))
	}
	m.SetWord(in.At.STREND, end-size)
	kept := in.variables.arrayOrder[:0]
	for _, other := range in.variables.arrayOrder {
		if other.offset > a.offset {
			other.offset -= size
		}
		if other != a {
			kept = append(kept, other)
		}
	}
	in.variables.arrayOrder = kept
	*a = array{name: a.name}
}

func (in *Interpreter) variableAddress(v *variable) uint16 {
	return in.m.Word(in.At.VARTAB) + v.offset + nameSize
}

func (in *Interpreter) elementAddress(a *array, index int) uint16 {
	return in.m.Word(in.At.ARYTAB) + a.offset + uint16(a.headerSize()+index*int(a.Kind))
}
