package host

import (
	"context"
	"errors"
	"os"
	"time"
)

// finishingTime is how long a sound or a film may still be worked on after a signal, before it is cut short.
const finishingTime = 500 * time.Millisecond

// An Interruption is a signal that asks the process to end.
type Interruption struct {
	Signal os.Signal
	At     time.Time
}

func (i Interruption) Error() string { return i.Signal.String() }

// Interruption returns the signal that has come, if one has.
func (h *Host) Interruption() (Interruption, bool) {
	return errors.AsType[Interruption](context.Cause(h.Interrupt))
}

// IsInterrupted reports whether Ctrl-C has been pressed.
func (h *Host) IsInterrupted() bool { return h.Interrupt.Err() != nil }

// MustEnd reports whether the time for finishing outputs after a signal is over.
func (h *Host) MustEnd() bool {
	i, interrupted := h.Interruption()
	return interrupted && time.Since(i.At) > finishingTime
}
