// Package forms is how an MSX keeps its files: the forms that it has, and the rules of its tapes.
package forms

import (
	"fmt"
	"io"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/media"
)

// New returns the format of one model.
func New(model string, dialect *lex.Dialect) *media.Format {
	return &media.Format{
		Model: model, Dialect: dialect, Keeper: keeper{dialect},
		Forms:  []media.Form{media.Text, media.ASCII, media.Tokens, media.Binary, media.CAS, media.TSX, media.WAV},
		Bauds:  []int{cas.Slow, cas.Fast},
		Data:   cas.ASCII,
		NoTape: "it is no WAV or TSX, and has none of the block markers of a CAS image",
	}
}

type keeper struct{ *lex.Dialect }

func (k keeper) Loaded(p lex.Program) []byte { return p.LoadedImage(k.TextStart) }

func (k keeper) Loader() lex.Program {
	return lex.Program{{Number: 10, Body: append([]byte{k.Code("BLOAD")}, `"CAS:",R`...)}}
}

func (keeper) Find(data []byte) (media.Form, int) {
	if cas.IsTSX(data) {
		return media.TSX, 0
	}
	return media.CAS, cas.Start(data)
}

func (keeper) Plays([]byte) bool { return false }

func (keeper) Parse(image []byte, warn media.Warn) (tape cas.Tape, exact bool, err error) {
	if cas.IsTSX(image) {
		tape, foreign, err := cas.ParseTSX(image)
		if foreign > 0 {
			warn("left out %s with the signal of a custom loader, which the BIOS cannot read", media.Count(foreign, "block"))
		}
		return tape, false, err // it has timing and descriptions
	}
	start := cas.Start(image)
	if start > 0 {
		warn("passed over %s before the first block", media.Count(start, "byte"))
	}
	tape, err = cas.Parse(image)
	return tape, start == 0, err
}

func (keeper) Listen(s *cas.Signal) cas.Listener { return cas.Tones(s) }

func (keeper) Write(w io.Writer, tape cas.Tape, to media.Form, baud int) error {
	if to == media.WAV {
		return cas.WriteWAV(w, tape, baud)
	}
	if to == media.TSX {
		_, err := w.Write(tape.TSX(baud))
		return err
	}
	for i, block := range tape {
		if at := cas.Start(block); at >= 0 {
			return fmt.Errorf("block %d holds the bytes of a block marker at offset %d, so a CAS image would split it; a WAV can hold it", i+1, at)
		}
	}
	_, err := w.Write(tape.Image())
	return err
}
