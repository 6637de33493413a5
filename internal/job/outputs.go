package job

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/host"
	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
	"msxbasic/internal/sound"
	"msxbasic/internal/system"
)

// An output is a file that a flag asks for.
type output struct {
	flag, path string
	binary     bool // unfit for a terminal
	// begin connects the file to the machine, if it is written as the program runs.
	begin func(io.Writer) finisher
}

// A finisher completes an output after the run.
type finisher func() error

// A product is an output that has been begun.
type product struct {
	output
	file   outfile.File
	finish finisher
}

// wanted lists the outputs that were asked for.
func (s *session) wanted() []output {
	c := &s.spec
	return slices.DeleteFunc([]output{
		{"--png", c.PNG, true, atEnd(func(w io.Writer) error { return s.writePicture(w, s.result.Picture) })},
		{"--vram", c.VRAM, true, atEnd(func(w io.Writer) error { return writeBytes(w, s.result.Dump) })},
		{"--text", c.Text, false, atEnd(func(w io.Writer) error { return writeText(w, s.result.Text) })},
		{"--record", c.Record, true, atEnd(s.writeRecording)},
		{"--profile", c.Profile, false, s.beginProfile},
		{"--printer", c.Printer, false, s.beginPrinter},
		{"--wav", c.WAV, true, s.beginWAV},
		{"--vgm", c.VGM, true, func(w io.Writer) finisher { return s.listen(s.model.VGM(w)) }},
		{"--gif", c.GIF, true, s.beginGIF},
		{"--report", c.Report, false, atEnd(s.writeReport)}, // last, as it tells of the others
	}, func(o output) bool { return o.path == "" })
}

func atEnd(write func(io.Writer) error) func(io.Writer) finisher {
	return func(w io.Writer) finisher {
		return func() error { return write(w) }
	}
}

func (s *session) writeRecording(w io.Writer) error {
	tape, baud := s.recording()
	return s.model.Files.Write(w, tape, s.recordForm(), baud)
}

// recordForm is the form of --record, which is an image unless its name asks for another kind of tape.
func (s *session) recordForm() media.Form {
	if form := media.FormOf(s.spec.Record); form.IsTape() {
		return form
	}
	return media.CAS
}

// recording returns what has been saved on tape. A machine without a recorder saves nothing.
func (s *session) recording() (tape cas.Tape, baud int) {
	if recorder, ok := s.machine.(system.Recorder); ok {
		return recorder.Recording()
	}
	return nil, 0
}

func (s *session) recordedNothing() bool {
	tape, _ := s.recording()
	return len(tape) == 0
}

func (s *session) listen(file sound.File) finisher {
	listeners, _ := s.config.Sound.(sound.Listeners)
	listeners = append(listeners, file)
	s.config.Sound = listeners
	return func() error { return file.Close(s.recordingEnd()) }
}

func (s *session) beginWAV(w io.Writer) finisher {
	wav := sound.NewWAV(w, s.spec.Settings.Rate, s.model.Sound())
	wav.CutShort = s.MustEnd
	finish := s.listen(wav)
	return func() error {
		err := finish()
		if at, cut := wav.Cut(); cut {
			s.warnCutShort(s.spec.WAV, at)
		}
		return err
	}
}

func (s *session) warnCutShort(path string, at int64) {
	s.cutShort = true
	s.warn(fmt.Sprintf("%s is cut short by the signal, after %s of simulated time", path, ClockText(s.seconds(at))))
}

func (s *session) beginPrinter(w io.Writer) finisher {
	if s.ReachesTerminal(s.spec.Printer) {
		w = printableWriter{w}
	}
	paper := bufio.NewWriter(w)
	s.config.Paper = paper
	return paper.Flush
}

// A printableWriter keeps a printer's control codes from a terminal.
type printableWriter struct{ w io.Writer }

func (p printableWriter) Write(text []byte) (int, error) {
	_, err := io.WriteString(p.w, host.Printable(string(bytes.ReplaceAll(text, []byte("\r"), nil))))
	return len(text), err
}

func (s *session) openOutputs() error {
	if s.spec.VGM != "" && s.model.VGM == nil {
		return fmt.Errorf("--machine %s has no sound chip for a VGM to log; a WAV holds its sound", s.model.Name)
	}
	if err := s.model.Files.Check(s.recordForm()); err != nil && s.spec.Record != "" {
		return fmt.Errorf("--record %s: %w", s.spec.Record, err)
	}
	for _, out := range s.wanted() {
		file, err := s.Outputs.Create(out.path)
		if err != nil {
			return err
		}
		s.products = append(s.products, product{out, file, out.begin(file)})
	}
	return s.checkSnapshots()
}

// finishOutputs names the files only when all of them are whole.
func (s *session) finishOutputs() error {
	for _, p := range s.products {
		if err := p.finish(); err != nil {
			return err
		}
	}
	if s.spec.InBatch && s.IsInterrupted() {
		s.interrupted = true // and the outputs may be cut short
		return nil
	}
	for _, p := range s.products {
		if err := s.Commit(p.path, p.file, s.mayBeSlip(p.output)); err != nil {
			return err
		}
	}
	return nil
}

func (s *session) discardOutputs() {
	for _, p := range s.products {
		p.file.Discard()
	}
}
