package machine

import (
	"bytes"
	"fmt"
	"strings"

	"msxbasic/internal/keys"
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

// shows reports whether a run of glyphs is on the screen.
func (m *Machine) shows(text []byte) bool {
	switch {
	case m.InTextMode():
		return m.showsInCells(text)
	case m.Mem[sysvar.SCRMOD] == ModeGraphics:
		return m.showsInPixels(text)
	}
	return false
}

// showsInCells looks along the whole rows, and then between the margins, where text wraps from row to row.
func (m *Machine) showsInCells(text []byte) bool {
	var buffer [screenRows * wideColumns]byte
	columns, names := int(m.columns()), m.Word(sysvar.NAMBAS)
	cells := buffer[:screenRows*columns]
	m.readVideo(names, cells)
	if at := int(m.cellAddress(m.cursor()) - names); at < len(cells) && cells[at] == cursorGlyph {
		cells[at] = m.Mem[sysvar.CURSAV]
	}
	if bytes.Contains(cells, text) {
		return true
	}
	margin, width := int(m.cellAddress(home)-names), int(m.Mem[sysvar.LINLEN])
	if margin+width > columns {
		return false
	}
	for row := range screenRows {
		copy(cells[row*width:], cells[row*columns+margin:][:width])
	}
	return bytes.Contains(cells[:screenRows*width], text)
}

// showsInPixels looks for text as GRP: prints it in SCREEN 2: on one line, anywhere, over a plain background.
func (m *Machine) showsInPixels(text []byte) bool {
	var patterns [pictureBytes]byte
	m.readVideo(m.base(ModeGraphics, basePatterns), patterns[:])
	if search := &m.script.search; search.missed(text, &patterns) {
		return false
	}
	var lines [vram.Height][tileColumns + 1]byte
	for i, b := range patterns {
		lines[i/vram.Width*glyphBytes+i%glyphBytes][i%vram.Width/glyphBytes] = b
	}
	for y := 0; y+glyphBytes <= vram.Height; y++ {
		for x := 0; x+8*len(text) <= vram.Width; x++ {
			if m.isDrawn(text, lines[y:y+glyphBytes], x) {
				return true
			}
		}
	}
	m.script.search = failedSearch{text, append(m.script.search.patterns[:0], patterns[:]...)}
	return false
}

// A failedSearch spares looking through the same pixels for the same text in every frame.
type failedSearch struct{ text, patterns []byte }

func (s *failedSearch) missed(text []byte, patterns *[pictureBytes]byte) bool {
	return bytes.Equal(s.text, text) && bytes.Equal(s.patterns, patterns[:])
}

// isDrawn compares eight lines of pixels, from x on, with the glyphs of text. It forgives
// text that is drawn twice to make it bold, the second time a pixel to the right.
func (m *Machine) isDrawn(text []byte, lines [][tileColumns + 1]byte, x int) bool {
	for i, c := range text {
		column := x/8 + i
		for y, want := range m.Font[int(c)*glyphBytes:][:glyphBytes] {
			got := lines[y][column]<<(x%8) | lines[y][column+1]>>(8-x%8)
			if got != want && got != want|want>>1 {
				return false
			}
		}
	}
	return true
}

// notShown is the failure of a wait for text, with the screen that it saw. A run of blank rows shows as one.
func (m *Machine) notShown(step *keys.Step, how string) error {
	var screen strings.Builder
	var blank bool
	for _, row := range m.ScreenText() {
		if row = bytes.TrimRight(row, " \x00"); len(row) == 0 && blank {
			continue
		}
		blank = len(row) == 0
		screen.WriteString("\n  |")
		for _, glyph := range row {
			screen.WriteRune(m.Profile.Charset.Rune(glyph))
		}
	}
	if screen.Len() == 0 {
		fmt.Fprintf(&screen, " a picture in SCREEN %d; see it with --png", m.Mem[sysvar.SCRMOD])
	}
	return fmt.Errorf("%s: wait for %q %s\nthe screen shows:%s", m.placeOf(step), step.Source, how, &screen)
}
