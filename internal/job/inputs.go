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
	for _, step := range []struct {
		wanted bool
		read   func() error
	}{
		{c.Program != "", s.readProgram},
		{len(c.Lines) > 0, s.readLines},
		{c.Keys != "", s.readKeys},
		{c.Tape != "", s.readTape},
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

func (s *session) readProgram() error {
	source, err := s.Load(s.spec.Program, s.spec.Settings.Source)
	if err != nil {
		return err
	}
	s.start, s.model = source.Start, source.Model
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
		s.start.Program = typed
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

func (s *session) readTape() error {
	tape, warnings, err := s.LoadTape(s.spec.Tape, catalog.Reading{Machine: s.model.Name})
	s.warn(warnings...)
	s.config.Tape, s.config.PlayBack = &tape, false
	return err
}

// Listing returns a program as text, or nothing if it cannot be read, which its run will report.
func Listing(h *host.Host, path string, how catalog.Reading) string {
	source, err := h.Load(path, how)
	if err != nil {
		return ""
	}
	return host.Printable(string(source.Model.Dialect.Text(source.Program)))
}
