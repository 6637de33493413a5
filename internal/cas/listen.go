package cas

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"time"
)

// A Recording is a tape as it was heard.
type Recording struct {
	Tape     Tape
	Starts   []time.Duration // when each block's leader begins
	Dropouts []Dropout       // in order, and at most one to a block
}

// A Dropout is a place inside a block where the signal is lost or garbled. The block ends there.
type Dropout struct {
	Block  int // its place on the tape
	Offset int // the number of bytes before the damage
	At     time.Duration
	// Resumes says that data was heard after it. If not, the block may have been
	// whole, and followed by the noise of a recorder that stops.
	Resumes bool
	// Faint says that the signal only fell to a fraction, as it does where an echo outlasts a block.
	// If it went on as whole bytes to its end, Tail has them.
	Faint bool
	Tail  Block
}

func (d Dropout) Error() string {
	return fmt.Sprintf("dropout at %.2f s (%s), %d bytes into block %d", d.At.Seconds(), Counter(d.At), d.Offset, d.Block+1)
}

// Counter spells a time in a recording as an audio editor does.
func Counter(at time.Duration) string {
	at = at.Round(time.Second / 10)
	return fmt.Sprintf("%d:%02d.%d", at/time.Minute, at%time.Minute/time.Second, at%time.Second/(time.Second/10))
}

// ErrNoSignal reports audio in which no byte could be read.
var ErrNoSignal = errors.New("no tape signal")

// An echo, of an MP3 or of the next turn of a tape, is much fainter than its block and comes soon after it.
const (
	EchoLevel = 0.3
	EchoDelay = 2 // seconds
)

// A Listener finds one machine's blocks in a signal.
type Listener interface {
	// ListenTo goes on to a position, or to the end of a block that begins before it.
	ListenTo(position float64)
	// Heard returns what it has found so far.
	Heard() Recording
}

// Listen reads tape audio in a stream, with a listener for each machine that it may be from,
// and says which of them it was. That is the first to hear a block; but if insist is set,
// the first in the list has the whole recording to find one in.
func Listen(r io.Reader, insist bool, makers ...func(*Signal) Listener) (heard Recording, by int, err error) {
	source, err := newSampleReader(r)
	if err != nil {
		return Recording{}, 0, err
	}
	s := newSignal(source)
	listeners := make([]Listener, len(makers))
	for i, listener := range makers {
		listeners[i] = listener(s)
	}
	if by = firstToHear(s, listeners); insist {
		if listeners[0].ListenTo(math.Inf(1)); by > 0 && isSure(listeners[0]) {
			by = 0
		}
	}
	if by < 0 {
		by = slices.IndexFunc(listeners, func(l Listener) bool { return l.Heard().Tape.Size() > 0 || len(l.Heard().Dropouts) > 0 })
	}
	if by < 0 {
		return Recording{}, 0, cmp.Or(s.err, fmt.Errorf("%w in %.1f s of audio", ErrNoSignal, s.TimeOf(s.reach()).Seconds()))
	}
	listeners[by].ListenTo(math.Inf(1))
	return listeners[by].Heard(), by, s.err
}

// firstToHear lets the listeners take turns, so short that none loses its place, until one is sure. It returns -1 if none is.
func firstToHear(s *Signal, listeners []Listener) int {
	turn := lookBack / 5 * s.rate
	for at := 0.0; s.Has(at); at += turn {
		for i, listener := range listeners {
			if listener.ListenTo(at + turn); isSure(listener) {
				return i
			}
		}
	}
	return -1
}

// isSure reports whether the latest block of a listener is more than another machine's signal could pass for.
func isSure(l Listener) bool {
	tape := l.Heard().Tape
	return len(tape) > 0 && len(tape[len(tape)-1]) >= headerSize
}
