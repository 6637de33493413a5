package job

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"
	"unicode/utf8"

	"msxbasic/internal/host"
	"msxbasic/internal/system"
	"msxbasic/internal/textfile"
)

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// readStdin lets a person at a terminal answer only INPUT and the prompt, so
// that a drawing that ends by waiting for any key ends as it does in a pipeline.
func (s *session) readStdin(p []byte) (int, error) {
	if s.StdinIsTerminal() && !s.atPrompt && !s.isEditing() {
		return 0, io.EOF
	}
	return s.console.Read(p)
}

func (s *session) isEditing() bool {
	prompter, ok := s.machine.(system.Prompter)
	return ok && prompter.Editing()
}

// Read gives the machine at most a line of standard input, in its own characters.
// A failure is kept for err, and looks like the end of the input.
func (c *console) Read(p []byte) (int, error) {
	if len(c.line) == 0 && c.inputErr == nil {
		c.flush()
		c.Status.Clear()
		c.line, c.inputErr = c.readLine()
	}
	if len(c.line) == 0 {
		return 0, io.EOF
	}
	n := copy(p, c.line)
	c.line = c.line[n:]
	return n, nil
}

// readLine refuses a character that the machine lacks. A person at a terminal may try again.
func (c *console) readLine() ([]byte, error) {
	for {
		typed, err := c.awaitLine()
		if err != nil {
			return nil, host.ReadFailure(host.StdinName, err)
		}
		c.lines++
		line, err := c.encode(typed)
		switch {
		case c.StdinIsTerminal() && err != nil:
			c.Warnf("%v; type the line again", err)
			continue
		case c.StdinIsTerminal():
			c.noteEcho(line)
		case err != nil:
			return nil, fmt.Errorf("standard input, line %d: %w", c.lines, err)
		}
		return line, nil
	}
}

func (c *console) encode(typed []byte) ([]byte, error) {
	if c.encoding == textfile.Native || c.encoding == textfile.Auto && !utf8.Valid(typed) {
		return typed, nil
	}
	return c.model.Dialect.Charset.Encode(strings.TrimPrefix(string(c.encoding.ToUTF8(typed)), textfile.UTF8Mark))
}

// noteEcho takes account of a line that a terminal has shown as it was typed.
func (c *console) noteEcho(line []byte) {
	c.busySince = time.Now()
	if c.onTerminal && bytes.HasSuffix(line, []byte("\n")) {
		c.echo, c.midLine = line, false
	}
}

// awaitLine reads a line, or as much of a long one as the buffer holds. It is empty
// at the end of the input and after Ctrl-C, which leaves the read behind.
func (c *console) awaitLine() ([]byte, error) {
	if c.IsInterrupted() {
		return nil, nil
	}
	if c.in == nil {
		c.in = bufio.NewReaderSize(c.Stdin, consoleBuffer)
	}
	var (
		line []byte
		err  error
		done = make(chan struct{})
	)
	go func() {
		defer close(done)
		line, err = c.in.ReadSlice('\n')
	}()
	select {
	case <-c.Interrupt.Done():
		return nil, nil
	case <-done:
	}
	if errors.Is(err, io.EOF) || errors.Is(err, bufio.ErrBufferFull) {
		err = nil
	}
	return line, err
}
