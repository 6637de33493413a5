package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"msxbasic/internal/batch"
	"msxbasic/internal/host"
	"msxbasic/internal/job"
	"msxbasic/internal/outfile"
	"msxbasic/internal/system"
)

// An outcome is what became of one program of a batch, and its line of JSON.
type outcome struct {
	Path host.FileName `json:"path"`
	job.Report
	Skipped bool `json:"skipped,omitempty"`

	stem    string
	listing string // only for a gallery
}

// describe puts an outcome in a few words.
func (o *outcome) describe() string {
	if o.Error != nil {
		headline, _, _ := strings.Cut(o.Error.String(), "\n")
		return headline
	}
	if o.Exit == job.ExitTimeLimit {
		return "stopped at the default limit of " + job.ClockText(o.Seconds)
	}
	return map[system.Stop]string{
		system.StopEnd: "ended", system.StopBreak: "stopped", system.StopIdle: "idle",
		system.StopInput: "waiting for a key", system.StopTime: "still running",
	}[o.Stop] + " after " + job.ClockText(o.Seconds)
}

// work runs one program. Whatever goes wrong with it is in the outcome.
func (b *batchRun) work(file batch.File) (o outcome) {
	o = outcome{Path: host.FileName(file.Path), stem: file.Stem}
	fail := func(err error) {
		o.Report = job.Report{Stop: system.StopError, Error: &job.Failure{Message: err.Error()}, Exit: job.ExitBadInput}
	}
	defer func() {
		if cause := recover(); cause != nil {
			fail(fmt.Errorf("internal error: %v", cause))
		}
	}()
	if b.IsInterrupted() {
		o.Exit = job.ExitInterrupted
	} else if err := b.produce(file, &o); err != nil {
		fail(err)
	}
	return o
}

func (b *batchRun) produce(file batch.File, o *outcome) error {
	if file.Err != nil {
		return file.Err
	}
	quiet, spec := b.Quiet(), b.spec(file)
	if b.cmd.Gallery {
		o.listing = job.Listing(quiet, spec.Program, spec.Settings.Source)
	}
	entry := ledgerEntry{Inputs: b.fingerprint(&spec)}
	ledger := filepath.Join(b.cmd.Out, ledgerDir, file.Stem+".json")
	if b.cmd.Resume && b.finished(file.Stem, ledger, &entry) {
		o.Report, o.Skipped = entry.Report, true
		return nil
	}
	if err := b.spareNeighbours(file); err != nil {
		return err
	}
	_ = os.Remove(ledger) // it no longer speaks for the outputs, if it is there
	for _, path := range []string{ledger, b.outputPath(file.Stem, "")} {
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
	}
	var err error
	if o.Report, err = job.Perform(quiet, spec); err != nil || o.Exit == job.ExitInterrupted {
		return err
	}
	entry.Report, entry.Sizes = o.Report, b.outputSizes(file.Stem)
	return entry.write(ledger)
}

// spareNeighbours refuses to write an output over another program, as with --ext bas,wav --format wav in the programs' own folder.
func (b *batchRun) spareNeighbours(file batch.File) error {
	for _, format := range b.cmd.Format {
		path, neighbour := b.outputPath(file.Stem, format), strings.TrimSuffix(file.Path, filepath.Ext(file.Path))+"."+format
		if slices.Contains(b.cmd.Extensions.dotted(), "."+format) && host.Exists(neighbour) && outfile.Same(path, neighbour) {
			return fmt.Errorf("its output would overwrite the program %s: choose another --out", path)
		}
	}
	return nil
}

func (b *batchRun) outputPath(stem, format string) string {
	return filepath.Join(b.cmd.Out, stem+"."+format)
}

// spec is the run that a batch makes of a program.
func (b *batchRun) spec(file batch.File) job.Spec {
	c := job.Spec{Program: file.Path, Settings: b.cmd.Settings.with(b.font), InBatch: true, SnapshotDir: b.outputPath(file.Stem, "snapshots")}
	if file.Path == host.StdinName {
		c.Program = "./" + host.StdinName
	}
	for format, flag := range map[string]*string{"png": &c.PNG, "gif": &c.GIF, "wav": &c.WAV, "txt": &c.Text, "vgm": &c.VGM, "sc2": &c.VRAM, "vram": &c.VRAM} {
		if slices.Contains(b.cmd.Format, format) {
			*flag = b.outputPath(file.Stem, format)
		}
	}
	for _, extension := range []string{".KEYS", ".keys"} {
		if keys := strings.TrimSuffix(file.Path, filepath.Ext(file.Path)) + extension; host.Exists(keys) {
			c.Keys = keys
		}
	}
	return c
}
