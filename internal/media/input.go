package media

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/language"
)

// The largest files that are read whole. Audio is streamed, and has no limit unless it is packed.
const (
	mebibyte       = 1 << 20
	MaxProgramSize = 4 * mebibyte
	MaxTapeSize    = 64 * mebibyte
)

// Options say how an input is to be understood.
type Options struct {
	lex.Options        // the encoding and the wrapping are those of a listing that is not on a tape
	Name        string // the file to take from a tape, or the name for one that goes onto a tape
}

// An Input is a file of any form. Its errors and warnings do not name the file.
type Input struct {
	Options
	Form Form
	// Warnings grows as the methods find things that they pass over or cannot keep.
	Warnings []string

	data      []byte        // unless it is a tape
	recording cas.Recording // if it is
	lossy     bool          // the file has more in it than has been taken out
}

// HeadSize is enough of a file to tell its form by: more than a line of a program.
const HeadSize = 4096

// Read reads a file, which may be packed, and tells its form from its content.
func Read(r io.Reader, options Options) (*Input, error) {
	buffered := bufio.NewReaderSize(r, HeadSize)
	switch head, _ := buffered.Peek(HeadSize); { // a failure comes again at the next read
	case bytes.HasPrefix(head, []byte(zipMark)):
		return readZIP(r, buffered, options)
	case bytes.HasPrefix(head, []byte(gzipMark)):
		return readGzip(buffered, options)
	}
	return readPlain(buffered, options)
}

func readPlain(r io.Reader, options Options) (*Input, error) {
	in := &Input{Options: options}
	buffered := bufio.NewReaderSize(r, HeadSize)
	head, _ := buffered.Peek(HeadSize)
	err := refuseForeign(head)
	if err != nil {
		return nil, err
	}
	if cas.IsWAV(head) {
		in.Form = WAV
		in.recording, err = cas.ReadWAV(buffered)
		in.forgiveEndNoise()
		in.lossy = true
	} else {
		err = in.readWhole(buffered)
	}
	if err != nil {
		return nil, err
	}
	return in, nil
}

func (in *Input) readWhole(r io.Reader) error {
	data, err := io.ReadAll(io.LimitReader(r, MaxProgramSize+1))
	if err != nil {
		return err
	}
	if in.Form = sniff(data); in.Form.IsTape() {
		return in.readImage(data, r)
	}
	if len(data) > MaxProgramSize {
		return fmt.Errorf("larger than the limit of %d MiB for a program", MaxProgramSize/mebibyte)
	}
	if in.data = data; in.Form == Tokens && language.International.BeginsImage(data) {
		in.data = append([]byte{lex.DiskMark}, data...)
	}
	return nil
}

// readImage reads the rest of a tape image that begins with head.
func (in *Input) readImage(head []byte, r io.Reader) error {
	rest, err := io.ReadAll(io.LimitReader(r, int64(MaxTapeSize+1-len(head))))
	if err != nil {
		return err
	}
	if len(head)+len(rest) > MaxTapeSize {
		return fmt.Errorf("larger than the limit of %d MiB for a tape image", MaxTapeSize/mebibyte)
	}
	if in.Form == TSX {
		return in.parseTSX(append(head, rest...))
	}
	if start := cas.Start(head); start > 0 {
		in.warnf("passed over %s before the first block", count(start, "byte"))
	}
	in.recording.Tape, err = cas.Parse(append(head, rest...))
	return err
}

func (in *Input) parseTSX(image []byte) (err error) {
	var foreign int
	if in.recording.Tape, foreign, err = cas.ParseTSX(image); foreign > 0 {
		in.warnf("left out %s with the signal of a custom loader, which the BIOS cannot read", count(foreign, "block"))
	}
	in.lossy = true // its timing and its descriptions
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
	return errors.New("not a tape: it is no WAV or TSX, and has none of the block markers of a CAS image")
}

// warnf tells of something that is passed over, or cannot be kept.
func (in *Input) warnf(format string, args ...any) {
	in.Warnings, in.lossy = append(in.Warnings, fmt.Sprintf(format, args...)), true
}

// count puts a number before a noun, in the plural if need be.
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// Blame puts a name before each line of an error, if there is one.
func Blame(name string, err error) error {
	if err == nil {
		return nil
	}
	return blamed{name, err}
}

type blamed struct {
	name string
	err  error
}

func (b blamed) Error() string {
	return b.name + ": " + strings.ReplaceAll(b.err.Error(), "\n", "\n"+b.name+": ")
}

func (b blamed) Unwrap() error { return b.err }
