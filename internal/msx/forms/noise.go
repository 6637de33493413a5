package forms

import (
	"bytes"
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/media"
)

// A block has no length and no checksum, so the signal alone cannot tell its end from a
// dropout, or an echo from a stretch that is faint. What the block holds often can.

// Mend drops each dropout that comes when its block is complete, and that no
// data follows. A block that is complete only with its faint tail gets that back.
func (k keeper) Mend(heard *cas.Recording, warn media.Warn) {
	tape := heard.Tape
	files := tape.Files()
	heard.Dropouts = slices.DeleteFunc(heard.Dropouts, func(d cas.Dropout) bool {
		for d.Block >= files[0].First+len(files[0].Blocks) {
			files = files[1:]
		}
		switch f, whole := files[0], slices.Concat(tape[d.Block], d.Tail); {
		case d.Resumes:
			return false
		case k.isComplete(f, d) && d.Faint:
			return true
		case len(d.Tail) > 0 && (f.Kind != cas.Headerless || whole.BeginsFile()):
			tape[d.Block] = whole
			return true
		case len(d.Tail) > 0 && !repeatsEnd(d.Tail, tape[d.Block]):
			tape[d.Block] = whole
			warn("block %d ends with %s so faint as to be perhaps an echo, at %s", d.Block+1, media.Count(len(d.Tail), "byte"), cas.Counter(d.At))
			return true
		case !k.isComplete(f, d) && (f.Kind != cas.Headerless || !d.Faint || len(whole) < len(cas.Header(f.Kind, f.Name))):
			return false
		}
		warn("passed over noise at %s, after the end of block %d", cas.Counter(d.At), d.Block+1)
		return true
	})
}

// isComplete reports whether a block of a file is sure to need nothing after a dropout.
func (k keeper) isComplete(blocks cas.File, d cas.Dropout) bool {
	switch f := (&media.File{File: blocks}); {
	case f.Kind == cas.Headerless:
		return false
	case d.Block == f.First:
		return true
	case f.Kind == cas.ASCII:
		return d.Offset == cas.TextBlockSize
	case k.read(f) != nil:
		return false
	default:
		return f.Kind != cas.Tokenized || len(d.Tail) == 0 || d.Offset >= len(f.Data)+cas.ProgramTrailer
	}
}

// repeatsEnd reports whether some bytes end as a block does. An echo may begin in the middle of one, and so with others.
func repeatsEnd(echo, block cas.Block) bool {
	const enough = 4
	return bytes.HasSuffix(block, echo[max(len(echo)-enough, 0):])
}
