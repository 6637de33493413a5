// Package host is all that a command may touch outside itself: files, the standard streams and signals.
package host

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

// A Host is all that a command may touch outside itself.
type Host struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Outputs makes every file that a command writes. Results for standard output
	// go through it too, as outfile.Stdout, so that a failure to write is reported.
	Outputs *outfile.Set
	Status  StatusLine // on standard error

	Interrupt context.Context // done after Ctrl-C or a signal like it, which is its cause
	Graceful  atomic.Bool     // whether the command ends by itself when interrupted
}

// New returns a host with these streams. The context is done after a signal.
func New(interrupt context.Context, stdin io.Reader, stdout, stderr io.Writer) *Host {
	return &Host{Stdin: stdin, Stdout: stdout, Stderr: stderr, Outputs: outfile.NewSet(stdout), Status: newStatusLine(stderr), Interrupt: interrupt}
}

// Printf prints a result on standard output.
func (h *Host) Printf(format string, args ...any) error {
	_, err := fmt.Fprintf(h.Outputs.Stdout(), format, args...)
	return err
}

// Sayf prints a line on standard error.
func (h *Host) Sayf(format string, args ...any) {
	h.Status.Clear()
	_, _ = fmt.Fprintln(h.Stderr, Printable(fmt.Sprintf(format, args...))) // there is nowhere left to report a failure
}

// Warnf prints a warning on standard error.
func (h *Host) Warnf(format string, args ...any) {
	h.Sayf("warning: "+format, args...)
}

// Printable replaces the control codes in text that came from a file, which would otherwise be
// able to command the terminal. Other bytes that are not UTF-8 stay, as they may be part of a file's name.
func Printable(text string) string {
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

// ResultName is a file's name for standard output, where a program that reads it needs every byte.
func (h *Host) ResultName(path string) string {
	if h.StdoutIsTerminal() {
		return Printable(InputName(path))
	}
	return InputName(path)
}

// Quiet returns a host that writes the same files, and has no streams.
func (h *Host) Quiet() *Host {
	return &Host{Stdout: io.Discard, Stderr: io.Discard, Outputs: h.Outputs, Interrupt: h.Interrupt}
}
