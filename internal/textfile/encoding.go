package textfile

import (
	"bytes"
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
)

// An Encoding says how the bytes of a text stand for characters.
type Encoding uint8

// The encodings. UTF-16 is recognised unless the encoding is Native.
const (
	Auto Encoding = iota // UTF8 if the text is valid as such, else Native
	UTF8
	Native // the machine's own bytes
	CP1252
	ShiftJIS
	EUCKR
)

var encodings = [...]struct {
	flag, aliases, title string
	table                encoding.Encoding
}{
	Auto:     {flag: "auto"},
	UTF8:     {flag: "utf8", title: "UTF-8"},
	Native:   {flag: "native", aliases: "msx"},
	CP1252:   {"cp1252", "windows1252 latin1 iso88591", "Windows-1252", charmap.Windows1252},
	ShiftJIS: {"sjis", "shiftjis cp932", "Shift-JIS", japanese.ShiftJIS},
	EUCKR:    {"euc-kr", "euckr cp949", "EUC-KR", korean.EUCKR},
}

// String returns the encoding's name on the command line.
func (e Encoding) String() string { return encodings[e].flag }

// Title returns the encoding's name in a sentence.
func (e Encoding) Title() string { return encodings[e].title }

// UnmarshalText sets the encoding from one of its names.
func (e *Encoding) UnmarshalText(name []byte) error {
	bare := strings.NewReplacer("-", "", "_", "").Replace(strings.ToLower(string(name)))
	for i, known := range encodings {
		for spelling := range strings.FieldsSeq(known.flag + " " + known.aliases) {
			if spelling == bare {
				*e = Encoding(i)
				return nil
			}
		}
	}
	return fmt.Errorf("unknown encoding %q: use auto, utf8, native, cp1252, sjis or euc-kr", name)
}

// IsLegacy reports whether the encoding is a computer's from before Unicode, and not the machine's own.
func (e Encoding) IsLegacy() bool { return encodings[e].table != nil }

// ToUTF8 converts text from a legacy encoding, with U+FFFD for bytes that are not valid in
// it. Text in any other encoding, or with the mark of a Unicode form, is left as it is.
func (e Encoding) ToUTF8(text []byte) []byte {
	marked := func(mark string) bool { return bytes.HasPrefix(text, []byte(mark)) }
	if !e.IsLegacy() || marked(UTF8Mark) || marked(UTF16LEMark) || marked(UTF16BEMark) {
		return text
	}
	converted, _ := encodings[e].table.NewDecoder().Bytes(text) // these decoders never fail
	return converted
}
