package run

import (
	"bytes"
	"slices"

	"msxbasic/internal/fault"
)

const (
	maxString      = 255
	maxTemporaries = 10
)

// stringSpace is what keeps strings alive besides variables. Their bytes are in
// the machine's memory, where they are taken from FRETOP downwards.
//
// A string expression gives a pointer to a descriptor: a variable's, or that of
// a temporary. The garbage collector updates descriptors, so a pointer stays
// good while other strings are made, and a slice of the bytes does not.
type stringSpace struct {
	temporaries [maxTemporaries]Cell
	count       int
	empty       Cell
	parameters  []*Cell // of the user functions that are running
	live        []*Cell // the collector's list
}

// restOfLine returns the bytes from addr up to the next zero.
func (in *Interpreter) restOfLine(addr uint16) []byte {
	text, _, _ := bytes.Cut(in.m.Mem[addr:], []byte{0})
	return text
}

func (in *Interpreter) textOf(descriptor Cell) []byte {
	return in.m.Bytes(descriptor.Addr(), descriptor.Length())
}

// temporary keeps a descriptor until the string's user frees it.
func (in *Interpreter) temporary(descriptor Cell) *Cell {
	s := &in.strings
	if uint(s.count) >= maxTemporaries {
		panic(fault.StringTooComplex)
	}
	d := &s.temporaries[s.count]
	*d = descriptor
	s.count++
	return d
}

// isTemporary reports whether d is the latest temporary.
func (in *Interpreter) isTemporary(d *Cell) bool {
	last := uint(in.strings.count - 1)
	return last < maxTemporaries && d == &in.strings.temporaries[last]
}

// Free ends a temporary, and gives its space back if nothing was made after it.
func (in *Interpreter) Free(d *Cell) {
	if in.isTemporary(d) {
		in.strings.count--
		if top := in.m.Word(in.At.FRETOP); d.Addr() == top+1 {
			in.m.SetWord(in.At.FRETOP, top+uint16(d.Length()))
		}
	}
}

// take frees a string and returns its bytes, which last until another string is made.
func (in *Interpreter) take(d *Cell) []byte {
	in.Free(d)
	return in.textOf(*d)
}

// allocate takes room for a string, and returns its descriptor.
func (in *Interpreter) allocate(length int) Cell {
	m := in.m
	if in.stringRoom() < length {
		if in.collectGarbage(); in.stringRoom() < length {
			panic(fault.OutOfStringSpace)
		}
	}
	top := m.Word(in.At.FRETOP) - uint16(length)
	m.SetWord(in.At.FRETOP, top)
	m.Spend(in.Cost.StringByte * length)
	return StringCell(top+1, length)
}

func (in *Interpreter) stringRoom() int {
	return int(in.m.Word(in.At.FRETOP)) - int(in.m.Word(in.At.STKTOP))
}

// NewString makes a temporary string of bytes that are not in string space.
func (in *Interpreter) NewString(text []byte) *Cell {
	descriptor := in.allocate(len(text))
	copy(in.textOf(descriptor), text)
	return in.temporary(descriptor)
}

// EmptyString returns a string that takes no space and no temporary.
func (in *Interpreter) EmptyString() *Cell {
	in.strings.empty = StringCell(in.At.EmptyString, 0)
	return &in.strings.empty
}

func (in *Interpreter) copyString(d *Cell) Cell {
	in.m.Spend(in.Cost.CopyString)
	descriptor := in.allocate(d.Length())
	copy(in.textOf(descriptor), in.textOf(*d))
	return descriptor
}

// assignString gives a variable a string. Variables share bytes only in the program's text.
func (in *Interpreter) assignString(to, from *Cell) {
	temporary, descriptor := in.isTemporary(from), *from
	if addr := descriptor.Addr(); in.At.System.holds(addr) || !temporary && addr >= in.m.Word(in.At.Constants) {
		descriptor = in.copyString(from)
	}
	if temporary {
		in.strings.count--
	}
	*to = descriptor
}

func (in *Interpreter) holdString(d *Cell) { in.strings.parameters = append(in.strings.parameters, d) }

func (in *Interpreter) dropTemporaries() {
	in.strings.count, in.strings.parameters = 0, in.strings.parameters[:0]
}

// collectGarbage moves the live strings to the top of string space, in their order.
func (in *Interpreter) collectGarbage() {
	m := in.m
	live, scan := in.liveStrings()
	slices.SortFunc(live, func(a, b *Cell) int { return int(b.Addr()) - int(a.Addr()) })
	top, moved := m.Word(in.At.MEMSIZ), 0
	for _, d := range live {
		if d.Addr() > top {
			continue
		}
		top -= uint16(d.Length())
		descriptor := StringCell(top+1, d.Length())
		to, from := in.textOf(descriptor), in.textOf(*d)
		if descriptor.Addr() >= d.Addr() {
			copy(to, from)
		} else {
			// After CLEAR with an address, strings start a byte too high. The machine moves them
			// down from their last byte on, which fills them with that byte.
			for i := min(len(to), len(from)) - 1; i >= 0; i-- {
				to[i] = from[i]
			}
		}
		moved += len(to)
		*d = descriptor
	}
	m.SetWord(in.At.FRETOP, top)
	// The machine looks through every variable to find each string, and once more to find none.
	n := len(live)
	m.Spend((n+1)*(in.Cost.CollectPass+scan) + n*n*in.Cost.CollectLive + moved*in.Cost.CollectByte)
}

// liveStrings lists the descriptors that point into string space, and returns the cost of one search for them.
func (in *Interpreter) liveStrings() (live []*Cell, cost int) {
	s, low, high := &in.strings, in.m.Word(in.At.Constants), int(in.m.Word(in.At.MEMSIZ))+1
	live = s.live[:0]
	visit := func(d *Cell) {
		if cost += in.Cost.CollectString; d.Length() == 0 {
			return
		}
		if cost += in.Cost.CollectFilled; d.Addr() >= low && int(d.Addr()) <= high {
			live = append(live, d)
		}
	}
	for i := range s.count {
		visit(&s.temporaries[i])
	}
	for _, d := range s.parameters {
		visit(d)
	}
	for _, v := range in.variables.simpleOrder {
		if cost += in.Cost.CollectVariable; v.Kind == String && !v.function {
			visit(&v.Value)
		}
	}
	for _, a := range in.variables.arrayOrder {
		if cost += in.Cost.CollectArray; a.Kind == String {
			for i := range a.cells {
				visit(&a.cells[i])
			}
		}
	}
	s.live = live
	return live, cost
}
