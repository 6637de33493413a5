package cas

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
)

// A TSX file is a TZX file of version 1.21: a header, then blocks that each begin with a byte for their kind.
const (
	tsxMark   = "ZXTape!\x1a"
	tsxHeader = tsxMark + "\x01\x15"

	tsxMSXBlock = 0x4B
	tsxClock    = 3_500_000 // pulses are measured in cycles of a ZX Spectrum
)

// A tsxSignal follows the length of an MSX block, and says how its bytes sound.
type tsxSignal struct {
	Pause        uint16 // after the block, in milliseconds
	LeaderPulse  uint16
	LeaderPulses uint16
	Zero, One    uint16 // the length of a pulse
	Bits, Frame  byte
}

// The MSX's way to make a bit, two pulses for a 0 and four for a 1, and a byte: a 0, its bits from the lowest, two 1s.
const (
	msxBits  = 0x24
	msxFrame = 0x54
)

// A tsxLayout gives the size of a kind of block: some bytes, which end with a count of more.
type tsxLayout struct {
	fixed, countSize, unit int
	silent                 bool // it adds no sound to the tape
}

// layoutOf returns the layout of any block. All that are newer than version 1.10 begin with their length.
func layoutOf(kind byte) tsxLayout {
	switch kind {
	case 0x10: // data at a Spectrum's speed
		return tsxLayout{4, 2, 1, false}
	case 0x11: // data at another
		return tsxLayout{18, 3, 1, false}
	case 0x12: // a tone
		return tsxLayout{fixed: 4}
	case 0x13: // pulses
		return tsxLayout{1, 1, 2, false}
	case 0x14: // data without a leader
		return tsxLayout{10, 3, 1, false}
	case 0x15: // samples
		return tsxLayout{8, 3, 1, false}
	case 0x20: // a pause
		return tsxLayout{fixed: 2, silent: true}
	case 0x21, 0x30: // the start of a group; a description
		return tsxLayout{1, 1, 1, true}
	case 0x22, 0x25, 0x27: // the end of a group, of a loop, of a call
		return tsxLayout{silent: true}
	case 0x23, 0x24: // a jump; a loop
		return tsxLayout{fixed: 2}
	case 0x26: // calls
		return tsxLayout{2, 2, 2, false}
	case 0x28, 0x32: // a menu; about the tape
		return tsxLayout{2, 2, 1, true}
	case 0x2A, 0x2B: // a stop for small Spectrums; the level
		return tsxLayout{4, 4, 1, true}
	case 0x31: // a message
		return tsxLayout{2, 1, 1, true}
	case 0x33: // hardware
		return tsxLayout{1, 1, 3, true}
	case 0x34: // about emulation
		return tsxLayout{fixed: 8, silent: true}
	case 0x35: // anything, under a name
		return tsxLayout{20, 4, 1, true}
	case 0x5A: // the header of a file that was appended
		return tsxLayout{fixed: len(tsxHeader) - 1, silent: true}
	}
	return tsxLayout{4, 4, 1, false}
}

// cut returns the bytes that a block's count speaks of, and what follows the block.
func (l tsxLayout) cut(data []byte) (counted, rest []byte, whole bool) {
	if len(data) < l.fixed {
		return nil, nil, false
	}
	var count [8]byte
	copy(count[:], data[l.fixed-l.countSize:l.fixed])
	size := binary.LittleEndian.Uint64(count[:]) * uint64(l.unit)
	if data = data[l.fixed:]; size > uint64(len(data)) {
		return nil, nil, false
	}
	return data[:size:size], data[size:], true
}

// IsTSX reports whether a file that begins with head is a TSX or TZX image.
func IsTSX(head []byte) bool { return bytes.HasPrefix(head, []byte(tsxMark)) }

// ParseTSX returns the MSX blocks of a TSX image, which share its memory. It also counts the blocks
// that it leaves out: the signals of custom loaders, which are no bytes that the BIOS could read.
func ParseTSX(image []byte) (tape Tape, foreign int, err error) {
	if !IsTSX(image) || len(image) < len(tsxHeader) {
		return nil, 0, errors.New("a TSX image that is cut off in its header")
	}
	for rest := image[len(tsxHeader):]; len(rest) > 0; {
		kind, offset := rest[0], len(image)-len(rest)
		layout := layoutOf(kind)
		body, after, whole := layout.cut(rest[1:])
		if !whole {
			return nil, 0, fmt.Errorf("a TSX image that is cut off, or damaged, in the block of kind %02X at offset %d", kind, offset)
		}
		var signal tsxSignal
		switch size, err := binary.Decode(body, binary.LittleEndian, &signal); {
		case kind == tsxMSXBlock && err != nil:
			return nil, 0, fmt.Errorf("a TSX image whose block at offset %d is too short for its kind", offset)
		case kind == tsxMSXBlock && len(tape) == MaxBlocks:
			return nil, 0, fmt.Errorf("a TSX image of over %d blocks", MaxBlocks)
		case kind == tsxMSXBlock:
			tape = append(tape, body[size:])
		case !layout.silent:
			foreign++
		}
		rest = after
	}
	if len(tape) == 0 && foreign > 0 {
		return nil, 0, errors.New("a TZX image with no MSX block, so probably of another machine")
	}
	return tape, foreign, nil
}

// TSX returns the tape as a TSX image that sounds as WriteWAV's audio does.
func (t Tape) TSX(baud int) []byte {
	image, pulse := []byte(tsxHeader), uint16((tsxClock/baud+2)/4)
	for i, block := range t {
		pause := shortPause
		if i+1 < len(t) {
			pause, _ = leadIn(t[i+1])
		}
		_, leader := leadIn(block)
		signal := tsxSignal{
			Pause:       uint16(1000 * pause / WaveRate),
			LeaderPulse: pulse, LeaderPulses: uint16(4 * leader * baud / WaveRate),
			Zero: 2 * pulse, One: pulse, Bits: msxBits, Frame: msxFrame,
		}
		image = binary.LittleEndian.AppendUint32(append(image, tsxMSXBlock), uint32(binary.Size(signal)+len(block)))
		image, _ = binary.Append(image, binary.LittleEndian, signal) // it has a fixed size
		image = append(image, block...)
	}
	return image
}
