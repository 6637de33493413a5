package video

import (
	"errors"
	"fmt"
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/filetype"
	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

// Dump returns video memory, as ShowDump reads it.
func (d *Display) Dump() []byte { return slices.Clone(d.Cells[:]) }

// HasDumpForm reports whether a file is meant for a dump. An MSX's of this length would begin with BSAVE's mark.
func HasDumpForm(data []byte) bool { return len(data) == Size && data[0] != cas.BinaryMark }

// ShowDump returns the screen whose cells are the bytes of a file.
func ShowDump(_ string, data []byte, view system.View) (render.Display, error) {
	if view.Screen != system.Guess || view.Sprites != system.Guess || view.Colors != nil {
		return nil, errors.New("a TRS-80 has no SCREEN modes, sprites or colours, so --screen, --sprites and --color do not apply")
	}
	if len(data) != Size {
		if foreign := filetype.Foreign(data); foreign != nil {
			return nil, fmt.Errorf("not a dump of video memory, but %w", foreign)
		}
		return nil, fmt.Errorf("not a dump of a TRS-80's video memory: it has %d bytes, not %d", len(data), Size)
	}
	if at := slices.IndexFunc(data, isImpossible); at >= 0 {
		return nil, fmt.Errorf("not a dump of a TRS-80's video memory, which holds 32 to 95 and 128 to 191: byte %d is %d", at, data[at])
	}
	return &Display{Cells: new([Size]byte(data)), Wide: view.Columns == Columns/2 || view.Columns == 0 && looksWide(data)}, nil
}

// looksWide reports whether all the odd cells are empty, with a word of three letters or more in the even ones.
func looksWide(cells []byte) (word bool) {
	letters := 0
	for i := 0; i < Size; i += 2 {
		if Rune(cells[i+1]) != ' ' {
			return false
		}
		if letters++; cells[i] < 'A' || cells[i] > 'Z' {
			letters = 0
		}
		word = word || letters == 3
	}
	return word
}

// isImpossible reports whether PEEK can never read a value from a cell, since bit 6 is not stored.
func isImpossible(cell byte) bool { return (cell < ' ' || cell > '_') && cell&^blockMask != blockBit }
