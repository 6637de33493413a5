package cli

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"msxbasic/internal/batch"
	"msxbasic/internal/host"
	"msxbasic/internal/imgdiff"
	"msxbasic/internal/job"
	"msxbasic/internal/outfile"
	"msxbasic/internal/scripttest"
)

type testCmd struct {
	Paths   []string `arg:"" name:"path" help:"Archives, and folders to search for .txtar files."`
	Machine *string  `enum:"${machines}" placeholder:"M" help:"The machine for the commands of the scripts that name none, one of ${machines}."`
	Update  bool     `short:"u" help:"Write the expectations of cmp and cmpimg that fail or are missing."`
	JUnit   string   `name:"junit" placeholder:"FILE" help:"Write the results as JUnit XML."`
	Verbose bool     `short:"v" help:"Print the log of every script."`
	Timeout duration `default:"10m" placeholder:"D" help:"Fail a script that takes longer than this in real time; ${default} by default."`
	Jobs    jobs     `short:"j" placeholder:"N" help:"How many scripts to run at once; by default, one for each core."`
}

// Help is called by kong.
func (*testCmd) Help() string {
	return `An archive is a script in the testscript language, followed by the files that it needs. Besides that language's commands it has msxbasic, and cmpimg GOT WANT for pictures. The WANT of that and of cmp may lie beside the archive. $HERE is the archive's folder. Exits 1 if a script fails.

Examples:

  msxbasic test tests --junit results.xml
  msxbasic test tests/title.txtar --update`
}

// jobs is how many pieces of work go on at once. It is zero only if its flag is absent.
type jobs int

// UnmarshalText is called by kong.
func (j *jobs) UnmarshalText(text []byte) error {
	const most = 1024
	n, err := strconv.Atoi(string(text))
	if err != nil || n < 1 || n > most {
		return fmt.Errorf("want a number from 1 to %d, not %q", most, text)
	}
	*j = jobs(n)
	return nil
}

func (j jobs) count() int { return cmp.Or(int(j), runtime.GOMAXPROCS(0)) }

// Run is called by kong.
func (c *testCmd) Run(h *shell) error {
	finder, err := batch.Find(c.Paths, []string{".txtar"}, "")
	if err != nil {
		return err
	}
	if c.swallowsScript() {
		return host.SwallowedBy("--junit", c.JUnit)
	}
	junit, err := h.Outputs.Create(cmp.Or(c.JUnit, os.DevNull))
	if err != nil {
		return err
	}
	results, err := c.runAll(h, finder)
	if err != nil {
		return err
	}
	if err := cmp.Or(scripttest.WriteJUnit(junit, results), junit.Commit()); err != nil {
		return err
	}
	count := map[scripttest.Verdict]int{}
	for _, result := range results {
		count[result.Verdict]++
	}
	h.Sayf("%s", tally(len(results), "script",
		share{count[scripttest.Passed], "passed"}, share{count[scripttest.Updated], "updated"},
		share{count[scripttest.Skipped], "skipped"}, share{count[scripttest.Failed], "failed"}))
	switch {
	case h.IsInterrupted():
		return job.ExitInterrupted
	case count[scripttest.Failed] > 0:
		return job.ExitFailed
	}
	return nil
}

// swallowsScript reports whether --junit has taken the first archive of a pattern for its file.
func (c *testCmd) swallowsScript() bool {
	ending := filepath.Ext(c.JUnit)
	return host.IsSourceName(c.JUnit) || host.HoldsSource(c.JUnit) || host.Exists(c.JUnit) && slices.ContainsFunc(c.Paths, func(path string) bool {
		return outfile.Same(path, c.JUnit) || ending != "" && filepath.Ext(path) == ending && !isFolder(path)
	})
}

func (c *testCmd) runAll(h *shell, finder *batch.Finder) ([]scripttest.Result, error) {
	runner := &scripttest.Runner{Update: c.Update, Verbose: c.Verbose, Timeout: time.Duration(c.Timeout), Outputs: h.Outputs}
	if c.Machine != nil {
		runner.Env = map[string]string{machineVariable: *c.Machine}
	}
	runner.Compare = func(a, b string) (imgdiff.Difference, error) { return h.comparePictures(dumpFlags{}, a, b) }
	h.Graceful.Store(true)
	defer runner.Close()
	if err := runner.Open(); err != nil {
		return nil, err
	}
	defer context.AfterFunc(h.Interrupt, func() {
		if i, ok := h.Interruption(); ok {
			runner.Interrupt(i.Signal)
		}
	})()
	var results []scripttest.Result
	for result := range batch.Map(finder.Files(), c.Jobs.count(), func(file batch.File) scripttest.Result {
		if file.Err != nil {
			return scripttest.Result{Path: file.Path, Verdict: scripttest.Failed, Log: file.Err.Error()}
		}
		return runner.Run(file.Path)
	}) {
		results = append(results, result)
		if err := c.print(h, result); err != nil || h.IsInterrupted() {
			return results, err
		}
	}
	if len(results) == 0 {
		return nil, fmt.Errorf("no .txtar file in %s", strings.Join(c.Paths, ", "))
	}
	return results, nil
}

func (c *testCmd) print(h *shell, result scripttest.Result) error {
	text := fmt.Sprintf("%-7s %s", result.Verdict, result.Path)
	if result.Verdict == scripttest.Failed || c.Verbose {
		text += strings.ReplaceAll("\n"+result.Log, "\n", "\n    ")
	}
	if outfile.IsStdout(c.JUnit) {
		h.Sayf("%s", text)
		return nil
	}
	return h.Printf("%s\n", host.Printable(text))
}

// A share is how many of some things had one outcome.
type share struct {
	count   int
	outcome string
}

// tally sums up some work, as in "3 scripts: 2 passed, 1 failed".
func tally(total int, noun string, shares ...share) string {
	if total != 1 {
		noun += "s"
	}
	text, separator := fmt.Sprintf("%d %s", total, noun), ":"
	for _, s := range shares {
		if s.count > 0 {
			text, separator = fmt.Sprintf("%s%s %d %s", text, separator, s.count, s.outcome), ","
		}
	}
	return text
}
