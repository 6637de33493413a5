// Package video is the TRS-80's picture: 16 rows of 64 cells, each a character or six blocks.
package video

import (
	"strings"

	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

// The cells of video memory.
const (
	Columns = 64
	Rows    = 16
	Size    = Columns * Rows
)

// blockBit marks a cell of blocks. Its low six bits light them, two to a row, from the top left.
const (
	blockBit  = 0x80
	blockMask = 0x3F
)

// A Display is video memory and the way in which it is shown.
type Display struct {
	Cells *[Size]byte  // as PEEK reads them: 32 to 95 for text, 128 to 191 for blocks
	Wide  bool         // only the even cells show, at twice the width
	Font  *system.Font // nil for our own
}

// Shows implements render.Display.
func (d *Display) Shows(other render.Display) bool {
	o, ok := other.(*Display)
	return ok && d.Wide == o.Wide && d.Font == o.Font && *d.Cells == *o.Cells
}

// Copy implements render.Display.
func (d *Display) Copy(spare render.Display) render.Display {
	to, ok := spare.(*Display)
	if !ok {
		to = &Display{Cells: new([Size]byte)}
	}
	*to.Cells, to.Wide, to.Font = *d.Cells, d.Wide, d.Font
	return to
}

// step is the number of cells whose room one of them takes.
func (d *Display) step() int {
	if d.Wide {
		return 2
	}
	return 1
}

// Text returns the rows of the screen as Unicode, with sextants for blocks.
func (d *Display) Text() []string {
	rows := make([]string, Rows)
	for y := range rows {
		var row strings.Builder
		for x := 0; x < Columns; x += d.step() {
			row.WriteRune(Rune(d.Cells[y*Columns+x]))
		}
		rows[y] = row.String()
	}
	return rows
}

// Rune returns the Unicode character that looks like a cell.
func Rune(cell byte) rune {
	switch {
	case cell&blockBit != 0:
		return sextant(rune(cell & blockMask))
	case cell >= '[' && cell <= '^':
		return [...]rune{'↑', '↓', '←', '→'}[cell-'[']
	}
	return rune(cell)
}

// sextant allows for Unicode's leaving out the four patterns that it had already.
func sextant(blocks rune) rune {
	const first, left, right = '🬀', 0b010101, 0b101010
	switch blocks {
	case 0:
		return ' '
	case left:
		return '▌'
	case right:
		return '▐'
	case blockMask:
		return '█'
	}
	return first + blocks - 1 - blocks/left
}
