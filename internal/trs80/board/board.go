// Package board is what every part of a TRS-80 is wired to: the clock, memory, the latch
// of port 255, and the person at the keyboard.
package board

import (
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/trs80/video"
)

// Hz is the number of cycles in a second.
const Hz = 1_774_080

// FrameCycles is the length of a frame. Nothing in the machine can tell when one ends.
const FrameCycles = Hz / 60

// The bits of port 255.
const (
	PortSound = 0x03
	PortMotor = 0x04
	PortWide  = 0x08 // the picture has 32 columns
)

// A Board is the main board of one TRS-80.
type Board struct {
	system.Board
	Operator system.Operator
	Port     byte // what port 255 has been sent

	// Execute runs a routine that a program has put in place of one of the ROM's. It is given a character
	// in A and C and the device's control block in IX, and returns A. The processor provides it.
	Execute func(addr, block uint16, c byte) byte

	nextFrame int64
}

// Start lets time begin, with an operator who has sat down.
func (b *Board) Start() {
	b.Now, b.Wake, b.nextFrame = 0, b.wake, FrameCycles
	b.Schedule()
}

// FrameEnd returns when the present frame ends.
func (b *Board) FrameEnd() int64 { return (b.Now/FrameCycles + 1) * FrameCycles }

// Schedule has the clock wake the board for the next event.
func (b *Board) Schedule() { b.Due = min(b.nextFrame, b.Operator.Due, b.Limit) }

// wake plays the key script, and ends the run if its time is up. Frames that
// are overdue together have all shown the same, so only the first is announced.
func (b *Board) wake() {
	for now := b.Now; now >= b.Due; b.Now = now {
		frame := b.FrameEnd()
		if b.Now = b.Due; b.Now >= b.Limit {
			panic(system.Halt{Stop: system.StopTime})
		}
		if b.Now >= b.nextFrame {
			if b.nextFrame = frame; b.Frame != nil {
				b.Frame()
			}
		}
		b.Operator.Play()
		b.Schedule()
	}
}

// WritePort is OUT 255.
func (b *Board) WritePort(value byte) {
	if (value^b.Port)&PortSound != 0 && b.Sound != nil {
		b.Sound.Write(b.Now, 0, value&PortSound)
	}
	b.Port = value
}

// Cells returns video memory.
func (b *Board) Cells() *[video.Size]byte { return (*[video.Size]byte)(b.Mem[sysvar.Video:]) }

// AsStored returns what a cell of video memory reads as after a byte is written to it. There
// is no chip for bit 6, which is 1 only where bits 5 and 7 are 0.
func AsStored(value byte) byte {
	if value&0xA0 == 0 {
		return value | 0x40
	}
	return value &^ 0x40
}

// What a device's control block says that it can do.
const (
	Reads  = 1
	Writes = 2
)

// Driver returns the address of the driver in a control block, or 0 if the block does not allow a use.
func (b *Board) Driver(block uint16, use byte) uint16 {
	if b.Mem[block]&use == 0 {
		return 0
	}
	return b.Word(block + 1)
}

// FirstSpaces is the code from which those sent to the screen stand for so many spaces, from none up.
const FirstSpaces = 0xC0

// Fold returns the cell that printing a character gives: a capital for a small letter.
func Fold(c byte) byte {
	if c >= '`' && c < 0x80 {
		return c - ' '
	}
	return c
}
