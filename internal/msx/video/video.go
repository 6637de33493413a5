// Package video is the BIOS's way to the video chip's registers and memory.
package video

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/vram"
)

// Video is those services. All that they remember is in the work area.
type Video struct {
	*board.Board
}

// New returns the services of a board.
func New(b *board.Board) *Video {
	return &Video{Board: b}
}

// The cycles of the video services.
const (
	costWriteRegister = 141
	costSwitchDisplay = 35
	costFill          = 129
	costFillByte      = 65
	CostCopyByte      = 57
)

// fillSlice is how many bytes FillVideo writes between looks at the clock.
const fillSlice = 256

// WriteRegister is WRTVDP: it sets a video register, and the copy that VDP(n) reads.
func (v *Video) WriteRegister(n, value byte) {
	v.Spend(costWriteRegister)
	v.VDP.SetAddress(0, true)
	v.VDP.WriteControl(value)
	v.VDP.WriteControl(0x80 | n)
	v.Mem[sysvar.RG0SAV+uint16(n)] = value
}

// EnableDisplay is ENASCR.
func (v *Video) EnableDisplay() {
	v.Spend(costSwitchDisplay)
	v.WriteRegister(1, v.Mem[sysvar.RG1SAV]|vram.R1Display)
}

// DisableDisplay is DISSCR: only the border colour shows.
func (v *Video) DisableDisplay() {
	v.Spend(costSwitchDisplay)
	v.WriteRegister(1, v.Mem[sysvar.RG1SAV]&^vram.R1Display)
}

// Fill is FILVRM: it writes a value to n bytes of video memory, while frames go by.
func (v *Video) Fill(addr uint16, n int, value byte) {
	v.Spend(costFill)
	for ; n > 0; n, addr = n-fillSlice, addr+fillSlice {
		v.Set(addr, min(n, fillSlice), value)
		v.Pass(costFillByte * min(n, fillSlice))
	}
}

// The three routines below take no time, and wrap round the end of video memory.
// Those that write leave the port address just past their last byte.

func (v *Video) Read(addr uint16, to []byte) {
	n := copy(to, v.VDP.Mem[addr%vram.Size:])
	copy(to[n:], v.VDP.Mem[:])
}

func (v *Video) Write(addr uint16, from []byte) {
	if len(from) == 0 {
		return
	}
	n := copy(v.VDP.Mem[addr%vram.Size:], from)
	copy(v.VDP.Mem[:], from[n:])
	v.VDP.Poke(addr+uint16(len(from)-1), from[len(from)-1])
}

// Set writes a value from 1 to 256 times.
func (v *Video) Set(addr uint16, n int, value byte) {
	var run [fillSlice]byte
	run[0] = value
	for done := 1; done < n; done *= 2 {
		copy(run[done:n], run[:done])
	}
	v.Write(addr, run[:n])
}

// The size of the name table in the text modes.
const (
	Rows        = 24
	WideColumns = 40 // SCREEN 0
	TileColumns = 32 // the other modes
)
