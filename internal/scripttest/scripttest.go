// Package scripttest runs testscript archives outside of go test, with msxbasic
// and cmpimg among their commands, and reports on them in JUnit's format.
package scripttest

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"msxbasic/internal/imgdiff"
	"msxbasic/internal/outfile"
)

const commandName = "msxbasic"

// A Runner runs scripts. It is safe for concurrent use.
type Runner struct {
	Update  bool              // rewrite the expectations that fail
	Verbose bool              // log the parts of a script that pass too
	Timeout time.Duration     // for each script
	Env     map[string]string // what the scripts find in their environment, besides testscript's own

	Compare func(a, b string) (imgdiff.Difference, error) // reads two pictures for cmpimg
	Outputs *outfile.Set

	bin string // a folder that holds the running program under its usual name

	interrupted, closed atomic.Bool
}

// Open prepares the runner, which then needs to be closed.
func (r *Runner) Open() error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	if r.bin, err = os.MkdirTemp("", commandName); err != nil {
		return err
	}
	name := filepath.Join(r.bin, commandName)
	if runtime.GOOS == "windows" {
		name += ".exe"
	}
	if os.Symlink(self, name) == nil {
		return nil
	}
	return r.Outputs.Copy(name, self) // Windows allows links only to some users
}

// Close removes the runner's temporary files.
func (r *Runner) Close() {
	r.closed.Store(true)
	_ = os.RemoveAll(r.bin)
}

// A Verdict is how a script ended.
type Verdict string

// The verdicts, as they are printed.
const (
	Passed  Verdict = "ok"
	Updated Verdict = "updated"
	Skipped Verdict = "skip"
	Failed  Verdict = "FAIL"
)

// A Result is the outcome of a script.
type Result struct {
	Path    string
	Verdict Verdict
	Log     string
	Elapsed time.Duration
}

// Run runs the script in a file.
func (r *Runner) Run(path string) Result {
	start := time.Now()
	verdict, log, err := r.run(path)
	if log = strings.TrimSpace(log); verdict == Failed && !r.Verbose {
		log = condense(log)
	}
	if err != nil {
		verdict, log = Failed, strings.TrimSpace(fmt.Sprintf("%s\nFAIL: %s: %v", log, path, err))
	}
	return Result{Path: path, Verdict: verdict, Log: log, Elapsed: time.Since(start)}
}

func (r *Runner) run(path string) (_ Verdict, log string, err error) {
	s := &script{Runner: r, path: path, settled: map[string]bool{}}
	if s.archive, err = readArchive(path); err != nil {
		return Failed, "", err
	}
	if !s.hasCommands() {
		return Skipped, "the script has no commands", nil
	}
	dir, err := os.MkdirTemp(r.bin, "script")
	if err != nil {
		return Failed, "", err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // Close tries again
	copied := filepath.Join(dir, filepath.Base(path))
	if err := os.WriteFile(copied, s.prepare(), 0o666); err != nil {
		return Failed, "", err
	}
	t := &test{verbose: r.Verbose, verdict: Passed}
	params := testscript.Params{Files: []string{copied}, Deadline: time.Now().Add(r.Timeout), Setup: s.setup, Cmds: s.commands()}
	t.Run(path, func(t testscript.T) { testscript.RunT(t, params) })
	if t.verdict == Passed && s.updated {
		t.verdict = Updated
	}
	switch {
	case r.interrupted.Load() && t.verdict != Failed:
		err = errors.New("interrupted")
	case s.archive.changed:
		err = r.Outputs.WriteFile(path, s.archive.format())
	}
	return t.verdict, s.restore(t.log.String(), copied), err
}

func readArchive(path string) (*archive, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, MaxSize+1))
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	return parseArchive(data)
}
