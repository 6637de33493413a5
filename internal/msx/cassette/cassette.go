// Package cassette is the MSX's tape recorder, and the files that BASIC keeps on it.
package cassette

import (
	"msxbasic/internal/cas"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/console"
	"msxbasic/internal/msx/sysvar"
)

// A Recorder is the position of the tape, and what has been recorded. It works
// in whole blocks: no time passes for leaders or bits, and the motor stays as it is.
type Recorder struct {
	*board.Board
	console *console.Console

	played int       // how many blocks have been begun
	block  cas.Block // what is left of the latest one
	text   textFile

	recorded  cas.Tape
	recording bool // whether the last block of recorded is open
	length    int  // how much of maxRecording is used

	trouble string // why the latest transfer failed
}

// New returns a recorder with its tape at the start.
func New(b *board.Board, console *console.Console) *Recorder {
	return &Recorder{Board: b, console: console}
}

const (
	// maxRecording is the length of the blank tape in bytes: some 40 hours at 1200
	// baud. It bounds the memory of a program that saves for ever.
	maxRecording = 16 << 20
	// leaderLength is what beginning a block takes of it.
	leaderLength = 64
)

// Recording returns what the program has saved.
func (r *Recorder) Recording() cas.Tape { return r.recorded }

// Trouble tells the user why the latest transfer failed, if one has.
func (r *Recorder) Trouble() string { return r.trouble }

// InOn is TAPION: it winds to the start of the next block, and fails at the end of the tape.
func (r *Recorder) InOn() bool {
	r.block, r.text = nil, textFile{}
	block, ok := r.nextBlock()
	if ok {
		r.block = block
	}
	return ok
}

// nextBlock plays the tape that is given, or else what has been recorded.
func (r *Recorder) nextBlock() (cas.Block, bool) {
	var given cas.Tape
	if r.Tape != nil {
		given = *r.Tape
	}
	switch own := r.played - len(given); {
	case own < 0:
		r.played++
		return given[r.played-1], true
	case own < len(r.recorded) && (r.Tape == nil || r.PlayBack):
		r.played++
		return r.recorded[own], true
	case r.played == 0 && r.Tape == nil:
		r.trouble = "there is no tape to load from; give one with --tape FILE"
	default:
		r.trouble = "the tape has ended; give one that holds the file with --tape FILE"
	}
	return nil, false
}

// In is TAPIN: it reads a byte, and fails at the end of the block.
func (r *Recorder) In() (b byte, ok bool) {
	if len(r.block) == 0 {
		r.trouble = "a block on the tape is cut off; check the file of --tape with `msxbasic tape ls`"
		return 0, false
	}
	b, r.block = r.block[0], r.block[1:]
	return b, true
}

// OutOn is TAPOON: it begins a block, and fails if the tape is full.
func (r *Recorder) OutOn() bool {
	if r.recording = r.use(leaderLength); r.recording {
		r.recorded = append(r.recorded, nil)
	}
	return r.recording
}

// Out is TAPOUT: it adds bytes to the block, and fails if the tape is full.
// Bytes that no leader comes before are lost, as no machine could read them.
func (r *Recorder) Out(data ...byte) bool {
	if !r.use(len(data)) {
		return false
	}
	if r.recording {
		last := &r.recorded[len(r.recorded)-1]
		*last = append(*last, data...)
	}
	return true
}

func (r *Recorder) use(length int) bool {
	if r.length+length > maxRecording {
		r.trouble = "the tape is full: a run can save 16 MiB"
		return false
	}
	r.length += length
	return true
}

// Off is TAPIOF and TAPOOF: it ends a transfer.
func (r *Recorder) Off() { r.recording = false }

// SetSpeed chooses the timings for 1200 baud (1) or 2400 (2), as CSAVE and SCREEN do.
func (r *Recorder) SetSpeed(speed int) {
	const size = sysvar.CS2400 - sysvar.CS1200
	copy(r.Mem[sysvar.LOW:][:size], r.Mem[sysvar.CS1200+(speed-1)*size:])
}

// Baud returns the speed that the timings in use are nearest to.
func (r *Recorder) Baud() int {
	const between = 0x3C // the first half of a 0 is 53 at 1200 baud, and 25 at 2400
	if r.Mem[sysvar.LOW] < between {
		return cas.Fast
	}
	return cas.Slow
}
