// Package msx is the MSX1, in the versions of five countries. Its parts are in the packages below it.
package msx

import (
	"errors"
	"io"

	"msxbasic/internal/msx/basic"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/dump"
	"msxbasic/internal/msx/forms"
	"msxbasic/internal/msx/keymap"
	"msxbasic/internal/psg"
	"msxbasic/internal/render"
	"msxbasic/internal/sound"
	"msxbasic/internal/system"
	"msxbasic/internal/vram"
)

// Models returns a model for each country. The first is the default.
func Models() []*system.Model {
	models := make([]*system.Model, len(board.Profiles))
	for i, profile := range board.Profiles {
		models[i] = model(profile)
	}
	return models
}

func model(profile *board.Profile) *system.Model {
	return &system.Model{
		Name: profile.Name, Rate: board.Hz,
		Dialect: profile.Dialect, Files: forms.New(profile.Name, profile.Dialect),
		Keyboard: keymap.Keyboard, Monitor: (*vram.VDP).Monitor(nil),
		Sound: psg.NewSource,
		VGM:   func(w io.Writer) sound.File { return psg.NewVGM(w) },
		New:   func(config system.Config) system.Machine { return basic.New(profile, config) },
		Check: basic.Checker(profile).Check,
		ShowDump: func(path string, data []byte, view system.View) (render.Display, error) {
			if view.Columns != 0 {
				return nil, errors.New("an MSX has no wide text, so --columns does not apply")
			}
			d, err := dump.Parse(data)
			if err != nil {
				return nil, err
			}
			return d.Show(path, view, profile), nil
		},
	}
}
