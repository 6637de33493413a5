package screen

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"

	"msxbasic/internal/font"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/console"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/video"
	"msxbasic/internal/system"
	"msxbasic/internal/vram"
)

// Shows reports whether a run of glyphs is on display. It is looked for in video memory, and then in the picture.
func (s *Screen) Shows(text []byte) bool {
	switch {
	case s.VDP.Reg[1]&vram.R1Display == 0:
		return false
	case s.InTextMode():
		return s.showsInCells(text)
	case s.Mem[sysvar.SCRMOD] == board.ModeGraphics:
		return s.showsInPixels(text)
	}
	return false
}

// showsInCells looks along the whole rows, and then between the margins, where text wraps from row to row.
func (s *Screen) showsInCells(text []byte) bool {
	columns, margin := int(s.console.Columns()), int(s.console.CellAddress(console.Home)-s.Word(sysvar.NAMBAS))
	cells := s.console.ReadCells(new([video.Rows * video.WideColumns]byte), s.VDP.NameTable())
	if s.showsInColumns(text, cells, 0, columns) {
		return true
	}
	width := int(s.Mem[sysvar.LINLEN])
	if margin+width > columns {
		return false
	}
	for row := range video.Rows {
		copy(cells[row*width:], cells[row*columns+margin:][:width])
	}
	return s.showsInColumns(text, cells[:video.Rows*width], margin, width)
}

// showsInColumns looks in the cells of some columns of the screen, given row after row.
func (s *Screen) showsInColumns(text, cells []byte, margin, width int) bool {
	for from := 0; ; from++ {
		found := bytes.Index(cells[from:], text)
		if found < 0 {
			return false
		}
		from += found
		if s.isLegible(text, func(i int) image.Rectangle { return s.VDP.Cell(margin+(from+i)%width, (from+i)/width) }) {
			return true
		}
	}
}

// isLegible reports whether each glyph of text, but for its spaces, stands out from the background of its place.
func (s *Screen) isLegible(text []byte, place func(i int) image.Rectangle) bool {
	for i, glyph := range text {
		if glyph != ' ' && s.VDP.IsPlain(place(i)) && s.hasShape(glyph) {
			return false
		}
	}
	return true
}

// hasShape reports whether the font has both ink and paper in a glyph.
func (s *Screen) hasShape(glyph byte) bool {
	rows := binary.LittleEndian.Uint64(s.Font[int(glyph)*font.GlyphSize:])
	return rows != 0 && ^rows != 0
}

// showsInPixels looks for text as GRP: prints it in SCREEN 2: on one line, anywhere, over a plain background.
func (s *Screen) showsInPixels(text []byte) bool {
	var patterns [pictureBytes]byte
	s.video.Read(s.base(board.ModeGraphics, basePatterns), patterns[:])
	if search := &s.search; search.missed(text, &patterns) {
		return false
	}
	var lines [vram.Height][video.TileColumns + 1]byte
	for i, b := range patterns {
		lines[i/vram.Width*font.GlyphSize+i%font.GlyphSize][i%vram.Width/font.GlyphSize] = b
	}
	hidden := false // it is there, and a change of colour alone may show it
	for y := 0; y+font.GlyphSize <= vram.Height; y++ {
		for x := 0; x+8*len(text) <= vram.Width; x++ {
			if !s.isDrawn(text, lines[y:y+font.GlyphSize], x) {
				continue
			}
			if s.isLegible(text, func(i int) image.Rectangle { return image.Rect(x+8*i, y, x+8*i+8, y+font.GlyphSize) }) {
				return true
			}
			hidden = true
		}
	}
	if !hidden {
		s.search = failedSearch{text, append(s.search.patterns[:0], patterns[:]...)}
	}
	return false
}

// A failedSearch spares looking through the same pixels for the same text in every frame.
type failedSearch struct{ text, patterns []byte }

func (s *failedSearch) missed(text []byte, patterns *[pictureBytes]byte) bool {
	return bytes.Equal(s.text, text) && bytes.Equal(s.patterns, patterns[:])
}

// isDrawn compares eight lines of pixels, from x on, with the glyphs of text. It forgives
// text that is drawn twice to make it bold, the second time a pixel to the right.
func (s *Screen) isDrawn(text []byte, lines [][video.TileColumns + 1]byte, x int) bool {
	for i, c := range text {
		column := x/8 + i
		for y, want := range s.Font[int(c)*font.GlyphSize:][:font.GlyphSize] {
			got := lines[y][column]<<(x%8) | lines[y][column+1]>>(8-x%8)
			if got != want && got != want|want>>1 {
				return false
			}
		}
	}
	return true
}

// Text returns the rows of the text screen as Unicode, or none in a graphics mode.
func (s *Screen) Text() (rows []string) {
	for _, row := range s.console.Rows() {
		rows = append(rows, s.Profile.Dialect.Charset.Spell(row))
	}
	return rows
}

// Describe tells what the screen shows, when a key script has looked for some glyphs in vain.
func (s *Screen) Describe(missed []byte) string {
	heading := "the screen shows:"
	switch {
	case !s.InTextMode():
		return fmt.Sprintf("%s a picture in SCREEN %d; see it with --png", heading, s.Mem[sysvar.SCRMOD])
	case missed != nil && bytes.Contains(bytes.Join(s.console.Rows(), nil), missed):
		heading = "video memory holds it, but the display or its colours hide it:"
	}
	return system.Quote(heading, s.Text())
}
