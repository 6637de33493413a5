package system

import "msxbasic/internal/render"

// DirectLine is the line number of a statement typed at the prompt.
const DirectLine = 0xFFFF

// A Result says how a run ended.
type Result struct {
	Stop   Stop
	Halted bool   // from outside BASIC, as by a key script's stop
	Cycles int64  // when the program stopped; queued music may have played on
	Line   int    // where it stopped
	Source []byte // that line as LIST spells it, in the machine's characters

	Error   int    // the machine's number for it; 0 if the failure is not one of BASIC's
	Message string // the machine's message, or another cause, without the line
	Hint    string

	// The screen as the program left it.
	Text []string
	Dump []byte
	// Picture is that screen, or the drawing that an INPUT took away if that was never answered.
	Picture render.Display
	// Registers are those of the video chip, if there is one.
	Registers [8]byte

	// At the prompt: whether a program is in memory, and whether any command has run, listed or saved one.
	HasProgram, ProgramUsed bool
}

// A Step is a statement that is about to run. An IF and the first statement of
// the branch that it takes are one step.
type Step struct {
	Line   int    // DirectLine for a direct statement
	First  bool   // it begins its line
	Tokens []byte // valid during the call
	Cycles int64
}

// A Finding is something in a program's text that is wrong, or probably not meant.
type Finding struct {
	Line    uint16
	Offset  int // in the line's body
	Message string
	Advice  string // the part of the message that is more than the machine's own error
}
