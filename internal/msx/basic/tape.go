package basic

import (
	"msxbasic/internal/cas"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/cassette"
	"msxbasic/internal/msx/keyboard"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
)

var tapeFamily = family{Statements: map[lex.Token]func(*compiler){
	"CSAVE": (*compiler).csave,
	"CLOAD": (*compiler).cload,
	"SAVE":  (*compiler).save,
	"LOAD":  (*compiler).load,
	"MERGE": (*compiler).merge,
	"BSAVE": (*compiler).bsave,
	"BLOAD": (*compiler).bload,
	"RUN":   (*compiler).runAnything,
	"MOTOR": (*compiler).motor,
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
)

// A tapeDevice is the CAS: device.
type tapeDevice struct {
	in     *BASIC
	File   cassette.File
	output bool
}

// openCassette opens the file named in FILNAM, whose control block is at this address.
func (in *BASIC) openCassette(control uint16, mode run.FileMode) run.Device {
	if mode != run.Reading && mode != run.Writing {
		panic(fault.BadFileName)
	}
	d := tapeDevice{in, in.m.Cassette.File(control), mode == run.Writing}
	in.Sense(run.Changes)
	d.File.Open(d.output)
	return d
}

func (d tapeDevice) Put(b byte) {
	d.in.Sense(run.Changes)
	d.File.Put(b)
}

func (d tapeDevice) Get() (byte, bool) {
	d.in.m.Spend(costTapeGet)
	b, ok := d.File.Get()
	if ok {
		d.in.Sense(run.Changes)
	}
	return b, ok
}

func (d tapeDevice) Unget(b byte) { d.File.PutBack(b) }

func (d tapeDevice) Close() { d.File.Close(d.output) }

func (c *compiler) motor() {
	m, action := c.m, byte(keyboard.MotorToggle)
	switch {
	case c.Accept("OFF"):
		action = keyboard.MotorOff
	case !c.AtEnd():
		c.Expect("ON")
		action = keyboard.MotorOn
	}
	c.Spend(costMotor)
	c.Do(func() { m.Keyboard.SetMotor(action) })
}

// mustBeCassette refuses the devices that cannot hold a binary file.
func mustBeCassette(code deviceCode) {
	if code != cassetteDevice {
		panic(fault.BadFileName)
	}
}

func (c *compiler) bsave() {
	in, name := c.in, c.fileName()
	c.Expect(",")
	first := c.Address()
	c.Expect(",")
	last := c.Address()
	var entry func() int
	if !c.AtEnd() {
		c.Expect(",")
		c.warnOfVideoOption("BSAVE")
		entry = c.Address()
	}
	c.Spend(costBsave)
	c.Do(func() {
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
	if after := m.Mem[c.after()]; c.Tok == "S" && (after == 0 || after == ':' || after == ',') {
		m.WarnOnce("video option", keyword+" ,S reaches video memory only in Disk BASIC; with a cassette, S is a variable that gives an address")
	}
}

// saveMemory records a binary file. If its addresses are the wrong way round, it has the first byte alone.
func (in *BASIC) saveMemory(s cas.Segment) {
	m := in.m
	in.Sense(run.Changes)
	m.Cassette.RecordHeader(cas.Binary)
	for addr := int(s.Start); addr <= int(max(s.Start, s.End)); addr++ {
		s.Data = append(s.Data, m.Peek(uint16(addr)))
	}
	m.Cassette.RecordBlock(s.Block())
	m.Pass(costBsaveByte * len(s.Data))
}

func (c *compiler) bload() {
	in, name, offset, run := c.in, c.fileName(), run.Fixed(0), false
	if !c.AtEnd() {
		c.Expect(",")
		run = c.Accept("R")
		if !run {
			c.warnOfVideoOption("BLOAD")
			offset = c.Address()
		}
	}
	if run && !c.AtEnd() {
		c.Expect(",")
		offset = c.Address()
	}
	c.Spend(costBload)
	c.Do(func() {
		code, offset := name(), offset()
		mustBeCassette(code)
		in.loadMemory(uint16(offset))
		if run {
			in.bios.Call(in.m.Word(sysvar.SAVENT), in.StackPointer()-stackBload)
			in.Attend()
		}
	})
}

// stackBload is what BLOAD ,R holds on the stack, apart from the return address.
const stackBload = 4

// loadMemory plays a binary file into memory. The offset moves the bytes, but not
// the entry address. What there is of a file that is cut off still arrives.
func (in *BASIC) loadMemory(offset uint16) {
	m := in.m
	in.Sense(run.Changes)
	m.Cassette.FindFile(cas.Binary)
	s, _, err := cas.ParseSegment(m.Cassette.PlayBlock())
	if s.Data != nil {
		m.SetWord(sysvar.SAVENT, s.Entry)
	}
	for i, b := range s.Data {
		m.Poke(s.Start+offset+uint16(i), b)
	}
	in.Attend()
	if m.Pass(costBloadByte * len(s.Data)); err != nil {
		m.Cassette.CutOff()
	}
}
