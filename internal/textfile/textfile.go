// Package textfile reads text as editors save it: in Unicode's forms or an older encoding, with any line ends.
package textfile

import (
	"bytes"
	"errors"
	"strings"

	"golang.org/x/text/encoding/unicode"
)

// The byte order marks.
const (
	UTF8Mark    = "\uFEFF"
	UTF16LEMark = "\xFF\xFE"
	UTF16BEMark = "\xFE\xFF"
)

// EndMark is CTRL+Z, with which old systems end a text.
const EndMark = 0x1A

// FromUTF16 turns UTF-16 into UTF-8, and leaves other data as it is. It tells UTF-16 by its
// mark, or by the zero halves of its first two characters.
func FromUTF16(data []byte) (text []byte, was bool, err error) {
	zeroAt := func(i int) bool {
		return len(data) >= 4 && data[i] == 0 && data[i+2] == 0 && data[1-i] != 0 && data[3-i] != 0
	}
	order := unicode.BigEndian
	switch {
	case bytes.HasPrefix(data, []byte(UTF16LEMark)) || zeroAt(1):
		order = unicode.LittleEndian
	case !bytes.HasPrefix(data, []byte(UTF16BEMark)) && !zeroAt(0):
		return data, false, nil
	}
	if last := data[len(data)-1]; len(data)%2 != 0 && last != EndMark && last != 0 && last != '\n' {
		return nil, true, errors.New("UTF-16 text is cut in the middle of a character")
	}
	text, err = unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data[:len(data)&^1])
	return text, true, err
}

// CutLine splits text at its first line end: LF, CR, CR LF or CR CR LF.
func CutLine(text string) (line, rest string) {
	end := strings.IndexAny(text, "\r\n")
	if end < 0 {
		return text, ""
	}
	for _, lineEnd := range [...]string{"\r\n", "\r\r\n"} {
		if rest, ok := strings.CutPrefix(text[end:], lineEnd); ok {
			return text[:end], rest
		}
	}
	return text[:end], text[end+1:]
}
