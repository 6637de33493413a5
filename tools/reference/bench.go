package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"msxbasic/tools/reference/bench"
	"msxbasic/tools/reference/openmsx"
)

type benchCommand struct {
	Binary   string   `arg:"" type:"existingfile" help:"A built msxbasic."`
	Programs []string `arg:"" optional:"" sep:"none" type:"existingfile" help:"Listings with their recorded results (default: ${benchmarks})."`
}

const benchmarks = "testdata/bench/*.bas"

func (c *benchCommand) Run(s *setup) (err error) {
	if len(c.Programs) == 0 {
		if c.Programs, _ = filepath.Glob(benchmarks); len(c.Programs) == 0 {
			return errors.New("no file matches " + benchmarks)
		}
	}
	b := &bench.Bench{Binary: c.Binary, FontPath: s.fontPath, Font: s.font}
	b.OpenMSX = find("openmsx") != "" && os.Getenv(openmsx.BIOSVariable("intl")) != ""
	b.Brandy, b.Time = find("brandy") != "", find("time")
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
