package machine

import "msxbasic/internal/clock"

// script is how far the key script has come.
type script struct{}

// stepScript plays the key script for the frame that has just ended.
func (m *Machine) stepScript() {}

// NextInput returns the earliest time at which the key script, or a key that is held or not yet scanned, can
// change what a program reads, given that the screen stays as it is: Now if that may be at any moment, and
// clock.Never if nothing is left to happen. The interpreter skips a polling loop ahead to it.
func (m *Machine) NextInput() int64 { return clock.Never }

// PullInput is for a program that waits for a key when the script is over. It takes the next
// line of standard input, to be typed, and reports false if there is none.
func (m *Machine) PullInput() bool { return false }
