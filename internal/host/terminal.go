package host

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"msxbasic/internal/outfile"

	"golang.org/x/term"
)

// ProgressDelay is how long a command works before it shows its progress.
const ProgressDelay = time.Second

func isTerminal(file *os.File) bool { return file != nil && term.IsTerminal(int(file.Fd())) }

// StdinIsTerminal reports whether a person types standard input.
func (h *Host) StdinIsTerminal() bool {
	file, _ := h.Stdin.(*os.File)
	return isTerminal(file)
}

// StdoutIsTerminal reports whether a person reads standard output.
func (h *Host) StdoutIsTerminal() bool {
	file, _ := h.Stdout.(*os.File)
	return isTerminal(file)
}

// A StatusLine is a line of ASCII on a terminal that is written over again and
// again. Where there is no terminal it shows nothing.
type StatusLine struct {
	Terminal *os.File
	width    int // of what it shows now
}

func newStatusLine(w io.Writer) StatusLine {
	if file, ok := w.(*os.File); ok && isTerminal(file) {
		return StatusLine{Terminal: file}
	}
	return StatusLine{}
}

// Show replaces the line's text.
func (s *StatusLine) Show(text string) {
	if s.Terminal == nil {
		return
	}
	if columns, _, err := term.GetSize(int(s.Terminal.Fd())); err == nil && columns > 0 {
		text = text[:min(len(text), columns-1)] // a line that wrapped could not be written over
	}
	_, _ = fmt.Fprintf(s.Terminal, "\r%-*s\r", s.width, text) // progress is not worth a failure
	s.width = len(text)
}

// Clear takes the text away.
func (s *StatusLine) Clear() {
	if s.width > 0 {
		s.Show("")
	}
}

// ProgressBar draws how much of some work is done.
func ProgressBar(done, total int) string {
	const width = 30
	filled := min(width*done/max(total, 1), width)
	return fmt.Sprintf("[%s%s] %d/%d", strings.Repeat("#", filled), strings.Repeat(".", width-filled), done, total)
}

// ReachesTerminal reports whether an output of this name would be shown to a person.
func (h *Host) ReachesTerminal(output string) bool {
	return outfile.IsStdout(output) && h.StdoutIsTerminal() || output == "/dev/tty"
}
