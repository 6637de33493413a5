// Package level2 runs programs on the real ROM of a TRS-80 Model I, under Node, and records what they do.
package level2

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
)

//go:embed driver.mjs
var driver string

const (
	// Variable names the folder in which Package has been installed.
	Variable = "TRS80_NPM"
	// Package is the npm package that has the ROM and a Z80.
	Package = "trs80-emulator@2.3.1"
)

// An Emulator is a Node process. Each program that it runs finds the machine as if just switched on.
type Emulator struct {
	quick   bool
	process *exec.Cmd
	log     bytes.Buffer
	jobs    io.WriteCloser
	results *json.Decoder
}

// Start starts an emulator, which the caller must close. A quick one puts each
// program straight into memory, and takes no time to write a tape.
func Start(quick bool) (*Emulator, error) {
	folder := os.Getenv(Variable)
	if _, err := os.Stat(filepath.Join(folder, "node_modules", "trs80-emulator")); err != nil || folder == "" {
		return nil, fmt.Errorf("set %s to a folder in which `npm install %s` has been run", Variable, Package)
	}
	e := &Emulator{quick: quick, process: exec.Command("node", "--input-type=module", "--eval", driver)}
	e.process.Stderr = &e.log
	results, err := e.process.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if e.jobs, err = e.process.StdinPipe(); err != nil {
		return nil, err
	}
	e.results = json.NewDecoder(results)
	return e, e.process.Start()
}

// Close ends the process.
func (e *Emulator) Close() error {
	if e.process.ProcessState != nil {
		return nil
	}
	return errors.Join(e.jobs.Close(), e.process.Wait())
}

func (e *Emulator) perform(j job) (r result, err error) {
	if err = json.NewEncoder(e.jobs).Encode(j); err == nil {
		err = e.results.Decode(&r)
	}
	if err != nil {
		err = errors.Join(err, e.Close())
		return r, fmt.Errorf("the driver gave no result: %w\n%s", err, e.log.Bytes())
	}
	return r, nil
}
