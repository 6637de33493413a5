// Package sound turns what a program writes to a machine's sound hardware into audio files.
package sound

import "msxbasic/internal/clock"

// MaxLevel is the widest swing of a Source with which no sound can clip.
const MaxLevel = 23_000

// A Listener hears every write to a sound register, in order. The time is in the machine's cycles.
type Listener interface {
	Write(at int64, register, value byte)
}

// Listeners passes each write on to several listeners.
type Listeners []Listener

// Write implements Listener.
func (ls Listeners) Write(at int64, register, value byte) {
	for _, l := range ls {
		l.Write(at, register, value)
	}
}

// A File is a Listener that records. Its errors wait for Close.
type File interface {
	Listener
	// Close plays on to the given cycle and finishes the file. It does not close the writer.
	Close(end int64) error
}

// A Source is a machine's sound hardware, as the staircase of levels that it puts out.
type Source interface {
	Listener
	// Rate is the pace of the cycles that it is given.
	Rate() clock.Rate
	// Advance moves on to the next time at which the level may change, or to limit if that is sooner.
	Advance(limit int64) (now int64)
	// Level returns the output, on the scale of a 16-bit sample.
	Level() int64
	// Biased reports whether silence may be at any level, so that an offset has to be filtered out.
	Biased() bool
}
