package video

import (
	"fmt"
	"slices"

	"msxbasic/internal/filetype"
	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

// Dump returns video memory, as ShowDump reads it.
func (d *Display) Dump() []byte { return slices.Clone(d.Cells[:]) }

// ShowDump returns the screen whose cells are the bytes of a file.
func ShowDump(_ string, data []byte, _ system.View) (render.Display, error) {
	if len(data) != Size {
		if foreign := filetype.Foreign(data); foreign != nil {
			return nil, fmt.Errorf("not a dump of video memory, but %w", foreign)
		}
		return nil, fmt.Errorf("not a dump of a TRS-80's video memory: it has %d bytes, not %d", len(data), Size)
	}
	if at := slices.IndexFunc(data, isImpossible); at >= 0 {
		return nil, fmt.Errorf("not a dump of a TRS-80's video memory, which holds 32 to 95 and 128 to 191: byte %d is %d", at, data[at])
	}
	return &Display{Cells: new([Size]byte(data))}, nil
}

// isImpossible reports whether PEEK can never read a value from a cell, since bit 6 is not stored.
func isImpossible(cell byte) bool { return (cell < ' ' || cell > '_') && cell&^blockMask != blockBit }
