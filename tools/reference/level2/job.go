package level2

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"regexp"

	"msxbasic/internal/catalog"
	"msxbasic/internal/lex"
	"msxbasic/internal/record"
	"msxbasic/internal/textfile"
	"msxbasic/internal/trs80/language"
	"msxbasic/tools/reference/script"
)

// Machine is the model that the emulator stands for.
const Machine = "trs80"

const framesPerSecond = 60

// A job is what the driver reads: a program, as lines to type or as its image, and the command to give then.
type job struct {
	Lines   [][]byte      `json:"lines,omitempty"`
	Image   []byte        `json:"image,omitempty"`
	Command string        `json:"command"`
	Keys    []script.Step `json:"keys,omitempty"`
	Tape    []byte        `json:"tape,omitempty"`
	Limit   float64       `json:"limit"`
	Hurry   bool          `json:"hurry"`
}

// A result is what the driver writes.
type result struct {
	Stop, Beyond                 string
	Seconds                      float64
	Error                        []int
	Console, Printer, Tape, VRAM []byte
	Levels                       [][2]float64 // the time and the bits of each change to the sound
}

// Run runs a case for at most its Seconds.
func (e *Emulator) Run(c record.Case) (*record.Record, error) {
	j, err := e.job(c)
	if err != nil {
		return nil, err
	}
	got, err := e.perform(j)
	if err != nil {
		return nil, err
	}
	if got.Stop == "refused" {
		return nil, fmt.Errorf("the machine refuses a line, with error %v", got.Error)
	}
	var wave record.Wave
	for _, change := range got.Levels {
		wave.Add(change[0], byte(change[1]))
	}
	r := &record.Record{
		Stop: got.Stop, Seconds: math.Round(got.Seconds*1000) / 1000, Error: got.Error, Beyond: got.Beyond,
		Console: record.Printed(got.Console), Printer: got.Printer, Tape: got.Tape, Tone: wave.Tone(), VRAM: got.VRAM,
	}
	if saved := savedProgram.FindIndex(got.Tape); saved != nil && !e.quick {
		listed, err := e.perform(job{Image: got.Tape[saved[1]:], Command: "LIST", Limit: math.MaxInt16})
		r.Listing = record.Printed(listed.Console)
		return r, err
	}
	return r, nil
}

// savedProgram matches the leader and the header of a program. To a pattern, each byte from 128 is U+FFFD.
var savedProgram = regexp.MustCompile(`^\x00+\x{FFFD}{4}(?s:.)`)

func (e *Emulator) job(c record.Case) (j job, err error) {
	j = job{Command: "RUN", Tape: c.Tape, Limit: c.Seconds, Hurry: e.quick}
	if model := catalog.Named(Machine); c.Keys != nil {
		if j.Keys, err = script.Steps(c.Keys, model, int64(model.Rate)/framesPerSecond); err != nil {
			return j, err
		}
	}
	if !e.quick {
		j.Lines, err = typedLines(c.Program)
		return j, err
	}
	program, _, err := language.LevelII.ReadListing(c.Program, textfile.Native)
	j.Image = program.Image(language.TextStart)
	return j, err
}

// typedLines cuts a listing into lines without the model's help. A row with no number goes on with the one above.
func typedLines(listing []byte) (lines [][]byte, err error) {
	for _, row := range bytes.FieldsFunc(listing, func(r rune) bool { return r == '\r' || r == '\n' }) {
		switch text := bytes.TrimLeft(row, " "); {
		case len(text) == 0:
			continue
		case text[0] >= '0' && text[0] <= '9':
			lines = append(lines, bytes.Clone(row))
		case len(lines) == 0:
			return nil, errors.New("the first line has no number")
		default:
			lines[len(lines)-1] = fmt.Appendf(lines[len(lines)-1], "\n%s", row)
		}
		if line := lines[len(lines)-1]; len(line) > lex.MaxText {
			return nil, fmt.Errorf("the line that begins %.20q has more than %d characters", line, lex.MaxText)
		}
	}
	return lines, nil
}
