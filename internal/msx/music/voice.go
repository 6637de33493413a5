package music

import (
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/psg"
)

// The fields of a voice's buffer in the work area.
const (
	voiceFrames   = 0 // word: until the player takes the next packet
	voiceOctave   = 15
	voiceLength   = 16
	voiceTempo    = 17
	voiceVolume   = 18 // as in a packet's volume block
	voiceEnvelope = 19 // word: the period

	voiceBufferSize = sysvar.VCBB - sysvar.VCBA
)

// The settings that a voice starts with, and that a command without a number restores.
const (
	DefaultOctave         = 4
	DefaultLength         = 4
	DefaultTempo          = 120
	DefaultVolume         = 8
	DefaultEnvelopePeriod = 255
)

// The fields of a queue's entry in QUETAB. A queue is a ring, and each position
// is that of the byte last put or got.
const (
	queuePut     = 0
	queueGet     = 1
	queuePutBack = 2
	queueMask    = 3 // the size less one
	queueAddress = 4

	queueEntrySize = 6
	voiceQueueSize = sysvar.VOICBQ - sysvar.VOICAQ
)

// A queue holds packets, each a note or a rest. A packet starts with a word, high
// byte first like all of its words: three bits count the bytes that follow it and
// thirteen the frames that it lasts. The top bits of a block tell its kind; with
// neither, it is a word that holds a tone period.
const (
	packetCountShift = 5 // in the first byte
	packetFrames     = 1<<13 - 1
	maxPacketSize    = 7

	blockVolume   = 0x80 // the rest of the byte is for the volume register; with psg.UseEnvelope, a shape
	blockEnvelope = 0x40 // an envelope period follows

	endOfMusic = 0xFF // in place of a packet
)

// The cycles of filling a queue.
const (
	CostPutByte  = 538
	costCheckGap = 430 // for the room left in a queue
)

// A Voice is one of the three voices of PLAY. It is a view of the work area,
// where the voice's settings and its queue live.
type Voice struct {
	player *Player
	n      byte
}

// Voice returns voice 0, 1 or 2.
func (p *Player) Voice(n byte) Voice { return Voice{p, n} }

// Buffer returns the address of the voice's buffer: VCBA, VCBB or VCBC.
func (v Voice) Buffer() uint16 { return sysvar.VCBA + uint16(v.n)*voiceBufferSize }

func (v Voice) field(offset uint16) *byte { return &v.player.Mem[v.Buffer()+offset] }

// Octave points to the voice's octave, 1 to 8.
func (v Voice) Octave() *byte { return v.field(voiceOctave) }

// Length points to the voice's note length, as the divisor of a whole note.
func (v Voice) Length() *byte { return v.field(voiceLength) }

// Tempo points to the voice's tempo, in quarter notes a minute.
func (v Voice) Tempo() *byte { return v.field(voiceTempo) }

// SetVolume gives the next notes a volume, 0 to 15, in place of any envelope.
func (v Voice) SetVolume(volume byte) {
	setting := v.field(voiceVolume)
	*setting = *setting&blockEnvelope | volume
}

// SetShape gives the next notes an envelope shape, 0 to 15, in place of a volume.
func (v Voice) SetShape(shape byte) { v.SetVolume(psg.UseEnvelope | shape) }

// SetEnvelopePeriod has the next note send a period to the chip, unless it is
// the one that this voice last had.
func (v Voice) SetEnvelopePeriod(period uint16) {
	if addr := v.Buffer() + voiceEnvelope; v.player.Word(addr) != period {
		v.player.SetWord(addr, period)
		*v.field(voiceVolume) |= blockEnvelope
	}
}

// QueueNote queues a tone period for a number of frames. The queue has room.
func (v Voice) QueueNote(period uint16, frames int) {
	setting := v.field(voiceVolume)
	volume := *setting | blockVolume
	*setting &^= blockEnvelope
	if volume&blockEnvelope != 0 {
		v.queuePacket(frames, volume, v.player.Word(v.Buffer()+voiceEnvelope), period)
	} else {
		v.queuePacket(frames, volume, period)
	}
}

// QueueRest queues a silence. A new envelope period waits for the next note.
func (v Voice) QueueRest(frames int) {
	*v.field(voiceVolume) |= blockVolume
	v.queuePacket(frames, blockVolume)
}

func (v Voice) queuePacket(frames int, volume byte, words ...uint16) {
	count := uint16(1 + 2*len(words))
	v.putWord(count<<(8+packetCountShift) | uint16(frames))
	v.Put(volume)
	for _, w := range words {
		v.putWord(w)
	}
}

func (v Voice) putWord(w uint16) {
	v.Put(byte(w >> 8))
	v.Put(byte(w))
}

// QueueEnd marks the end of a PLAY statement's music, and waits for room if it must.
func (v Voice) QueueEnd() {
	for !v.Put(endOfMusic) {
		v.player.Await()
	}
}

// HasRoom reports whether the queue can take any packet and an end mark after it.
func (v Voice) HasRoom() bool {
	v.player.Pass(costCheckGap)
	return v.Room() > maxPacketSize
}

func (v Voice) entry(offset uint16) uint16 {
	return v.player.Word(sysvar.QUEUES) + uint16(v.n)*queueEntrySize + offset
}

func (v Voice) queue(offset uint16) *byte { return &v.player.Mem[v.entry(offset)] }

func (v Voice) slot(position byte) uint16 {
	return v.player.Word(v.entry(queueAddress)) + uint16(position)
}

// Room is LFTQ: the number of bytes that the queue can still take.
func (v Voice) Room() byte {
	return (*v.queue(queueGet) - *v.queue(queuePut) - 1) & *v.queue(queueMask)
}

// Put is PUTQ: it adds a byte to the queue, or reports that it is full.
func (v Voice) Put(b byte) bool {
	v.player.Spend(CostPutByte)
	if v.Room() == 0 {
		return false
	}
	put := v.queue(queuePut)
	*put = (*put + 1) & *v.queue(queueMask)
	v.player.Poke(v.slot(*put), b)
	return true
}

// get takes a byte from the queue. The machine's player never asks whether there
// is one, and an empty queue gives its own position; the player runs into that
// when a trapped error has cut a long string short of its end mark.
func (v Voice) get() byte {
	v.player.Spend(costGetByte)
	get := v.queue(queueGet)
	if *get == *v.queue(queuePut) {
		return *get
	}
	*get = (*get + 1) & *v.queue(queueMask)
	return v.player.Peek(v.slot(*get))
}

// resetMusic empties the queues and gives the voices their first settings.
func (p *Player) resetMusic() {
	clear(p.Mem[sysvar.MUSICF : sysvar.VCBC+voiceBufferSize])
	for n := range byte(psg.Voices) {
		v := p.Voice(n)
		*v.queue(queuePut), *v.queue(queueGet), *v.queue(queuePutBack) = 0, 0, 0
		*v.queue(queueMask) = voiceQueueSize - 1
		p.SetWord(v.entry(queueAddress), sysvar.VOICAQ+uint16(n)*voiceQueueSize)
		*v.Octave(), *v.Length(), *v.Tempo() = DefaultOctave, DefaultLength, DefaultTempo
		*v.field(voiceVolume) = blockVolume | DefaultVolume
		p.SetWord(v.Buffer()+voiceEnvelope, DefaultEnvelopePeriod)
	}
}
