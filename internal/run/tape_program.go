package run

import (
	"bytes"

	"msxbasic/internal/cas"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

// programName parses the name of a CSAVE or a CLOAD, in which no device is looked for, and stores it in FILNAM.
func (c *compiler) programName() {
	in, text := c.in, c.text()
	c.do(func() {
		name := text()
		if len(name) == 0 {
			panic(fault.IllegalFunctionCall)
		}
		in.setProgramName(name)
	})
}

func (in *Interpreter) setProgramName(text []byte) {
	name := cas.NewName(text)
	copy(in.m.Mem[sysvar.FILNAM:], name[:])
}

func (c *compiler) csave() {
	in, m := c.in, c.m
	c.programName()
	if !c.atEnd() {
		c.expect(',')
		speed := c.between(1, 2)
		c.do(func() { m.SetTapeSpeed(speed()) })
	}
	c.spend(costCsave)
	c.do(func() {
		in.sense(changes)
		m.RecordHeader(cas.Tokenized)
		image := append(bytes.Clone(in.portableImage()), make([]byte, cas.ProgramTrailer)...)
		m.RecordBlock(image)
		m.Pass(costCsaveByte * len(image))
	})
}

// portableImage turns the pointers that jumps have left in the program back into
// line numbers, and returns the memory from TXTTAB up to VARTAB.
func (in *Interpreter) portableImage() []byte {
	m := in.m
	for at, entry := range in.allLines() {
		copy(m.Mem[entry.addr+lineHeader:], in.line(at).Body)
	}
	in.code.outdateAll()
	start := m.Word(sysvar.TXTTAB)
	return m.Mem[start:max(start, m.Word(sysvar.VARTAB))]
}

// cload compiles CLOAD and CLOAD?, which look at nothing after the name.
func (c *compiler) cload() {
	in, take := c.in, c.in.loadTokens
	if c.accept(lex.PRINT) {
		take = in.verifyTokens
	}
	if c.atEnd() {
		c.do(func() { in.setProgramName(nil) })
	} else {
		c.programName()
	}
	c.skipTo(':')
	c.spend(costCload)
	c.do(func() {
		in.sense(changes)
		in.m.FindFile(cas.Tokenized)
		take()
		in.finish(machine.StopEnd)
	})
}

// loadTokens replaces the program. CLOAD reads on until ten zeros have come, so
// whatever has been saved between the last line and those comes too.
func (in *Interpreter) loadTokens() {
	const enoughZeros, keptZeros = 3 + cas.ProgramTrailer, 4
	m := in.m
	in.eraseProgram()
	block := m.PlayBlock()
	program, err := lex.ParseImage(block)
	if err != nil {
		m.CutOff()
	}
	start := m.Word(sysvar.TXTTAB)
	image := program.LoadedImage(start)
	if end := program.Size() - 3; end > 0 && end < len(block) {
		if tail, _, ended := bytes.Cut(block[end:], make([]byte, enoughZeros)); ended && len(tail) > 0 {
			image = append(append(image[:end], tail...), make([]byte, keptZeros)...)
		}
	}
	m.Pass(costCloadByte * len(image))
	in.storeImage(image)
}

// verifyTokens compares the program on tape with the one in memory, links and all.
func (in *Interpreter) verifyTokens() {
	image, block := in.portableImage(), in.m.PlayBlock()
	size := min(len(image), len(block))
	if !bytes.Equal(image[:size], block[:size]) {
		panic(fault.Verify)
	}
	if in.m.Pass(costCloadByte * size); size < len(image) {
		in.m.CutOff()
	}
	in.clear()
}

// option parses the one letter that may end a SAVE or a LOAD.
func (c *compiler) option(letter int) (given bool) {
	if given = !c.atEnd(); given {
		c.expect(',', letter)
	}
	if !c.atEnd() {
		c.fail(fault.Syntax)
	}
	return given
}

// save compiles SAVE, which lists the program to any device, with or without ,A.
func (c *compiler) save() {
	in, name := c.in, c.fileName()
	c.option('A')
	c.do(func() {
		f := in.openFile(0, name(), writing)
		in.files.selected = f
		in.list(0, DirectLine)
		in.closeFile(f)
		in.finish(machine.StopEnd)
	})
}

// A loading says how the lines of an ASCII file are taken in.
type loading struct {
	merge     bool // the old lines stay
	run       bool
	keepFiles bool
}

func (c *compiler) load() {
	name := c.fileName()
	run := c.option('R')
	c.loadLines(name, loading{run: run, keepFiles: run})
}

// runFile compiles a RUN that names a file, after RUN.
func (c *compiler) runFile() {
	name := c.fileName()
	c.loadLines(name, loading{run: true, keepFiles: c.option('R')})
}

func (c *compiler) merge() {
	name := c.fileName()
	if !c.atEnd() {
		c.fail(fault.Syntax)
	}
	c.loadLines(name, loading{merge: true})
}

func (c *compiler) loadLines(name func() deviceCode, how loading) {
	in := c.in
	c.do(func() {
		in.takeFile(in.openFile(0, name(), reading), how)
		if !how.run {
			in.finish(machine.StopEnd)
		}
		in.attention = 0
	})
}

// takeFile enters each line of an open file as if it were typed, so its errors belong to no line.
func (in *Interpreter) takeFile(f *file, how loading) {
	source := f.device
	defer in.spareFiles(how.keepFiles)()
	if in.m.Mem[sysvar.FILNAM] = 0; how.run {
		in.m.Mem[sysvar.FILNAM] = 0xFF
	}
	if !how.merge {
		in.eraseProgram()
	}
	in.current = &statement{line: DirectLine, addr: sysvar.ENDPRG}
	for text := readLine(source); text != nil; text = readLine(source) {
		in.takeLineOfFile(text)
	}
	if how.run {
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
	spared := append([]file(nil), table...)
	clear(table)
	return func() {
		copy(table, spared)
		in.closeFile(&table[0])
	}
}

// readLine returns the next line of a file, or nil at its end. What does not fit
// in the machine's buffer is left for the next line.
func readLine(source device) []byte {
	text := []byte{}
	for len(text) < lex.MaxText {
		switch b, ok := source.get(); {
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
	cost := costLoadLine + costRelinkByte*int(m.Word(sysvar.VARTAB)-m.Word(sysvar.TXTTAB))
	text, _, _ = bytes.Cut(text, []byte{0})
	number, rest, numbered := lex.SplitNumber(text)
	body := tokenize(rest)
	for _, b := range body {
		if b >= lex.END {
			cost += costLoadKeyword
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
