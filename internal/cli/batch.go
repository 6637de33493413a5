package cli

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"msxbasic/internal/batch"
	"msxbasic/internal/host"
	"msxbasic/internal/job"
	"msxbasic/internal/system"
)

type batchCmd struct {
	Paths      []string    `arg:"" name:"path" help:"Programs, and folders to search for them."`
	Out        string      `required:"" placeholder:"DIR" help:"The folder for the outputs, which mirrors those of the programs."`
	Format     []string    `default:"png" enum:"png,gif,wav,txt,vgm,sc2,vram" placeholder:"F" help:"What to write for each program, from ${enum}; ${default} by default."`
	Extensions extensions  `name:"ext" default:"bas,asc,cas" placeholder:"E" help:"What the names of programs in folders end in; ${default} by default."`
	Jobs       jobs        `short:"j" placeholder:"N" help:"How many programs to run at once; by default, one for each core."`
	Shard      batch.Shard `placeholder:"I/N" help:"Run only share I, counted from 0, of N shares of the programs."`
	Resume     bool        `help:"Skip the programs whose outputs are finished and up to date."`
	Gallery    bool        `help:"Write DIR/index.html, a page of the pictures and listings."`
	Settings   runSettings `embed:""`
}

// Help is called by kong.
func (*batchCmd) Help() string {
	return `NAME.keys beside a program is its key script. Standard output gets a line of JSON for each program: its path and its report. A program that fails does not stop the rest, and the exit code is that of the worst.

Examples:

  msxbasic batch art --out pictures --gallery
  msxbasic batch games --out films --format gif,wav --time 30s --resume
  parallel msxbasic batch art --out pictures -j 1 --shard {}/4 ::: 0 1 2 3`
}

// batchGCPercent lets the heap grow to 16 MiB. Each program leaves a whole machine
// behind, and at the usual 4 MiB the collector would stop the workers every few programs.
const batchGCPercent = 400

// A batchRun is a batch at work. Its workers share it, and change nothing in it.
type batchRun struct {
	*shell
	cmd     *batchCmd
	font    *system.Font
	version string
}

// Run is called by kong.
func (c *batchCmd) Run(h *shell) error {
	if !slices.Contains(c.Format, "gif") && (c.Settings.Speed != 0 || c.Settings.GIFLength != 0) {
		return errors.New("--speed and --gif-length need --format gif")
	}
	if slices.Contains(c.Format, "sc2") && slices.Contains(c.Format, "vram") {
		return errors.New("--format sc2 and vram are one output under two endings: give one of them")
	}
	finder, err := batch.Find(c.Paths, c.Extensions.dotted(), c.Out)
	if err != nil {
		return err
	}
	if count(finder.Files(), 1) == 0 {
		return c.Extensions.noneIn(c.Paths...)
	}
	b := &batchRun{shell: h, cmd: c, version: version()}
	if b.font, err = h.ReadFont(c.Settings.Font); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Join(c.Out, ledgerDir), 0o777); err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	defer debug.SetGCPercent(debug.SetGCPercent(batchGCPercent))
	h.Outputs.Sole = true
	h.Graceful.Store(true)
	return b.runAll(c.Shard.Of(finder.Files()))
}

// count counts files, up to a limit.
func count(files iter.Seq[batch.File], limit int) int {
	n := 0
	for range files {
		if n++; n == limit {
			break
		}
	}
	return n
}

func (b *batchRun) runAll(files iter.Seq[batch.File]) error {
	page, err := b.beginGallery()
	if err != nil {
		return err
	}
	progress := batchProgress{start: time.Now(), exits: map[job.Exit]int{}}
	if b.Status.Terminal != nil {
		progress.total = count(files, math.MaxInt)
		b.Status.Show(host.ProgressBar(0, progress.total))
	}
	for outcome := range batch.Map(files, b.cmd.Jobs.count(), b.work) {
		if outcome.Exit == job.ExitInterrupted {
			break
		}
		if err := cmp.Or(b.announce(&outcome), page.add(&outcome)); err != nil {
			return err
		}
		progress.add(&outcome)
		b.Status.Show(host.ProgressBar(progress.done, progress.total))
	}
	b.Sayf("%s%s", progress.summary(), progress.effort())
	if b.IsInterrupted() {
		b.Sayf("Interrupted; --resume goes on from here")
		return job.ExitInterrupted
	}
	return cmp.Or[error](page.close(progress.summary()), progress.worst())
}

// announce prints a program's line, and a message if it failed.
func (b *batchRun) announce(o *outcome) error {
	b.Status.Clear()
	switch {
	case o.Exit == job.ExitBadInput && strings.Contains(o.Error.Message, string(o.Path)):
		b.Sayf("%s", o.Error.Message)
	case o.Exit != job.ExitOK:
		b.Sayf("%s: %s", o.Path, o.describe())
	}
	return host.WriteJSONLine(b.Outputs.Stdout(), o)
}

// batchProgress counts the programs that are done.
type batchProgress struct {
	start                time.Time
	done, skipped, total int
	exits                map[job.Exit]int
}

func (p *batchProgress) add(o *outcome) {
	p.done++
	p.exits[o.Exit]++
	if o.Skipped {
		p.skipped++
	}
}

func (p *batchProgress) summary() string {
	return tally(p.done, "program", share{p.exits[job.ExitOK], "ok"}, share{p.exits[job.ExitFailed], "failed"},
		share{p.exits[job.ExitTimeLimit], "out of time"}, share{p.exits[job.ExitBadInput], "not run"})
}

// effort tells how the work went, which is no part of its result.
func (p *batchProgress) effort() string {
	elapsed := time.Since(p.start).Round(time.Millisecond)
	if p.skipped > 0 {
		return fmt.Sprintf(" (%d done before), in %s", p.skipped, elapsed)
	}
	return fmt.Sprintf(", in %s", elapsed)
}

func (p *batchProgress) worst() job.Exit {
	for _, code := range []job.Exit{job.ExitBadInput, job.ExitFailed, job.ExitTimeLimit} {
		if p.exits[code] > 0 {
			return code
		}
	}
	return job.ExitOK
}
