package bios

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/music"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/psg"
	"msxbasic/internal/z80"
)

// costPutQueue is PUTQ alone, without what PLAY does around it.
const costPutQueue = 361

// soundRoutines are the entries for the sound chip and the music queues.
func (m *BIOS) soundRoutines(c *z80.CPU) []routine {
	field := func(voice, offset byte) {
		m.Spend(music.CostNextBuffer * int(voice))
		c.SetHL(m.Music.Voice(voice).Buffer() + uint16(offset))
		c.SetResult(0)
	}
	return []routine{
		{0x003B, "INITIO", 0, ei, func() {
			m.Music.SendPSG(psg.Mixer, music.MixerDirections)
			m.Music.SendPSG(psg.PortB, music.StartPortB)
			m.Music.SendPSG(psg.EnvelopePeriod, music.StartEnvelopePeriod)
			m.Mem[sysvar.KANAMD] = 0
			m.Music.Init()
			c.SetResult(0)
			c.A, c.E = 0xFF, music.StartEnvelopePeriod
		}},
		{0x0090, "GICINI", 0, ei, m.Music.Init},
		{0x0093, "WRTPSG", 84, ei, func() { m.Music.WritePSG(c.A, c.E) }},
		{0x0096, "RDPSG", 46, polls, func() { c.A = m.Music.ReadPSG(c.A) }},
		{0x00C0, "BEEP", 0, ei, func() {
			m.Music.Beep()
			c.SetResult(0)
			c.SetBC(0)
			c.E = music.BeepVolume
		}},
		{0x0099, "STRTMS", 72, 0, func() { m.Music.Start(); c.SetResult(m.Mem[sysvar.MUSICF]) }},
		{0x00F6, "LFTQ", 246, quiet, func() {
			c.SetResult(m.Music.Voice(c.A).Room())
			c.SetHL(uint16(c.A))
		}},
		{0x00F9, "PUTQ", costPutQueue - music.CostPutByte, 0, func() { c.SetResult(board.AllOrNone(m.Music.Voice(c.A).Put(c.E))) }},
		{0x0150, "GETVCP", 115, quiet, func() { field(c.A, 2) }},
		{0x0153, "GETVC2", 108, quiet, func() { field(m.Mem[sysvar.VOICEN], c.L) }},
	}
}

// tapeRoutines are the entries for the cassette. Carry tells of a failure.
func (m *BIOS) tapeRoutines(c *z80.CPU) []routine {
	report := func(ok bool) { c.SetFlag(z80.FlagC, !ok) }
	return []routine{
		{0x00E1, "TAPION", costJump, di, func() { report(m.Cassette.InOn()) }},
		{0x00E4, "TAPIN", costJump, 0, func() {
			b, ok := m.Cassette.In()
			c.A = b
			report(ok)
		}},
		{0x00E7, "TAPIOF", costJump, ei, m.Cassette.Off},
		{0x00EA, "TAPOON", costJump, di, func() { report(m.Cassette.OutOn()) }},
		{0x00ED, "TAPOUT", costJump, 0, func() { report(m.Cassette.Out(c.A)) }},
		{0x00F0, "TAPOOF", costJump, ei, m.Cassette.Off},
		{0x00F3, "STMOTR", 77, 0, func() { m.Keyboard.SetMotor(c.A) }},
	}
}
