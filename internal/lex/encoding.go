package lex

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

// An Encoding says how the bytes of a listing stand for characters.
type Encoding uint8

// The encodings. UTF-16 is recognised unless the encoding is MSX.
const (
	Auto Encoding = iota // UTF8 if the listing is valid as such, else MSX
	UTF8
	MSX // the machine's own bytes
)

var encodingNames = [...]string{Auto: "auto", UTF8: "utf8", MSX: "msx"}

// String returns the encoding's name on the command line.
func (e Encoding) String() string { return encodingNames[e] }

// UnmarshalText sets the encoding from its name.
func (e *Encoding) UnmarshalText(name []byte) error {
	found := slices.Index(encodingNames[:], strings.ReplaceAll(strings.ToLower(string(name)), "-", ""))
	if found < 0 {
		return fmt.Errorf("unknown encoding %q: use auto, utf8 or msx", name)
	}
	*e = Encoding(found)
	return nil
}

// The byte order marks.
const (
	utf8Mark    = "\uFEFF"
	utf16LEMark = "\xFF\xFE"
	utf16BEMark = "\xFE\xFF"
)

// decode returns the text of a file without what follows its end, and whether
// that is UTF-8 rather than MSX bytes.
func decode(data []byte, e Encoding) (text string, isUnicode bool, err error) {
	if order, ok := utf16Order(data); ok && e != MSX {
		if data, err = unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data[:len(data)&^1]); err != nil {
			return "", false, err
		}
	}
	data, _, _ = bytes.Cut(data, []byte{endOfText})
	text, marked := strings.CutPrefix(string(bytes.TrimRight(data, "\x00")), utf8Mark)
	if strings.Contains(text, "\x00") {
		return "", false, errors.New("not a BASIC program: it holds binary data")
	}
	return text, e == UTF8 || e == Auto && (marked || utf8.ValidString(text)), nil
}

// utf16Order recognises UTF-16 by its mark, or by two ASCII characters at its start.
func utf16Order(data []byte) (order unicode.Endianness, ok bool) {
	zeroAt := func(i int) bool {
		return len(data) >= 4 && data[i] == 0 && data[i+2] == 0 && data[1-i] != 0 && data[3-i] != 0
	}
	if bytes.HasPrefix(data, []byte(utf16LEMark)) || zeroAt(1) {
		return unicode.LittleEndian, true
	}
	return unicode.BigEndian, bytes.HasPrefix(data, []byte(utf16BEMark)) || zeroAt(0)
}

// cutLine splits text at its first line end: LF, CR, CR LF or CR CR LF.
func cutLine(text string) (line, rest string) {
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

// An encoded line is one line of a listing in MSX bytes.
type encoded struct {
	text    []byte
	columns []int32 // for each byte of text, its column in the file; nil if they are the same
	lacking int     // where in text the first character that the set lacks is
	cause   error   // names that character; nil if there is none
}

// column returns the column, counted from 1, of a byte of the text or of its end.
func (e encoded) column(at int) int {
	if e.columns == nil {
		return at + 1
	}
	return int(e.columns[at])
}

const typographicQuotes = "“”„‟″"

// An encoder turns the lines of one listing into MSX bytes.
type encoder struct {
	charset *Charset
	known   map[string][]byte // the characters met so far; nil for those that the set lacks
}

// encode turns a line of Unicode into MSX bytes. It undoes what web pages
// do to quotes and spaces, and puts ? for each character that the set lacks.
func (enc *encoder) encode(line string) encoded {
	line = strings.TrimPrefix(line, utf8Mark) // left by joining files
	if !strings.ContainsFunc(line, func(r rune) bool { return r > del }) {
		return encoded{text: []byte(line)}
	}
	var e encoded
	var opener string // the quote that began the string, while in one
	column, afterQuotes := int32(1), len(line)-1-strings.LastIndexByte(line, '"')
	for line != "" {
		var char string
		char, line = cutCharacter(line)
		// Between straight quotes a typographic one is part of the string.
		enclosed := opener == `"` && len(line) > afterQuotes
		switch {
		case char == `"` || strings.Contains(typographicQuotes, char) && utf8.ValidString(char) && !enclosed:
			e.text = append(e.text, '"')
			if opener != "" {
				opener = ""
			} else {
				opener = char
			}
		case char == "\u00A0" || char == "\u202F":
			e.text = append(e.text, ' ')
		default:
			enc.add(&e, char)
		}
		for len(e.columns) < len(e.text) {
			e.columns = append(e.columns, column)
		}
		column += int32(utf8.RuneCountInString(char))
	}
	e.columns = append(e.columns, column)
	return e
}

func (enc *encoder) add(e *encoded, char string) {
	msx, met := enc.known[char]
	if !met {
		msx, _ = enc.charset.appendCharacter(nil, char)
		enc.known[char] = msx
	}
	if msx != nil {
		e.text = append(e.text, msx...)
		return
	}
	if e.cause == nil {
		e.lacking, e.cause = len(e.text), enc.charset.lacks(char)
	}
	e.text = append(e.text, '?')
}
