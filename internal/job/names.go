package job

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"

	"msxbasic/internal/host"
	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
)

func (s *session) inputs() []output {
	c := &s.spec
	return []output{{flag: "the program", path: c.Program}, {flag: "--keys", path: c.Keys}, {flag: "--font", path: c.Settings.FontFile}, {flag: "--tape", path: c.Tape}}
}

// checkNames refuses outputs that would overwrite each other, an input or a program, and inputs that compete.
func (s *session) checkNames() error {
	inputs := s.inputs()
	for i, in := range inputs {
		for _, other := range inputs[:i] {
			if in.path == host.StdinName && other.path == host.StdinName {
				return fmt.Errorf("%s and %s cannot both be standard input", other.flag, in.flag)
			}
		}
	}
	outputs := s.wanted()
	for i, out := range outputs {
		if out.binary && s.ReachesTerminal(out.path) {
			return fmt.Errorf("%s %s: will not write binary data to a terminal", out.flag, out.path)
		}
		if err := s.checkCollision(out, outputs[:i]); err != nil {
			return err
		}
		if err := s.checkSwallowed(out); err != nil {
			return err
		}
	}
	return nil
}

// checkCollision refuses an output that is also an input, one of some other outputs, or the file behind a standard stream.
func (s *session) checkCollision(out output, others []output) error {
	inputs := slices.DeleteFunc(s.inputs(), func(in output) bool { return in.path == "" || in.path == host.StdinName })
	for _, other := range append(inputs, others...) {
		if outfile.Same(out.path, other.path) {
			return fmt.Errorf("%s would overwrite %s: both are %s", out.flag, other.flag, out.path)
		}
	}
	stdin, _ := s.Stdin.(*os.File)
	stdout, _ := s.Stdout.(*os.File)
	switch {
	case isBehind(stdin, out.path):
		return fmt.Errorf("%s would overwrite standard input: both are %s", out.flag, out.path)
	case isBehind(stdout, out.path) && !outfile.IsStdout(out.path):
		return fmt.Errorf("%s would overwrite standard output: both are %s; name it - to have it there", out.flag, out.path)
	}
	return nil
}

// isBehind reports whether a standard stream, which may be nil, has been redirected to a file that writing the path would replace.
func isBehind(stream *os.File, path string) bool {
	if stream == nil || outfile.IsDescriptor(path) {
		return false
	}
	open, errOpen := stream.Stat()
	named, errNamed := os.Stat(path)
	return errOpen == nil && errNamed == nil && open.Mode().IsRegular() && os.SameFile(open, named)
}

// checkSwallowed refuses a flag that has taken a program for its file, as in run --png game.bas or run --png *.bas.
func (s *session) checkSwallowed(out output) error {
	if s.spec.InBatch {
		return nil
	}
	alone := s.spec.Program == "" && len(s.spec.Lines) == 0
	var swallowed bool
	switch out.flag {
	case "--printer", "--text": // which may well hold a listing
		swallowed = alone && host.IsSourceName(out.path) && !s.hasTyping()
	case "--record":
		swallowed = host.IsSourceName(out.path) && !media.FormOf(out.path).IsTape() && (alone || host.Exists(out.path) && !host.HoldsTape(out.path))
	case "--vram":
		swallowed = media.FormOf(out.path) != media.Binary && (alone && host.IsSourceName(out.path) || host.HoldsSource(out.path))
	default:
		mayBeTape := alone || media.FormOf(s.spec.Program) == media.WAV // to find out takes a moment
		swallowed = alone && host.IsSourceName(out.path) || host.HoldsSource(out.path) || mayBeTape && host.HoldsTape(out.path)
	}
	if swallowed {
		return host.SwallowedBy(out.flag, out.path)
	}
	return nil
}

// hasTyping reports whether something is sure to be typed at the prompt.
func (s *session) hasTyping() bool {
	if s.spec.Keys != "" || s.Stdin == nil || s.StdinIsTerminal() {
		return s.spec.Keys != ""
	}
	var first [1]byte
	n, _ := io.ReadFull(s.Stdin, first[:])
	s.Stdin = io.MultiReader(bytes.NewReader(first[:n]), s.Stdin)
	return n > 0
}

// mayBeSlip reports whether an output may replace a source by mistake, though its flag can write one.
func (s *session) mayBeSlip(out output) bool {
	switch out.flag {
	case "--printer", "--text":
		return !s.spec.InBatch && (host.IsSourceName(out.path) || s.atPrompt && !s.result.ProgramUsed && host.HoldsSource(out.path))
	case "--record":
		return s.recordedNothing() && host.HoldsTape(out.path)
	}
	return false
}
