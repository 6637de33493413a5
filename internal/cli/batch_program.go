package cli

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"msxbasic/internal/batch"
	"msxbasic/internal/machine"
	"msxbasic/internal/outfile"
)

// An outcome is what became of one program of a batch, and its line of JSON.
type outcome struct {
	Path fileName `json:"path"`
	report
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
	if o.Exit == exitTimeLimit {
		return "stopped at the default limit of " + clockText(o.Seconds)
	}
	return map[machine.Stop]string{
		machine.StopEnd: "ended", machine.StopBreak: "stopped", machine.StopIdle: "idle",
		machine.StopInput: "waiting for a key", machine.StopTime: "still running",
	}[o.Stop] + " after " + clockText(o.Seconds)
}

// work runs one program. Whatever goes wrong with it is in the outcome.
func (b *batchRun) work(file batch.File) (o outcome) {
	o = outcome{Path: fileName(file.Path), stem: file.Stem}
	fail := func(err error) {
		o.report = report{Stop: machine.StopError, Error: &reportError{Message: err.Error()}, Exit: exitBadInput}
	}
	defer func() {
		if cause := recover(); cause != nil {
			fail(fmt.Errorf("internal error: %v", cause))
		}
	}()
	if b.isInterrupted() {
		o.Exit = exitInterrupted
	} else if err := b.produce(file, &o); err != nil {
		fail(err)
	}
	return o
}

func (b *batchRun) produce(file batch.File, o *outcome) error {
	if file.Err != nil {
		return file.Err
	}
	quiet := &host{stdout: io.Discard, stderr: io.Discard, outputs: b.outputs, interrupt: b.interrupt}
	s := &session{host: quiet, cmd: b.command(file), font: b.font, inBatch: true, snapshotDir: b.outputPath(file.Stem, "snapshots")}
	if b.cmd.Gallery {
		o.listing = s.listing()
	}
	entry := ledgerEntry{Inputs: b.fingerprint(s.cmd)}
	ledger := filepath.Join(b.cmd.Out, ledgerDir, file.Stem+".json")
	if b.cmd.Resume && b.finished(file.Stem, ledger, &entry) {
		o.report, o.Skipped = entry.Report, true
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
	if err := s.perform(); err != nil {
		return err
	}
	o.report, entry.Report = s.report(), s.report()
	if s.interrupted {
		return nil
	}
	entry.Sizes = b.outputSizes(file.Stem)
	return entry.write(ledger)
}

// spareNeighbours refuses to write an output over another program, as with --ext bas,wav --format wav in the programs' own folder.
func (b *batchRun) spareNeighbours(file batch.File) error {
	for _, format := range b.cmd.Format {
		path, neighbour := b.outputPath(file.Stem, format), strings.TrimSuffix(file.Path, filepath.Ext(file.Path))+"."+format
		if slices.Contains(b.cmd.Extensions.dotted(), "."+format) && exists(neighbour) && outfile.Same(path, neighbour) {
			return fmt.Errorf("its output would overwrite the program %s: choose another --out", path)
		}
	}
	return nil
}

func (b *batchRun) outputPath(stem, format string) string {
	return filepath.Join(b.cmd.Out, stem+"."+format)
}

// command is the run that a batch makes of a program.
func (b *batchRun) command(file batch.File) *runCmd {
	c := &runCmd{Program: file.Path, Settings: b.cmd.Settings}
	if file.Path == stdinName {
		c.Program = "./" + stdinName
	}
	for format, flag := range map[string]*string{"png": &c.PNG, "gif": &c.GIF, "wav": &c.WAV, "txt": &c.Text, "vgm": &c.VGM, "sc2": &c.VRAM} {
		if slices.Contains(b.cmd.Format, format) {
			*flag = b.outputPath(file.Stem, format)
		}
	}
	for _, extension := range []string{".KEYS", ".keys"} {
		if keys := strings.TrimSuffix(file.Path, filepath.Ext(file.Path)) + extension; exists(keys) {
			c.Keys = keys
		}
	}
	return c
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// listing is the program as text, or empty if it cannot be read, which its run will report.
func (s *session) listing() string {
	options := s.cmd.Settings.Source.options()
	source, err := s.load(s.cmd.Program, options)
	if err != nil {
		return ""
	}
	return printable(string(source.Program.Text(options.Charset)))
}
