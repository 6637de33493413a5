package record

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"msxbasic/internal/cas"
	"msxbasic/internal/clock"
	"msxbasic/internal/keys"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/render"
	"msxbasic/internal/run"
	"msxbasic/internal/textfile"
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
	if c.Machine = strings.TrimPrefix(filepath.Ext(stem), "."); machine.ProfileNamed(c.Machine) == nil {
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
	r := &Record{PSG: Sound{}}
	config, err := c.config()
	if err != nil {
		return nil, err
	}
	config.Transcript, config.Printer, config.Sound = &console, &printer, r.PSG
	program, _, err := lex.ReadListing(c.Program, config.Profile.Charset, textfile.Native)
	if err != nil {
		return nil, err
	}
	m := machine.New(config)
	in := run.New(m, run.Options{})
	if err := in.Load(program); err != nil {
		return nil, err
	}
	result := in.Run()
	r.Stop, r.Seconds = string(result.Stop), clock.Rate(clock.NTSC).Seconds(result.Cycles)
	if result.Stop == machine.StopError {
		r.Error = []int{int(result.Error), result.Line}
	}
	r.Console, r.Printer, r.Tape = console.Bytes(), printer.Bytes(), m.Recording().Image()
	r.VDP, r.VRAM = result.Screen.Reg, result.Screen.Mem[:]
	frame := render.Draw(result.Screen)
	for _, colour := range frame.Pixels {
		r.Pixels = append(r.Pixels, max(colour, render.Black))
	}
	return r, nil
}

func (c Case) config() (config machine.Config, err error) {
	config = machine.Config{Profile: machine.ProfileNamed(c.Machine), Font: c.Font, Limit: int64(c.Seconds * clock.NTSC)}
	if config.Profile == nil {
		return config, fmt.Errorf("no machine is called %q", c.Machine)
	}
	if c.Keys != nil {
		if config.Script, err = keymap.Keyboard.Parse("keys", c.Keys, keys.OrNative(config.Profile.Charset.Encode)); err != nil {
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
