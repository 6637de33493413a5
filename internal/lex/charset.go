package lex

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"msxbasic/internal/textfile"

	"golang.org/x/text/unicode/norm"
)

const (
	// graphicPrefix, then graphicBase plus a screen code below 32, is how text
	// holds the characters whose own codes are taken by the control codes.
	graphicPrefix = 0x01
	graphicBase   = 0x40
	del           = 0x7F

	// controlPictures is the first of Unicode's symbols for the control codes.
	controlPictures = '␀'
)

// A Charset maps the 256 characters of one kind of machine to Unicode and back.
type Charset struct {
	Name    string
	Machine string // the flag that chooses it
	Glyphs  []rune // by screen code; no two are alike
	// Prefixes says that text can hold the glyphs below 32, each as two bytes.
	Prefixes bool
	// Legacy is the encoding in which PCs kept text of the set's language, if it had its own.
	Legacy textfile.Encoding
	// Respell writes a character that is not among the glyphs with some that
	// are. It returns "" if it cannot, and may be nil.
	Respell func(r rune) string
	// IsWord judges a word of the set's own language. It is nil if there is none.
	IsWord func(word []rune) Wordness

	kin []*Charset
}

// Relate makes some sets known to each other as those of one machine in several
// countries, so that messages can name the one that suits a text better. The earlier are tried first.
func Relate(sets ...*Charset) []*Charset {
	for _, c := range sets {
		c.kin = sets
	}
	return sets
}

// String returns the name of the set, for messages.
func (c *Charset) String() string { return c.Name }

// Rune returns the character that a screen code shows.
func (c *Charset) Rune(glyph byte) rune { return c.Glyphs[glyph] }

// Spell returns the characters that some screen codes show.
func (c *Charset) Spell(glyphs []byte) string {
	text := make([]rune, len(glyphs))
	for i, glyph := range glyphs {
		text[i] = c.Glyphs[glyph]
	}
	return string(text)
}

// AppendUnicode appends the machine's text as UTF-8, from which Encode gives back the
// same bytes. Tab, CR and LF stay as they are; the other control codes become
// symbols such as ␛, so that the result is safe to show on a terminal.
func (c *Charset) AppendUnicode(dst, native []byte) []byte {
	return c.appendUnicode(dst, native, "\t\r\n")
}

func (c *Charset) appendUnicode(dst, native []byte, keptControls string) []byte {
	for i := 0; i < len(native); i++ {
		switch b := native[i]; {
		case b >= ' ':
			dst = utf8.AppendRune(dst, c.Glyphs[b])
		case b == graphicPrefix && c.Prefixes && i+1 < len(native) && native[i+1]-graphicBase < ' ':
			i++
			dst = utf8.AppendRune(dst, c.Glyphs[native[i]-graphicBase])
		case strings.IndexByte(keptControls, b) >= 0:
			dst = append(dst, b)
		default:
			dst = utf8.AppendRune(dst, controlPictures+rune(b))
		}
	}
	return dst
}

// Encode turns Unicode text, composed or not, into the machine's bytes. The error names
// the first character that the set lacks.
func (c *Charset) Encode(text string) ([]byte, error) {
	native := make([]byte, 0, len(text))
	for text != "" {
		var char string
		var ok bool
		char, text = cutCharacter(text)
		if native, ok = c.appendCharacter(native, char); !ok {
			return nil, c.lacks(char)
		}
	}
	return native, nil
}

func (c *Charset) lacks(char string) error {
	if !utf8.ValidString(char) {
		return fmt.Errorf("the byte %02X is not valid UTF-8", char[0])
	}
	r, _ := utf8.DecodeRuneInString(norm.NFC.String(char))
	if _, ok := c.appendRune(nil, r); ok {
		r, _ = utf8.DecodeLastRuneInString(char) // the letter exists, but not with this mark
	}
	if r == utf8.RuneError {
		return errors.New("a character has been lost (U+FFFD), by reading this or an earlier file in the wrong encoding")
	}
	for _, other := range c.kin {
		if _, ok := other.appendCharacter(nil, char); ok {
			return fmt.Errorf("the %s character set has no %q (%U), which --machine %s has", c.Name, char, r, other.Machine)
		}
	}
	return fmt.Errorf("the %s character set has no %q (%U)", c.Name, char, r)
}

// cutCharacter splits text after its first character and the marks that combine with it.
func cutCharacter(text string) (char, rest string) {
	size := 1
	if text[0] >= utf8.RuneSelf || len(text) > 1 && text[1] >= utf8.RuneSelf {
		size = max(1, norm.NFC.NextBoundaryInString(text, true))
	}
	return text[:size], text[size:]
}

// appendCharacter appends the machine's bytes for a character, or nothing if it has none.
func (c *Charset) appendCharacter(dst []byte, char string) (_ []byte, ok bool) {
	if len(char) == 1 {
		return c.appendRune(dst, []rune(char)[0])
	}
	extended := dst
	for _, r := range norm.NFC.String(char) {
		if extended, ok = c.appendRune(extended, r); !ok {
			return dst, false
		}
	}
	return extended, true
}

func (c *Charset) appendRune(dst []byte, r rune) (_ []byte, ok bool) {
	if dst, ok = c.appendGlyph(dst, r); ok || c.Respell == nil {
		return dst, ok
	}
	for _, part := range c.Respell(r) {
		if dst, ok = c.appendGlyph(dst, part); !ok {
			break
		}
	}
	return dst, ok
}

// appendGlyph appends the code of exactly this character. ASCII is always
// itself, so a backslash is the yen or won sign on machines that have one there.
func (c *Charset) appendGlyph(dst []byte, r rune) ([]byte, bool) {
	switch {
	case r <= del:
		return append(dst, byte(r)), true
	case r >= controlPictures && r < controlPictures+' ':
		return append(dst, byte(r-controlPictures)), true
	}
	switch code := slices.Index(c.Glyphs, r); {
	case code < 0, code < ' ' && !c.Prefixes:
		return dst, false
	case code < ' ':
		return append(dst, graphicPrefix, graphicBase+byte(code)), true
	default:
		return append(dst, byte(code)), true
	}
}
