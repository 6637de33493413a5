// Package music is the MSX's sound: the chip, and the queues from which the frame interrupt plays music on it.
package music

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/psg"
)

// A Player is the sound chip, the click output that is mixed with it, and the voices.
type Player struct {
	*board.Board
	// Input is what is wired to the ports of the chip, and can end a wait for the player.
	Input Input

	Chip  psg.Chip
	click byte
}

// Input is the keys and the joysticks.
type Input interface {
	// ReadJoystickPort returns register 14, given the value of register 15.
	ReadJoystickPort(selection byte) byte
	NextInput() int64
}

// New returns a silent player.
func New(b *board.Board) *Player {
	p := &Player{Board: b}
	p.start()
	return p
}

// What the BIOS writes to the chip.
const (
	// The mixer's top bits set the directions of the chip's ports, which an MSX
	// wires as A for input and B for output.
	mixerSources    = 0x3F
	MixerDirections = 0x80

	mixerTones = 0xB8 // the three tones on, and no noise
	mixerToneA = 0xBE

	StartEnvelopePeriod = 11
	StartPortB          = 0xCF

	beepPeriod = 85 // 1316 Hz
	BeepVolume = 7
)

const (
	costWritePSG   = 101     // WRTPSG and the loads before it
	costBeepDelay  = 140_000 // with interrupts on, so queued music goes on under it
	costClearMusic = 3610    // GICINI, before its first voice
	costResetVoice = 660
)

func (p *Player) start() {
	chip := &p.Chip
	chip.Listener = p.Sound
	chip.Set(0, psg.Mixer, mixerTones)
	chip.Set(0, psg.EnvelopePeriod, StartEnvelopePeriod)
	chip.Set(0, psg.PortB, StartPortB)
	chip.Select(psg.PortA)
	p.SetWord(sysvar.QUEUES, sysvar.QUETAB)
	p.Mem[romBlank] = ' '
	p.resetMusic()
}

// Init is GICINI: it silences the chip, drops queued music and gives each
// voice its first settings again.
func (p *Player) Init() {
	p.Pass(costClearMusic)
	p.resetMusic()
	for n := range byte(psg.Voices) {
		p.Spend(costResetVoice)
		p.SendPSG(psg.VolumeA+n, 0)
	}
	p.SendPSG(psg.Mixer, mixerTones)
}

// Beep is BEEP.
func (p *Player) Beep() {
	p.Sync()
	p.sendPeriod(psg.ToneA, 0, beepPeriod)
	p.SendPSG(psg.Mixer, mixerToneA)
	p.SendPSG(psg.VolumeA, BeepVolume)
	p.Pass(costBeepDelay)
	p.Init()
}

// WritePSG is WRTPSG, without its cycles. It leaves the register selected.
func (p *Player) WritePSG(register, value byte) {
	p.SelectPSG(register)
	p.WriteSelectedPSG(value)
}

// SendPSG writes a register, and spends the time that the BIOS takes over it.
func (p *Player) SendPSG(register, value byte) {
	p.Spend(costWritePSG)
	p.WritePSG(register, value)
}

func (p *Player) sendPeriod(register, high, low byte) {
	p.SendPSG(register, low)
	p.SendPSG(register+1, high)
}

// ReadPSG is RDPSG, without its cycles. It leaves the register selected.
func (p *Player) ReadPSG(register byte) byte {
	p.SelectPSG(register)
	return p.ReadSelectedPSG()
}

// SoundRegisters returns the registers that make sound, without touching the chip.
func (p *Player) SoundRegisters() [psg.PortA]byte {
	return [psg.PortA]byte(p.Chip.Reg[:])
}

// SetClick drives the one-bit sound output that key clicks use.
func (p *Player) SetClick(high bool) {
	var level byte
	if high {
		level = 1
	}
	if level != p.click && p.Sound != nil {
		p.Sound.Write(p.Now, psg.Click, level)
	}
	p.click = level
}

// SelectPSG is the chip's address port.
func (p *Player) SelectPSG(register byte) { p.Chip.Select(register) }

// WriteSelectedPSG is its port for writing.
func (p *Player) WriteSelectedPSG(value byte) {
	if p.Chip.Selected == psg.Mixer {
		value = value&mixerSources | MixerDirections
	}
	p.Chip.Write(p.Now, value)
}

// ReadSelectedPSG is its port for reading.
func (p *Player) ReadSelectedPSG() byte {
	chip := &p.Chip
	if chip.Selected == psg.PortA {
		return p.Input.ReadJoystickPort(chip.Reg[psg.PortB])
	}
	return chip.Read()
}
