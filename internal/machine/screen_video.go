package machine

import (
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

// fillSlice is how many bytes FillVideo writes between looks at the clock.
const fillSlice = 256

// WriteRegister is WRTVDP: it sets a video register, and the copy that VDP(n) reads.
func (m *Machine) WriteRegister(n, value byte) {
	m.Spend(costWriteRegister)
	m.VDP.SetAddress(0, true)
	m.VDP.WriteControl(value)
	m.VDP.WriteControl(0x80 | n)
	m.Mem[sysvar.RG0SAV+uint16(n)] = value
}

// EnableDisplay is ENASCR.
func (m *Machine) EnableDisplay() {
	m.Spend(costSwitchDisplay)
	m.WriteRegister(1, m.Mem[sysvar.RG1SAV]|vram.R1Display)
}

// DisableDisplay is DISSCR: only the border colour shows.
func (m *Machine) DisableDisplay() {
	m.Spend(costSwitchDisplay)
	m.WriteRegister(1, m.Mem[sysvar.RG1SAV]&^vram.R1Display)
}

// FillVideo is FILVRM: it writes a value to n bytes of video memory, while frames go by.
func (m *Machine) FillVideo(addr uint16, n int, value byte) {
	m.Spend(costFill)
	for ; n > 0; n, addr = n-fillSlice, addr+fillSlice {
		m.setVideo(addr, min(n, fillSlice), value)
		m.Pass(costFillByte * min(n, fillSlice))
	}
}

// The three routines below take no time, and wrap round the end of video memory.
// Those that write leave the port address just past their last byte.

func (m *Machine) readVideo(addr uint16, to []byte) {
	n := copy(to, m.VDP.Mem[addr%vram.Size:])
	copy(to[n:], m.VDP.Mem[:])
}

func (m *Machine) writeVideo(addr uint16, from []byte) {
	if len(from) == 0 {
		return
	}
	n := copy(m.VDP.Mem[addr%vram.Size:], from)
	copy(m.VDP.Mem[:], from[n:])
	m.VDP.Poke(addr+uint16(len(from)-1), from[len(from)-1])
}

// setVideo writes a value from 1 to 256 times.
func (m *Machine) setVideo(addr uint16, n int, value byte) {
	var run [fillSlice]byte
	run[0] = value
	for done := 1; done < n; done *= 2 {
		copy(run[done:n], run[:done])
	}
	m.writeVideo(addr, run[:n])
}
