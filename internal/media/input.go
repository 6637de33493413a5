package media

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
)

// The largest files that are read whole. Audio is streamed, and has no limit.
const (
	mebibyte       = 1 << 20
	MaxProgramSize = 4 * mebibyte
	MaxTapeSize    = 64 * mebibyte
)

// Options say how an input is to be understood.
type Options struct {
	Charset  *lex.Charset
	Encoding lex.Encoding // of a listing that is not on a tape
	Name     string       // the file to take from a tape, or the name for one that goes onto a tape
}

// An Input is a file of any form. Its errors and warnings do not name the file.
type Input struct {
	Options
	Form Form
	// Warnings grows as the methods find things that they pass over or cannot keep.
	Warnings []string

	data      []byte        // unless it is a tape
	recording cas.Recording // if it is
	skipped   bool          // some lines of the listing are not in its program
}

// Read reads a file and tells its form from its content.
func Read(r io.Reader, options Options) (*Input, error) {
	in := &Input{Options: options}
	buffered := bufio.NewReader(r)
	head, _ := buffered.Peek(cas.WAVMarkSize) // a failure comes again at the next read
	err := refuseForeign(head)
	if err != nil {
		return nil, err
	}
	if cas.IsWAV(head) {
		in.Form = WAV
		in.recording, err = cas.ReadWAV(buffered)
		in.forgiveEndNoise()
	} else {
		err = in.readWhole(buffered)
	}
	if err != nil {
		return nil, err
	}
	return in, nil
}

// forgiveEndNoise turns into a warning each dropout that comes when its block is
// complete, and that no data follows.
func (in *Input) forgiveEndNoise() {
	files := in.recording.Tape.Files()
	in.recording.Dropouts = slices.DeleteFunc(in.recording.Dropouts, func(d cas.Dropout) bool {
		for d.Block >= files[0].First+len(files[0].Blocks) {
			files = files[1:]
		}
		f := File{File: files[0]}
		switch {
		case d.Resumes || f.Kind == cas.Headerless:
			return false
		case d.Block == f.First:
		case f.Kind == cas.ASCII && d.Offset != cas.TextBlockSize, f.Kind != cas.ASCII && f.read() != nil:
			return false
		}
		in.warnf("passed over noise at %s, after the end of block %d", cas.Counter(d.At), d.Block+1)
		return true
	})
}

func (in *Input) readWhole(r io.Reader) error {
	data, err := io.ReadAll(io.LimitReader(r, MaxProgramSize+1))
	if err != nil {
		return err
	}
	if in.Form = sniff(data); in.Form == CAS {
		return in.readImage(data, r)
	}
	if len(data) > MaxProgramSize {
		return fmt.Errorf("larger than the limit of %d MiB for a program", MaxProgramSize/mebibyte)
	}
	in.data = data
	return nil
}

// readImage reads the rest of a CAS image that begins with head.
func (in *Input) readImage(head []byte, r io.Reader) error {
	rest, err := io.ReadAll(io.LimitReader(r, int64(MaxTapeSize+1-len(head))))
	if err != nil {
		return err
	}
	if len(head)+len(rest) > MaxTapeSize {
		return fmt.Errorf("larger than the limit of %d MiB for a tape image", MaxTapeSize/mebibyte)
	}
	if start := cas.Start(head); start > 0 {
		in.warnf("passed over %s before the first block", count(start, "byte"))
	}
	in.recording.Tape, err = cas.Parse(append(head, rest...))
	return err
}

// Tape returns the blocks of an input that is a tape, or is empty like a blank one.
// Audio with a dropout is refused.
func (in *Input) Tape() (cas.Tape, error) {
	if err := in.mustBeTape(); err != nil {
		return nil, err
	}
	if dropouts := in.recording.Dropouts; len(dropouts) > 0 {
		others := ""
		if len(dropouts) > 1 {
			others = fmt.Sprintf(", and in %s", count(len(dropouts)-1, "more block"))
		}
		return nil, fmt.Errorf("%w%s; `tape extract` saves the files that are whole", dropouts[0], others)
	}
	return in.recording.Tape, nil
}

func (in *Input) mustBeTape() error {
	if in.Form.IsTape() || len(in.data) == 0 {
		return nil
	}
	return errors.New("not a tape: it is no WAV, and has none of the block markers of a CAS image")
}

func (in *Input) warnf(format string, args ...any) {
	in.Warnings = append(in.Warnings, fmt.Sprintf(format, args...))
}

// count puts a number before a noun, in the plural if need be.
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
