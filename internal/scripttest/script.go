package scripttest

import (
	"bytes"
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/rogpeppe/go-internal/txtar"
)

// A script is one archive being run.
type script struct {
	*Runner
	path    string
	archive *archive

	inputs  []string        // the files that msxbasic has been given, which are no expectations
	settled map[string]bool // the expectations that have been met or rewritten
	updated bool
}

// Testscript's own commands cannot be replaced. So the script that it is given calls ours, whose names
// have a mark that nobody types. That is taken out of the log again.
const (
	ours     = "\u2063"
	execSelf = "exec" + ours + ours + commandName
)

// rewrites are the changes to a script's lines, in order. Each begins with the conditions and the !.
var rewrites = [...]struct{ pattern, replacement string }{
	{`(cmp|cmpenv)([ \t].*)`, "${2}" + ours + "${3}"},
	{`(?:exec[ \t]+)?(` + commandName + `(?:[ \t].*)?[ \t]&(?:\w+&)?[ \t]*(?:#[^']*)?)`, "exec " + ours + "${2}"},
	{`exec[ \t]+` + commandName + `([ \t].*)?`, execSelf + "${2}"},
}

// prepare returns the archive that testscript is to run.
func (s *script) prepare() []byte {
	text := s.archive.Comment
	for _, r := range rewrites {
		line := regexp.MustCompile(`(?m)^([ \t]*(?:\[[^\]\n]*\][ \t]+)*(?:![ \t]+)?)` + r.pattern + `$`)
		text = line.ReplaceAll(text, []byte("${1}"+r.replacement))
	}
	text = bytes.ReplaceAll(text, []byte("exec "+ours), []byte("exec "))
	return txtar.Format(&txtar.Archive{Comment: text, Files: s.archive.Files})
}

// restore undoes in a log what prepare has done, given where its archive was put.
func (s *script) restore(log, copied string) string {
	suggested := func(name string) string { return " " + strconv.Quote(name+ours) } // for a misspelt command
	return strings.NewReplacer(ours+ours, " ", ours, "", suggested("cmp"), "", suggested("cmpenv"), "", copied, s.path).Replace(log)
}

// hasCommands reports whether the script is more than comments.
func (s *script) hasCommands() bool {
	for line := range strings.Lines(string(s.archive.Comment)) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			return true
		}
	}
	return false
}

type command = func(ts *testscript.TestScript, negated bool, args []string)

func (s *script) commands() map[string]command {
	commands := map[string]command{
		commandName: s.runSelf, execSelf: s.runSelf, "cmpimg": s.cmpimg, "cmp" + ours: s.cmp, "cmpenv" + ours: s.cmpenv,
	}
	for name, run := range commands {
		commands[name] = func(ts *testscript.TestScript, negated bool, args []string) {
			if s.interrupted.Load() {
				ts.Fatalf("interrupted")
			}
			run(ts, negated, args)
		}
	}
	return commands
}

// setup puts this program first on the script's PATH, and the script's folder in $HERE.
func (s *script) setup(env *testscript.Env) error {
	here, err := filepath.Abs(filepath.Dir(s.path))
	env.Setenv("HERE", here)
	for name, value := range s.Env {
		env.Setenv(name, value)
	}
	env.Setenv("PATH", s.bin+string(os.PathListSeparator)+env.Getenv("PATH"))
	return err
}

// runSelf is the command msxbasic. Unlike exec, it takes only an exit code for the failure that ! expects.
func (s *script) runSelf(ts *testscript.TestScript, negated bool, args []string) {
	for _, arg := range args {
		if path := ts.MkAbs(arg); exists(path) {
			s.inputs = append(s.inputs, path)
		}
	}
	err := ts.Exec(commandName, args...)
	exit, _ := errors.AsType[*exec.ExitError](err)
	switch {
	case s.interrupted.Load():
		ts.Fatalf("interrupted")
	case errors.Is(err, context.DeadlineExceeded):
		ts.Fatalf("timed out after %v of real time; --timeout sets another limit", s.Timeout)
	case err == nil && negated:
		ts.Fatalf("unexpected command success")
	case err != nil && (!negated || exit == nil || !exit.Exited()):
		ts.Fatalf("unexpected command failure: %v", err)
	}
}
