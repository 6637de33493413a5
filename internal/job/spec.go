// Package job is one run of one program on any machine: its inputs, when it stops, its outputs and its report.
package job

import (
	"time"

	"msxbasic/internal/catalog"
	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

// A Spec is all that is asked of one run.
type Spec struct {
	Program  string   // a file; with neither this nor Lines, the run is at the prompt
	Lines    []string // typed after the program has been loaded
	Keys     string   // the file of a key script
	Tape     string
	Trace    bool
	Settings Settings
	Files

	// InBatch says that there is no transcript, and that an interrupted run writes nothing.
	InBatch bool
	// SnapshotDir is where a key script's snapshots are kept, if they are confined.
	SnapshotDir string
}

// Settings are the part of a Spec that many runs can share.
type Settings struct {
	Source   catalog.Reading
	FontFile string
	Font     *system.Font
	Time     time.Duration // of the machine; 0 for the default limit

	Style     render.Style
	Speed     float64       // of a GIF, or 0
	GIFLength time.Duration // or 0
	Rate      int           // of a WAV
}

// Files names the outputs that are wanted.
type Files struct{ PNG, GIF, WAV, VGM, VRAM, Text, Printer, Record, Report, Profile string }

// The limits of a run that is given no time.
const (
	defaultLimit   = 12 * time.Hour
	recordingLimit = 2 * time.Minute
)

// limit is how long the program may run.
func (c *Spec) limit() time.Duration {
	realSpeedGIF := c.GIF != "" && c.Settings.Speed <= 1 && c.Settings.GIFLength == 0
	switch {
	case c.Settings.Time != 0:
		return c.Settings.Time
	case c.WAV != "" || realSpeedGIF:
		return recordingLimit
	}
	return defaultLimit
}
