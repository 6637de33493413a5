package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

// Bytes of the machine's stack. FRE and Out of memory follow from them.
const (
	stackBase  = 2 // between statements
	stackLoop  = 25
	stackGosub = 7

	stackExpression   = 12 // needed where one starts; FRE looks from there too
	stackLet          = 4
	stackUsing        = 6
	stackParentheses  = 6
	stackFunction     = 10
	stackOperator     = 8 // and the left operand
	stackSubscript    = 12
	stackCall         = 14
	stackFetch        = 6 // more for a variable in an expression
	stackCreate       = 10
	stackCreateSimple = 8  // more for a simple variable
	stackForGosub     = 12 // needed to make a frame
	stackForLoop      = 28

	// stackMargin is what the machine keeps free between the stack and the arrays.
	stackMargin = 120
	// tightStack is the room below which each statement's own needs are checked.
	tightStack = 512
	// deepestStack is more than any program has room for.
	deepestStack = 0x7000
)

// A frame is an open FOR or GOSUB.
type frame struct {
	counter *variable // nil for a GOSUB
	resume  *statement

	limit, step cell
	direction   int // the sign of the step; nothing ends a loop with STEP 0

	trap machine.Trap // whose handler a GOSUB runs
	size int          // of the stack with this frame on top
}

const (
	noTrap = machine.TrapCount
	// wrecked marks a frame that an error has overwritten. No NEXT or RETURN gets past it.
	wrecked = noTrap + 1
)

// stack holds the frames. They are not in the machine's memory, but take room there.
type stack struct {
	frames []frame
	size   int
}

func (s *stack) push(f frame, size int) {
	s.size += size
	f.size = s.size
	s.frames = append(s.frames, f)
}

// cut keeps the first n frames.
func (s *stack) cut(n int) {
	if s.frames, s.size = s.frames[:n], 0; n > 0 {
		s.size = s.frames[n-1].size
	}
}

// stackPointer returns the machine's stack pointer between statements.
func (in *Interpreter) stackPointer() uint16 {
	return in.m.Word(sysvar.STKTOP) - stackBase - uint16(in.stack.size)
}

// stackRoom returns the bytes between the arrays and the stack.
func (in *Interpreter) stackRoom() int {
	return int(in.m.Word(sysvar.STKTOP)) - stackBase - in.stack.size - int(in.m.Word(sysvar.STREND))
}

// reserve raises Out of memory unless the stack or the variables can grow by some bytes.
func (in *Interpreter) reserve(bytes int) {
	if left := in.stackRoom() - bytes; left < tightStack {
		if in.attention = 0; left < stackMargin {
			in.outOfMemory()
		}
	}
}

// outOfMemory raises that error, for which the machine drops every open FOR and GOSUB.
func (in *Interpreter) outOfMemory() {
	in.stack.cut(0)
	panic(fault.OutOfMemory)
}

func (in *Interpreter) pushCall(back *statement, trap machine.Trap) {
	in.reserve(stackForGosub)
	in.stack.push(frame{resume: back, trap: trap}, stackGosub)
}

// popCall drops the latest GOSUB with the loops opened since, and returns where it was made.
func (in *Interpreter) popCall() *statement {
	frames := in.stack.frames
	for i := len(frames) - 1; i >= 0; i-- {
		if f := &frames[i]; f.counter == nil {
			in.stack.cut(i)
			if f.trap != noTrap {
				in.leaveHandler(f)
			}
			return f.resume
		}
	}
	in.stack.cut(0)
	panic(fault.ReturnWithoutGosub)
}

// leaveHandler is popCall's way for a frame that is not a plain GOSUB's.
func (in *Interpreter) leaveHandler(f *frame) {
	if f.trap == wrecked {
		in.stack.push(*f, f.size-in.stack.size)
		panic(fault.ReturnWithoutGosub)
	}
	in.m.ReleaseTrap(f.trap)
	in.attention = 0
}
