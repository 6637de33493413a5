package media

import (
	"bytes"
	"fmt"
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/textfile"
)

// ramStart is the address of the zero that comes before a program.
func (in *Input) ramStart() uint16 { return in.TextStart - 1 }

// Source reads an input whose form is Text, and leaves its warnings to the caller.
func (in *Input) Source() (*lex.Source, error) { return lex.ReadSource(in.data, in.Options.Options) }

// Program returns the BASIC program in the input: of a tape, its first or the one named.
func (in *Input) Program() (lex.Program, error) {
	switch in.Form {
	case CAS, TSX, WAV:
		_, program, err := in.tapeProgram()
		return program, err
	case Tokens:
		program, err := in.ParseImage(in.data[1:])
		in.doubtCountry("", program)
		return program, err
	case Binary:
		segment, err := in.segment()
		if err != nil {
			return nil, err
		}
		return in.segmentProgram(segment)
	}
	source, err := in.Source()
	if err != nil {
		return nil, err
	}
	for _, warning := range source.Warnings {
		in.Warnings, in.lossy = append(in.Warnings, warning.Error()), in.lossy || warning.Kind != lex.OutOfOrder
	}
	in.lossy = in.lossy || filledLines(in.data) != len(source.Program)
	return source.Program, nil
}

// doubtCountry warns if a stored program seems to be for another machine. Its bytes are kept all the same.
func (in *Input) doubtCountry(place string, program lex.Program) {
	if doubt := in.CountryDoubt(program); doubt != "" {
		in.Warnings = append(in.Warnings, place+doubt)
	}
}

func filledLines(text []byte) (lines int) {
	for line := range bytes.FieldsFuncSeq(text, func(r rune) bool { return r == '\r' || r == '\n' }) {
		if len(bytes.Trim(line, " \t\x00\x1a")) > 0 {
			lines++
		}
	}
	return lines
}

func (in *Input) tapeProgram() (*File, lex.Program, error) {
	f, err := in.pick("BASIC program", func(f *File) bool {
		return f.IsProgram() || f.Kind == cas.ASCII && in.Name != ""
	})
	if err != nil {
		return nil, nil, err
	}
	program, err := in.programOf(f)
	return f, program, err
}

func (in *Input) programOf(f *File) (lex.Program, error) {
	if f.Kind == cas.Tokenized {
		if f.Extra > 0 {
			in.warnf("%v: left out %s after the end of the program", f, Count(f.Extra, "byte"))
		}
		in.doubtCountry(f.String()+": ", f.Program)
		return f.Program, nil
	}
	program, warnings, err := in.ReadListing(f.Data, textfile.Native)
	if err != nil {
		return nil, Blame(f.String(), err)
	}
	in.doubtCountry(f.String()+": ", program)
	for _, warning := range warnings {
		in.warnf("%v: %s", f, warning)
	}
	in.warnIfOpenEnded(f)
	return program, nil
}

// segment returns the memory that a BSAVE file holds.
func (in *Input) segment() (cas.Segment, error) {
	segment, _, err := cas.ParseSegment(in.data[1:])
	if err != nil {
		return segment, fmt.Errorf("a BSAVE file that is %w", err)
	}
	return segment, nil
}

// segmentProgram returns the program in a BSAVE of the start of RAM, where a
// zero comes before the first line and every link is right.
func (in *Input) segmentProgram(s cas.Segment) (lex.Program, error) {
	if s.Start == in.TextStart || s.Start == in.ramStart() && s.Data[0] == 0 {
		image := s.Data[in.TextStart-s.Start:]
		program, err := in.ParseImage(image)
		if err == nil && len(program) > 0 && slices.Equal(program.Image(in.TextStart)[:2], image[:2]) {
			return program, nil
		}
	}
	hint := ""
	if s.Start < in.ramStart() {
		hint = "; `render` shows a dump of video memory"
	}
	return nil, fmt.Errorf("a BSAVE file of &H%04X to &H%04X, not a BASIC program%s", s.Start, s.End, hint)
}

// A Start is what it takes to run an input.
type Start struct {
	Program   lex.Program
	Tokenized bool     // it was saved as tokens, so it comes in as CLOAD brings it
	Loader    bool     // it is not the input's own, but only loads and runs its machine code
	Tape      cas.Tape // what is left for it to load; nil if nothing is
}

// Boot returns the start of a run. Where there is machine code but no BASIC, the
// program is the machine's loader.
func (in *Input) Boot() (Start, error) {
	if in.Form.IsTape() {
		return in.bootTape()
	}
	program, err := in.Program()
	if err != nil && in.Form == Binary {
		if code, cut := in.segment(); cut == nil && code.Start >= in.ramStart() {
			tape, err := in.Format.Save(cas.Binary, cas.NewName(nil), code.Block())
			return in.loadCode(tape), err
		}
	}
	return Start{Program: program, Tokenized: in.Form == Tokens}, err
}

// bootTape winds the tape to just past the program. What came before the program
// follows the end, as if the tape had been rewound.
func (in *Input) bootTape() (Start, error) {
	tape := in.recording.Tape
	f, program, err := in.tapeProgram()
	if err == nil {
		rest := slices.Concat(tape[f.First+len(f.Blocks):], tape[:f.First])
		return Start{Program: program, Tokenized: f.Kind == cas.Tokenized, Tape: rest}, nil
	}
	if !IsAbsent(err) {
		return Start{}, err
	}
	f, err = in.pick("program", (*File).isCode)
	if err != nil {
		return Start{}, err
	}
	return in.loadCode(slices.Concat(tape[f.First:], tape[:f.First])), nil
}

func (in *Input) loadCode(tape cas.Tape) Start {
	return Start{Program: in.Format.Loader(), Loader: true, Tape: tape}
}
