package cli

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"msxbasic/internal/clock"
	"msxbasic/internal/machine"
	"msxbasic/internal/render"
	"msxbasic/internal/run"
	"msxbasic/internal/vram"
)

func (s *session) writePicture(w io.Writer, v *vram.VDP) error {
	frame := render.Draw(v)
	return frame.WritePNG(w, s.cmd.Settings.Picture.style())
}

// writeDump writes video memory as BSAVE does: a mark, then the first, last and start addresses.
func writeDump(w io.Writer, v *vram.VDP) error {
	_, err := w.Write(append([]byte("\xFE\x00\x00\xFF\x3F\x00\x00"), v.Mem[:]...))
	return err
}

// writeText writes the rows of a text screen, without their trailing spaces.
func (s *session) writeText(w io.Writer, rows [][]byte) error {
	var text []byte
	for _, row := range rows {
		for _, glyph := range row {
			text = utf8.AppendRune(text, s.charset().Rune(glyph))
		}
		text = append(bytes.TrimRight(text, " "), '\n')
	}
	_, err := w.Write(text)
	return err
}

// snapshot is the key script's verb.
func (s *session) snapshot(m *machine.Machine, name string) error {
	s.failure = cmp.Or(s.failure, s.outputs.Write(s.snapshotPath(name), func(w io.Writer) error {
		switch strings.ToLower(filepath.Ext(name)) {
		case ".png":
			return s.writePicture(w, &m.VDP)
		case ".txt":
			return s.writeText(w, m.ScreenText())
		}
		return writeDump(w, &m.VDP)
	}))
	return s.failure
}

func (s *session) snapshotPath(name string) string { return filepath.Join(s.snapshotDir, name) }

// checkSnapshots finds out, before the run, whether each snapshot can be written.
func (s *session) checkSnapshots() error {
	if s.config.Script == nil {
		return nil
	}
	for _, name := range s.config.Script.Snapshots() {
		if err := s.checkSnapshot(name); err != nil {
			return fmt.Errorf("%s: snapshot: %w", inputName(s.cmd.Keys), err)
		}
	}
	return nil
}

func (s *session) checkSnapshot(name string) error {
	path := s.snapshotPath(name)
	if err := s.checkCollision(output{flag: "it", path: path}, s.wanted()); err != nil {
		return err
	}
	if s.snapshotDir != "" {
		if !filepath.IsLocal(name) {
			return fmt.Errorf("%s is outside the output folder", name)
		}
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
	}
	file, err := s.outputs.Create(path)
	if err == nil {
		file.Discard()
	}
	return err
}

// gifHold is how long the last frame stays after --gif-length, in centiseconds.
const gifHold = 200

func (s *session) beginGIF(w io.Writer) finisher {
	if s.cmd.Settings.GIFLength != 0 {
		return s.beginFittedGIF(w)
	}
	film := render.NewAnimation(w, new(vram.VDP).Monitor(), s.cmd.Settings.Picture.style(), clock.NTSC, float64(cmp.Or(s.cmd.Settings.Speed, 1)))
	s.capture = func(m *machine.Machine) { film.Add(m.Now, &m.VDP) }
	return func() error { return film.Close(s.recordingEnd(), s.result.Picture, 0) }
}

// beginFittedGIF serves --gif-length. The speed is known only when the drawing is
// done, and keeping its frames would take memory without bound. So the run itself
// only notes when the screen last changed, and a second one, fed the same input, is filmed.
func (s *session) beginFittedGIF(w io.Writer) finisher {
	var (
		screen  render.Display = new(vram.VDP)
		drawnAt                = int64(1)
		typed   bytes.Buffer
	)
	rerun := s.config
	rerun.Transcript, rerun.Printer, rerun.Sound, rerun.Stdin = nil, nil, nil, &typed
	rerun.Snapshot = func(*machine.Machine, string) error { return nil }
	if s.config.Stdin != nil {
		s.config.Stdin = io.TeeReader(s.config.Stdin, &typed)
	}
	s.capture = func(m *machine.Machine) {
		if !screen.Shows(&m.VDP) {
			screen = m.VDP.Copy(screen)
			drawnAt = m.Now
		}
	}
	return func() error {
		if !screen.Shows(s.result.Picture) {
			drawnAt = max(s.result.Cycles, 1)
		}
		film := render.NewAnimation(w, new(vram.VDP).Monitor(), s.cmd.Settings.Picture.style(), clock.NTSC, clock.Rate(clock.NTSC).Seconds(drawnAt)/s.cmd.Settings.GIFLength.seconds())
		rerun.Limit = drawnAt
		rerun.Frame = func(m *machine.Machine) {
			if film.Add(m.Now, &m.VDP); s.isChoreTime() {
				s.console.showProgress(m.Now, m.Limit)
				if s.mustEnd() {
					s.warnCutShort(s.cmd.GIF, m.Now)
					drawnAt = m.Now
					panic(machine.Halt{Stop: machine.StopBreak})
				}
			}
		}
		if _, err := s.execute(machine.New(rerun), run.Options{}); err != nil {
			return err
		}
		return film.Close(drawnAt, s.result.Picture, gifHold)
	}
}
