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
)

// The largest files that are read whole. Audio is streamed, and has no limit unless it is packed.
const (
	mebibyte       = 1 << 20
	MaxProgramSize = 4 * mebibyte
	MaxTapeSize    = 64 * mebibyte
)

// Options say how an input is to be understood.
type Options struct {
	lex.Options        // the encoding and the wrapping are those of a listing that is not on a tape; the dialect is the Format's
	Name        string // the file to take from a tape, or the name for one that goes onto a tape

	Format *Format   // of the machine that the file is taken to be for
	Others []*Format // of those that it may turn out to be for
	Chosen bool      // the machine has been named, so that a tape of another is refused
}

// An Input is a file of any form. Its errors and warnings do not name the file.
type Input struct {
	Options
	Form Form
	// Warnings grows as the methods find things that they pass over or cannot keep.
	Warnings []string

	file      []byte        // unless it is a tape
	data      []byte        // the same, with the mark that a tokenized one may lack
	recording cas.Recording // if it is
	lossy     bool          // the file has more in it than has been taken out
}

// HeadSize is enough of a file to tell its form by: more than a line of a program.
const HeadSize = 4096

// Read reads a file, which may be packed, and tells its form from its content.
func Read(r io.Reader, options Options) (*Input, error) {
	options = options.withFormat(options.Format)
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
	if err := in.refuseForeign(head); err != nil {
		return nil, err
	}
	read := in.readWhole
	if cas.IsWAV(head) {
		read = in.listen
	}
	if err := read(buffered); err != nil {
		return nil, err
	}
	return in, nil
}

func (in *Input) readWhole(r io.Reader) error {
	data, err := io.ReadAll(io.LimitReader(r, MaxProgramSize+1))
	if err != nil {
		return err
	}
	if owner, form := in.findTape(data); owner != nil {
		if err := in.takeTapeOf(owner); err != nil {
			return err
		}
		in.Form = form
		return in.readImage(data, r)
	}
	if len(data) > MaxProgramSize {
		return fmt.Errorf("larger than the limit of %d MiB for a program", MaxProgramSize/mebibyte)
	}
	in.take(data)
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
	tape, exact, err := in.Format.Parse(append(head, rest...), in.warnf)
	in.recording.Tape, in.lossy = tape, in.lossy || !exact
	return err
}

// Tape returns the blocks of an input that is a tape, or is empty like a blank one.
// Audio with a dropout is refused.
func (in *Input) Tape() (cas.Tape, error) {
	if in.playsAsItIs() {
		return cas.Tape{in.file}, nil
	}
	if err := in.mustBeTape(); err != nil {
		return nil, err
	}
	if dropouts := in.recording.Dropouts; len(dropouts) > 0 {
		others := ""
		if len(dropouts) > 1 {
			others = fmt.Sprintf(", and in %s", Count(len(dropouts)-1, "more block"))
		}
		return nil, fmt.Errorf("%w%s; `tape extract` saves the files that are whole", dropouts[0], others)
	}
	return in.recording.Tape, nil
}

// playsAsItIs reports whether a file that has no form of its own will do for a tape.
func (in *Input) playsAsItIs() bool {
	if in.Form.IsTape() || !in.Format.Plays(in.file) {
		return false
	}
	return in.Form == Text || !in.encloses(in.data, 0)
}

// Size returns how many bytes of it are held in memory.
func (in *Input) Size() int { return len(in.file) + in.recording.Tape.Size() }

func (in *Input) mustBeTape() error {
	if in.Form.IsTape() || len(in.data) == 0 {
		return nil
	}
	return errors.New("not a tape: " + in.Format.NoTape)
}

// warnf tells of something that is passed over, or cannot be kept.
func (in *Input) warnf(format string, args ...any) {
	in.Warnings, in.lossy = append(in.Warnings, fmt.Sprintf(format, args...)), true
}

// Count puts a number before a noun, in the plural if need be.
func Count(n int, noun string) string {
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
