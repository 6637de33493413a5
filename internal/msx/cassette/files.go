package cassette

import (
	"bytes"
	"fmt"

	"msxbasic/internal/cas"
	"msxbasic/internal/fault"
	"msxbasic/internal/msx/sysvar"
)

// What BASIC spends on tape files, apart from the transfer itself.
const (
	costHeaderOut  = 3300
	costHeaderIn   = 2900
	costOtherBlock = 170 // passing one that is no header of the right kind
	costBlockOut   = 46500
	costBlockIn    = 40700
	costPadding    = 37 // a byte
)

// The cassette's part of a file control block.
const (
	fcbPosition = 6 // in the buffer
	fcbBuffer   = 9

	casprv = 0xFCB1 // a character that has been put back, or 0
)

func (r *Recorder) wantedName() cas.Name { return cas.Name(r.Mem[sysvar.FILNAM:]) }

// RecordBlock writes a whole block, or raises Device I/O error.
func (r *Recorder) RecordBlock(block []byte) {
	if !r.OutOn() || !r.Out(block...) {
		panic(fault.DeviceIO)
	}
	r.Off()
}

// RecordHeader begins a file with the name in FILNAM.
func (r *Recorder) RecordHeader(kind cas.Kind) {
	r.Spend(costHeaderOut)
	r.RecordBlock(cas.Header(kind, r.wantedName()))
}

// FindFile winds past the header of the next file of a kind that has the name
// in FILNAM; a blank name is any name. At the end of the tape it raises Device I/O error.
func (r *Recorder) FindFile(kind cas.Kind) {
	wanted := r.wantedName()
	for r.InOn() {
		found, name := r.block.Announces()
		if found != kind {
			r.Spend(costOtherBlock)
			continue
		}
		r.Spend(costHeaderIn)
		copy(r.Mem[sysvar.FILNM2:], name[:])
		if name == wanted || len(wanted.Text()) == 0 {
			r.announce("Found:", name)
			return
		}
		r.announce("Skip :", name)
	}
	if r.played > 0 {
		what := fmt.Sprintf("%v file", kind)
		if len(wanted.Text()) > 0 {
			what += fmt.Sprintf(" %q", r.Profile.Dialect.Charset.AppendUnicode(nil, wanted.Text()))
		}
		r.trouble = "the tape ended with no " + what + " on the rest of it; give a tape that holds one with --tape FILE"
	}
	panic(fault.DeviceIO)
}

// announce prints the name of a file that goes by, unless a program is running.
func (r *Recorder) announce(word string, name cas.Name) {
	const direct = 0xFFFF
	if r.Peek(sysvar.CURLIN)&r.Peek(sysvar.CURLIN+1) == direct>>8 {
		r.console.OutputText(fmt.Appendf(nil, "%s%s\r\n", word, name[:]))
	}
}

// PlayBlock returns the next block that has any bytes, or raises Device I/O error.
func (r *Recorder) PlayBlock() cas.Block {
	for r.InOn() {
		if block := r.block; len(block) > 0 {
			return block
		}
	}
	r.CutOff()
	return nil
}

// CutOff raises Device I/O error for a file that stops before its end.
func (r *Recorder) CutOff() {
	r.trouble = "the file is cut off; check the tape that --tape names with `msxbasic tape ls`"
	panic(fault.DeviceIO)
}

// A File is the CAS: device behind a file control block, which holds its
// buffer and its position.
type File struct {
	recorder *Recorder
	fcb      uint16
}

// textFile is the part of an ASCII file that has been played but is in no buffer
// yet. Only a tape whose blocks are not of the machine's length leaves any.
type textFile struct {
	ahead  []byte
	mayEnd bool // the latest block was such a one, so the end mark may be missing
}

// File returns the CAS: device for the file control block at an address.
func (r *Recorder) File(fcb uint16) File { return File{r, fcb} }

func (f File) position() *byte { return &f.recorder.Mem[f.fcb+fcbPosition] }

func (f File) buffer() []byte {
	start := min(int(f.fcb+fcbBuffer), len(f.recorder.Mem)-cas.TextBlockSize)
	return f.recorder.Mem[start:][:cas.TextBlockSize]
}

// Open begins an ASCII file with the name in FILNAM, or finds one.
func (f File) Open(output bool) {
	*f.position(), f.recorder.Mem[casprv] = 0, 0
	if output {
		f.recorder.RecordHeader(cas.ASCII)
	} else {
		f.recorder.FindFile(cas.ASCII)
	}
}

// Close ends the file. One for output gets at least one end mark, even if that takes a block.
func (f File) Close(output bool) {
	f.recorder.Mem[casprv] = 0
	for output {
		f.recorder.Spend(costPadding)
		f.Put(cas.EndOfText)
		output = *f.position() != 0
	}
}

// Put writes a character.
func (f File) Put(c byte) {
	at := f.position()
	f.buffer()[*at] = c
	if *at++; *at == 0 {
		f.recorder.Spend(costBlockOut)
		f.recorder.RecordBlock(f.buffer())
	}
}

// Get reads a character. At the end of the file it returns the end mark and false, for good.
func (f File) Get() (c byte, ok bool) {
	if c, f.recorder.Mem[casprv] = f.recorder.Mem[casprv], 0; c == 0 {
		at := *f.position()
		if *f.position()++; at == 0 {
			f.fill()
		}
		c = f.buffer()[at]
	}
	if c == cas.EndOfText {
		f.PutBack(c)
	}
	return c, c != cas.EndOfText
}

// PutBack keeps a character for the next Get from any tape file. A 0 is lost.
func (f File) PutBack(c byte) { f.recorder.Mem[casprv] = c }

// fill reads the next bufferful, from however many blocks that takes.
func (f File) fill() {
	m, text := f.recorder, &f.recorder.text
	m.Spend(costBlockIn)
	for len(text.ahead) < cas.TextBlockSize && bytes.IndexByte(text.ahead, cas.EndOfText) < 0 {
		block, ok := m.nextBlock()
		switch {
		case ok && !block.BeginsFile():
			text.ahead = append(text.ahead, block.Text()...)
			text.mayEnd = text.mayEnd && len(block) == 0 || len(block) > 0 && !isFullBlock(block)
			continue
		case !text.mayEnd:
			m.CutOff()
		case ok:
			m.played-- // the next file is still to be found
		}
		text.ahead = append(text.ahead, cas.EndOfText)
	}
	n := copy(f.buffer(), text.ahead)
	copy(f.buffer()[n:], bytes.Repeat([]byte{cas.EndOfText}, cas.TextBlockSize-n))
	text.ahead = text.ahead[n:]
}

// isFullBlock reports whether a block of text is as the machine writes one that more must follow.
func isFullBlock(block cas.Block) bool {
	return len(block) == cas.TextBlockSize && block[len(block)-1] != 0
}
