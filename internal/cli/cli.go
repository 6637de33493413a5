// Package cli is the command line: it parses flags, opens files, and turns
// outcomes into messages and exit codes. Each command is a kong struct in a file
// of its name, whose Run method is given the host.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/alecthomas/kong"
)

const programName = "msxbasic"

// commands is the grammar of the whole command line.
type commands struct {
	Convert convertCmd `cmd:"" help:"Convert between listings, tokenized files, tapes and tape audio."`
	List    listCmd    `cmd:"" help:"Print a program as text."`
	Tape    tapeCmd    `cmd:"" help:"Look into a tape."`
	Render  renderCmd  `cmd:"" help:"Turn a dump of video memory into a PNG."`
}

// An exitCode ends a command that has already said what there is to say. Any
// other error that a command returns is printed, and exits with exitBadInput.
type exitCode int

const (
	exitOK          exitCode = 0
	exitFailed      exitCode = 1 // a BASIC error, or a failed expectation
	exitBadInput    exitCode = 2 // bad usage, input or output
	exitTimeLimit   exitCode = 3 // the default time limit
	exitInterrupted exitCode = 130
)

func (c exitCode) Error() string { return fmt.Sprintf("exit status %d", int(c)) }

// Main runs a command line, given without the program's name, and returns its exit code.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	return newHost(context.Background(), stdin, stdout, stderr).execute(args)
}

func (h *host) execute(args []string) int {
	defer h.outputs.Abandon()
	return int(h.explain(h.dispatch(args)))
}

func (h *host) dispatch(args []string) error {
	if len(args) == 0 {
		args = []string{"--help"}
	}
	answered := false // by a flag such as --help, after which kong would exit
	parser, err := kong.New(&commands{},
		kong.Name(programName),
		kong.Description("Run MSX BASIC programs without a ROM, a display or a person."),
		kong.Writers(h.stdout, h.stderr),
		kong.Exit(func(int) { answered = true }),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}),
	)
	if err != nil {
		return err
	}
	command, err := parser.Parse(args)
	if answered {
		return nil
	}
	if err != nil {
		return fmt.Errorf("%w (see %s --help)", err, programName)
	}
	return command.Run(h)
}

// explain prints an error that has not been printed yet, and returns its exit code.
func (h *host) explain(err error) exitCode {
	if err == nil {
		return exitOK
	}
	if code, ok := errors.AsType[exitCode](err); ok {
		return code
	}
	h.sayf("%s: %v", programName, err)
	return exitBadInput
}
