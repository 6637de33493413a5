package run

import (
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

var usrFamily = family{
	functions: map[int]func(*compiler) expr{lex.USR: (*compiler).usr},
}

const (
	costDefUSR    = 710
	costUSR       = -110
	costUSRString = 400

	// stackUSR is what the call takes of the stack, above the expression that it is in.
	stackUSR = 8
)

// wordInDAC is where DAC holds an integer, or the address of a string's descriptor.
const wordInDAC = sysvar.DAC + 2

// usrNumber parses the digit after USR, if there is one.
func (c *compiler) usrNumber() int {
	n := c.tok - lex.Digit0
	if n < 0 || n > 9 {
		return 0
	}
	c.advance()
	return n
}

// defUSR compiles what follows DEF USR.
func (c *compiler) defUSR() {
	m, entry := c.m, uint16(sysvar.USRTAB+2*c.usrNumber())
	c.expect(lex.Equal)
	address := under(c, 2*stackHeld, c.address)
	c.spend(costDefUSR)
	c.do(func() { m.SetWord(entry, uint16(address())) })
}

func (c *compiler) usr() expr {
	in, n := c.in, c.usrNumber()
	argument := c.parenthesized().value()
	text, depth := c.pos, uint16(c.depth+stackUSR)
	c.spend(costUSR)
	return variantExpr(func() value {
		passed := in.passArgument(argument())
		in.senseActivity(in.m.CallUSR(n, in.stackPointer()-depth, text))
		in.attention = 0
		return in.usrResult(passed)
	})
}

func (in *Interpreter) senseActivity(a machine.Activity) {
	if a&(machine.Changes|machine.ReadsTime) != 0 {
		in.sense(changes)
	}
	if a&machine.ReadsInput != 0 {
		in.sense(readsKeys)
	}
}

// A passedString is the argument of a USR call, if that is a string.
type passedString struct {
	descriptor *cell
	addr       uint16 // where the routine finds the descriptor
	temporary  bool
}

// passArgument puts a value in DAC and VALTYP. A string is not copied, and a temporary
// one is freed: the routine works on bytes that the next string may overwrite.
func (in *Interpreter) passArgument(v value) (s passedString) {
	m := in.m
	m.Mem[sysvar.VALTYP] = byte(v.kind)
	if v.kind != str {
		encode(v.kind, v.cell, in.accumulator(v.kind))
		return s
	}
	m.Spend(costUSRString)
	s = passedString{descriptor: v.descriptor, temporary: in.isTemporary(v.descriptor)}
	var inVariable bool
	if s.addr, inVariable = in.descriptorAddress(s.descriptor); !inVariable {
		in.free(s.descriptor)
		s.addr = sysvar.TEMPST + uint16(in.strings.count)*uint16(str)
		encode(str, *s.descriptor, in.image(s.addr, str))
	}
	m.SetWord(wordInDAC, s.addr)
	return s
}

// accumulator returns the bytes of DAC that hold a kind of number.
func (in *Interpreter) accumulator(k kind) []byte {
	if k == integer {
		return in.image(wordInDAC, k)
	}
	return in.image(sysvar.DAC, k)
}

// descriptorAddress finds the variable or the array element that a descriptor is the value of.
func (in *Interpreter) descriptorAddress(d *cell) (addr uint16, found bool) {
	if in.isTemporary(d) {
		return 0, false
	}
	for _, v := range in.variables.simpleOrder {
		if d == &v.value {
			return in.variableAddress(v), true
		}
	}
	for _, a := range in.variables.arrayOrder {
		for i := 0; a.kind == str && i < len(a.cells); i++ {
			if d == &a.cells[i] {
				return in.elementAddress(a, i), true
			}
		}
	}
	return 0, false
}

// usrResult returns whatever the routine has left in DAC and VALTYP.
func (in *Interpreter) usrResult(passed passedString) value {
	m := in.m
	k := kind(m.Mem[sysvar.VALTYP])
	switch {
	case k < str:
		k = integer
	case k >= double:
		k = double
	case k > str:
		k = single
	default:
		return value{kind: str, descriptor: in.returnedString(m.Word(wordInDAC), passed)}
	}
	return value{kind: k, cell: decode(k, in.accumulator(k))}
}

func (in *Interpreter) returnedString(addr uint16, passed passedString) *cell {
	m := in.m
	descriptor := decode(str, []byte{m.Peek(addr), m.Peek(addr + 1), m.Peek(addr + 2)})
	switch same := addr == passed.addr && passed.descriptor != nil; {
	case same && passed.temporary:
		return in.temporary(descriptor)
	case same && descriptor == *passed.descriptor:
		return passed.descriptor
	}
	own := descriptor
	return &own
}
