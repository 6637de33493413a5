package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"msxbasic/internal/record"
	"msxbasic/tools/reference/bench"
	"msxbasic/tools/reference/level2"
	"msxbasic/tools/reference/openmsx"
)

type benchCommand struct {
	Binary   string   `arg:"" type:"existingfile" help:"A built msxbasic."`
	Programs []string `arg:"" optional:"" sep:"none" type:"existingfile" help:"Listings with their recorded results (default: the machine's, in ${benchmarks})."`
	Machine  string   `default:"intl" enum:"intl,trs80" help:"One of ${enum}."`
}

const benchmarks = "testdata/bench"

func (c *benchCommand) Run(s *setup) (err error) {
	b := &bench.Bench{Binary: c.Binary, Machine: c.Machine, FontPath: s.fontPath, Font: s.font, Time: find("time")}
	folder, installed := benchmarks, find("openmsx") != "" && os.Getenv(openmsx.BIOSVariable("intl")) != ""
	if c.Machine == level2.Machine {
		folder, installed = filepath.Join(benchmarks, c.Machine), os.Getenv(level2.Variable) != ""
	} else {
		b.Brandy = find("brandy") != ""
	}
	if installed {
		b.Emulate = func(c record.Case) (*record.Record, error) { return s.run(c, manner{}) }
	}
	if len(c.Programs) == 0 {
		if c.Programs, _ = filepath.Glob(filepath.Join(folder, "*.bas")); len(c.Programs) == 0 {
			return errors.New("no .bas file in " + folder)
		}
	}
	if b.Folder, err = os.MkdirTemp("", "bench"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.Folder)) }()
	startUp, err := b.StartUp()
	if err != nil {
		return err
	}
	rows := make([]bench.Row, len(c.Programs))
	for i, path := range c.Programs {
		if rows[i], err = b.Measure(path); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	_, err = fmt.Fprintf(s.out, "%s\nStart-up: %.1f ms\n", bench.Table(rows), startUp.Seconds()*1000)
	return err
}

// find returns the path of a program, or "" if it is not installed.
func find(name string) string {
	path, _ := exec.LookPath(name)
	return path
}
