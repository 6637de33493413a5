package tape

import (
	"encoding/binary"
	"errors"
	"fmt"

	"msxbasic/internal/cas"
)

// A SYSTEM file is its mark and a name, then pieces of memory, then the address to start at.
const (
	SystemMark = 0x55
	PieceMark  = 0x3C // then a count, in which 0 is 256, an address, the bytes, and the sum of those and the address
	EntryMark  = 0x78

	systemHeader = 1 + len(cas.Name{})
	pieceHeader  = 4
	entrySize    = 3
)

func beginsSystem(data []byte) bool {
	return len(data) > systemHeader && data[0] == SystemMark && data[systemHeader] == PieceMark
}

// A systemFile is as much of one as could be read.
type systemFile struct {
	cas.Segment     // the bytes of all the pieces, and the lowest and highest of their addresses
	size        int // on tape, to the end of the last thing that is sound
}

var errChecksum = errors.New("a wrong checksum")

func parseSystem(data []byte) (f systemFile, err error) {
	f.size = systemHeader
	for at := f.size; at < len(data) && at < f.size+longLeader; {
		switch rest := data[at:]; {
		case rest[0] == EntryMark && len(rest) >= entrySize:
			f.Entry, f.size = binary.LittleEndian.Uint16(rest[1:]), at+entrySize
			return f, nil
		case rest[0] == PieceMark && len(rest) >= pieceHeader:
			size, err := f.addPiece(rest)
			if err != nil {
				return f, err
			}
			at += size
			f.size = at
		default:
			at++ // as the machine passes over it
		}
	}
	return f, errors.New("cut off before its entry address")
}

// addPiece takes the piece at the start of data, and returns its size on tape.
func (f *systemFile) addPiece(data []byte) (int, error) {
	count, first := int(data[1]-1)+1, binary.LittleEndian.Uint16(data[2:])
	last, end := first+uint16(count-1), pieceHeader+count
	if len(data) <= end {
		return 0, fmt.Errorf("cut off inside the piece for &H%04X to &H%04X", first, last)
	}
	var sum byte
	for _, b := range data[2:end] {
		sum += b
	}
	if sum != data[end] {
		return 0, fmt.Errorf("%w in the piece for &H%04X to &H%04X: %02X, for bytes that add up to %02X", errChecksum, first, last, data[end], sum)
	}
	if f.Data == nil {
		f.Start = first
	}
	f.Start, f.End, f.Data = min(f.Start, first), max(f.End, last), append(f.Data, data[pieceHeader:end]...)
	return end + 1, nil
}
