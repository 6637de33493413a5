// Package dump reads and writes the MSX's video memory as BSAVE keeps it.
package dump

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"msxbasic/internal/cas"
	"msxbasic/internal/filetype"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/machine"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/system"
	"msxbasic/internal/vram"
)

// Where BASIC keeps the tables that tell the screen modes apart.
const (
	blockNames     = 0x0800 // SCREEN 3
	tileNames      = 0x1800 // SCREEN 1 and 2
	spriteTable    = 0x1B00
	tileColors     = 0x2000
	spritePatterns = 0x3800
	videoSize      = 0x4000

	namesSize = 32 * 24

	black = 1
)

// A Dump is a stretch of video memory.
type Dump struct {
	start  int
	data   []byte
	memory [videoSize]byte // zero outside the stretch
}

// Parse reads a BSAVE of video memory. It also takes the two kinds that
// drawing tools get wrong: one without a header, and one whose last address is one too high.
func Parse(data []byte) (*Dump, error) {
	if foreign := filetype.Foreign(data); foreign != nil {
		return nil, fmt.Errorf("not a dump of video memory, but %w", foreign)
	}
	d := &Dump{data: data}
	if len(data) != spritePatterns && len(data) != videoSize || isDumpHeader(data) {
		if len(data) == 0 || data[0] != cas.BinaryMark {
			return nil, errors.New("not a dump of video memory: a BSAVE file begins with FE")
		}
		s, _, err := cas.ParseSegment(data[1:])
		switch {
		case err != nil && (len(s.Data) == 0 || len(s.Data) != int(s.End-s.Start)):
			return nil, fmt.Errorf("a BSAVE file that is %w", err)
		case s.End > videoSize || s.End < s.Start:
			return nil, fmt.Errorf("a BSAVE file of &H%04X to &H%04X, but the video memory of an MSX1 ends at &H3FFF", s.Start, s.End)
		}
		d.start, d.data = int(s.Start), s.Data
	}
	copy(d.memory[d.start:], d.data)
	return d, nil
}

// isDumpHeader reports whether data begins as a BSAVE from address 0 does.
func isDumpHeader(data []byte) bool {
	const lastHigh = 4
	return bytes.HasPrefix(data, []byte{cas.BinaryMark, 0, 0}) && data[lastHigh] >= spritePatterns>>8-1
}

// Show returns the video chip as it would be after SCREEN and then BLOAD ,S.
// The file's name helps to guess the mode.
func (d *Dump) Show(path string, view system.View, profile *board.Profile) *vram.VDP {
	if view.Screen == system.Guess {
		view.Screen = d.guessScreen(path)
	}
	if view.Sprites == system.Guess {
		view.Sprites = d.guessSprites()
	}
	m := machine.New(profile, system.Config{})
	if view.Colors != nil {
		copy(m.Mem[sysvar.FORCLR:], view.Colors[:])
	} else if view.Screen >= board.ModeGraphics && len(d.data) < videoSize {
		m.Mem[sysvar.BDRCLR] = black // which is how drawing tools show colour 0
	}
	m.Console.HideKeys()
	m.VDP.Mem = [videoSize]byte{}
	m.Mem[sysvar.RG1SAV] |= byte(view.Sprites)
	m.Screen.ChangeMode(byte(view.Screen))
	copy(m.VDP.Mem[d.start:], d.data)
	return &m.VDP
}

// guessScreen believes an ending from .sc0 to .sc3, unless the dump has the
// whole of memory and the tables of that mode were never set up in it.
func (d *Dump) guessScreen(path string) int {
	named := system.Guess
	if digit, ok := strings.CutPrefix(strings.ToLower(filepath.Ext(path)), ".sc"); ok && len(digit) == 1 {
		named = strings.Index("0123", digit)
	}
	whole := len(d.data) >= videoSize
	switch {
	case named != system.Guess && (named != board.ModeGraphics || !whole):
		return named
	case !d.blank(tileColors+32, spritePatterns) || d.counts(tileNames):
		return board.ModeGraphics
	case d.counts(blockNames) && d.counts(blockNames+32):
		return board.ModeMulticolor
	case !d.blank(tileNames, tileNames+namesSize) || !d.blank(tileColors, spritePatterns):
		return board.ModeText32
	}
	return board.ModeText40
}

func (d *Dump) blank(from, to int) bool { return len(bytes.Trim(d.memory[from:to], "\x00")) == 0 }

// counts reports whether a row of names runs from 0 to 31, as the graphics modes set it up.
func (d *Dump) counts(row int) bool {
	for i, name := range d.memory[row : row+32] {
		if int(name) != i {
			return false
		}
	}
	return true
}

// guessSprites takes sprites for 16x16 if all their pattern numbers are
// multiples of 4, as they are then even for those that are not in use.
func (d *Dump) guessSprites() int {
	const patternOffset, large = 2, 2
	var bits byte
	for sprite := range 32 {
		bits |= d.memory[spriteTable+4*sprite+patternOffset]
	}
	if bits != 0 && bits%4 == 0 {
		return large
	}
	return 0
}

// Of returns all of video memory as BSAVE writes it.
func Of(v *vram.VDP) []byte {
	return append([]byte{cas.BinaryMark}, cas.Segment{End: videoSize - 1, Data: v.Mem[:]}.Block()...)
}
