package basic

import (
	"fmt"

	"msxbasic/internal/fault"
	"msxbasic/internal/run"
	"msxbasic/internal/trs80/sysvar"
)

// The errors that other Microsoft BASICs lack or number otherwise.
const (
	noResume = 18 + iota
	resumeWithoutError
	unprintable
	missingOperand
	badFileData
	diskOnly
)

var errorTable = run.Errors{
	Numbers: map[fault.Code]byte{
		fault.NoResume: noResume, fault.ResumeWithoutError: resumeWithoutError, fault.Unprintable: unprintable,
		fault.MissingOperand: missingOperand, fault.BadFileData: badFileData, fault.DiskOnly: diskOnly,
		fault.LineBufferOverflow: byte(fault.StringTooLong),
	},
	Last: diskOnly, CountsInTwos: true,
	Message: func(number byte) string { return fmt.Sprintf("%s (%s)", shortMessage(number), meaning(number)) },
}

// shortMessage is what the machine prints.
func shortMessage(number byte) string {
	const codes = "NFSNRGODFCOVOMULBSDD/0IDTMOSLSSTCNNRRWUEMOFDL3"
	if number < 1 || number > diskOnly {
		number = unprintable
	}
	return "?" + codes[2*number-2:][:2] + " ERROR"
}

// meaning is what other BASICs print for the same error.
func meaning(number byte) string {
	causes := [...]fault.Code{fault.NoResume, fault.ResumeWithoutError, fault.Unprintable, fault.MissingOperand, fault.BadFileData, fault.DiskOnly}
	switch {
	case number < noResume:
		return fault.Code(number).Error()
	case number <= diskOnly:
		return causes[number-noResume].Error()
	}
	return fault.Unprintable.Error()
}

// Advise implements run.Host.
func (in *BASIC) Advise(number byte) string {
	return Checker().Hint(in.Interpreter, in.trouble(number))
}

// trouble explains the errors that come of what a program has left out.
func (in *BASIC) trouble(number byte) string {
	switch code := fault.Code(number); {
	case code == fault.OutOfStringSpace && in.m.Word(sysvar.MEMSIZ)-in.m.Word(sysvar.STKTOP) == startStringSpace:
		return fmt.Sprintf("string space is %d bytes until the program asks for more, as with CLEAR 1000", startStringSpace)
	case code == fault.SubscriptOutOfRange && !in.Mentions("DIM"):
		return "an array without DIM ends at 10; the program may be for " + levelI + ", whose A() needs none"
	}
	return ""
}
