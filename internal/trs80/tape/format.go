package tape

import (
	"bytes"
	"fmt"
	"io"
	"math/bits"
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/media"
	"msxbasic/internal/trs80/language"
)

// Format returns the file forms of a model.
func Format(model string) *media.Format {
	return &media.Format{
		Model: model, Dialect: language.LevelII, Keeper: keeper{},
		Forms:         []media.Form{media.Text, media.ASCII, media.Tokens, media.CAS, media.WAV},
		Bauds:         []int{Baud},
		Data:          cas.Records,
		ListsNatively: true,
		NoTape:        "it is no WAV, and has no leader and sync byte as a CAS image would",
	}
}

type keeper struct{}

func (keeper) BeginsListing(text []byte) bool {
	line := bytes.TrimLeft(text, " \t\r\n")
	if end := bytes.IndexAny(line, "\r\n"); end >= 0 {
		line = line[:end]
	}
	return language.LevelII.BeginsLine(line)
}

func (keeper) Loaded(p lex.Program) []byte { return p.Image(language.TextStart) }

// Unattended makes a SYSTEM before it load the next file and start it without asking. It is no token, and cannot be typed.
const Unattended = 0xFE

func (keeper) Loader() lex.Program {
	return lex.Program{{Number: 10, Body: []byte{language.LevelII.Code("SYSTEM"), Unattended}}}
}

// Find takes a leader after other bytes for a tape only if a program follows it. It then gives the
// offset of the sync byte, since noise and some zeros can pass for a whole tokenized file.
func (keeper) Find(data []byte) (media.Form, int) {
	if _, ok := leadInOf(data); ok || beginsFast(data) {
		return media.CAS, 0
	}
	start := nextLeader(data)
	if first, _ := payload(data[start:]); beginsFile(first) {
		l, _ := leadInOf(data[start:])
		return media.CAS, start + l.zeros
	}
	return media.CAS, -1
}

// Plays lets through a blank tape, and one that has lost its leader or has noise before it.
func (keeper) Plays(data []byte) bool {
	for i := 1; i+1 < len(data); i++ {
		if data[i-1] == 0 && data[i] != 0 && byteAt(data[i:], bits.LeadingZeros8(data[i])) == Sync {
			return true
		}
	}
	return len(data) > 0 && (isBlank(data) || data[0] == Sync)
}

func (keeper) Parse(image []byte, _ media.Warn) (tape cas.Tape, exact bool, err error) {
	if exact = !beginsFast(image); exact {
		tape = Split(image)
	} else {
		tape = splitFast(image)
	}
	if len(tape) > cas.MaxBlocks {
		return nil, false, fmt.Errorf("a CAS image of over %d blocks", cas.MaxBlocks)
	}
	return tape, exact, nil
}

func (keeper) Write(w io.Writer, tape cas.Tape, to media.Form, _ int) error {
	if to == media.WAV {
		return writeWAV(w, tape)
	}
	_, err := w.Write(slices.Concat(tape...))
	return err
}

func (keeper) Listen(s *cas.Signal) cas.Listener { return &listener{signal: s} }

// Mend has nothing to do, as the listener has itself minded what the blocks hold.
func (keeper) Mend(*cas.Recording, media.Warn) {}
