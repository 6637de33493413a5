package machine

import (
	"msxbasic/internal/psg"
	"msxbasic/internal/sysvar"
	"msxbasic/internal/z80"
)

// costPutQueue is PUTQ alone, without what PLAY does around it.
const costPutQueue = 361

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
		{0x00F6, "LFTQ", 246, quiet, func() {
			setResult(c, m.Voice(c.A).Room())
			c.SetHL(uint16(c.A))
		}},
		{0x00F9, "PUTQ", costPutQueue - costPutByte, 0, func() { setResult(c, allOrNone(m.Voice(c.A).Put(c.E))) }},
		{0x0150, "GETVCP", 115, quiet, func() { field(c.A, 2) }},
		{0x0153, "GETVC2", 108, quiet, func() { field(m.Mem[sysvar.VOICEN], c.L) }},
	}
}

// tapeRoutines are the entries for the cassette. Carry tells of a failure.
func (m *Machine) tapeRoutines(c *z80.CPU) []routine {
	report := func(ok bool) { setFlag(c, z80.FlagC, !ok) }
	return []routine{
		{0x00E1, "TAPION", costJump, di, func() { report(m.TapeInOn()) }},
		{0x00E4, "TAPIN", costJump, 0, func() {
			b, ok := m.TapeIn()
			c.A = b
			report(ok)
		}},
		{0x00E7, "TAPIOF", costJump, ei, m.TapeOff},
		{0x00EA, "TAPOON", costJump, di, func() { report(m.TapeOutOn()) }},
		{0x00ED, "TAPOUT", costJump, 0, func() { report(m.TapeOut(c.A)) }},
		{0x00F0, "TAPOOF", costJump, ei, m.TapeOff},
		{0x00F3, "STMOTR", 77, 0, func() { m.SetMotor(c.A) }},
	}
}
