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

	"msxbasic/internal/cas"
	"msxbasic/internal/catalog"
	"msxbasic/internal/clock"
	"msxbasic/internal/keys"
	"msxbasic/internal/media"
	"msxbasic/internal/render"
	"msxbasic/internal/system"
	"msxbasic/internal/textfile"
	"msxbasic/internal/vram"
)

// A Case is a program with all that a run of it is given.
type Case struct {
	Program []byte // a listing in MSX bytes
	Machine string
	Keys    []byte // a key script
	Tape    []byte // a CAS image
	Font    *[2048]byte
	Seconds float64 // the limit
}

// ReadCase reads NAME.bas with the NAME.keys and NAME.cas beside it. NAME.kr.bas
// is for the kr machine, and so for the others; a name without one is for intl.
func ReadCase(path string) (c Case, err error) {
	stem := strings.TrimSuffix(path, ".bas")
	if c.Machine = strings.TrimPrefix(filepath.Ext(stem), "."); !slices.Contains(catalog.Names(), c.Machine) {
		c.Machine = "intl"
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

// Write implements sound.Listener.
func (s Sound) Write(at int64, register, value byte) {
	s.Add(clock.Rate(clock.NTSC).Seconds(at), register, value)
}

// Model runs a case on this project's machine.
func Model(c Case) (*Record, error) {
	var console, printer bytes.Buffer
	r, model := &Record{PSG: Sound{}}, catalog.Named(c.Machine)
	config, err := c.config(model)
	if err != nil {
		return nil, err
	}
	config.Transcript, config.Paper, config.Sound = &console, &printer, r.PSG
	program, _, err := model.Dialect.ReadListing(c.Program, textfile.Native)
	if err != nil {
		return nil, err
	}
	m := model.New(config)
	result, err := m.Run(media.Start{Program: program})
	if err != nil {
		return nil, err
	}
	r.Stop, r.Seconds = string(result.Stop), model.Rate.Seconds(result.Cycles)
	if result.Stop == system.StopError {
		r.Error = []int{result.Error, result.Line}
	}
	tape, _ := m.(system.Recorder).Recording()
	r.Console, r.Printer, r.Tape = console.Bytes(), printer.Bytes(), tape.Image()
	r.VDP, r.VRAM = result.Registers, result.Dump[len(result.Dump)-vram.Size:]
	screen := &vram.VDP{Mem: [vram.Size]byte(r.VRAM), Reg: r.VDP}
	for _, colour := range render.Draw(screen).Pixels {
		r.Pixels = append(r.Pixels, max(colour, render.Black))
	}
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
		tape, err := cas.Parse(c.Tape)
		if err != nil {
			return config, err
		}
		config.Tape = &tape
	}
	return config, nil
}
