package board

import "msxbasic/internal/msx/sysvar"

// A glyph below 32 is sent as GraphicPrefix, and then its code plus GraphicOffset.
const (
	GraphicPrefix = 0x01
	GraphicOffset = 0x40
)

// A CharKind is what a character means, given the one before it.
type CharKind uint8

// The kinds of character.
const (
	CharPlain   CharKind = iota
	CharPrefix           // announces a graphic character
	CharGraphic          // a glyph below 32, which is no control code
)

// ConvertChar is CNVCHR: it follows the graphic prefix through GRPHED, and
// turns the character after it into a glyph code.
func (b *Board) ConvertChar(c byte) (byte, CharKind) {
	prefixed := b.Mem[sysvar.GRPHED] != 0
	b.Mem[sysvar.GRPHED] = 0
	switch {
	case prefixed && IsGraphicLetter(c):
		return c - GraphicOffset, CharGraphic
	case !prefixed && c == GraphicPrefix:
		b.Mem[sysvar.GRPHED] = 1
		return c, CharPrefix
	}
	return c, CharPlain
}

// IsGraphicLetter reports whether a character can follow GraphicPrefix.
func IsGraphicLetter(c byte) bool { return c-GraphicOffset < ' ' }
