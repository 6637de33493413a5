package lex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// An encoded line is one line of a listing in the machine's bytes.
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

// What typesetting makes of plain characters.
const (
	typographicQuotes = "“”„‟″"
	apostrophes       = "‘’‚‛′´ʼ"
	dashes            = "‐‑‒–—―−﹣"
	slashedZeros      = "Øø∅⌀"
	slashedZero       = "0\u0338"
)

// An encoder turns the lines of one listing into the machine's bytes.
type encoder struct {
	charset *Charset
	zeros   string            // the characters that this listing writes for 0
	known   map[string][]byte // the characters met so far; nil for those that the set lacks
}

// newEncoder looks at how a listing writes its zeros. All but Ø are characters of the machine too,
// and stand for 0 only if a line number has them; for Ø, any digit beside it will do.
func newEncoder(c *Charset, text string) *encoder {
	enc := &encoder{charset: c, known: map[string][]byte{}}
	before, inNumber := '\n', true
	for _, r := range text {
		switch afterDigit := unicode.IsDigit(before); {
		case r == '\n' || r == '\r':
			inNumber = true
		case strings.ContainsRune(slashedZeros, r):
			if afterDigit && (inNumber || r == 'Ø') && !strings.ContainsRune(enc.zeros, r) {
				enc.zeros += string(r)
			}
		case !unicode.IsDigit(r) && (afterDigit || !unicode.IsSpace(r)):
			inNumber = false
		}
		before = r
	}
	return enc
}

// encode turns a line of Unicode into the machine's bytes. It undoes what web pages and magazines
// do to plain characters, and puts ? for each character that the set lacks.
func (enc *encoder) encode(line string) encoded {
	if isASCII(line) {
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
		if char == `"` || isOneOf(char, typographicQuotes) && !enclosed {
			e.text = append(e.text, '"')
			if opener != "" {
				opener = ""
			} else {
				opener = char
			}
		} else {
			enc.add(&e, char, opener != "")
		}
		for len(e.columns) < len(e.text) {
			e.columns = append(e.columns, column)
		}
		column += int32(utf8.RuneCountInString(char))
	}
	e.columns = append(e.columns, column)
	return e
}

func isOneOf(char, set string) bool { return utf8.ValidString(char) && strings.Contains(set, char) }

func (enc *encoder) add(e *encoded, char string, quoted bool) {
	native, met := enc.known[char]
	if !met {
		native, _ = enc.charset.appendCharacter(nil, char)
		enc.known[char] = native
	}
	switch plain, isTypeset := untypeset(char, quoted); {
	case isOneOf(char, enc.zeros):
		e.text = append(e.text, '0')
	case isTypeset && (native == nil || !quoted && plain == "-"):
		e.text = append(e.text, plain...)
	case native != nil:
		e.text = append(e.text, native...)
	default:
		if e.cause == nil {
			e.lacking, e.cause = len(e.text), enc.charset.lacks(char)
		}
		e.text = append(e.text, '?')
	}
}

// untypeset returns the plain text that a typographic character stands for.
func untypeset(char string, quoted bool) (plain string, ok bool) {
	const fullWidth = '！' - '!'
	switch r, size := utf8.DecodeRuneInString(char); {
	case char == slashedZero:
		return "0", true
	case size < len(char) || r <= del || r == utf8.RuneError:
		return "", false
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
		return "", true
	case unicode.IsSpace(r):
		return " ", true
	case strings.ContainsRune(apostrophes, r):
		return "'", true
	case strings.ContainsRune(dashes, r):
		return "-", true
	case r == '…':
		return "...", true
	case r == '×' && !quoted:
		return "*", true
	case r >= '！' && r <= '～':
		return string(r - fullWidth), true
	}
	return "", false
}
