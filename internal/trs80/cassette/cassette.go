// Package cassette is the TRS-80's tape recorder, as the ROM's routines work it.
package cassette

import (
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/trs80/tape"
)

// The time that things take, in cycles.
const (
	bitCycles   = board.Hz/tape.Baud + 1 // from one clock pulse to the next
	costBit     = 2650                   // from a clock pulse until its bit is known
	costByteOut = 28683
)

// maxRecording is the length of the blank tape in bytes: some 75 hours. It bounds the memory of a program that saves for ever.
const maxRecording = 16 << 20

// The last two cells of the top row show how reading goes.
const (
	noteCell  = sysvar.Video + 62
	BlinkCell = sysvar.Video + 63
)

// A Recorder plays one tape, which only goes forwards, and records on another. It needs no motor to do either.
type Recorder struct {
	*board.Board
	// Unseen makes reading take no time and show nothing, as when a run begins with a program from the tape.
	Unseen bool

	playing []byte
	played  int   // bits
	pulse   int64 // the earliest time of the next one

	recorded []byte
}

// New returns a recorder with its tape at the start.
func New(b *board.Board) *Recorder {
	r := &Recorder{Board: b}
	if b.Tape != nil {
		r.playing = slices.Concat(*b.Tape...)
	}
	return r
}

// Recording returns what has been written.
func (r *Recorder) Recording() cas.Tape { return tape.Split(r.recorded) }

// Start turns the motor on.
func (r *Recorder) Start() { r.setPort(board.PortMotor, board.PortMotor) }

// Stop turns the motor off.
func (r *Recorder) Stop() { r.setPort(board.PortMotor, 0) }

// setPort changes some bits of what the ROM remembers of the port, and sends all of that. What a program has sent by itself is lost.
func (r *Recorder) setPort(mask, bits byte) {
	r.Mem[sysvar.PortImage] = r.Mem[sysvar.PortImage]&^mask | bits
	r.WritePort(r.Mem[sysvar.PortImage])
}

// Write records bytes.
func (r *Recorder) Write(data ...byte) {
	r.setPort(board.PortSound, 0)
	for _, b := range data {
		if len(r.recorded) == maxRecording {
			system.Crash("the tape is full: a run can save %d MiB", maxRecording>>20)
		}
		r.recorded = append(r.recorded, b)
		r.Pass(costByteOut)
	}
}

// WriteLeader records a leader and a sync byte.
func (r *Recorder) WriteLeader() { r.Write(tape.NewBlock()...) }

// FindSync reads until the latest bits are a sync byte, with or without a leader, and shows two asterisks.
func (r *Recorder) FindSync() {
	r.setPort(0, 0)
	for latest := byte(0); latest != tape.Sync; {
		latest = latest<<1 | r.readBit()
	}
	r.Note('*')
	r.show(BlinkCell, '*')
}

// Read returns the next byte.
func (r *Recorder) Read() (b byte) {
	r.setPort(0, 0)
	for range 8 {
		b = b<<1 | r.readBit()
	}
	return b
}

// ReadWord returns the next two bytes, of which the low one comes first.
func (r *Recorder) ReadWord() uint16 {
	low := r.Read()
	return uint16(r.Read())<<8 | uint16(low)
}

// readBit ends the run at the end of the tape, where the machine would wait for ever.
func (r *Recorder) readBit() byte {
	if r.played == 8*len(r.playing) {
		r.explainEnd()
		panic(system.Halt{Stop: system.StopInput})
	}
	if !r.Unseen {
		wait := max(r.pulse-r.Now, 0)
		r.pulse = r.Now + wait + bitCycles
		r.Pass(int(wait) + costBit)
	}
	r.played++
	return r.playing[(r.played-1)/8] >> (-r.played & 7) & 1
}

func (r *Recorder) explainEnd() {
	message := "the program reads past the end of the tape, where the machine would wait for ever"
	if len(r.playing) == 0 {
		message = "the program waits for a tape; give one with --tape FILE"
	}
	r.WarnOnce("tape", message)
}

// Note shows a character in place of the first asterisk.
func (r *Recorder) Note(c byte) { r.show(noteCell, c) }

// Blink turns the second asterisk into a blank, or back. It changes the same bits of anything else that is there.
func (r *Recorder) Blink() { r.show(BlinkCell, r.Mem[BlinkCell]^('*'^' ')) }

func (r *Recorder) show(cell uint16, c byte) {
	if !r.Unseen {
		r.Mem[cell] = board.AsStored(c)
	}
}
