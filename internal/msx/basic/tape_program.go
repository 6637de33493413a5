package basic

import (
	"bytes"

	"msxbasic/internal/cas"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
	"msxbasic/internal/system"
)

// programName parses the name of a CSAVE or a CLOAD, in which no device is looked for, and stores it in FILNAM.
func (c *compiler) programName() {
	in, text := c.in, c.Text()
	c.Do(func() {
		name := text()
		if len(name) == 0 {
			panic(fault.IllegalFunctionCall)
		}
		in.setProgramName(name)
	})
}

func (in *BASIC) setProgramName(text []byte) {
	name := cas.NewName(text)
	copy(in.m.Mem[sysvar.FILNAM:], name[:])
}

func (c *compiler) csave() {
	in, m := c.in, c.m
	c.programName()
	if !c.AtEnd() {
		c.Expect(",")
		speed := c.Between(1, 2)
		c.Do(func() { m.Cassette.SetSpeed(speed()) })
	}
	c.Spend(costCsave)
	c.Do(func() {
		in.Sense(run.Changes)
		m.Cassette.RecordHeader(cas.Tokenized)
		image := append(bytes.Clone(in.PortableImage()), make([]byte, cas.ProgramTrailer)...)
		m.Cassette.RecordBlock(image)
		m.Pass(costCsaveByte * len(image))
	})
}

// cload compiles CLOAD and CLOAD?, which look at nothing after the name.
func (c *compiler) cload() {
	in, take := c.in, c.in.loadTokens
	if c.Accept("PRINT") {
		take = in.verifyTokens
	}
	if c.AtEnd() {
		c.Do(func() { in.setProgramName(nil) })
	} else {
		c.programName()
	}
	c.SkipTo(':')
	c.Spend(costCload)
	c.Do(func() {
		in.Sense(run.Changes)
		in.m.Cassette.FindFile(cas.Tokenized)
		take()
		in.Finish(system.StopEnd)
	})
}

// loadTokens replaces the program. CLOAD reads on until ten zeros have come, so
// whatever has been saved between the last line and those comes too.
func (in *BASIC) loadTokens() {
	const enoughZeros, keptZeros = 3 + cas.ProgramTrailer, 4
	m := in.m
	in.EraseProgram()
	block := m.Cassette.PlayBlock()
	program, err := in.Lex.ParseImage(block)
	if err != nil {
		m.Cassette.CutOff()
	}
	start := m.Word(sysvar.TXTTAB)
	image := program.LoadedImage(start)
	if end := program.Size() - 3; end > 0 && end < len(block) {
		if tail, _, ended := bytes.Cut(block[end:], make([]byte, enoughZeros)); ended && len(tail) > 0 {
			image = append(append(image[:end], tail...), make([]byte, keptZeros)...)
		}
	}
	m.Pass(costCloadByte * len(image))
	in.StoreImage(image)
}

// verifyTokens compares the program on tape with the one in memory, links and all.
func (in *BASIC) verifyTokens() {
	image, block := in.PortableImage(), in.m.Cassette.PlayBlock()
	size := min(len(image), len(block))
	if !bytes.Equal(image[:size], block[:size]) {
		panic(fault.Verify)
	}
	if in.m.Pass(costCloadByte * size); size < len(image) {
		in.m.Cassette.CutOff()
	}
	in.ClearAll()
}

// option parses the one letter that may end a SAVE or a LOAD.
func (c *compiler) option(letter lex.Token) (given bool) {
	if given = !c.AtEnd(); given {
		c.Expect(",", letter)
	}
	if !c.AtEnd() {
		c.Fail(fault.Syntax)
	}
	return given
}

// save compiles SAVE, which lists the program to any device, with or without ,A.
func (c *compiler) save() {
	in, name := c.in, c.fileName()
	c.option("A")
	c.Do(func() {
		in.SaveFile(in.openFile(0, name(), run.Writing))
		in.Finish(system.StopEnd)
	})
}

func (c *compiler) load() {
	name := c.fileName()
	start := c.option("R")
	c.loadLines(name, run.Loading{Run: start, KeepFiles: start})
}

// runAnything compiles RUN, which may name a file.
func (c *compiler) runAnything() {
	if c.AtEnd() || c.Tok == lex.Label {
		c.Run()
		return
	}
	name := c.fileName()
	c.loadLines(name, run.Loading{Run: true, KeepFiles: c.option("R")})
}

func (c *compiler) merge() {
	name := c.fileName()
	if !c.AtEnd() {
		c.Fail(fault.Syntax)
	}
	c.loadLines(name, run.Loading{Merge: true})
}

func (c *compiler) loadLines(name func() deviceCode, how run.Loading) {
	in := c.in
	c.Do(func() {
		f := in.openFile(0, name(), run.Reading)
		in.m.Mem[sysvar.FILNAM] = board.AllOrNone(how.Run)
		in.TakeFile(f, how)
		if !how.Run {
			in.Finish(system.StopEnd)
		}
		in.Attend()
	})
}
