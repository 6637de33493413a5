package record

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"msxbasic/internal/catalog"
	"msxbasic/internal/keys"
	"msxbasic/internal/media"
	"msxbasic/internal/system"
	"msxbasic/internal/textfile"
)

// A Case is a program with all that a run of it is given.
type Case struct {
	Program []byte // a listing in the machine's bytes
	Machine string
	Keys    []byte // a key script
	Tape    []byte // a CAS image
	Font    *[2048]byte
	Seconds float64 // the limit
}

// ReadCase reads NAME.bas with the NAME.keys and NAME.cas beside it. NAME.kr.bas
// is for the kr machine, and so for the others; a name without one is for the machine that is given.
func ReadCase(path, machine string) (c Case, err error) {
	stem := strings.TrimSuffix(path, ".bas")
	if c.Machine = strings.TrimPrefix(filepath.Ext(stem), "."); !slices.Contains(catalog.Names(), c.Machine) {
		c.Machine = machine
	}
	if c.Program, err = os.ReadFile(path); err != nil {
		return c, err
	}
	for suffix, to := range map[string]*[]byte{".keys": &c.Keys, ".cas": &c.Tape} {
		if *to, err = os.ReadFile(stem + suffix); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return c, err
		}
	}
	return c, nil
}

// Model runs a case on this project's machine.
func Model(c Case) (*Record, error) {
	var console, printer, recorded bytes.Buffer
	model := catalog.Named(c.Machine)
	config, err := c.config(model)
	if err != nil {
		return nil, err
	}
	seen := observers[model.Dialect.Machine](model)
	config.Transcript, config.Paper, config.Sound = &console, &printer, seen
	program, _, err := model.Dialect.ReadListing(c.Program, textfile.Native)
	if err != nil {
		return nil, err
	}
	m := model.New(config)
	result, err := m.Run(media.Start{Program: program})
	if err != nil {
		return nil, err
	}
	if recorder, ok := m.(system.Recorder); ok {
		tape, baud := recorder.Recording()
		if err := model.Files.Write(&recorded, tape, media.CAS, baud); err != nil {
			return nil, err
		}
	}
	r := &Record{
		Stop: string(result.Stop), Seconds: model.Rate.Seconds(result.Cycles),
		Console: console.Bytes(), Printer: printer.Bytes(), Tape: recorded.Bytes(),
	}
	if result.Stop == system.StopError {
		r.Error = []int{result.Error, result.Line}
	}
	seen.complete(r, result)
	return r, nil
}

func (c Case) config(model *system.Model) (config system.Config, err error) {
	config = system.Config{Font: c.Font, Limit: int64(c.Seconds * float64(model.Rate))}
	if model.Name != c.Machine {
		return config, fmt.Errorf("no machine is called %q", c.Machine)
	}
	if c.Keys != nil {
		if config.Script, err = model.Keyboard.Parse("keys", c.Keys, keys.OrNative(model.Dialect.Charset.Encode)); err != nil {
			return config, err
		}
	}
	if c.Tape != nil {
		tape, _, err := model.Files.Parse(c.Tape, func(string, ...any) {})
		if err != nil {
			return config, err
		}
		config.Tape = &tape
	}
	return config, nil
}
