package basic

import "msxbasic/internal/fault"

var tapeFamily = family{}

// connectRecorder gives the console its way to the tape.
func (in *BASIC) connectRecorder() { in.m.Console.Record = func(byte) {} }

// selectTape parses the #-1, of a PRINT, and sends output to the tape.
func (c *compiler) selectTape() { c.Fail(fault.Syntax) }

// stopTape turns the motor off.
func (*BASIC) stopTape() {}

// Trouble implements run.Host.
func (*BASIC) Trouble(byte) string { return "" }
