package run

import (
	"bytes"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/system"
)

// A Loading says how the lines of an ASCII file are taken in.
type Loading struct {
	Merge     bool // the old lines stay
	Run       bool
	KeepFiles bool
}

// TakeFile enters each line of an open file as if it were typed, so its errors belong to no line.
func (in *Interpreter) TakeFile(f *File, how Loading) {
	source := f.Device
	defer in.spareFiles(how.KeepFiles)()
	if !how.Merge {
		in.EraseProgram()
	}
	in.leaveProgram()
	for text := readLine(source); text != nil; text = readLine(source) {
		in.takeLineOfFile(text)
	}
	if how.Run {
		in.restart()
	}
}

// spareFiles hides file 0, or all files, from the clearing that goes with each new
// line. The function that it returns brings them back, and closes file 0.
func (in *Interpreter) spareFiles(all bool) (release func()) {
	table := in.files.table[:1]
	if all {
		table = in.files.table[:]
	}
	spared := append([]File(nil), table...)
	clear(table)
	return func() {
		copy(table, spared)
		in.closeFile(&table[0])
	}
}

// readLine returns the next line of a file, or nil at its end. What does not fit
// in the machine's buffer is left for the next line.
func readLine(source Device) []byte {
	text := []byte{}
	for len(text) < lex.MaxText {
		switch b, ok := source.Get(); {
		case !ok && len(text) == 0:
			return nil
		case !ok || b == '\r':
			return text
		case b != '\n':
			text = append(text, b)
		}
	}
	return text
}

func (in *Interpreter) takeLineOfFile(text []byte) {
	m := in.m
	cost := in.Cost.LoadLine + in.Cost.RelinkByte*int(m.Word(in.At.VARTAB)-m.Word(in.At.TXTTAB))
	text, _, _ = bytes.Cut(text, []byte{0})
	number, rest, numbered := in.Lex.SplitLine(text)
	body := in.tokenize(rest)
	for _, b := range body {
		if b > 0x80 {
			cost += in.Cost.LoadKeyword
		}
	}
	m.Pass(cost)
	switch {
	case numbered:
		in.enterLine(uint16(number), body)
	case !lex.IsEmpty(body):
		panic(fault.DirectStatementInFile)
	}
}

// SaveFile lists the program to an open file, and closes that.
func (in *Interpreter) SaveFile(f *File) {
	in.files.selected = f
	in.list(0, system.DirectLine)
	in.closeFile(f)
}
