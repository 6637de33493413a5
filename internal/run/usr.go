package run

import "msxbasic/internal/mcode"

// A PassedString is the argument of a USR call, if that is a string.
type PassedString struct {
	descriptor *Cell
	addr       uint16 // where the routine finds the descriptor
	temporary  bool
}

// PassArgument puts a value in DAC and VALTYP. A string is not copied, and a temporary
// one is freed: the routine works on bytes that the next string may overwrite.
func (in *Interpreter) PassArgument(v Value) (s PassedString) {
	m := in.m
	m.Mem[in.At.VALTYP] = byte(v.Kind)
	if v.Kind != String {
		in.encode(v.Kind, v.Cell, in.accumulator(v.Kind))
		return s
	}
	m.Spend(in.Cost.USRString)
	s = PassedString{descriptor: v.descriptor, temporary: in.isTemporary(v.descriptor)}
	var inVariable bool
	if s.addr, inVariable = in.descriptorAddress(s.descriptor); !inVariable {
		in.Free(s.descriptor)
		s.addr = in.At.TEMPST + uint16(in.strings.count)*uint16(String)
		in.encode(String, *s.descriptor, in.image(s.addr, String))
	}
	m.SetWord(in.At.DAC[String], s.addr)
	return s
}

// accumulator returns the bytes of DAC that hold a kind of number.
func (in *Interpreter) accumulator(k Kind) []byte {
	return in.image(in.At.DAC[k], k)
}

// descriptorAddress finds the variable or the array element that a descriptor is the value of.
func (in *Interpreter) descriptorAddress(d *Cell) (addr uint16, found bool) {
	if in.isTemporary(d) {
		return 0, false
	}
	for _, v := range in.variables.simpleOrder {
		if d == &v.Value {
			return in.variableAddress(v), true
		}
	}
	for _, a := range in.variables.arrayOrder {
		for i := 0; a.Kind == String && i < len(a.cells); i++ {
			if d == &a.cells[i] {
				return in.elementAddress(a, i), true
			}
		}
	}
	return 0, false
}

// SenseCode takes note of what machine code has done, which may be anything.
func (in *Interpreter) SenseCode(a mcode.Activity) {
	if a&(mcode.Changes|mcode.ReadsTime) != 0 {
		in.Sense(Changes)
	}
	if a&mcode.ReadsInput != 0 {
		in.Sense(ReadsKeys)
	}
	in.Attend()
}

// UsrResult returns whatever the routine has left in DAC and VALTYP.
func (in *Interpreter) UsrResult(passed PassedString) Value {
	m := in.m
	k := Kind(m.Mem[in.At.VALTYP])
	switch {
	case k < String:
		k = Integer
	case k >= Double:
		k = Double
	case k > String:
		k = Single
	default:
		return Value{Kind: String, descriptor: in.returnedString(m.Word(in.At.DAC[String]), passed)}
	}
	return Value{Kind: k, Cell: in.decode(k, in.accumulator(k))}
}

func (in *Interpreter) returnedString(addr uint16, passed PassedString) *Cell {
	descriptor := in.decode(String, []byte{in.host.Peek(addr), in.host.Peek(addr + 1), in.host.Peek(addr + 2)})
	switch same := addr == passed.addr && passed.descriptor != nil; {
	case same && passed.temporary:
		return in.temporary(descriptor)
	case same && descriptor == *passed.descriptor:
		return passed.descriptor
	}
	own := descriptor
	return &own
}
