package system

import "fmt"

// A Stop is the reason why a run ended, as the report spells it. As panic(StopEnd)
// or panic(StopBreak), it ends only the program, and BASIC may go on to its prompt.
type Stop string

// The ways in which a run ends.
const (
	StopEnd   Stop = "end"
	StopBreak Stop = "break" // STOP, the break key, a script's stop, or the user's Ctrl-C
	StopError Stop = "error"
	StopIdle  Stop = "idle"  // a loop that can change nothing more
	StopInput Stop = "input" // a wait for a key that will never come
	StopTime  Stop = "time"
)

// A Halt ends a run from any depth, as panic(Halt{...}). BASIC cannot trap it.
type Halt struct {
	Stop Stop
	Err  error // the cause of a StopError that is not one of BASIC's
}

// Crash ends a run that the model cannot follow any further.
func Crash(format string, args ...any) { panic(Halt{StopError, fmt.Errorf(format, args...)}) }
