package cas

import (
	"encoding/binary"
	"errors"
	"fmt"
)

// A Segment is a stretch of memory as BSAVE writes it: three addresses, then the bytes.
type Segment struct {
	Start, End uint16 // the addresses of the first byte and the last
	Entry      uint16 // where BLOAD ,R jumps
	Data       []byte
}

// addressesSize is the length of the first, last and entry addresses.
const addressesSize = 6

// ParseSegment reads the data block of a binary file, and returns also what
// follows the segment. If the block is cut off, the segment has what there is.
func ParseSegment(block []byte) (s Segment, rest []byte, err error) {
	if len(block) < addressesSize {
		return s, nil, errors.New("cut off inside its addresses")
	}
	word := binary.LittleEndian.Uint16
	s.Start, s.End, s.Entry = word(block), word(block[2:]), word(block[4:])
	data, size := block[addressesSize:], int(s.End-s.Start)+1
	if len(data) < size {
		s.Data = data
		return s, nil, fmt.Errorf("cut off: &H%04X to &H%04X is %d bytes, but there are only %d", s.Start, s.End, size, len(data))
	}
	s.Data = data[:size]
	return s, data[size:], nil
}

// Block returns the segment as the data block of a binary file.
func (s Segment) Block() Block {
	block := make(Block, 0, addressesSize+len(s.Data))
	for _, address := range [...]uint16{s.Start, s.End, s.Entry} {
		block = binary.LittleEndian.AppendUint16(block, address)
	}
	return append(block, s.Data...)
}

// BinaryMark is the first byte of a BSAVE file on a disk.
const BinaryMark = 0xFE
