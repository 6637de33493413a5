package basic

import (
	"msxbasic/internal/cas"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/run"
	"msxbasic/internal/trs80/sysvar"
	"msxbasic/internal/trs80/tape"
)

var tapeFamily = family{Statements: map[lex.Token]func(*compiler){
	"INPUT":  (*compiler).input,
	"CSAVE":  (*compiler).csave,
	"CLOAD":  (*compiler).cload,
	"SYSTEM": (*compiler).system,
}}

// recordRoom is how many bytes INPUT# reads at most. The last is taken for the end of the record, whatever it is.
const recordRoom = 250

// connectRecorder gives the console its way to the tape, and SYSTEM a hook that does nothing.
func (in *BASIC) connectRecorder() {
	in.m.Console.Record = func(c byte) { in.m.Cassette.Write(c) }
	in.m.Mem[systemHook] = opReturn
}

// Recording implements system.Recorder.
func (in *BASIC) Recording() (_ cas.Tape, baud int) { return in.m.Cassette.Recording(), tape.Baud }

// stopTape turns the motor off.
func (in *BASIC) stopTape() { in.m.Cassette.Stop() }

// startTape parses the #-1, that may name a recorder, and turns the motor on. All recorders are the same one.
func (c *compiler) startTape() {
	in := c.in
	if c.Accept("#") {
		number := c.Integer()
		c.Expect(",")
		c.Do(func() { run.Insist(isRecorder(number())) })
	}
	c.Do(func() {
		in.Sense(run.Changes)
		in.m.Cassette.Start()
	})
}

// isRecorder is the machine's test for -1 and -2, which -257 and -258 pass too.
func isRecorder(number int) bool { return number|0x101 == -1 }

// selectTape parses the #-1, of a PRINT, and sends output to the tape.
func (c *compiler) selectTape() {
	m := c.m
	c.startTape()
	c.Do(func() {
		m.Cassette.WriteLeader()
		m.Mem[sysvar.PRTFLG] = sysvar.ToTape
	})
}

// input compiles INPUT, which takes a record from the tape if it names a recorder.
func (c *compiler) input() {
	if c.Tok != "#" {
		c.Input()
		return
	}
	c.NeedProgram()
	c.startTape()
	c.Do(c.in.readRecord)
	c.InputItems(func() { panic(fault.OutOfData) }, func() { panic(fault.BadFileData) })
}

// readRecord fills BUF from the tape.
func (in *BASIC) readRecord() {
	m := in.m
	m.Cassette.FindSync()
	for i := range uint16(recordRoom) {
		if m.Mem[sysvar.BUF+i] = m.Cassette.Read(); m.Mem[sysvar.BUF+i] == tape.RecordEnd || i == recordRoom-1 {
			m.Mem[sysvar.BUF+i] = 0
			break
		}
	}
	m.Cassette.Stop()
}
