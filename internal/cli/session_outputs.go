package cli

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"slices"

	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
	"msxbasic/internal/psg"
	"msxbasic/internal/sound"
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
	c := s.cmd
	return slices.DeleteFunc([]output{
		{"--png", c.PNG, true, atEnd(func(w io.Writer) error { return s.writePicture(w, s.result.Picture) })},
		{"--vram", c.VRAM, true, atEnd(func(w io.Writer) error { return writeDump(w, s.result.Screen) })},
		{"--text", c.Text, false, atEnd(func(w io.Writer) error { return s.writeText(w, s.result.Text) })},
		{"--record", c.Record, true, atEnd(s.writeRecording)},
		{"--profile", c.Profile, false, s.beginProfile},
		{"--printer", c.Printer, false, s.beginPrinter},
		{"--wav", c.WAV, true, s.beginWAV},
		{"--vgm", c.VGM, true, func(w io.Writer) finisher { return s.listen(psg.NewVGM(w)) }},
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
	return media.WriteTape(w, s.machine.Recording(), media.FormOf(s.cmd.Record), s.machine.TapeBaud())
}

func (s *session) listen(file sound.File) finisher {
	listeners, _ := s.config.Sound.(sound.Listeners)
	listeners = append(listeners, file)
	s.config.Sound = listeners
	return func() error { return file.Close(s.recordingEnd()) }
}

func (s *session) beginWAV(w io.Writer) finisher {
	wav := sound.NewWAV(w, int(s.cmd.Settings.Rate), psg.NewSource())
	wav.CutShort = s.mustEnd
	finish := s.listen(wav)
	return func() error {
		err := finish()
		if at, cut := wav.Cut(); cut {
			s.warnCutShort(s.cmd.WAV, at)
		}
		return err
	}
}

func (s *session) warnCutShort(path string, at int64) {
	s.cutShort = true
	s.warn(fmt.Sprintf("%s is cut short by the signal, after %s of simulated time", path, clockText(seconds(at))))
}

func (s *session) beginPrinter(w io.Writer) finisher {
	if s.reachesTerminal(s.cmd.Printer) {
		w = printableWriter{w}
	}
	paper := bufio.NewWriter(w)
	s.config.Printer = paper
	return paper.Flush
}

// A printableWriter keeps a printer's control codes from a terminal.
type printableWriter struct{ w io.Writer }

func (p printableWriter) Write(text []byte) (int, error) {
	_, err := io.WriteString(p.w, printable(string(bytes.ReplaceAll(text, []byte("\r"), nil))))
	return len(text), err
}

func (h *host) reachesTerminal(output string) bool {
	return outfile.IsStdout(output) && isTerminal(h.stdout) || output == "/dev/tty"
}

func (s *session) openOutputs() error {
	for _, out := range s.wanted() {
		file, err := s.outputs.Create(out.path)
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
	if s.inBatch && s.isInterrupted() {
		s.interrupted = true // and the outputs may be cut short
		return nil
	}
	for _, p := range s.products {
		if err := s.commit(p.path, p.file, s.mayBeSlip(p.output)); err != nil {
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
