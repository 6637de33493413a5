package catalog

import (
	"slices"

	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

// ShowDump returns the screen that a dump of video memory shows on a machine, which may be left unnamed.
func ShowDump(machine, path string, data []byte, view system.View) (render.Display, error) {
	if at := slices.IndexFunc(models, func(m *system.Model) bool { return claimsDump(m, data) }); at >= 0 && machine == "" {
		return models[at].ShowDump(path, data, view)
	}
	return Named(machine).ShowDump(path, data, view)
}

// IsBareDump reports whether a file is video memory with no header. One that shows a number first begins as a listing does.
func IsBareDump(data []byte) bool {
	return slices.ContainsFunc(models, func(m *system.Model) bool {
		if !claimsDump(m, data) {
			return false
		}
		_, err := m.ShowDump("", data, system.View{Screen: system.Guess, Sprites: system.Guess})
		return err == nil
	})
}

func claimsDump(m *system.Model, data []byte) bool { return m.ClaimsDump != nil && m.ClaimsDump(data) }
