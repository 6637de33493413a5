package run

import (
	"encoding/binary"

	"msxbasic/internal/render"
)

// A state is all that decides what a program does next, apart from time and input.
type state struct {
	display render.Display
	rest    []byte
}

func (in *Interpreter) restOfState() []byte {
	rest := in.host.AppendState(nil)
	for _, f := range in.stack.frames {
		rest = binary.LittleEndian.AppendUint16(rest, f.resume.addr)
	}
	for _, v := range in.variables.simpleOrder {
		rest = in.appendValue(rest, v.layout(), v.Value)
	}
	for _, a := range in.variables.arrayOrder {
		for _, c := range a.cells {
			rest = in.appendValue(rest, a.Kind, c)
		}
	}
	return rest
}

func (in *Interpreter) appendValue(to []byte, k Kind, c Cell) []byte {
	if k == String {
		return append(append(to, byte(c.Length())), in.textOf(c)...)
	}
	return binary.LittleEndian.AppendUint64(to, uint64(c))
}

// AppendMemory appends some parts of memory to a state.
func (in *Interpreter) AppendMemory(state []byte, parts []Span) []byte {
	for _, part := range parts {
		state = append(state, in.m.Mem[part.First:part.Last+1]...)
	}
	return state
}
