package host

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"msxbasic/internal/catalog"
	"msxbasic/internal/font"
	"msxbasic/internal/media"
	"msxbasic/internal/system"
)

// An Input is a file of any form, with the name that messages call it by.
type Input struct {
	*media.Input
	Model *system.Model // that it is for
	name  string
}

// ReadInput reads a file, or standard input for "-", and tells its form from its content.
func (h *Host) ReadInput(path string, options catalog.Reading) (Input, error) {
	in := Input{name: InputName(path)}
	file, err := h.open(path)
	if err != nil {
		return in, err
	}
	defer file.Close()
	in.Input, in.Model, err = catalog.Read(file, options)
	if _, ok := errors.AsType[*fs.PathError](err); ok {
		return in, ReadFailure(path, err)
	}
	return in, in.Blame(err)
}

// Blame puts the input's name before an error, if there is one.
func (in Input) Blame(err error) error { return media.Blame(in.name, err) }

// NamedWarnings returns the input's warnings, each with its name in front.
func (in Input) NamedWarnings() []string {
	var named []string
	for _, warning := range in.Warnings {
		named = append(named, in.name+": "+warning)
	}
	return named
}

// WarnAbout prints an input's warnings.
func (h *Host) WarnAbout(in Input) {
	for _, warning := range in.NamedWarnings() {
		h.Warnf("%s", warning)
	}
}

// ForOneMachine makes all inputs those of the machine that the form of any of them says.
func ForOneMachine(inputs []Input) error {
	at := slices.IndexFunc(inputs, func(in Input) bool { return in.NamesMachine() })
	if at < 0 {
		return nil
	}
	for i, first := 0, inputs[at]; i < len(inputs); i++ {
		switch in := &inputs[i]; {
		case in.Model == first.Model:
		case in.NamesMachine():
			return fmt.Errorf("%s is for the %s, and %s for the %s", first.name, first.Machine, in.name, in.Machine)
		default:
			in.Model = first.Model
			in.Adopt(first.Format)
		}
	}
	return nil
}

// Loaded is an input that is ready to run.
type Loaded struct {
	media.Start
	Model    *system.Model
	Warnings []string // not yet printed; each names the input
}

// Load reads the program out of an input of any form.
func (h *Host) Load(path string, options catalog.Reading) (*Loaded, error) {
	in, err := h.ReadInput(path, options)
	if err != nil {
		return nil, err
	}
	return in.Load()
}

// Load takes the program out of an input.
func (in Input) Load() (*Loaded, error) {
	start, err := in.Boot()
	if err != nil {
		return nil, in.Blame(err)
	}
	return &Loaded{start, in.Model, in.NamedWarnings()}, nil
}

// WarnOfOtherPrograms says so if a tape has more programs than the one that has been taken.
func (in Input) WarnOfOtherPrograms() {
	files, _ := in.Files()
	if programs := len(slices.DeleteFunc(files, func(f *media.File) bool { return !f.IsProgram() })); programs > 1 && in.Name == "" {
		in.Warnings = append(in.Warnings, fmt.Sprintf("took the first of its %d programs; --name picks another", programs))
	}
}

// maxFontSize leaves room for any BIOS image.
const maxFontSize = Mebibyte

// ReadFont returns nil if no font is named.
func (h *Host) ReadFont(path string) (*system.Font, error) {
	if path == "" {
		return nil, nil //nolint:nilnil // the machine then takes its own
	}
	data, err := h.ReadFile(path, maxFontSize)
	if err != nil {
		return nil, err
	}
	glyphs, err := font.Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", InputName(path), err)
	}
	return glyphs, nil
}
