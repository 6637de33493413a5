package machine

import (
	"msxbasic/internal/psg"
	"msxbasic/internal/sysvar"
)

const (
	// The mixer's top bits set the directions of the chip's ports, which an MSX
	// wires as A for input and B for output.
	mixerSources    = 0x3F
	mixerDirections = 0x80

	mixerTones = 0xB8 // the three tones on, and no noise
	mixerToneA = 0xBE

	startEnvelopePeriod = 11
	startPortB          = 0xCF

	beepPeriod = 85 // 1316 Hz
	beepVolume = 7
)

const (
	costWritePSG   = 101     // WRTPSG and the loads before it
	costBeepDelay  = 140_000 // with interrupts on, so queued music goes on under it
	costClearMusic = 3610    // GICINI, before its first voice
	costResetVoice = 660
)

// speaker is the sound chip and the click output that is mixed with it.
type speaker struct {
	chip  psg.Chip
	click byte
}

func (m *Machine) startSound() {
	chip := &m.sound.chip
	chip.Listener = m.Sound
	chip.Set(0, psg.Mixer, mixerTones)
	chip.Set(0, psg.EnvelopePeriod, startEnvelopePeriod)
	chip.Set(0, psg.PortB, startPortB)
	chip.Select(psg.PortA)
	m.SetWord(sysvar.QUEUES, sysvar.QUETAB)
	m.Mem[romBlank] = ' '
	m.resetMusic()
}

// InitSound is GICINI: it silences the chip, drops queued music and gives each
// voice its first settings again.
func (m *Machine) InitSound() {
	m.Pass(costClearMusic)
	m.resetMusic()
	for n := range byte(psg.Voices) {
		m.Spend(costResetVoice)
		m.sendPSG(psg.VolumeA+n, 0)
	}
	m.sendPSG(psg.Mixer, mixerTones)
}

// Beep is BEEP.
func (m *Machine) Beep() {
	m.Sync()
	m.sendPeriod(psg.ToneA, 0, beepPeriod)
	m.sendPSG(psg.Mixer, mixerToneA)
	m.sendPSG(psg.VolumeA, beepVolume)
	m.Pass(costBeepDelay)
	m.InitSound()
}

// WritePSG is WRTPSG, without its cycles. It leaves the register selected.
func (m *Machine) WritePSG(register, value byte) {
	m.selectPSG(register)
	m.writeSelectedPSG(value)
}

// sendPSG writes a register, and spends the time that the BIOS takes over it.
func (m *Machine) sendPSG(register, value byte) {
	m.Spend(costWritePSG)
	m.WritePSG(register, value)
}

func (m *Machine) sendPeriod(register, high, low byte) {
	m.sendPSG(register, low)
	m.sendPSG(register+1, high)
}

// ReadPSG is RDPSG, without its cycles. It leaves the register selected.
func (m *Machine) ReadPSG(register byte) byte {
	m.selectPSG(register)
	return m.readSelectedPSG()
}

// SoundRegisters returns the registers that make sound, without touching the chip.
func (m *Machine) SoundRegisters() [psg.PortA]byte {
	return [psg.PortA]byte(m.sound.chip.Reg[:])
}

// setClick drives the one-bit sound output that key clicks use.
func (m *Machine) setClick(high bool) {
	var level byte
	if high {
		level = 1
	}
	if level != m.sound.click && m.Sound != nil {
		m.Sound.Write(m.Now, psg.Click, level)
	}
	m.sound.click = level
}

func (m *Machine) selectPSG(register byte) { m.sound.chip.Select(register) }

func (m *Machine) writeSelectedPSG(value byte) {
	if m.sound.chip.Selected == psg.Mixer {
		value = value&mixerSources | mixerDirections
	}
	m.sound.chip.Write(m.Now, value)
}

func (m *Machine) readSelectedPSG() byte {
	chip := &m.sound.chip
	if chip.Selected == psg.PortA {
		return m.readJoystickPort(chip.Reg[psg.PortB])
	}
	return chip.Read()
}
