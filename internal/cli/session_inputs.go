package cli

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"msxbasic/internal/font"
	"msxbasic/internal/keys"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/media"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/textfile"
)

// maxFontSize leaves room for any BIOS image.
const maxFontSize = mebibyte

// readFont returns nil if no font is named.
func (h *host) readFont(path string) (*[2048]byte, error) {
	if path == "" {
		return nil, nil //nolint:nilnil // the machine then takes its own
	}
	data, err := h.readFile(path, maxFontSize)
	if err != nil {
		return nil, err
	}
	glyphs, err := font.Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", inputName(path), err)
	}
	return glyphs, nil
}

func (s *session) charset() *lex.Charset { return s.config.Profile.Charset }

func (s *session) programName() string { return cmp.Or(inputName(s.cmd.Program), "-e") }

// readInputs reads and checks all that the run will need, apart from standard input.
func (s *session) readInputs() error {
	c := s.cmd
	s.config = machine.Config{Profile: machine.ProfileNamed(c.Settings.Source.Text.Machine), Font: s.font, Limit: c.limit().cycles()}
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
	return nil
}

func (s *session) readProgram() error {
	source, err := s.load(s.cmd.Program, s.cmd.Settings.Source.options())
	if err != nil {
		return err
	}
	s.program, s.tokenized, s.loader = source.Program, source.Tokenized, source.Loader
	if source.Tape != nil {
		s.config.Tape, s.config.PlayBack = &source.Tape, true
	}
	s.warn(source.Warnings...)
	return nil
}

// readLines enters the lines of -e, as if they were typed after the program had been loaded.
func (s *session) readLines() error {
	text := strings.Join(s.cmd.Lines, "\n")
	source, err := lex.ReadSource([]byte(text), lex.Options{Charset: s.charset(), Encoding: s.cmd.Settings.Source.Encoding, Bare: true})
	if err != nil {
		return media.Blame("-e", err)
	}
	typed := source.Program
	for _, warning := range source.Warnings {
		if warning.Kind != lex.OutOfOrder || s.cmd.Program == "" {
			s.warn("-e: " + warning.Error())
		}
	}
	if s.cmd.Program == "" {
		s.program = typed
		return nil
	}
	lines := map[int]lex.Line{}
	for _, line := range s.program {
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
	s.program = slices.SortedFunc(maps.Values(lines), func(a, b lex.Line) int { return cmp.Compare(a.Number, b.Number) })
	return nil
}

func (s *session) readKeys() error {
	source, err := s.readFile(s.cmd.Keys, keys.MaxSize)
	if err != nil {
		return err
	}
	encode := s.charset().Encode
	if s.cmd.Settings.Source.Encoding == textfile.Native {
		encode = keys.OrNative(encode)
	}
	if s.config.Script, err = keymap.Keyboard.Parse(inputName(s.cmd.Keys), s.cmd.Settings.Source.Encoding.ToUTF8(source), encode); err != nil {
		return err
	}
	s.warn(s.config.Script.Warnings...)
	return nil
}

func (s *session) readTape() error {
	tape, warnings, err := s.loadTape(s.cmd.Tape, s.cmd.Settings.Source.Text.options())
	s.warn(warnings...)
	s.config.Tape, s.config.PlayBack = &tape, false
	return err
}
