package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"sync/atomic"
	"syscall"
	"unicode"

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

	interrupt context.Context // done after Ctrl-C
	graceful  atomic.Bool     // whether the command ends by itself when interrupted
}

func newHost(interrupt context.Context, stdin io.Reader, stdout, stderr io.Writer) *host {
	return &host{stdin: stdin, stdout: stdout, stderr: stderr, outputs: outfile.NewSet(stdout), status: newStatusLine(stderr), interrupt: interrupt}
}

// Process is Main on the arguments, streams and signals of the process.
func Process() int {
	interrupt, cancel := context.WithCancel(context.Background())
	defer cancel()
	h := newHost(interrupt, os.Stdin, os.Stdout, os.Stderr)
	// A closed pipe is then an error like any other. To ignore the signal would pass that on to child processes.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		<-signals
		if h.graceful.Load() {
			cancel()
			<-signals
		}
		h.outputs.Abandon()
		os.Exit(int(exitInterrupted))
	}()
	return h.execute(os.Args[1:])
}

// isInterrupted reports whether Ctrl-C has been pressed.
func (h *host) isInterrupted() bool { return h.interrupt.Err() != nil }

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

// printable replaces the control codes in text that came from a file, which
// would otherwise be able to command the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
