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
)

type batchCmd struct {
	Paths      []string    `arg:"" name:"path" help:"Programs, and folders to search for them."`
	Out        string      `required:"" placeholder:"DIR" help:"The folder for the outputs, which mirrors those of the programs."`
	Format     []string    `default:"png" enum:"png,gif,wav,txt,vgm,sc2" placeholder:"F" help:"What to write for each program, from ${enum}; ${default} by default."`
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
	*host
	cmd     *batchCmd
	font    *[2048]byte
	version string
}

// Run is called by kong.
func (c *batchCmd) Run(h *host) error {
	if !slices.Contains(c.Format, "gif") && (c.Settings.Speed != 0 || c.Settings.GIFLength != 0) {
		return errors.New("--speed and --gif-length need --format gif")
	}
	finder, err := batch.Find(c.Paths, c.Extensions.dotted(), c.Out)
	if err != nil {
		return err
	}
	if count(finder.Files(), 1) == 0 {
		return c.Extensions.noneIn(c.Paths...)
	}
	b := &batchRun{host: h, cmd: c, version: version()}
	if b.font, err = h.readFont(c.Settings.Font); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Join(c.Out, ledgerDir), 0o777); err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	defer debug.SetGCPercent(debug.SetGCPercent(batchGCPercent))
	h.outputs.Sole = true
	h.graceful.Store(true)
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
	progress := batchProgress{start: time.Now(), exits: map[exitCode]int{}}
	if b.status.terminal != nil {
		progress.total = count(files, math.MaxInt)
		b.status.show(progressBar(0, progress.total))
	}
	for outcome := range batch.Map(files, b.cmd.Jobs.count(), b.work) {
		if outcome.Exit == exitInterrupted {
			break
		}
		if err := cmp.Or(b.announce(&outcome), page.add(&outcome)); err != nil {
			return err
		}
		progress.add(&outcome)
		b.status.show(progressBar(progress.done, progress.total))
	}
	b.sayf("%s%s", progress.summary(), progress.effort())
	if b.isInterrupted() {
		b.sayf("Interrupted; --resume goes on from here")
		return exitInterrupted
	}
	return cmp.Or[error](page.close(progress.summary()), progress.worst())
}

// announce prints a program's line, and a message if it failed.
func (b *batchRun) announce(o *outcome) error {
	b.status.clear()
	switch {
	case o.Exit == exitBadInput && strings.Contains(o.Error.Message, string(o.Path)):
		b.sayf("%s", o.Error.Message)
	case o.Exit != exitOK:
		b.sayf("%s: %s", o.Path, o.describe())
	}
	return writeJSONLine(b.outputs.Stdout(), o)
}

// batchProgress counts the programs that are done.
type batchProgress struct {
	start                time.Time
	done, skipped, total int
	exits                map[exitCode]int
}

func (p *batchProgress) add(o *outcome) {
	p.done++
	p.exits[o.Exit]++
	if o.Skipped {
		p.skipped++
	}
}

func (p *batchProgress) summary() string {
	return tally(p.done, "program", share{p.exits[exitOK], "ok"}, share{p.exits[exitFailed], "failed"},
		share{p.exits[exitTimeLimit], "out of time"}, share{p.exits[exitBadInput], "not run"})
}

// effort tells how the work went, which is no part of its result.
func (p *batchProgress) effort() string {
	elapsed := time.Since(p.start).Round(time.Millisecond)
	if p.skipped > 0 {
		return fmt.Sprintf(" (%d done before), in %s", p.skipped, elapsed)
	}
	return fmt.Sprintf(", in %s", elapsed)
}

func (p *batchProgress) worst() exitCode {
	for _, code := range []exitCode{exitBadInput, exitFailed, exitTimeLimit} {
		if p.exits[code] > 0 {
			return code
		}
	}
	return exitOK
}
