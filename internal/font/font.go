// Package font holds the project's own 8x8 fonts, and reads fonts that users
// supply. A font is 256 glyphs of 8 bytes, top row first, leftmost pixel in
// the high bit.
//
// The fonts are drawn in the .txt files beside this one. After a paragraph
// that describes it, a file has bands of glyphs, with a blank line before each.
// A band is a line of labels, then eight rows of pixels in which # is ink. Each
// glyph is eight columns wide with one between, and its label begins with its
// code in hexadecimal.
package font

import (
	_ "embed"
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"msxbasic/internal/filetype"
)

const (
	// Size is the length of a font in bytes.
	Size = 256 * GlyphSize

	// GlyphSize is the number of rows in a glyph, and of pixels in a row.
	GlyphSize = 8
)

var (
	//go:embed international.txt
	international string
	//go:embed brazilian.txt
	brazilian string
	//go:embed japanese.txt
	japanese string
	//go:embed korean.txt
	korean string
	//go:embed capitals.txt
	capitals string
)

// International returns a new copy of the international font.
func International() *[Size]byte { return draw(international) }

// Brazilian returns a new copy of the Brazilian font.
func Brazilian() *[Size]byte { return draw(international, brazilian) }

// Japanese returns a new copy of the Japanese font.
func Japanese() *[Size]byte { return draw(international, japanese) }

// Korean returns a new copy of the Korean font.
func Korean() *[Size]byte { return draw(international, korean) }

// Capitals returns a new copy of the font that has only the codes 32 to 95.
func Capitals() *[Size]byte { return draw(capitals) }

// draw makes a font from sheets of text art; later glyphs replace earlier ones.
func draw(sheets ...string) *[Size]byte {
	font := new([Size]byte)
	for _, sheet := range sheets {
		for _, band := range strings.Split(sheet, "\n\n")[1:] {
			drawBand(font, band)
		}
	}
	return font
}

func drawBand(font *[Size]byte, band string) {
	labels, rows, _ := strings.Cut(band, "\n")
	stride, left := strings.IndexByte(rows, '\n')+1, 0
	for label := range strings.FieldsSeq(labels) {
		if len(label) != 2 || label[0] > 'F' {
			continue // the character, which is there for the reader
		}
		code, _ := strconv.ParseUint(label, 16, 8) // the tests check the sheets
		for y := range GlyphSize {
			font[int(code)*GlyphSize+y] = pixels(rows[y*stride+left:][:GlyphSize])
		}
		left += GlyphSize + 1
	}
}

func pixels(row string) (bits byte) {
	for x := range len(row) {
		bits <<= 1
		if row[x] == '#' {
			bits |= 1
		}
	}
	return bits
}

// Parse reads a font file: the 2048 bytes of a font, or an MSX BIOS image, of
// which it takes the font.
func Parse(data []byte) (*[Size]byte, error) {
	const (
		biosPage          = 0x4000 // an image is a whole number of these
		disableInterrupts = 0xF3   // the first instruction of every BIOS
		fontPointer       = 0x0004 // CGTABL
	)
	at := 0
	switch foreign := filetype.Foreign(data); {
	case foreign != nil && len(data) != Size:
		return nil, fmt.Errorf("not a font, but %w", foreign)
	case len(data) == Size:
	case len(data) == 0 || len(data)%biosPage != 0:
		return nil, fmt.Errorf("not a font: it has %d bytes, where a font has %d and a BIOS image %d", len(data), Size, 2*biosPage)
	default:
		at = int(binary.LittleEndian.Uint16(data[fontPointer:]))
		if data[0] != disableInterrupts || at <= fontPointer || at+Size > len(data) {
			return nil, errors.New("not a font: it has the size of a BIOS image, but does not begin as one does")
		}
	}
	return new([Size]byte(data[at:])), nil
}
