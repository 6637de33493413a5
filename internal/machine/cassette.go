package machine

import (
	"msxbasic/internal/cas"
	"msxbasic/internal/sysvar"
)

// cassette is the position of the tape, and what has been recorded. It works
// in whole blocks: no time passes for leaders or bits, and the motor stays as it is.
type cassette struct {
	played int       // how many blocks have been begun
	block  cas.Block // what is left of the latest one
	text   textFile

	recorded  cas.Tape
	recording bool // whether the last block of recorded is open
	length    int  // how much of maxRecording is used

	trouble string // why the latest transfer failed
}

const (
	// maxRecording is the length of the blank tape in bytes: some 40 hours at 1200
	// baud. It bounds the memory of a program that saves for ever.
	maxRecording = 16 << 20
	// leaderLength is what beginning a block takes of it.
	leaderLength = 64
)

// Recording returns what the program has saved.
func (m *Machine) Recording() cas.Tape { return m.cassette.recorded }

// TapeTrouble tells the user why the latest transfer failed, if one has.
func (m *Machine) TapeTrouble() string { return m.cassette.trouble }

// TapeInOn is TAPION: it winds to the start of the next block, and fails at the end of the tape.
func (m *Machine) TapeInOn() bool {
	c := &m.cassette
	c.block, c.text = nil, textFile{}
	block, ok := m.nextBlock()
	if ok {
		c.block = block
	}
	return ok
}

// nextBlock plays the tape that is given, or else what has been recorded.
func (m *Machine) nextBlock() (cas.Block, bool) {
	c := &m.cassette
	var given cas.Tape
	if m.Tape != nil {
		given = *m.Tape
	}
	switch own := c.played - len(given); {
	case own < 0:
		c.played++
		return given[c.played-1], true
	case own < len(c.recorded) && (m.Tape == nil || m.PlayBack):
		c.played++
		return c.recorded[own], true
	case c.played == 0 && m.Tape == nil:
		c.trouble = "there is no tape to load from; give one with --tape FILE"
	default:
		c.trouble = "the tape has ended; give one that holds the file with --tape FILE"
	}
	return nil, false
}

// TapeIn is TAPIN: it reads a byte, and fails at the end of the block.
func (m *Machine) TapeIn() (b byte, ok bool) {
	c := &m.cassette
	if len(c.block) == 0 {
		c.trouble = "a block on the tape is cut off; check the file of --tape with `msxbasic tape ls`"
		return 0, false
	}
	b, c.block = c.block[0], c.block[1:]
	return b, true
}

// TapeOutOn is TAPOON: it begins a block, and fails if the tape is full.
func (m *Machine) TapeOutOn() bool {
	c := &m.cassette
	if c.recording = c.use(leaderLength); c.recording {
		c.recorded = append(c.recorded, nil)
	}
	return c.recording
}

// TapeOut is TAPOUT: it adds bytes to the block, and fails if the tape is full.
// Bytes that no leader comes before are lost, as no machine could read them.
func (m *Machine) TapeOut(data ...byte) bool {
	c := &m.cassette
	if !c.use(len(data)) {
		return false
	}
	if c.recording {
		last := &c.recorded[len(c.recorded)-1]
		*last = append(*last, data...)
	}
	return true
}

func (c *cassette) use(length int) bool {
	if c.length+length > maxRecording {
		c.trouble = "the tape is full: a run can save 16 MiB"
		return false
	}
	c.length += length
	return true
}

// TapeOff is TAPIOF and TAPOOF: it ends a transfer.
func (m *Machine) TapeOff() { m.cassette.recording = false }

// The arguments of SetMotor.
const (
	MotorOff    = 0x00
	MotorOn     = 0x01
	MotorToggle = 0xFF
)

// SetMotor is STMOTR: it switches the cassette's relay. Any value from 80 up toggles it.
func (m *Machine) SetMotor(action byte) {
	const relayBit = 4 // of the PPI's port C, where 0 is on
	off := action == MotorOff || action >= 0x80 && m.In(portKeyRow)>>relayBit&1 == 0
	command := byte(relayBit << 1)
	if off {
		command |= 1
	}
	m.Out(portPPIControl, command)
}

// SetTapeSpeed chooses the timings for 1200 baud (1) or 2400 (2), as CSAVE and SCREEN do.
func (m *Machine) SetTapeSpeed(speed int) {
	const size = sysvar.CS2400 - sysvar.CS1200
	copy(m.Mem[sysvar.LOW:][:size], m.Mem[sysvar.CS1200+(speed-1)*size:])
}

// TapeBaud returns the speed that the timings in use are nearest to.
func (m *Machine) TapeBaud() int {
	const between = 0x3C // the first half of a 0 is 53 at 1200 baud, and 25 at 2400
	if m.Mem[sysvar.LOW] < between {
		return cas.Fast
	}
	return cas.Slow
}
