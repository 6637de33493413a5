package job

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"msxbasic/internal/catalog"
	"msxbasic/internal/host"
	"msxbasic/internal/keys"
	"msxbasic/internal/lex"
	"msxbasic/internal/media"
	"msxbasic/internal/textfile"
)

func (s *session) charset() *lex.Charset { return s.model.Dialect.Charset }

func (s *session) programName() string { return cmp.Or(host.InputName(s.spec.Program), "-e") }

// readInputs reads and checks all that the run will need, apart from standard input.
func (s *session) readInputs() error {
	c := &s.spec
	s.model = catalog.Named(c.Settings.Source.Machine)
	s.atPrompt = c.Program == "" && len(c.Lines) == 0
	program, tape, err := s.readMedia()
	if err != nil {
		return err
	}
	for _, step := range []struct {
		wanted bool
		read   func() error
	}{
		{c.Program != "", func() error { return s.takeProgram(program) }},
		{len(c.Lines) > 0, s.readLines},
		{c.Keys != "", s.readKeys},
		{c.Tape != "", func() error { return s.takeTape(tape) }},
	} {
		if !step.wanted {
			continue
		}
		if err := step.read(); err != nil {
			return err
		}
	}
	s.config.Font, s.config.Limit = c.Settings.Font, max(s.model.Rate.Cycles(c.limit().Seconds()), 1)
	return nil
}

// readMedia reads the program and the tape, either of which may say what the machine is.
func (s *session) readMedia() (program, tape host.Input, err error) {
	var inputs []host.Input
	how := s.spec.Settings.Source
	for _, path := range []string{s.spec.Program, s.spec.Tape} {
		if path != "" {
			in, err := s.ReadInput(path, how)
			if err != nil {
				return program, tape, err
			}
			inputs = append(inputs, in)
		}
		how = catalog.Reading{Machine: how.Machine}
	}
	if err := host.ForOneMachine(inputs); err != nil || len(inputs) == 0 {
		return program, tape, err
	}
	s.model = inputs[0].Model
	return inputs[0], inputs[len(inputs)-1], nil
}

func (s *session) takeProgram(in host.Input) error {
	source, err := in.Load()
	if err != nil {
		return err
	}
	s.start, s.listing = source.Start, in.Form == media.Text
	if source.Tape != nil {
		s.config.Tape, s.config.PlayBack = &source.Tape, true
	}
	s.warn(source.Warnings...)
	return nil
}

// readLines enters the lines of -e, as if they were typed after the program had been loaded.
func (s *session) readLines() error {
	text := strings.Join(s.spec.Lines, "\n")
	source, err := lex.ReadSource([]byte(text), lex.Options{Dialect: s.model.Dialect, Encoding: s.spec.Settings.Source.Encoding, Bare: true})
	if err != nil {
		return media.Blame("-e", err)
	}
	typed := source.Program
	s.start.Tokenized, s.start.Loader = false, false
	for _, warning := range source.Warnings {
		if warning.Kind != lex.OutOfOrder || s.spec.Program == "" {
			s.warn("-e: " + warning.Error())
		}
	}
	if s.spec.Program == "" {
		s.start.Program, s.listing = typed, true
		return nil
	}
	lines := map[int]lex.Line{}
	for _, line := range s.start.Program {
		lines[int(line.Number)] = line
	}
	for row := range strings.Lines(text) {
		number, _, ok := lex.SplitNumber([]byte(strings.TrimSpace(row)))
		if !ok {
			return fmt.Errorf("-e: %q needs a line number, to find its place in %s", strings.TrimSpace(row), s.programName())
		}
		delete(lines, number) // for a number alone
	}
	for _, line := range typed {
		lines[int(line.Number)] = line
	}
	s.start.Program = slices.SortedFunc(maps.Values(lines), func(a, b lex.Line) int { return cmp.Compare(a.Number, b.Number) })
	return nil
}

func (s *session) readKeys() error {
	source, err := s.ReadFile(s.spec.Keys, keys.MaxSize)
	if err != nil {
		return err
	}
	encode := s.charset().Encode
	if s.spec.Settings.Source.Encoding == textfile.Native {
		encode = keys.OrNative(encode)
	}
	if s.config.Script, err = s.model.Keyboard.Parse(host.InputName(s.spec.Keys), s.spec.Settings.Source.Encoding.ToUTF8(source), encode); err != nil {
		return err
	}
	s.warn(s.config.Script.Warnings...)
	return nil
}

func (s *session) takeTape(in host.Input) error {
	tape, err := in.Tape()
	s.warn(in.NamedWarnings()...)
	s.config.Tape, s.config.PlayBack = &tape, false
	return in.Blame(err)
}

// Listing returns a program as text, or nothing if it cannot be read, which its run will report.
func Listing(h *host.Host, path string, how catalog.Reading) string {
	source, err := h.Load(path, how)
	if err != nil {
		return ""
	}
	return host.Printable(string(source.Model.Dialect.Text(source.Program)))
}
