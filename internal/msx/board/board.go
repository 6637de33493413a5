// Package board is what every part of an MSX is wired to: the clock, memory with its
// slots and hooks, the video chip, and the profile of the machine's country.
package board

import (
	"msxbasic/internal/system"
	"msxbasic/internal/vram"
)

// A Board is the main board of one MSX.
type Board struct {
	system.Board
	Profile *Profile
	VDP     vram.VDP

	NextFrame int64 // when the present frame ends
	Masked    bool  // the processor ignores interrupts, as after DI
	Slots     byte  // the primary slot register
	Nesting   int   // calls of machine code that have not returned

	// RunHook is CallHook for a hook that holds code. The processor provides it.
	RunHook func(hook uint16, a byte) (saved byte, goOn bool)

	hidden *[RAMStart]byte // the RAM behind the ROM
}

// New returns a board with the ROM's known bytes, and the parts of the work area that belong to no device.
func New(profile *Profile, config system.Config) *Board {
	b := &Board{Profile: profile, Slots: BasicSlots}
	if b.Plug(config); b.Font == nil {
		b.Font = profile.Font()
	}
	b.start()
	return b
}

// WaitFrame lets time pass until the next frame has ended.
func (b *Board) WaitFrame() {
	b.Now = max(b.Now, b.Due)
	b.Sync()
}
