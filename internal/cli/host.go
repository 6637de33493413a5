package cli

import (
	"context"
	"fmt"
	"io"
	"strings"
	"sync/atomic"
	"unicode"
	"unicode/utf8"

	"msxbasic/internal/outfile"
)

// A host is all that a command may touch outside itself.
type host struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	// outputs makes every file that a command writes. Results for standard output
	// go through it too, as outfile.Stdout, so that a failure to write is reported.
	outputs *outfile.Set
	status  statusLine // on standard error

	interrupt context.Context // done after Ctrl-C or a signal like it, which is its cause
	graceful  atomic.Bool     // whether the command ends by itself when interrupted
}

func newHost(interrupt context.Context, stdin io.Reader, stdout, stderr io.Writer) *host {
	return &host{stdin: stdin, stdout: stdout, stderr: stderr, outputs: outfile.NewSet(stdout), status: newStatusLine(stderr), interrupt: interrupt}
}

// printf prints a result on standard output.
func (h *host) printf(format string, args ...any) error {
	_, err := fmt.Fprintf(h.outputs.Stdout(), format, args...)
	return err
}

// sayf prints a line on standard error.
func (h *host) sayf(format string, args ...any) {
	h.status.clear()
	_, _ = fmt.Fprintln(h.stderr, printable(fmt.Sprintf(format, args...))) // there is nowhere left to report a failure
}

// warnf prints a warning on standard error.
func (h *host) warnf(format string, args ...any) {
	h.sayf("warning: "+format, args...)
}

// printable replaces the control codes in text that came from a file, which would otherwise be
// able to command the terminal. Other bytes that are not UTF-8 stay, as they may be part of a file's name.
func printable(text string) string {
	var safe strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if size == 1 {
			r = rune(text[0])
		}
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			safe.WriteRune(unicode.ReplacementChar)
		} else {
			safe.WriteString(text[:size])
		}
		text = text[size:]
	}
	return safe.String()
}

// resultName is a file's name for standard output, where a program that reads it needs every byte.
func (h *host) resultName(path string) string {
	if isTerminal(h.stdout) {
		return printable(inputName(path))
	}
	return inputName(path)
}
