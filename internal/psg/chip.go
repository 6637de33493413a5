// Package psg models the AY-3-8910 sound generator: its registers, and the
// listeners that turn a timed stream of register writes into WAV or VGM.
//
// The register file makes no sound by itself, so a run that records none pays
// for no synthesis.
package psg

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

// A Listener hears every write to a sound register (0 to 13) or to Click, in
// order. The time is in processor cycles, and the value is as written, not yet masked.
type Listener interface {
	Write(at int64, register, value byte)
}

// Listeners passes each write on to several listeners.
type Listeners []Listener

// Write implements Listener.
func (ls Listeners) Write(at int64, register, value byte) {
	for _, l := range ls {
		l.Write(at, register, value)
	}
}

// Chip is the register file. The zero value is a chip just reset, which
// nobody listens to.
type Chip struct {
	Reg      [Registers]byte // masked to their widths
	Selected byte            // the register that the data ports reach
	Listener Listener        // may be nil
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
