package run

import (
	"msxbasic/internal/cas"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/sysvar"
)

var tapeFamily = family{statements: map[int]func(*compiler){
	lex.CSAVE: (*compiler).csave,
	lex.CLOAD: (*compiler).cload,
	lex.SAVE:  (*compiler).save,
	lex.LOAD:  (*compiler).load,
	lex.MERGE: (*compiler).merge,
	lex.BSAVE: (*compiler).bsave,
	lex.BLOAD: (*compiler).bload,
	lex.MOTOR: (*compiler).motor,
}}

// What BASIC spends around a transfer. The tape itself takes no time.
const (
	costMotor     = 240
	costBsave     = 4800
	costBsaveByte = 237
	costBload     = 4500
	costBloadByte = 213
	costCsave     = 3000
	costCsaveByte = 221
	costCload     = 500
	costCloadByte = 316
	costTapeGet   = 570

	// A line of an ASCII file is tokenized, and then the whole program is linked again.
	costLoadLine    = 7000
	costLoadKeyword = 5200
	costRelinkByte  = 17
)

// A cassette is the CAS: device.
type cassette struct {
	in     *Interpreter
	file   machine.TapeFile
	output bool
}

// openCassette opens the file named in FILNAM, whose control block is at this address.
func (in *Interpreter) openCassette(control uint16, mode fileMode) device {
	if mode != reading && mode != writing {
		panic(fault.BadFileName)
	}
	d := cassette{in, in.m.TapeFile(control), mode == writing}
	in.sense(changes)
	d.file.Open(d.output)
	return d
}

func (d cassette) put(b byte) {
	d.in.sense(changes)
	d.file.Put(b)
}

func (d cassette) get() (byte, bool) {
	d.in.m.Spend(costTapeGet)
	b, ok := d.file.Get()
	if ok {
		d.in.sense(changes)
	}
	return b, ok
}

func (d cassette) unget(b byte) { d.file.PutBack(b) }

func (d cassette) close() { d.file.Close(d.output) }

func (c *compiler) motor() {
	m, action := c.m, byte(machine.MotorToggle)
	switch {
	case c.accept(lex.OFF):
		action = machine.MotorOff
	case !c.atEnd():
		c.expect(lex.ON)
		action = machine.MotorOn
	}
	c.spend(costMotor)
	c.do(func() { m.SetMotor(action) })
}

// mustBeCassette refuses the devices that cannot hold a binary file.
func mustBeCassette(code deviceCode) {
	if code != cassetteDevice {
		panic(fault.BadFileName)
	}
}

func (c *compiler) bsave() {
	in, name := c.in, c.fileName()
	c.expect(',')
	first := c.address()
	c.expect(',')
	last := c.address()
	var entry func() int
	if !c.atEnd() {
		c.expect(',')
		c.warnOfVideoOption("BSAVE")
		entry = c.address()
	}
	c.spend(costBsave)
	c.do(func() {
		code := name()
		s := cas.Segment{Start: uint16(first()), End: uint16(last())}
		if s.Entry = s.Start; entry != nil {
			s.Entry = uint16(entry())
		}
		in.m.SetWord(sysvar.SAVEND, s.End)
		in.m.SetWord(sysvar.SAVENT, s.Entry)
		mustBeCassette(code)
		in.saveMemory(s)
	})
}

// warnOfVideoOption speaks of an operand that is just S, which with a drive would stand for video memory.
func (c *compiler) warnOfVideoOption(keyword string) {
	m := c.m
	if after := m.Mem[c.in.skipBlanks(c.pos+1)]; c.tok == 'S' && (after == 0 || after == ':' || after == ',') {
		m.WarnOnce("video option", keyword+" ,S reaches video memory only in Disk BASIC; with a cassette, S is a variable that gives an address")
	}
}

// saveMemory records a binary file. If its addresses are the wrong way round, it has the first byte alone.
func (in *Interpreter) saveMemory(s cas.Segment) {
	m := in.m
	in.sense(changes)
	m.RecordHeader(cas.Binary)
	for addr := int(s.Start); addr <= int(max(s.Start, s.End)); addr++ {
		s.Data = append(s.Data, m.Peek(uint16(addr)))
	}
	m.RecordBlock(s.Block())
	m.Pass(costBsaveByte * len(s.Data))
}

func (c *compiler) bload() {
	in, name, offset, run := c.in, c.fileName(), fixed(0), false
	if !c.atEnd() {
		c.expect(',')
		run = c.accept('R')
		if !run {
			c.warnOfVideoOption("BLOAD")
			offset = c.address()
		}
	}
	if run && !c.atEnd() {
		c.expect(',')
		offset = c.address()
	}
	c.spend(costBload)
	c.do(func() {
		code, offset := name(), offset()
		mustBeCassette(code)
		in.loadMemory(uint16(offset))
		if run {
			in.m.Call(in.m.Word(sysvar.SAVENT), in.stackPointer()-stackBload)
			in.attention = 0
		}
	})
}

// RunLoader is Run for a program that is one BLOAD ,R. If the code returns, the
// run ends, even if the code has taken the program's place in memory.
func (in *Interpreter) RunLoader() Result {
	s := in.firstStatement()
	in.compile(s)
	s.next = in.code.at(sysvar.ENDPRG)
	return in.result(in.execute(s))
}

// stackBload is what BLOAD ,R holds on the stack, apart from the return address.
const stackBload = 4

// loadMemory plays a binary file into memory. The offset moves the bytes, but not
// the entry address. What there is of a file that is cut off still arrives.
func (in *Interpreter) loadMemory(offset uint16) {
	m := in.m
	in.sense(changes)
	m.FindFile(cas.Binary)
	s, _, err := cas.ParseSegment(m.PlayBlock())
	if s.Data != nil {
		m.SetWord(sysvar.SAVENT, s.Entry)
	}
	for i, b := range s.Data {
		m.Poke(s.Start+offset+uint16(i), b)
	}
	in.attention = 0
	if m.Pass(costBloadByte * len(s.Data)); err != nil {
		m.CutOff()
	}
}
