package system

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"msxbasic/internal/clock"
	"msxbasic/internal/keys"
	"msxbasic/internal/lex"
)

// A Desk is what the person whom a key script stands for has in front of them.
type Desk interface {
	// Move presses or releases keys, or moves a controller.
	Move(step *keys.Step)
	// Shows reports whether a run of glyphs is on display.
	Shows(glyphs []byte) bool
	// Describe tells what the screen shows instead of some glyphs, from a heading on.
	Describe(glyphs []byte) string
	// FrameEnd returns when the screen is next worth looking at.
	FrameEnd() int64
}

// A KeyBuffer is where typed characters wait for a program, on a machine that has one.
type KeyBuffer interface {
	KeyWaits() bool
	BufferKey(c byte) (ok bool)
}

// A Seat is an operator's place at one machine.
type Seat struct {
	Desk
	// Buffer is nil if the machine has none. Typed text then waits until Take asks for it.
	Buffer      KeyBuffer
	Charset     *lex.Charset
	Rate        clock.Rate
	FrameCycles int64
}

// An Operator plays a key script, and then types standard input. It keeps its own time,
// to the cycle, and is played up to the present whenever anything could tell.
type Operator struct {
	Seat
	board *Board
	progress
}

// progress is how far the script has come.
type progress struct {
	Due    int64 // when it goes on
	player keys.Player
	typing []byte // what is left of the text being typed
	typist int32  // the line that gave the latest text; 0 if standard input or a key has typed since

	watching bool  // the player's step is a wait for text, and has begun
	deadline int64 // when that wait fails

	stdin   *bufio.Reader
	midLine bool // standard input has been read up to the middle of a line
}

// typingRate is how many times in a second the operator looks at the key buffer, while there is text to type.
const typingRate = 50

// Sit begins the board's script. The first keys are there before the first statement.
func (o *Operator) Sit(board *Board, seat Seat) {
	o.board, o.Seat = board, seat
	if board.Script != nil {
		o.player = board.Script.Play()
	}
	// What can end the run has to wait for the run.
	for o.Due == 0 && (len(o.typing) > 0 || o.player.Done() || o.player.Step().Action <= keys.Wait) {
		o.playStep()
	}
}

func (o *Operator) keyWaits() bool { return o.Buffer != nil && o.Buffer.KeyWaits() }

// Take hands over the next character of the text being typed, where there is no buffer. The script goes on after the last.
func (o *Operator) Take() (c byte, ok bool) {
	if len(o.typing) == 0 {
		return 0, false
	}
	if c, o.typing = o.typing[0], o.typing[1:]; len(o.typing) == 0 {
		o.Due = o.board.Now
	}
	return c, true
}

// Play plays the key script up to the present.
func (o *Operator) Play() {
	for o.Due <= o.board.Now {
		o.playStep()
	}
}

// CatchUp brings the keys and the key buffer up to date, for whatever is about to read them.
func (o *Operator) CatchUp() {
	o.board.Sync()
	o.Play()
}

// playStep does the next thing that the script has to do, and works out when it goes on.
func (o *Operator) playStep() {
	switch {
	case len(o.typing) > 0 && o.Buffer == nil:
		o.Due = clock.Never
	case len(o.typing) > 0:
		if !o.keyWaits() {
			o.Buffer.BufferKey(o.typing[0])
			o.typing = o.typing[1:]
		}
		o.Due += o.Rate.Cycles(1.0 / typingRate)
	case o.player.Done():
		o.Due = clock.Never
	case watches(o.player.Step()):
		o.watchScreen(o.player.Step())
	default:
		step := *o.player.Step()
		o.player.Next()
		o.perform(&step)
	}
}

func (o *Operator) perform(step *keys.Step) {
	switch step.Action {
	case keys.Type:
		o.typing, o.typist = []byte(step.Text), step.Line
	case keys.KeysDown, keys.KeysUp:
		o.typist = 0
		o.Move(step)
	case keys.Wait:
		o.Due += step.Time.Cycles(o.Rate, o.FrameCycles)
	case keys.Snapshot:
		if err := o.snapshot(step); err != nil {
			o.endScript(Halt{StopError, err})
		}
	case keys.End:
		o.endScript(Halt{Stop: StopBreak})
	default:
		o.Move(step)
	}
}

// endScript drops what is left of the script, and ends the run.
func (o *Operator) endScript(halt Halt) {
	o.progress = progress{Due: clock.Never}
	panic(halt)
}

func (o *Operator) snapshot(step *keys.Step) error {
	if o.board.Snapshot == nil {
		return nil
	}
	if err := o.board.Snapshot(step.Text); err != nil {
		return fmt.Errorf("%s: %w", o.placeOf(step), err)
	}
	return nil
}

func (o *Operator) placeOf(step *keys.Step) string {
	return fmt.Sprintf("%s:%d", o.board.Script.Name, step.Line)
}

// NextInput returns the earliest time at which the key script can change what a program reads,
// given that the screen stays as it is, or clock.Never if nothing is left to happen.
// The interpreter skips a polling loop ahead to it.
func (o *Operator) NextInput() int64 {
	switch {
	case len(o.typing) > 0 && (o.Buffer == nil || o.keyWaits()):
		return clock.Never // the script waits for the program, which takes no key
	case o.watching && !o.meets(o.player.Step()):
		return o.deadline
	}
	return max(o.Due, o.board.Now)
}

// PullInput is for a program that waits for a key when the script is over. It takes the next
// line of standard input, to be typed, and reports false if there is none.
func (o *Operator) PullInput() bool {
	if o.board.Stdin == nil || !o.player.Done() || len(o.typing) > 0 || o.keyWaits() {
		return false
	}
	if o.stdin == nil {
		o.stdin = bufio.NewReader(o.board.Stdin)
	}
	line, err := o.stdin.ReadSlice('\n')
	midLine := errors.Is(err, bufio.ErrBufferFull)
	if err != nil && !midLine && !errors.Is(err, io.EOF) {
		panic(Halt{StopError, fmt.Errorf("standard input: %w", err)})
	}
	if len(line) == 0 && !o.midLine {
		return false
	}
	o.typing, o.typist = bytes.TrimRight(line, "\r\n"), 0
	if o.midLine = midLine; !midLine {
		o.typing = append(o.typing, '\r')
	}
	o.Due = o.board.Now
	return true
}
