// Package trs80 is the TRS-80 Model I with Level II BASIC. Its parts are in the packages below it.
package trs80

import (
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/basic"
	"msxbasic/internal/trs80/board"
	"msxbasic/internal/trs80/keyboard"
	"msxbasic/internal/trs80/language"
	"msxbasic/internal/trs80/speaker"
	"msxbasic/internal/trs80/tape"
	"msxbasic/internal/trs80/video"
)

// Models returns the one model.
func Models() []*system.Model {
	const name = "trs80"
	return []*system.Model{{
		Name: name, Rate: board.Hz,
		Dialect: language.LevelII, Files: tape.Format(name),
		Keyboard: keyboard.Keys, Monitor: video.Monitor,
		Sound: speaker.NewSource, ShowDump: video.ShowDump, ClaimsDump: video.HasDumpForm,
		New:   func(config system.Config) system.Machine { return basic.New(config) },
		Check: basic.Checker().Check,
	}}
}
