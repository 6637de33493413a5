// Package psg models the AY-3-8910 sound generator: its registers, the levels that
// it puts out, and the log of its register writes in the VGM format.
//
// The register file makes no sound by itself, so a run that records none pays for
// no synthesis.
package psg

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/sound"
)

// Hz is the pace of the cycles in which the chip is given its times.
const Hz = clock.NTSC

// The registers. Each of the three voices has a pair of period registers, low
// byte first, from ToneA, and a volume register from VolumeA.
const (
	ToneA          = 0
	NoisePeriod    = 6
	Mixer          = 7
	VolumeA        = 8
	EnvelopePeriod = 11 // low byte; the high byte follows
	EnvelopeShape  = 13
	PortA          = 14
	PortB          = 15

	Registers = 16
)

// Click is not a register of the chip. It stands for the one-bit output that an
// MSX mixes with it, so that listeners hear key clicks: 0 is low, 1 is high.
const Click = Registers

// Voices is the number of tone generators.
const Voices = 3

// UseEnvelope is the bit of a volume register that hands the voice's level to
// the envelope generator.
const UseEnvelope = 0x10

// widths masks each register to the bits that the chip stores.
var widths = [Registers]byte{
	0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF,
	0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF,
}

// Chip is the register file. The zero value is a chip just reset, which
// nobody listens to.
type Chip struct {
	Reg      [Registers]byte // masked to their widths
	Selected byte            // the register that the data ports reach
	Listener sound.Listener  // of the registers 0 to 13, with the values not yet masked; may be nil
}

// Select latches a register number, as the address port does.
func (c *Chip) Select(register byte) { c.Selected = register % Registers }

// Read returns the selected register.
func (c *Chip) Read() byte { return c.Reg[c.Selected] }

// Write stores a value in the selected register at the given cycle.
func (c *Chip) Write(at int64, value byte) {
	c.Reg[c.Selected] = value & widths[c.Selected]
	if c.Listener != nil && c.Selected < PortA {
		c.Listener.Write(at, c.Selected, value)
	}
}

// Set selects a register and writes it.
func (c *Chip) Set(at int64, register, value byte) {
	c.Select(register)
	c.Write(at, value)
}
