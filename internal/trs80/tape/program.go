package tape

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"msxbasic/internal/cas"
	"msxbasic/internal/media"
	"msxbasic/internal/trs80/language"
)

const (
	programHeader = len(ProgramMark) + 1
	linkSize      = 2
	lineHeader    = linkSize + 2
)

// measureProgram follows the lines of a program to the link of 0 that ends them.
func measureProgram(data []byte) (size int, whole bool) {
	for size = programHeader; size+linkSize <= len(data); {
		if isBlank(data[size : size+linkSize]) {
			return size + linkSize, true
		}
		body := bytes.IndexByte(data[min(size+lineHeader, len(data)):], 0)
		if body < 0 {
			break
		}
		size += lineHeader + body + 1
	}
	return len(data), false
}

// readProgram reads what CSAVE has written, and returns the bytes after it.
func readProgram(f *media.File, data []byte, followed bool) (rest []byte, err error) {
	if len(data) < programHeader {
		return nil, errors.New("cut off before its name")
	}
	f.Name, f.Data = cas.NewName(data[len(ProgramMark):programHeader]), data[programHeader:]
	if f.Program, err = language.LevelII.ParseImage(f.Data); err != nil {
		return nil, err
	}
	size := min(f.Program.Size(), len(f.Data))
	if f.Data, rest = f.Data[:size], f.Data[size:]; followed && len(rest) == 0 && endsEarly(f) {
		return nil, fmt.Errorf("the program is cut off inside line %d", f.Program[len(f.Program)-1].Number)
	}
	return rest, nil
}

// endsEarly reports whether the links are sound but for the last, which wants a longer line. The zeros
// of the next leader give a program that has been cut off an end like any other.
func endsEarly(f *media.File) bool {
	const enough = 2 // lines, to know where the program was
	if len(f.Program) < enough {
		return false
	}
	at, link, missing := 0, uint16(0), 0
	for i, line := range f.Program {
		if missing != 0 {
			return false
		}
		size, next := lineHeader+len(line.Body)+1, binary.LittleEndian.Uint16(f.Data[at:])
		if i > 0 {
			missing = int(next) - int(link) - size
		}
		at, link = at+size, next
	}
	return missing > 0
}
