package cli

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
	"msxbasic/internal/psg"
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
		{"--report", c.Report, false, atEnd(s.writeReport)},
		{"--profile", c.Profile, false, s.beginProfile},
		{"--printer", c.Printer, false, s.beginPrinter},
		{"--wav", c.WAV, true, func(w io.Writer) finisher { return s.listen(psg.NewWAV(w, int(c.Settings.Rate))) }},
		{"--vgm", c.VGM, true, func(w io.Writer) finisher { return s.listen(psg.NewVGM(w)) }},
		{"--gif", c.GIF, true, s.beginGIF},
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

// A soundFile is a WAV or a VGM being written.
type soundFile interface {
	psg.Listener
	Close(end int64) error
}

func (s *session) listen(file soundFile) finisher {
	listeners, _ := s.config.Sound.(psg.Listeners)
	listeners = append(listeners, file)
	s.config.Sound = listeners
	return func() error { return file.Close(s.recordingEnd()) }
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

// checkNames refuses outputs that would overwrite each other or an input, and inputs that compete.
func (s *session) checkNames() error {
	c := s.cmd
	inputs := []output{{flag: "the program", path: c.Program}, {flag: "--keys", path: c.Keys}, {flag: "--font", path: c.Settings.Font}, {flag: "--tape", path: c.Tape}}
	for i, in := range inputs {
		for _, other := range inputs[:i] {
			if in.path == stdinName && other.path == stdinName {
				return fmt.Errorf("%s and %s cannot both be standard input", other.flag, in.flag)
			}
		}
	}
	taken := slices.DeleteFunc(inputs, func(in output) bool { return in.path == "" || in.path == stdinName })
	for _, out := range s.wanted() {
		if out.binary && s.reachesTerminal(out.path) {
			return fmt.Errorf("%s %s: will not write binary data to a terminal", out.flag, out.path)
		}
		for _, other := range taken {
			if collide(out.path, other.path) {
				return fmt.Errorf("%s would overwrite %s: both are %s", out.flag, other.flag, out.path)
			}
		}
		taken = append(taken, out)
	}
	return nil
}

// collide reports whether writing one path spoils what the other holds.
func collide(a, b string) bool {
	if outfile.IsStdout(a) || outfile.IsStdout(b) {
		return outfile.IsStdout(a) && outfile.IsStdout(b)
	}
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA != nil || errB != nil {
		return filepath.Clean(a) == filepath.Clean(b)
	}
	return infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
}

func (s *session) openOutputs() error {
	for _, out := range s.wanted() {
		file, err := s.outputs.Create(out.path)
		if err != nil {
			return err
		}
		s.products = append(s.products, product{file, out.begin(file)})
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
	for _, p := range s.products {
		if err := p.file.Commit(); err != nil {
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
