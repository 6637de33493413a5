package run

import (
	"msxbasic/internal/fault"
)

const (
	// tightStack is the room below which each statement's own needs are checked.
	tightStack = 512
	// deepestStack is more than any program has room for.
	deepestStack = 0xC000
	// mostLost is how far errors can move the stack into string space. The machine crashes in the end.
	mostLost = 32
)

// A frame is an open FOR or GOSUB.
type frame struct {
	counter *variable // nil for a GOSUB
	resume  *Statement

	limit, step Cell
	count       func(counter, step Cell) Cell // for a real
	beyond      int                           // how the counter compares with the limit when the loop is over

	leave   func() // is told when the GOSUB of an event's handler returns
	wrecked bool   // an error has overwritten it, and no NEXT or RETURN gets past
	size    int    // of the stack with this frame on top
}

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

// StackPointer returns the machine's stack pointer between statements.
func (in *Interpreter) StackPointer() uint16 {
	return in.m.Word(in.At.STKTOP) - uint16(in.Room.Base+in.stack.size)
}

// StackRoom returns the bytes between the arrays and the stack.
func (in *Interpreter) StackRoom() int {
	return int(in.m.Word(in.At.STKTOP)) - in.Room.Base - in.stack.size - int(in.m.Word(in.At.STREND))
}

// Reserve raises Out of memory unless the stack or the variables can grow by some bytes.
func (in *Interpreter) Reserve(bytes int) {
	if left := in.StackRoom() - bytes; left < tightStack {
		if in.attention = 0; left < in.Room.Margin {
			in.OutOfMemory()
		}
	}
}

// OutOfMemory raises that error, for which a machine may drop every open FOR and GOSUB.
func (in *Interpreter) OutOfMemory() {
	if !in.Rules.ErrorsKeepStack {
		in.stack.cut(0)
	}
	panic(fault.OutOfMemory)
}

// pushCall opens a GOSUB. If it runs the handler of an event, leave is called when it returns.
func (in *Interpreter) pushCall(back *Statement, leave func()) {
	in.Reserve(in.Room.ForGosub)
	in.stack.push(frame{resume: back, leave: leave}, in.Room.Gosub)
}

// popCall drops the latest GOSUB with the loops opened since, and returns where it was made.
func (in *Interpreter) popCall() *Statement {
	frames := in.stack.frames
	for i := len(frames) - 1; i >= 0; i-- {
		if f := &frames[i]; f.counter == nil {
			if f.wrecked {
				in.failReturn(i + 1)
			}
			if in.stack.cut(i); f.leave != nil {
				f.leave()
				in.attention = 0
			}
			return f.resume
		}
	}
	in.failReturn(0)
	return nil
}

// failReturn raises RETURN without GOSUB, with the first n frames left.
func (in *Interpreter) failReturn(n int) {
	if in.stack.cut(n); n == 0 {
		in.stack.push(frame{}, 0)
	}
	in.wreck(len(in.stack.frames)-1, in.Room.LostByReturn)
	panic(fault.ReturnWithoutGosub)
}

// wreck spoils the nth frame. If it loses any bytes, the frames above it are gone too.
func (in *Interpreter) wreck(n, lost int) {
	f := &in.stack.frames[n]
	if *f = (frame{resume: in.current, wrecked: true, size: max(f.size-lost, -mostLost)}); lost > 0 {
		in.stack.cut(n + 1)
	}
}
