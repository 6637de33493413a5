package run

import (
	"bytes"
	"slices"

	"msxbasic/internal/fault"
	"msxbasic/internal/sysvar"
)

const (
	maxString          = 255
	defaultStringSpace = 200
	maxTemporaries     = 10
)

// stringSpace is what keeps strings alive besides variables. Their bytes are in
// the machine's memory, where they are taken from FRETOP downwards.
//
// A string expression gives a pointer to a descriptor: a variable's, or that of
// a temporary. The garbage collector updates descriptors, so a pointer stays
// good while other strings are made, and a slice of the bytes does not.
type stringSpace struct {
	temporaries [maxTemporaries]cell
	count       int
	empty       cell
	parameters  []*cell // of the user functions that are running
	live        []*cell // the collector's list
}

// bytes returns a part of memory, cut short at its end.
func (in *Interpreter) bytes(addr uint16, length int) []byte {
	return in.m.Mem[addr:min(int(addr)+length, len(in.m.Mem))]
}

// restOfLine returns the bytes from addr up to the next zero.
func (in *Interpreter) restOfLine(addr uint16) []byte {
	text, _, _ := bytes.Cut(in.m.Mem[addr:], []byte{0})
	return text
}

func (in *Interpreter) textOf(descriptor cell) []byte {
	return in.bytes(descriptor.addr(), descriptor.length())
}

// temporary keeps a descriptor until the string's user frees it.
func (in *Interpreter) temporary(descriptor cell) *cell {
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
func (in *Interpreter) isTemporary(d *cell) bool {
	last := uint(in.strings.count - 1)
	return last < maxTemporaries && d == &in.strings.temporaries[last]
}

// free ends a temporary, and gives its space back if nothing was made after it.
func (in *Interpreter) free(d *cell) {
	if in.isTemporary(d) {
		in.strings.count--
		if top := in.m.Word(sysvar.FRETOP); d.addr() == top+1 {
			in.m.SetWord(sysvar.FRETOP, top+uint16(d.length()))
		}
	}
}

// take frees a string and returns its bytes, which last until another string is made.
func (in *Interpreter) take(d *cell) []byte {
	in.free(d)
	return in.textOf(*d)
}

// allocate takes room for a string, and returns its descriptor.
func (in *Interpreter) allocate(length int) cell {
	m := in.m
	if in.stringRoom() < length {
		if in.collectGarbage(); in.stringRoom() < length {
			panic(fault.OutOfStringSpace)
		}
	}
	top := m.Word(sysvar.FRETOP) - uint16(length)
	m.SetWord(sysvar.FRETOP, top)
	m.Spend(costStringByte * length)
	return stringCell(top+1, length)
}

func (in *Interpreter) stringRoom() int {
	return int(in.m.Word(sysvar.FRETOP)) - int(in.m.Word(sysvar.STKTOP))
}

// newString makes a temporary string of bytes that are not in string space.
func (in *Interpreter) newString(text []byte) *cell {
	descriptor := in.allocate(len(text))
	copy(in.textOf(descriptor), text)
	return in.temporary(descriptor)
}

// emptyString returns a string that takes no space and no temporary.
func (in *Interpreter) emptyString() *cell {
	const addr = 0x6B4F // what a program finds in the descriptor of a variable that is given this string
	in.strings.empty = stringCell(addr, 0)
	return &in.strings.empty
}

func (in *Interpreter) copyString(d *cell) cell {
	in.m.Spend(costCopyString)
	descriptor := in.allocate(d.length())
	copy(in.textOf(descriptor), in.textOf(*d))
	return descriptor
}

// assignString gives a variable a string. Variables share bytes only in the program's text.
func (in *Interpreter) assignString(to, from *cell) {
	temporary, descriptor := in.isTemporary(from), *from
	inProgram := descriptor.addr() < in.m.Word(sysvar.STREND)
	if !inProgram && (!temporary || descriptor.addr() >= sysvar.KBUF) {
		descriptor = in.copyString(from)
	}
	if temporary {
		in.strings.count--
	}
	*to = descriptor
}

func (in *Interpreter) holdString(d *cell) { in.strings.parameters = append(in.strings.parameters, d) }

func (in *Interpreter) dropTemporaries() {
	in.strings.count, in.strings.parameters = 0, in.strings.parameters[:0]
}

// collectGarbage moves the live strings to the top of string space, in their order.
func (in *Interpreter) collectGarbage() {
	m := in.m
	live, scan := in.liveStrings()
	slices.SortFunc(live, func(a, b *cell) int { return int(b.addr()) - int(a.addr()) })
	top, moved := m.Word(sysvar.MEMSIZ), 0
	for _, d := range live {
		if d.addr() > top {
			continue
		}
		top -= uint16(d.length())
		descriptor := stringCell(top+1, d.length())
		to, from := in.textOf(descriptor), in.textOf(*d)
		if descriptor.addr() >= d.addr() {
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
	m.SetWord(sysvar.FRETOP, top)
	// The machine looks through every variable to find each string, and once more to find none.
	n := len(live)
	m.Spend((n+1)*(costCollectPass+scan) + n*n*costCollectLive + moved*costCollectByte)
}

// liveStrings lists the descriptors that point into string space, and returns the cost of one search for them.
func (in *Interpreter) liveStrings() (live []*cell, cost int) {
	s, low, high := &in.strings, in.m.Word(sysvar.STREND), in.m.Word(sysvar.MEMSIZ)+1
	live = s.live[:0]
	visit := func(d *cell) {
		if cost += costCollectString; d.length() > 0 && d.addr() >= low && d.addr() <= high {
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
		if cost += costCollectVariable; v.kind == str && v.chars[0]&functionMark == 0 {
			visit(&v.value)
		}
	}
	for _, a := range in.variables.arrayOrder {
		if cost += costCollectArray; a.kind == str {
			for i := range a.cells {
				visit(&a.cells[i])
			}
		}
	}
	s.live = live
	return live, cost
}
