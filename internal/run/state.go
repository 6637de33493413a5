package run

import (
	"bytes"
	"encoding/binary"

	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

// A state is all that decides what a program does next, apart from time and input.
type state struct {
	video     *[1 << 14]byte
	registers [8]byte
	rest      []byte
}

// steadyWorkArea is the part of the work area that only statements change.
var steadyWorkArea = []span{
	{sysvar.LINL40, sysvar.RG7SAV}, {sysvar.FORCLR, sysvar.ATRBYT}, {sysvar.ONELIN, sysvar.ONEFLG},
	{sysvar.VARTAB, sysvar.DEFTBL + letters}, {sysvar.RNDX, sysvar.RNDX + 7}, {sysvar.GRPHED, sysvar.DRWANG},
}

func (in *Interpreter) state() state {
	m := in.m
	video, sound := m.VDP.Mem, m.SoundRegisters()
	s := state{video: &video, registers: m.VDP.Reg, rest: sound[:]}
	for _, part := range steadyWorkArea {
		s.rest = append(s.rest, m.Mem[part.first:part.last+1]...)
	}
	for _, f := range in.stack.frames {
		s.rest = binary.LittleEndian.AppendUint16(s.rest, f.resume.addr)
	}
	for _, v := range in.variables.simpleOrder {
		s.rest = in.appendValue(s.rest, v.layout(), v.value)
	}
	for _, a := range in.variables.arrayOrder {
		for _, c := range a.cells {
			s.rest = in.appendValue(s.rest, a.kind, c)
		}
	}
	return s
}

func (in *Interpreter) appendValue(to []byte, k kind, c cell) []byte {
	if k == str {
		return append(append(to, byte(c.length())), in.textOf(c)...)
	}
	return binary.LittleEndian.AppendUint64(to, uint64(c))
}

// looksLike reports whether the picture is still the same.
func (s *state) looksLike(m *machine.Machine) bool {
	return s.registers == m.VDP.Reg && *s.video == m.VDP.Mem
}

func (s *state) equal(other state) bool { return bytes.Equal(s.rest, other.rest) }
