package run

import "msxbasic/internal/render"

// A Host is the machine, as far as the common keywords reach it.
type Host interface {
	Bus
	Terminal
	Events

	// Clear is the machine's own part of CLEAR, RUN and NEW.
	Clear()
	// Advise returns a hint, or "", about an error that has ended the run at the current statement.
	Advise(number byte) string
}

// A Bus is memory and the ports, as a program reaches them. It tells Sense of what it reads and changes.
type Bus interface {
	Peek(addr uint16) byte
	Poke(addr uint16, value byte)
	In(port byte) byte
	Out(port, value byte)
}

// A Terminal is the keys, and the devices that PRINT writes to without a file. One of those is selected.
type Terminal interface {
	Write(text []byte)
	NewLine()
	Layout() Layout

	SelectScreen()
	SelectPrinter()
	// ReleasePrinter ends the line that the printer is on, and selects the screen.
	ReleasePrinter()

	// ReadLine has a line typed into BUF, after a question mark if one is wanted. It reports false after a break.
	ReadLine(question bool) (line []byte, ok bool)
	// WaitKey returns the next character that is typed.
	WaitKey() byte
	// Broken obeys the keys that pause a program, and reports whether the one that stops it has been pressed.
	Broken() bool
}

// A Layout is the line that output has reached.
type Layout struct {
	Column   int
	Room     int // a number that would end past this column, with the space after it, goes on the next line
	LastZone int // a comma from this column on starts a new line
	// Record says that there are no columns: a comma is written as it is, and TAB is refused.
	Record bool
}

// Events is what goes on in a machine between statements.
type Events interface {
	// Before is called ahead of a statement, unless the machine is at rest. It returns the one to run.
	Before(next *Statement) *Statement
	// RestUntil returns the time up to which Before need not be called, nor the clock woken, for a program that only computes.
	RestUntil() int64

	// The rest serve the watch for idle loops.

	// NextInput returns the earliest time at which what a program reads from the keys can change, or clock.Never.
	NextInput() int64
	// Busy reports whether something goes on by itself that the program may notice, or that is not over.
	Busy() bool
	// AwaitsEvent reports whether a key would start a handler.
	AwaitsEvent() bool
	Display() render.Display
	// AppendState appends all else that statements change, apart from variables.
	AppendState(state []byte) []byte
}
