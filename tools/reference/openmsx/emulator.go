// Package openmsx runs programs on a real MSX BIOS in the openMSX emulator, and records what they do.
package openmsx

import (
	"bytes"
	_ "embed"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"msxbasic/internal/record"
)

var (
	//go:embed driver.tcl
	driver []byte
	//go:embed settings.xml
	settings []byte
	//go:embed machine.xml
	machineFormat string
)

// What the header of a BIOS image tells.
const (
	biosSize    = 0x8000
	fontPointer = 4
	idByte      = 0x2B
	is50Hz      = 0x80
)

// Options say how programs are run.
type Options struct {
	// Machine is intl, kr, jp or br. The variable that BIOSVariable gives names its BIOS image.
	Machine string
	// Font takes the place of the BIOS's own, so that a record holds no byte of the image.
	Font *[2048]byte
	// Pixels adds the emulator's picture to each record.
	Pixels bool
	// Pretokenized puts the program straight into memory, which is much quicker than LOAD.
	Pretokenized bool
}

// An Emulator is an openMSX process. Each program that it runs finds the machine as if just switched on.
type Emulator struct {
	options Options
	folder  string
	process *exec.Cmd
	log     bytes.Buffer
	jobs    *os.File
	results *os.File
}

// BIOSVariable returns the environment variable that names a machine's BIOS image.
func BIOSVariable(machine string) string {
	if machine == "intl" {
		return "MSX_BIOS"
	}
	return "MSX_BIOS_" + strings.ToUpper(machine)
}

func readBIOS(options Options) ([]byte, error) {
	variable := BIOSVariable(options.Machine)
	path := os.Getenv(variable)
	if path == "" {
		return nil, fmt.Errorf("set %s to an MSX1 BIOS image", variable)
	}
	bios, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if len(bios) != biosSize || int(binary.LittleEndian.Uint16(bios[fontPointer:]))+len(options.Font) > biosSize {
		return nil, fmt.Errorf("%s is not an MSX1 BIOS image of 32 KiB", path)
	}
	copy(bios[binary.LittleEndian.Uint16(bios[fontPointer:]):], options.Font[:])
	return bios, nil
}

// Start starts an emulator, which the caller must close.
func Start(options Options) (*Emulator, error) {
	bios, err := readBIOS(options)
	if err != nil {
		return nil, err
	}
	e := &Emulator{options: options}
	if e.folder, err = os.MkdirTemp("", "reference"); err != nil {
		return nil, err
	}
	if err = e.writeFiles(bios); err == nil {
		err = e.launch()
	}
	if err != nil {
		return nil, errors.Join(err, os.RemoveAll(e.folder))
	}
	return e, nil
}

func (e *Emulator) path(name string) string { return filepath.Join(e.folder, name) }

func (e *Emulator) writeFiles(bios []byte) error {
	vdp := "TMS99X8A"
	if bios[idByte]&is50Hz != 0 {
		vdp = "TMS9929A"
	}
	return errors.Join(
		os.Mkdir(e.path("machines"), 0o700),
		os.WriteFile(e.path("machines/bios.rom"), bios, 0o600),
		os.WriteFile(e.path("machines/case.xml"), fmt.Appendf(nil, machineFormat, vdp), 0o600),
		os.WriteFile(e.path("settings.xml"), settings, 0o600),
		os.WriteFile(e.path("driver.tcl"), driver, 0o600),
	)
}

func (e *Emulator) launch() error {
	jobsOut, jobsIn, err := os.Pipe()
	if err != nil {
		return err
	}
	defer jobsOut.Close()
	resultsOut, resultsIn, err := os.Pipe()
	if err != nil {
		return errors.Join(err, jobsIn.Close())
	}
	defer resultsIn.Close()
	e.jobs, e.results = jobsIn, resultsOut

	p := exec.Command("openmsx", "-setting", e.path("settings.xml"), "-machine", "case", "-script", e.path("driver.tcl"))
	p.Env = append(os.Environ(), "SDL_VIDEODRIVER=dummy", "SDL_AUDIODRIVER=dummy",
		"OPENMSX_HOME="+e.folder, "OPENMSX_USER_DATA="+e.folder, "PRINTER_LOG="+e.path("printer"))
	if e.options.Pixels {
		p.Env = append(p.Env, "SCREENSHOT="+e.path("screen.png"))
	}
	p.Stdout, p.Stderr, p.ExtraFiles = &e.log, &e.log, []*os.File{jobsOut, resultsIn}
	if err := p.Start(); err != nil {
		return errors.Join(err, e.jobs.Close(), e.results.Close())
	}
	e.process = p
	return nil
}

// Close ends the process and removes its files.
func (e *Emulator) Close() error {
	e.kill()
	return errors.Join(e.jobs.Close(), e.results.Close(), os.RemoveAll(e.folder))
}

// kill ends the process. That it may have ended before, and that it reports being killed, are no failures.
func (e *Emulator) kill() {
	_ = e.process.Process.Kill()
	_ = e.process.Wait()
}

// Run runs a case for at most its Seconds. The machine and the font are the emulator's.
func (e *Emulator) Run(c record.Case) (*record.Record, error) {
	job, err := e.job(c)
	if err != nil {
		return nil, err
	}
	// The emulator is many times faster than the machine, even on a busy host.
	patience := time.Minute + time.Duration(c.Seconds/5)*time.Second
	var r result
	if err = e.results.SetReadDeadline(time.Now().Add(patience)); err == nil {
		if _, err = fmt.Fprintln(e.jobs, job); err == nil {
			err = json.NewDecoder(e.results).Decode(&r)
		}
	}
	if err != nil {
		e.kill()
		return nil, fmt.Errorf("openMSX gave no result: %w\n%s", err, e.log.Bytes())
	}
	return e.record(r)
}
