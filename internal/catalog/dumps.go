package catalog

import (
	"msxbasic/internal/render"
	"msxbasic/internal/system"
	"msxbasic/internal/trs80/video"
)

// ShowDump returns the screen that a dump of video memory shows on a machine, which may be left unnamed.
func ShowDump(machine, path string, data []byte, view system.View) (render.Display, error) {
	if machine == "" && video.HasDumpForm(data) {
		return video.ShowDump(path, data, view)
	}
	return Named(machine).ShowDump(path, data, view)
}

// IsBareDump reports whether a file is video memory with no header. One that shows a number first begins as a listing does.
func IsBareDump(data []byte) bool { return video.IsDump(data) }
