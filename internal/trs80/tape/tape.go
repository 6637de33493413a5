// Package tape is how a TRS-80 keeps its files: its tape images and tape audio, and the files on them.
//
// An image is nothing but the bytes that the machine would read. A block is a leader of
// zeros, a sync byte, and all that follows up to the next leader, so the blocks of a
// tape, put end to end, are its image.
package tape

import (
	"bytes"
	"math/bits"
	"slices"

	"msxbasic/internal/cas"
)

// What the machine writes.
const (
	Baud       = 500
	LeaderSize = 255
	Sync       = 0xA5

	ProgramMark = "\xd3\xd3\xd3" // then a letter, and the program's image
	RecordEnd   = '\r'
)

// longLeader is so many zeros that a sync byte after them is no accident.
const longLeader = 64

// NewBlock puts the machine's leader and sync byte before some bytes.
func NewBlock(payload ...[]byte) cas.Block {
	return slices.Concat(make([]byte, LeaderSize), []byte{Sync}, slices.Concat(payload...))
}

// A leadIn is the leader and the sync byte at the start of some data.
type leadIn struct {
	zeros int
	shift int // the bits by which all that follows is late, in an image that was made without regard to bytes
}

func leadInOf(data []byte) (l leadIn, ok bool) {
	rest := bytes.TrimLeft(data, "\x00")
	if l.zeros = len(data) - len(rest); l.zeros == 0 || len(rest) == 0 {
		return l, false
	}
	if l.zeros >= longLeader && len(rest) > 1 {
		l.shift = bits.LeadingZeros8(rest[0])
	}
	return l, byteAt(rest, l.shift) == Sync
}

// byteAt returns the byte that begins some bits into data.
func byteAt(data []byte, shift int) byte {
	if shift == 0 {
		return data[0]
	}
	return data[0]<<shift | data[1]>>(8-shift)
}

// payload returns what follows the sync byte of a block. If there is none, that is the whole block.
func payload(block []byte) (data []byte, synced bool) {
	l, ok := leadInOf(block)
	switch {
	case !ok:
		return block, false
	case l.shift == 0:
		return block[l.zeros+1:], true
	}
	for rest := block[l.zeros+1:]; len(rest) > 1; rest = rest[1:] {
		data = append(data, byteAt(rest, l.shift))
	}
	return data, true
}

// nextLeader returns where the first long leader in data begins, or the length of data.
func nextLeader(data []byte) int {
	var zeros [longLeader]byte
	for at := 0; ; {
		skipped := bytes.Index(data[at:], zeros[:])
		if skipped < 0 {
			return len(data)
		}
		l, ok := leadInOf(data[at+skipped:])
		if at += skipped; ok {
			return at
		}
		at += l.zeros
	}
}

// Split divides an image into blocks, which share its memory. It stops dividing at cas.MaxBlocks.
func Split(image []byte) (tape cas.Tape) {
	for len(image) > 0 {
		size := len(image)
		if len(tape) < cas.MaxBlocks {
			size = blockSize(image)
		}
		tape, image = append(tape, image[:size:size]), image[size:]
	}
	return tape
}

// blockSize measures the first block of an image. What looks like a leader inside a file
// is part of that, and after the end of a file any number of zeros will do for one.
func blockSize(image []byte) int {
	l, ok := leadInOf(image)
	if !ok {
		return nextLeader(image)
	}
	size := l.zeros + 1
	if l.shift > 0 {
		const ownZeros = 4 // of a program, which the next leader seems to begin with
		end := size + nextLeader(image[size:])
		data, _ := payload(image[:min(end+ownZeros, len(image))])
		if known, whole := measure(data); whole {
			return max(end, size+known+1)
		}
		return end
	}
	known, whole := measure(image[size:])
	if _, next := leadInOf(image[size+known:]); whole && next {
		return size + known
	}
	return size + known + nextLeader(image[size+known:])
}

// measure returns how much of a payload surely belongs to the file that it begins, and whether that is all of it.
func measure(data []byte) (size int, whole bool) {
	switch kindOf(data) {
	case cas.Tokenized:
		return measureProgram(data)
	case cas.System:
		code, err := parseSystem(data)
		return code.size, err == nil
	case cas.Records:
		return bytes.IndexByte(data, RecordEnd) + 1, true
	}
	return 0, false
}

// maxRecord bounds the search for the end of a record. The machine reads back far less.
const maxRecord = 4096

// kindOf tells from the start of a payload what it is.
func kindOf(data []byte) cas.Kind {
	record, after, ended := bytes.Cut(data[:min(len(data), maxRecord)], []byte{RecordEnd})
	plain := ended && isText(record) && isBlank(after[:min(len(after), longLeader)]) // text may begin as a SYSTEM file does
	switch {
	case bytes.HasPrefix(data, []byte(ProgramMark)):
		return cas.Tokenized
	case beginsSystem(data) && !plain:
		return cas.System
	case ended && bytes.IndexByte(record, 0) < 0:
		return cas.Records
	}
	return cas.Headerless
}

// beginsFile reports whether a payload is a program or a SYSTEM file.
func beginsFile(data []byte) bool { return kindOf(data).IsNamed() }

func isText(data []byte) bool {
	return !slices.ContainsFunc(data, func(b byte) bool { return b < ' ' })
}

func isBlank(data []byte) bool { return len(bytes.TrimLeft(data, "\x00")) == 0 }
