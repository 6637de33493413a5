// Package scripttest runs testscript archives outside of go test, with msxbasic
// and cmpimg among their commands, and reports on them in JUnit's format.
package scripttest

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"msxbasic/internal/imgdiff"
	"msxbasic/internal/outfile"
)

const commandName = "msxbasic"

// A Runner runs scripts. It is safe for concurrent use.
type Runner struct {
	Update  bool          // rewrite the expectations that fail
	Verbose bool          // log the parts of a script that pass too
	Timeout time.Duration // for each script

	Compare func(a, b string) (imgdiff.Difference, error) // reads two pictures for cmpimg
	Outputs *outfile.Set

	bin string // a folder that holds the running program under its usual name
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
	return copyFile(r.Outputs, name, self) // Windows allows links only to some users
}

// Close removes the runner's temporary files.
func (r *Runner) Close() { _ = os.RemoveAll(r.bin) }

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
	t := &test{verbose: r.Verbose, verdict: Passed}
	pictures := &pictures{Runner: r, script: path}
	params := testscript.Params{
		Files:         []string{path},
		UpdateScripts: r.Update,
		Deadline:      start.Add(r.Timeout),
		Setup:         func(env *testscript.Env) error { return r.setup(env, path) },
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){commandName: execSelf, "cmpimg": pictures.compare},
	}
	t.Run(path, func(t testscript.T) { testscript.RunT(t, params) })
	if t.verdict == Passed && (pictures.updated || strings.Contains(t.log.String(), path+" updated\n")) {
		t.verdict = Updated
	}
	return Result{Path: path, Verdict: t.verdict, Log: strings.TrimSpace(t.log.String()), Elapsed: time.Since(start)}
}

// setup puts this program first on the script's PATH, and the script's folder in $HERE.
func (r *Runner) setup(env *testscript.Env, script string) error {
	here, err := filepath.Abs(filepath.Dir(script))
	env.Setenv("HERE", here)
	env.Setenv("PATH", r.bin+string(os.PathListSeparator)+env.Getenv("PATH"))
	return err
}

// execSelf is the command msxbasic, which is short for exec msxbasic.
func execSelf(ts *testscript.TestScript, negated bool, args []string) {
	err := ts.Exec(commandName, args...)
	switch {
	case err == nil && negated:
		ts.Fatalf("unexpected command success")
	case err != nil && (!negated || !exited(err)):
		ts.Fatalf("unexpected command failure: %v", err)
	}
}

// exited tells a command that gave an exit code from one that was stopped or never started.
func exited(err error) bool {
	exit, ok := errors.AsType[*exec.ExitError](err)
	return ok && exit.Exited()
}

func copyFile(outputs *outfile.Set, to, from string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer source.Close()
	return outputs.Write(to, func(w io.Writer) error {
		_, err := io.Copy(w, source)
		return err
	})
}

// A test stands in for testing.T, for one script.
type test struct {
	verbose bool
	verdict Verdict
	log     strings.Builder
}

func (t *test) Parallel()       {}
func (t *test) Verbose() bool   { return t.verbose }
func (t *test) Log(args ...any) { fmt.Fprintln(&t.log, args...) }
func (t *test) FailNow()        { t.end(Failed) }

func (t *test) Fatal(args ...any) {
	t.Log(args...)
	t.FailNow()
}

func (t *test) Skip(args ...any) {
	t.Log(args...)
	t.end(Skipped)
}

func (t *test) end(verdict Verdict) {
	t.verdict = verdict
	runtime.Goexit()
}

// Run gives f a goroutine that it may end. A panic fails the script: testscript's
// conditions [short] and [net] raise one outside of go test.
func (t *test) Run(_ string, f func(testscript.T)) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer func() {
			if cause := recover(); cause != nil {
				t.Log("FAIL:", cause)
				t.verdict = Failed
			}
		}()
		f(t)
	}()
	<-done
}
