package basic

import (
	"bytes"

	"msxbasic/internal/cas"
	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/run"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/tape"
)

// SYSTEM's part of the work area.
const (
	systemEntry = 0x40DF // the address that the latest file has given
	systemHook  = 0x41E2 // is called before each prompt; a file that puts a jump there starts by itself
	systemStack = 0x4288
)

const opReturn = 0xC9

// system compiles SYSTEM, which looks at nothing after it and never comes back.
func (c *compiler) system() {
	in, work := c.in, c.in.askForCode
	if c.m.Mem[c.Pos] == tape.Unattended {
		work = in.bootCode
	}
	c.SkipTo(':')
	c.Do(func() {
		in.Sense(run.Changes)
		work()
	})
}

// askForCode takes the names of files to load, until it is given a slash.
func (in *BASIC) askForCode() {
	for {
		in.callSystemHook()
		in.Say("\r*")
		line, ok := in.ReadLine(true)
		switch line = bytes.TrimLeft(line, " \t\n"); {
		case !ok:
			in.Finish(system.StopEnd)
		case len(line) == 0 || line[0] == ':':
			panic(fault.Syntax)
		case line[0] != '/':
			in.loadCode(line)
		default:
			if addr, ok := in.startAddress(line[1:]); ok {
				in.startCode(addr)
			}
		}
	}
}

// bootCode loads the next file and starts it, as if somebody had done so before the run began.
func (in *BASIC) bootCode() {
	in.m.Cassette.Unseen = true
	in.loadCode(nil)
	in.m.Cassette.Unseen = false
	in.callSystemHook()
	in.startCode(in.m.Word(systemEntry))
}

// startAddress reads what follows the slash, as if it were the number of a line.
func (in *BASIC) startAddress(text []byte) (addr uint16, ok bool) {
	number, rest, numbered := lex.SplitNumber(bytes.TrimLeft(text, " "))
	switch rest = bytes.TrimLeft(rest, " "); {
	case len(rest) > 0 && rest[0] >= '0' && rest[0] <= '9':
		panic(fault.Syntax)
	case len(rest) > 0 && rest[0] != ':':
		return 0, false
	case !numbered:
		return in.m.Word(systemEntry), true
	}
	return uint16(number), true
}

func (in *BASIC) callSystemHook() {
	if in.m.Mem[systemHook] != opReturn {
		in.rom.Call(systemHook, systemStack)
	}
}

// startCode jumps to machine code, with the stack where SYSTEM leaves it.
func (in *BASIC) startCode(addr uint16) {
	const returnAddress = 2
	in.rom.Call(addr, systemStack+returnAddress)
	system.Crash("the machine code at %d returns, but SYSTEM has left it nowhere to return to", addr)
}

// loadCode loads the next file whose name begins with some text. A wrong checksum only shows as a C.
func (in *BASIC) loadCode(name []byte) {
	recorder := in.m.Cassette
	recorder.Start()
	recorder.FindSync()
	for found := false; !found; {
		found = in.readsName(name)
	}
	recorder.Blink()
	for {
		switch recorder.Read() {
		case tape.EntryMark:
			in.m.SetWord(systemEntry, recorder.ReadWord())
			recorder.Stop()
			return
		case tape.PieceMark:
			if in.loadPiece() {
				recorder.Blink()
			} else {
				recorder.Note('C')
			}
		}
	}
}

// readsName reports whether the next bytes are the mark of a file and a name. It reads no further than they agree.
func (in *BASIC) readsName(name []byte) bool {
	const longest = len(cas.Name{})
	if len(name) == 0 {
		name = make([]byte, longest)
	}
	for _, c := range append([]byte{tape.SystemMark}, name[:min(len(name), longest)]...) {
		if in.m.Cassette.Read() != c && c != anyName {
			return false
		}
	}
	return true
}

// loadPiece reads a piece of memory after its mark, and reports whether its checksum is right.
func (in *BASIC) loadPiece() bool {
	recorder := in.m.Cassette
	count, addr := int(recorder.Read()-1)+1, recorder.ReadWord()
	sum := byte(addr) + byte(addr>>8)
	for i := range uint16(count) {
		b := recorder.Read()
		in.m.Poke(addr+i, b)
		sum += b
	}
	return recorder.Read() == sum
}
