package machine

import (
	"msxbasic/internal/psg"
	"msxbasic/internal/sysvar"
	"msxbasic/internal/z80"
)

// soundRoutines are the entries for the sound chip and the music queues.
func (m *Machine) soundRoutines(c *z80.CPU) []routine {
	field := func(voice, offset byte) {
		m.Spend(costNextBuffer * int(voice))
		c.SetHL(m.Voice(voice).Buffer() + uint16(offset))
		setResult(c, 0)
	}
	return []routine{
		{0x003B, "INITIO", 0, ei, func() {
			m.sendPSG(psg.Mixer, mixerDirections)
			m.sendPSG(psg.PortB, startPortB)
			m.sendPSG(psg.EnvelopePeriod, startEnvelopePeriod)
			m.Mem[sysvar.KANAMD] = 0
			m.InitSound()
			setResult(c, 0)
			c.A, c.E = 0xFF, startEnvelopePeriod
		}},
		{0x0090, "GICINI", 0, ei, m.InitSound},
		{0x0093, "WRTPSG", 84, ei, func() { m.WritePSG(c.A, c.E) }},
		{0x0096, "RDPSG", 46, polls, func() { c.A = m.ReadPSG(c.A) }},
		{0x00C0, "BEEP", 0, ei, func() {
			m.Beep()
			setResult(c, 0)
			c.SetBC(0)
			c.E = beepVolume
		}},
		{0x0099, "STRTMS", 72, 0, func() { m.StartMusic(); setResult(c, m.Mem[sysvar.MUSICF]) }},
		{0x0150, "GETVCP", 115, quiet, func() { field(c.A, 2) }},
		{0x0153, "GETVC2", 108, quiet, func() { field(m.Mem[sysvar.VOICEN], c.L) }},
	}
}
