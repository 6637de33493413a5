package cli

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"
)

// progressDelay is how long a command works before it shows its progress.
const progressDelay = time.Second

func isTerminal[Stream any](stream Stream) bool {
	file, ok := any(stream).(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// A statusLine is a line of ASCII on a terminal that is written over again and
// again. Where there is no terminal it shows nothing.
type statusLine struct {
	terminal *os.File
	width    int // of what it shows now
}

func newStatusLine(w io.Writer) statusLine {
	if file, ok := w.(*os.File); ok && isTerminal(file) {
		return statusLine{terminal: file}
	}
	return statusLine{}
}

func (s *statusLine) show(text string) {
	if s.terminal == nil {
		return
	}
	if columns, _, err := term.GetSize(int(s.terminal.Fd())); err == nil && columns > 0 {
		text = text[:min(len(text), columns-1)] // a line that wrapped could not be written over
	}
	_, _ = fmt.Fprintf(s.terminal, "\r%-*s\r", s.width, text) // progress is not worth a failure
	s.width = len(text)
}

func (s *statusLine) clear() {
	if s.width > 0 {
		s.show("")
	}
}

// progressBar draws how much of some work is done.
func progressBar(done, total int) string {
	const width = 30
	filled := min(width*done/max(total, 1), width)
	return fmt.Sprintf("[%s%s] %d/%d", strings.Repeat("#", filled), strings.Repeat(".", width-filled), done, total)
}
