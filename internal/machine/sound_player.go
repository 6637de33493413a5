package machine

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/psg"
	"msxbasic/internal/sysvar"
)

// allVoices is MUSICF with every voice playing.
const allVoices = 1<<psg.Voices - 1

const (
	costVoiceTurn  = 216 // for voice A; finding a later voice's buffer takes longer
	costNextBuffer = 31
	costGetByte    = 520
	costPacket     = 200
	costEndOfMusic = 142
	costStartMusic = 112
)

// Playing reports whether queued music is still to be heard.
func (m *Machine) Playing() bool { return m.Mem[sysvar.MUSICF] != 0 }

// StartMusic is STRTMS: once every voice has finished, it starts the next PLAY
// statement that PLYCNT counts as waiting, from the next frame.
func (m *Machine) StartMusic() {
	if m.Playing() || m.Mem[sysvar.PLYCNT] == 0 {
		return
	}
	m.Spend(costStartMusic)
	m.Mem[sysvar.PLYCNT]--
	for n := range byte(psg.Voices) {
		m.SetWord(m.Voice(n).Buffer()+voiceFrames, 1)
	}
	m.Mem[sysvar.MUSICF] = allVoices
}

// AwaitPlayer waits a frame for room in the queues. Trapped errors can leave one
// full with nothing to play it, and the machine then waits for ever.
func (m *Machine) AwaitPlayer() {
	if !m.Playing() && !m.Hooked() && m.NextInput() == clock.Never {
		m.hangOnMusic()
	}
	m.WaitFrame()
}

func (m *Machine) hangOnMusic() {
	m.WarnOnce("music", "the machine hangs on a broken music queue, such as a trapped error in PLAY can leave")
	panic(Halt{Stop: StopIdle})
}

// BreakMusic does what PLAY does between its rounds of the voices: if CTRL+STOP
// has been pressed it drops all music, and reports so.
func (m *Machine) BreakMusic() bool {
	broken := m.Mem[sysvar.INTFLG] == signalBreak
	if broken {
		m.InitSound()
	}
	return broken
}

// playMusic is the frame interrupt's turn at the music queues. It spends its own cycles.
func (m *Machine) playMusic() {
	active := m.Mem[sysvar.MUSICF] & allVoices
	for n := byte(0); active != 0; n, active = n+1, active>>1 {
		if active&1 != 0 {
			m.Voice(n).playFrame()
		}
	}
}

// playFrame counts the present packet down, and plays the next when it is over.
func (v Voice) playFrame() {
	m, counter := v.m, v.Buffer()+voiceFrames
	m.Spend(costVoiceTurn + int(v.n)*costNextBuffer)
	m.SetWord(counter, m.Word(counter)-1)
	if m.Word(counter) != 0 {
		return
	}
	m.Mem[sysvar.QUEUEN] = v.n
	header := v.get()
	if header == endOfMusic {
		m.Spend(costEndOfMusic)
		m.sendPSG(psg.VolumeA+v.n, 0)
		m.Mem[sysvar.MUSICF] &^= 1 << v.n
		m.StartMusic()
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
			v.m.hangOnMusic()
		}
		count -= v.playBlock()
	}
}

// playBlock plays one block of a packet and returns its size.
func (v Voice) playBlock() (size byte) {
	m, first := v.m, v.get()
	if first&(blockVolume|blockEnvelope) == 0 {
		m.sendPeriod(psg.ToneA+2*v.n, first, v.get())
		return 2
	}
	if first&blockVolume != 0 {
		m.sendPSG(psg.VolumeA+v.n, first)
		if first&psg.UseEnvelope != 0 {
			m.sendPSG(psg.EnvelopeShape, first)
		}
	}
	if first&blockEnvelope == 0 {
		return 1
	}
	high, low := v.get(), v.get()
	m.sendPeriod(psg.EnvelopePeriod, high, low)
	return 3
}
