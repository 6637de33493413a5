package job

import "fmt"

// An Exit ends a command that has already said what there is to say. Any
// other error that a command returns is printed, and exits with exitBadInput.
type Exit int

// The exit codes.
const (
	ExitOK          Exit = 0
	ExitFailed      Exit = 1 // a BASIC error, or a failed expectation
	ExitBadInput    Exit = 2 // bad usage, input or output
	ExitTimeLimit   Exit = 3 // the default time limit
	ExitInterrupted Exit = 130
)

func (c Exit) Error() string { return fmt.Sprintf("exit status %d", int(c)) }
