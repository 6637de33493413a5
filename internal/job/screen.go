package job

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"msxbasic/internal/host"
	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

func (s *session) writePicture(w io.Writer, d render.Display) error {
	return render.Draw(d).WritePNG(w, s.spec.Settings.Style)
}

func writeBytes(w io.Writer, data []byte) error {
	_, err := w.Write(data)
	return err
}

// writeText writes the rows of a text screen, without their trailing spaces.
func writeText(w io.Writer, rows []string) error {
	var text []byte
	for _, row := range rows {
		text = append(append(text, strings.TrimRight(row, " ")...), '\n')
	}
	return writeBytes(w, text)
}

// snapshot is the key script's verb.
func (s *session) snapshot(name string) error {
	screen := s.machine.Screen()
	s.failure = cmp.Or(s.failure, s.Outputs.Write(s.snapshotPath(name), func(w io.Writer) error {
		switch strings.ToLower(filepath.Ext(name)) {
		case ".png":
			return s.writePicture(w, screen.Display())
		case ".txt":
			return writeText(w, screen.Text())
		}
		return writeBytes(w, screen.Dump())
	}))
	return s.failure
}

func (s *session) snapshotPath(name string) string { return filepath.Join(s.spec.SnapshotDir, name) }

// checkSnapshots finds out, before the run, whether each snapshot can be written.
func (s *session) checkSnapshots() error {
	if s.config.Script == nil {
		return nil
	}
	for _, name := range s.config.Script.Snapshots() {
		if err := s.checkSnapshot(name); err != nil {
			return fmt.Errorf("%s: snapshot: %w", host.InputName(s.spec.Keys), err)
		}
	}
	return nil
}

func (s *session) checkSnapshot(name string) error {
	path := s.snapshotPath(name)
	if err := s.checkCollision(output{flag: "it", path: path}, s.wanted()); err != nil {
		return err
	}
	if s.spec.SnapshotDir != "" {
		if !filepath.IsLocal(name) {
			return fmt.Errorf("%s is outside the output folder", name)
		}
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
	}
	file, err := s.Outputs.Create(path)
	if err == nil {
		file.Discard()
	}
	return err
}

// gifHold is how long the last frame stays after --gif-length, in centiseconds.
const gifHold = 200

func (s *session) beginGIF(w io.Writer) finisher {
	if s.spec.Settings.GIFLength != 0 {
		return s.beginFittedGIF(w)
	}
	film := render.NewAnimation(w, s.model.Monitor, s.spec.Settings.Style, s.model.Rate, cmp.Or(s.spec.Settings.Speed, 1))
	s.capture = func() { film.Add(s.machine.Time(), s.machine.Screen().Display()) }
	return func() error { return film.Close(s.recordingEnd(), s.result.Picture, 0) }
}

// beginFittedGIF serves --gif-length. The speed is known only when the drawing is
// done, and keeping its frames would take memory without bound. So the run itself
// only notes when the screen last changed, and a second one, fed the same input, is filmed.
func (s *session) beginFittedGIF(w io.Writer) finisher {
	var (
		screen  render.Display
		drawnAt = int64(1)
		typed   bytes.Buffer
	)
	rerun := s.config
	rerun.Transcript, rerun.Paper, rerun.Sound, rerun.Trace, rerun.Stdin = nil, nil, nil, nil, &typed
	rerun.Snapshot = func(string) error { return nil }
	if s.config.Stdin != nil {
		s.config.Stdin = io.TeeReader(s.config.Stdin, &typed)
	}
	s.capture = func() {
		if shown := s.machine.Screen().Display(); !shown.Shows(screen) {
			screen, drawnAt = shown.Copy(screen), s.machine.Time()
		}
	}
	return func() error {
		if !s.result.Picture.Shows(screen) {
			drawnAt = max(s.result.Cycles, 1)
		}
		film := render.NewAnimation(w, s.model.Monitor, s.spec.Settings.Style, s.model.Rate, s.model.Rate.Seconds(drawnAt)/s.spec.Settings.GIFLength.Seconds())
		rerun.Limit = drawnAt
		var m system.Machine
		rerun.Frame = func() {
			if film.Add(m.Time(), m.Screen().Display()); s.isChoreTime() {
				s.console.showProgress(s.seconds(m.Time()), s.seconds(rerun.Limit))
				if s.MustEnd() {
					s.warnCutShort(s.spec.GIF, m.Time())
					drawnAt = m.Time()
					panic(system.Halt{Stop: system.StopBreak})
				}
			}
		}
		m = s.model.New(rerun)
		if _, err := s.execute(m); err != nil {
			return err
		}
		return film.Close(drawnAt, s.result.Picture, gifHold)
	}
}
