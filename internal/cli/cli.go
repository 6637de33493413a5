// Package cli is the command line: it parses flags, opens files, and turns
// outcomes into messages and exit codes. Each command is a kong struct in a file
// of its name, whose Run method is given the host.
package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"msxbasic/internal/catalog"
	"msxbasic/internal/host"
	"msxbasic/internal/job"

	"github.com/alecthomas/kong"
)

const programName = "msxbasic"

// A shell is the host, as the commands use it.
type shell struct{ *host.Host }

// application is the root of the grammar.
type application struct {
	Version versionFlag `help:"Show the version."`
}

// Help is called by kong.
func (*application) Help() string {
	return `Programs run on a headless model of the machine, in simulated time, and the same inputs always give the same bytes.

Exit codes: 0, it ran; 1, a BASIC error or a failed expectation; 2, bad usage, input or output; 3, the default time limit; 130, interrupted.

Examples:

  msxbasic run art.bas --png art.png
  msxbasic run maze.bas --machine trs80 --gif maze.gif
  msxbasic batch art --out pictures --gallery
  msxbasic convert game.cas game.bas`
}

// grammar returns the commands that are needed to parse a command line that begins with a
// word. Kong takes longer to build them all than a short program takes to run.
func grammar(first string) []kong.Option {
	var all []kong.Option
	for _, c := range []struct {
		name, help string
		flags      any
	}{
		{"run", "Run a program, and write what it shows, plays and records.", &runCmd{}},
		{"batch", "Run every program in some folders.", &batchCmd{}},
		{"test", "Run regression tests written as testscript archives.", &testCmd{}},
		{"check", "Find mistakes in programs without running them.", &checkCmd{}},
		{"diff", "Compare two pictures or dumps of video memory.", &diffCmd{}},
		{"convert", "Convert between listings, tokenized files, tapes and tape audio.", &convertCmd{}},
		{"list", "Print programs as text.", &listCmd{}},
		{"tape", "Look into a tape.", &tapeCmd{}},
		{"render", "Turn a dump of video memory into a PNG.", &renderCmd{}},
		{"completion", "Print a completion script for a shell.", &completionCmd{}},
		{"man", "Print the manual page, in roff.", &manCmd{}},
	} {
		command := kong.DynamicCommand(c.name, c.help, "", c.flags)
		if c.name == first && first != "completion" && first != "man" {
			return []kong.Option{command}
		}
		all = append(all, command)
	}
	return all
}

// execute runs a command line, given without the program's name, and returns its exit code.
func (h *shell) execute(args []string) int {
	defer h.Outputs.Abandon()
	return int(h.explain(h.dispatch(args)))
}

func (h *shell) dispatch(args []string) error {
	if len(args) == 0 || args[0] == "help" {
		args = slices.Concat(args[min(len(args), 1):], []string{"--help"})
	}
	root := &application{}
	parser, err := kong.New(root, append(slices.Concat(plainValues(), grammar(args[0])),
		kong.Name(programName),
		kong.Description("Run the BASIC programs of early personal computers exactly and fast, without a ROM."),
		kong.Writers(h.Outputs.Stdout(), h.Stderr),
		kong.Bind(h),
		kong.Vars{"machines": strings.Join(catalog.Names(), ",")},
		kong.Resolvers(kong.ResolverFunc(machineFromEnvironment)),
		kong.Help(showHelp),
	)...)
	if err != nil {
		return err
	}
	parser.Model.Detail = root.Help()
	command, err := parser.Parse(args)
	if failure, ok := errors.AsType[*kong.ParseError](err); ok {
		return fmt.Errorf("%w (see %s --help)", err, cmp.Or(failure.Context.Selected(), parser.Model.Node).FullPath())
	}
	if err != nil {
		return err
	}
	if err := refuseEmptyFlags(command); err != nil {
		return err
	}
	return command.Run()
}

// showHelp ends the command line with an exit code, where kong would end the process.
func showHelp(options kong.HelpOptions, parsed *kong.Context) error {
	options.Compact, options.WrapUpperBound = true, 120
	return cmp.Or[error](kong.DefaultHelpPrinter(options, parsed), job.ExitOK)
}

// explain prints an error that has not been printed yet, and returns its exit code.
func (h *shell) explain(err error) job.Exit {
	if err == nil {
		return job.ExitOK
	}
	if code, ok := errors.AsType[job.Exit](err); ok {
		return code
	}
	h.complain(err)
	return job.ExitBadInput
}

// complain prints an error, which may have a line for each of several causes.
func (h *shell) complain(err error) {
	h.Sayf("%s: %s", programName, strings.ReplaceAll(err.Error(), "\n", "\n"+programName+": "))
}
