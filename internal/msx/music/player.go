package music

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/psg"
	"msxbasic/internal/system"
)

// allVoices is MUSICF with every voice playing.
const allVoices = 1<<psg.Voices - 1

// The cycles of the player.
const (
	costVoiceTurn  = 216 // for voice A; finding a later voice's buffer takes longer
	CostNextBuffer = 31
	costGetByte    = 520
	costPacket     = 200
	costEndOfMusic = 142
	costStartMusic = 112
)

// Playing reports whether queued music is still to be heard.
func (p *Player) Playing() bool { return p.Mem[sysvar.MUSICF] != 0 }

// Start is STRTMS: once every voice has finished, it starts the next PLAY
// statement that PLYCNT counts as waiting, from the next frame.
func (p *Player) Start() {
	if p.Playing() || p.Mem[sysvar.PLYCNT] == 0 {
		return
	}
	p.Spend(costStartMusic)
	p.Mem[sysvar.PLYCNT]--
	for n := range byte(psg.Voices) {
		p.SetWord(p.Voice(n).Buffer()+voiceFrames, 1)
	}
	p.Mem[sysvar.MUSICF] = allVoices
}

// Await waits a frame for room in the queues. Trapped errors can leave one
// full with nothing to play it, and the machine then waits for ever.
func (p *Player) Await() {
	if !p.Playing() && !p.Hooked() && p.Input.NextInput() == clock.Never {
		p.hangOnMusic()
	}
	p.WaitFrame()
}

func (p *Player) hangOnMusic() {
	p.WarnOnce("music", "the machine hangs on a broken music queue, such as a trapped error in PLAY can leave")
	panic(system.Halt{Stop: system.StopIdle})
}

// Break does what PLAY does between its rounds of the voices: if CTRL+STOP
// has been pressed it drops all music, and reports so.
func (p *Player) Break() bool {
	broken := p.Mem[sysvar.INTFLG] == sysvar.SignalBreak
	if broken {
		p.Init()
	}
	return broken
}

// PlayFrame is the frame interrupt's turn at the music queues. It spends its own cycles.
func (p *Player) PlayFrame() {
	active := p.Mem[sysvar.MUSICF] & allVoices
	for n := byte(0); active != 0; n, active = n+1, active>>1 {
		if active&1 != 0 {
			p.Voice(n).playFrame()
		}
	}
}

// playFrame counts the present packet down, and plays the next when it is over.
func (v Voice) playFrame() {
	m, counter := v.player, v.Buffer()+voiceFrames
	m.Spend(costVoiceTurn + int(v.n)*CostNextBuffer)
	m.SetWord(counter, m.Word(counter)-1)
	if m.Word(counter) != 0 {
		return
	}
	m.Mem[sysvar.QUEUEN] = v.n
	header := v.get()
	if header == endOfMusic {
		m.Spend(costEndOfMusic)
		m.SendPSG(psg.VolumeA+v.n, 0)
		m.Mem[sysvar.MUSICF] &^= 1 << v.n
		m.Start()
		return
	}
	m.Spend(costPacket)
	m.SetWord(counter, (uint16(header)<<8|uint16(v.get()))&packetFrames)
	v.playBlocks(header >> packetCountShift)
}

// maxBlocks is more than a packet can hold if it ever ends: they empty the
// largest queue, and then take the count of bytes through all its values.
const maxBlocks = 2 * 256

// playBlocks sends a packet's blocks to the chip, until the count of bytes is
// exactly 0. In a packet that PLAY did not make it may never be.
func (v Voice) playBlocks(count byte) {
	for blocks := 0; count != 0; blocks++ {
		if blocks == maxBlocks {
			v.player.hangOnMusic()
		}
		count -= v.playBlock()
	}
}

// playBlock plays one block of a packet and returns its size.
func (v Voice) playBlock() (size byte) {
	m, first := v.player, v.get()
	if first&(blockVolume|blockEnvelope) == 0 {
		m.sendPeriod(psg.ToneA+2*v.n, first, v.get())
		return 2
	}
	if first&blockVolume != 0 {
		m.SendPSG(psg.VolumeA+v.n, first)
		if first&psg.UseEnvelope != 0 {
			m.SendPSG(psg.EnvelopeShape, first)
		}
	}
	if first&blockEnvelope == 0 {
		return 1
	}
	high, low := v.get(), v.get()
	m.sendPeriod(psg.EnvelopePeriod, high, low)
	return 3
}
