package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/media"
	"msxbasic/internal/textfile"
)

// loadOptions say how an input is to be understood.
type loadOptions = media.Options

// textFlags are the flags of the commands that read MSX characters without running them.
type textFlags struct {
	Machine string `enum:"intl,gb,kr,jp,br" default:"intl" placeholder:"M" help:"Which country's MSX, with its character set: intl (the default), gb, kr, jp or br."`
}

func (f textFlags) options() loadOptions {
	return loadOptions{Options: lex.Options{Charset: machine.ProfileNamed(f.Machine).Charset}}
}

// sourceFlags are the flags of the commands that take a program out of any form.
type sourceFlags struct {
	Text     textFlags         `embed:""`
	Encoding textfile.Encoding `default:"auto" placeholder:"E" help:"How text is encoded: utf8, native (the MSX's own bytes; also msx), cp1252, sjis, euc-kr, or auto, which takes valid UTF-8 as that and the rest as native."`
	Rejoin   bool              `help:"Join the lines of a listing that print or a narrow screen has wrapped."`
	Name     string            `placeholder:"NAME" help:"The file to take from a tape, or the name for a file that goes onto one."`
}

func (f sourceFlags) options() loadOptions {
	options := f.Text.options()
	options.Encoding, options.Rejoin, options.Name = f.Encoding, f.Rejoin, f.Name
	return options
}

// An input is a file of any form, with the name that messages call it by.
type input struct {
	*media.Input
	name string
}

// readInput reads a file, or standard input for "-", and tells its form from its content.
func (h *host) readInput(path string, options loadOptions) (input, error) {
	in := input{name: inputName(path)}
	file, err := h.open(path)
	if err != nil {
		return in, err
	}
	defer file.Close()
	in.Input, err = media.Read(file, options)
	if _, ok := errors.AsType[*fs.PathError](err); ok {
		return in, readFailure(path, err)
	}
	return in, in.blame(err)
}

// blame puts the input's name before an error, if there is one.
func (in input) blame(err error) error { return media.Blame(in.name, err) }

// warnings returns the input's warnings, each with its name in front.
func (in input) warnings() []string {
	var named []string
	for _, warning := range in.Warnings {
		named = append(named, in.name+": "+warning)
	}
	return named
}

func (h *host) warnAbout(in input) {
	for _, warning := range in.warnings() {
		h.warnf("%s", warning)
	}
}

// loaded is an input that is ready to run.
type loaded struct {
	media.Start
	Form     media.Form
	Warnings []string // not yet printed; each names the input
}

// load reads the program out of an input of any form.
func (h *host) load(path string, options loadOptions) (*loaded, error) {
	in, err := h.readInput(path, options)
	if err != nil {
		return nil, err
	}
	start, err := in.Boot()
	if err != nil {
		return nil, in.blame(err)
	}
	return &loaded{start, in.Form, in.warnings()}, nil
}

// loadTape reads a tape image or tape audio.
func (h *host) loadTape(path string, options loadOptions) (tape cas.Tape, warnings []string, err error) {
	in, err := h.readInput(path, options)
	if err != nil {
		return nil, nil, err
	}
	tape, err = in.Tape()
	return tape, in.warnings(), in.blame(err)
}

// warnOfOtherPrograms says so if a tape has more programs than the one that has been taken.
func (in input) warnOfOtherPrograms() {
	files, _ := in.Files()
	if programs := len(slices.DeleteFunc(files, func(f *media.File) bool { return !f.IsProgram() })); programs > 1 && in.Name == "" {
		in.Warnings = append(in.Warnings, fmt.Sprintf("took the first of its %d programs; --name picks another", programs))
	}
}
