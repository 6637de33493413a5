package machine

import "msxbasic/internal/cas"

// cassette is the position of the tape, and what has been recorded.
type cassette struct{}

// Recording returns what the program has saved.
func (m *Machine) Recording() cas.Tape { return cas.Tape{} }
