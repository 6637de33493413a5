package job

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"time"

	"msxbasic/internal/host"
	"msxbasic/internal/outfile"
	"msxbasic/internal/system"
	"msxbasic/internal/textfile"
)

const (
	consoleBuffer = 32 << 10
	graphicPrefix = 0x01 // makes one character with the byte after it
)

// A console joins a machine to the standard streams: it writes the transcript and
// the trace, reads what is typed, and keeps them and the progress line apart on a terminal.
type console struct {
	*host.Host
	model    *system.Model
	encoding textfile.Encoding

	out        outfile.File // nil if an output has taken standard output
	onTerminal bool
	printed    []byte // the machine's characters not yet written
	converted  []byte
	traced     []byte // for standard error; older than all of printed
	midLine    bool   // the terminal's cursor is after some text
	busySince  time.Time

	in       *bufio.Reader
	line     []byte // typed, and not yet taken by the machine
	lines    int
	echo     []byte // what the terminal has shown already, and the machine may print again
	inputErr error
}

func (s *session) connectConsole() {
	c := &console{Host: s.Host, model: s.model, encoding: s.spec.Settings.Source.Encoding, busySince: time.Now()}
	s.console = c
	if !s.spec.InBatch && !slices.ContainsFunc(s.wanted(), func(o output) bool { return outfile.IsStdout(o.path) }) {
		c.out, c.onTerminal = s.Outputs.Stdout(), s.StdoutIsTerminal()
		s.config.Transcript = c
	}
	if s.Stdin != nil {
		s.config.Stdin = readerFunc(s.readStdin)
	}
	if s.spec.Trace {
		s.watch(c.trace)
	}
}

// Write takes the transcript.
func (c *console) Write(text []byte) (int, error) {
	size := len(text)
	for len(text) > 0 && len(c.echo) > 0 {
		if text[0] != c.echo[0] {
			c.echo = nil
			break
		}
		text, c.echo = text[1:], c.echo[1:]
	}
	c.printed = append(c.printed, text...)
	if len(c.printed) >= consoleBuffer && c.printed[len(c.printed)-1] != graphicPrefix {
		c.flush()
	}
	return size, nil
}

// flush writes what is waiting. A failure is kept for err.
func (c *console) flush() {
	if len(c.traced) > 0 {
		c.breakLine()
		_, _ = c.Stderr.Write(c.traced)
		c.traced = c.traced[:0]
	}
	if len(c.printed) == 0 {
		return
	}
	text := c.printed
	if c.encoding != textfile.Native {
		c.converted = c.model.Dialect.Charset.AppendUnicode(c.converted[:0], text)
		text = c.converted
	}
	if c.onTerminal {
		c.Status.Clear()
		c.midLine = text[len(text)-1] != '\n'
	}
	_, _ = c.out.Write(text)
	c.printed = c.printed[:0]
}

// breakLine makes room on a terminal for a message.
func (c *console) breakLine() {
	c.Status.Clear()
	if c.midLine {
		_, _ = c.out.Write([]byte{'\n'})
		c.midLine = false
	}
}

// endLine writes what is waiting, and leaves a terminal's cursor on an empty line.
func (c *console) endLine() {
	c.flush()
	c.breakLine()
}

func (c *console) err() error {
	if c.out == nil {
		return c.inputErr
	}
	return cmp.Or(c.inputErr, c.out.Err())
}

func (c *console) showProgress(now, limit float64) {
	if !c.midLine && time.Since(c.busySince) >= host.ProgressDelay {
		c.Status.Show(fmt.Sprintf("%s of at most %s simulated; Ctrl-C stops", ClockText(now), ClockText(limit)))
	}
}
