package catalog

import (
	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

// ShowDump returns the screen that a dump of video memory shows on a machine, which may be left unnamed.
func ShowDump(machine, path string, data []byte, view system.View) (render.Display, error) {
	return Named(machine).ShowDump(path, data, view)
}
