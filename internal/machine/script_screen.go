package machine

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"
	"strings"

	"msxbasic/internal/keys"
	"msxbasic/internal/sysvar"
	"msxbasic/internal/vram"
)

// meets reports whether the screen is as a step waits for it to be.
func (m *Machine) meets(step *keys.Step) bool {
	return m.shows([]byte(step.Text)) == (step.Action == keys.WaitFor)
}

// shows reports whether a run of glyphs is on display. It is looked for in video memory, and then in the picture.
func (m *Machine) shows(text []byte) bool {
	switch {
	case m.VDP.Reg[1]&vram.R1Display == 0:
		return false
	case m.InTextMode():
		return m.showsInCells(text)
	case m.Mem[sysvar.SCRMOD] == ModeGraphics:
		return m.showsInPixels(text)
	}
	return false
}

// showsInCells looks along the whole rows, and then between the margins, where text wraps from row to row.
func (m *Machine) showsInCells(text []byte) bool {
	columns, margin := int(m.columns()), int(m.cellAddress(home)-m.Word(sysvar.NAMBAS))
	cells := m.readCells(new([screenRows * wideColumns]byte), m.VDP.NameTable())
	if m.showsInColumns(text, cells, 0, columns) {
		return true
	}
	width := int(m.Mem[sysvar.LINLEN])
	if margin+width > columns {
		return false
	}
	for row := range screenRows {
		copy(cells[row*width:], cells[row*columns+margin:][:width])
	}
	return m.showsInColumns(text, cells[:screenRows*width], margin, width)
}

// showsInColumns looks in the cells of some columns of the screen, given row after row.
func (m *Machine) showsInColumns(text, cells []byte, margin, width int) bool {
	for from := 0; ; from++ {
		found := bytes.Index(cells[from:], text)
		if found < 0 {
			return false
		}
		from += found
		if m.isLegible(text, func(i int) image.Rectangle { return m.VDP.Cell(margin+(from+i)%width, (from+i)/width) }) {
			return true
		}
	}
}

// isLegible reports whether each glyph of text, but for its spaces, stands out from the background of its place.
func (m *Machine) isLegible(text []byte, place func(i int) image.Rectangle) bool {
	for i, glyph := range text {
		if glyph != ' ' && m.VDP.IsPlain(place(i)) && m.hasShape(glyph) {
			return false
		}
	}
	return true
}

// hasShape reports whether the font has both ink and paper in a glyph.
func (m *Machine) hasShape(glyph byte) bool {
	rows := binary.LittleEndian.Uint64(m.Font[int(glyph)*glyphBytes:])
	return rows != 0 && ^rows != 0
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
	hidden := false // it is there, and a change of colour alone may show it
	for y := 0; y+glyphBytes <= vram.Height; y++ {
		for x := 0; x+8*len(text) <= vram.Width; x++ {
			if !m.isDrawn(text, lines[y:y+glyphBytes], x) {
				continue
			}
			if m.isLegible(text, func(i int) image.Rectangle { return image.Rect(x+8*i, y, x+8*i+8, y+glyphBytes) }) {
				return true
			}
			hidden = true
		}
	}
	if !hidden {
		m.script.search = failedSearch{text, append(m.script.search.patterns[:0], patterns[:]...)}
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

// unmet is the failure of a wait for text, with the screen that it saw. A run of blank rows shows as one.
func (m *Machine) unmet(step *keys.Step, how string) error {
	var screen strings.Builder
	var blank bool
	for _, row := range m.ScreenText() {
		if row = bytes.TrimRight(row, " \x00"); len(row) == 0 && blank {
			continue
		}
		blank = len(row) == 0
		screen.WriteString("\n  |" + m.spell(row))
	}
	if screen.Len() == 0 {
		fmt.Fprintf(&screen, " a picture in SCREEN %d; see it with --png", m.Mem[sysvar.SCRMOD])
	}
	verb, heading := "wait for", "the screen shows:"
	if step.Action == keys.WaitGone {
		verb = "wait until gone"
	} else if bytes.Contains(bytes.Join(m.ScreenText(), nil), []byte(step.Text)) {
		heading = "video memory holds it, but the display or its colours hide it:"
	}
	return fmt.Errorf("%s: %s %q %s\n%s%s", m.placeOf(step), verb, m.spell([]byte(step.Text)), how, heading, &screen)
}

// spell returns the characters that some glyphs show.
func (m *Machine) spell(glyphs []byte) string {
	var text strings.Builder
	for _, glyph := range glyphs {
		text.WriteRune(m.Profile.Charset.Rune(glyph))
	}
	return text.String()
}
