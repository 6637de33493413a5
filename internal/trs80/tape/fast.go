package tape

import (
	"bytes"

	"msxbasic/internal/cas"
)

// The Model III can also save at 1500 baud. Its leader is then of alternating bits, and on the
// tape itself, and in some images, a 0 comes before each byte. The files are the same, so
// they are put behind the leaders that a Model I can read.
const (
	fastLeader = 0x55
	fastSync   = 0x7F
	frameBits  = 9
)

// fastLeadIn is the shortest that is believed.
func fastLeadIn() []byte { return append(bytes.Repeat([]byte{fastLeader}, longLeader/2), fastSync) }

func beginsFast(data []byte) bool {
	size := len(data) - len(bytes.TrimLeft(data, string(rune(fastLeader))))
	return size < len(data) && bytes.HasSuffix(data[:size+1], fastLeadIn())
}

// splitFast divides an image of 1500 baud.
func splitFast(image []byte) (tape cas.Tape) {
	lead := fastLeadIn()
	for _, rest, more := bytes.Cut(image, lead); more && len(tape) <= cas.MaxBlocks; {
		var data []byte
		data, rest, more = bytes.Cut(rest, lead)
		tape = append(tape, NewBlock(fastPayload(data, more)))
	}
	return tape
}

// fastPayload returns the bytes between a sync byte and the end of the next leader, less that leader and any start bits.
func fastPayload(data []byte, followed bool) []byte {
	size := len(data)
	if followed {
		size = len(bytes.TrimRight(data, string(rune(fastLeader))))
	}
	if plain := withoutStartBits(data); !beginsFile(data) && beginsFile(plain) {
		data, size = plain, min(size*8/frameBits, len(plain))
	}
	known, _ := measure(data) // it may end as a leader begins
	return data[:max(size, known)]
}

// withoutStartBits reads bytes for as long as each has one.
func withoutStartBits(data []byte) (plain []byte) {
	for at := 0; at+frameBits <= 8*len(data) && data[at/8]<<(at%8)&0x80 == 0; at += frameBits {
		plain = append(plain, byteAt(data[(at+1)/8:], (at+1)%8))
	}
	return plain
}
