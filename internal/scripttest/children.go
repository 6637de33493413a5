package scripttest

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// Interrupt fails the scripts that are running, and passes a signal on to the programs that they have started,
// until the runner is closed. Testscript keeps those to itself, so they are found as the descendants of this process.
func (r *Runner) Interrupt(signal os.Signal) {
	const interval, patience = 50 * time.Millisecond, 2 * time.Second
	r.interrupted.Store(true)
	told := map[int]time.Time{}
	for ; !r.closed.Load(); time.Sleep(interval) {
		for _, pid := range descendants(os.Getpid(), parents()) {
			switch since, ok := told[pid]; {
			case !ok:
				told[pid] = time.Now()
				send(signal, pid)
			case time.Since(since) > patience:
				send(os.Kill, pid)
			}
		}
	}
}

func send(signal os.Signal, pid int) {
	if process, err := os.FindProcess(pid); err == nil {
		_ = process.Signal(signal) // it may have ended meanwhile
		_ = process.Release()
	}
}

func descendants(ancestor int, parents map[int]int) (found []int) {
	for pid, parent := range parents {
		if parent == ancestor && pid != ancestor {
			found = append(append(found, pid), descendants(pid, parents)...)
		}
	}
	return found
}

// parents returns the parent of each process. On Windows it returns none, but there Ctrl-C reaches them all.
func parents() map[int]int {
	table := map[int]int{}
	note := func(child, parent string) {
		pid, errChild := strconv.Atoi(child)
		if ppid, errParent := strconv.Atoi(parent); errChild == nil && errParent == nil {
			table[pid] = ppid
		}
	}
	files, _ := filepath.Glob("/proc/[0-9]*/stat")
	for _, file := range files {
		stat, _ := os.ReadFile(file) // PID (NAME) STATE PARENT ...
		if fields := strings.Fields(string(stat[bytes.LastIndexByte(stat, ')')+1:])); len(fields) > 1 {
			note(filepath.Base(filepath.Dir(file)), fields[1])
		}
	}
	if len(files) > 0 {
		return table
	}
	listing, _ := exec.Command("ps", "-A", "-o", "pid=", "-o", "ppid=").Output()
	for line := range strings.Lines(string(listing)) {
		if fields := strings.Fields(line); len(fields) == 2 {
			note(fields[0], fields[1])
		}
	}
	return table
}
