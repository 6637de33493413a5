//go:build unix

package main

import (
	"encoding/binary"
	"errors"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// signalled runs msxbasic in a folder until a file there has something in it, and holds that a signal then kills it.
func signalled(t *testing.T, dir, awaited string, signal syscall.Signal, args ...string) {
	t.Helper()
	command := exec.CommandContext(t.Context(), "msxbasic", args...)
	command.Dir = dir
	check(t, command.Start())
	for hasContents := false; !hasContents; time.Sleep(10 * time.Millisecond) {
		files, _ := filepath.Glob(filepath.Join(dir, awaited))
		for _, file := range files {
			info, err := os.Stat(file)
			hasContents = hasContents || err == nil && info.Size() > 0
		}
		check(t, command.Process.Signal(syscall.Signal(0)))
	}
	check(t, command.Process.Signal(signal))
	exit, _ := errors.AsType[*exec.ExitError](command.Wait())
	if exit == nil || exit.Sys().(syscall.WaitStatus).Signal() != signal {
		t.Errorf("after %v it ends with %v", signal, exit)
	}
	if left, _ := filepath.Glob(filepath.Join(dir, ".*.tmp")); left != nil {
		t.Errorf("after %v it leaves %v", signal, left)
	}
}

func TestSignalKillsAfterTheOutputs(t *testing.T) {
	t.Parallel()
	for _, sent := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		if signal.Ignored(sent) {
			continue // as under nohup, or in the background of a script
		}
		dir := t.TempDir()
		signalled(t, dir, ".*.tmp", sent, "run", "-e", "1 I=I+1:LPRINT I:GOTO 1", "--time", "9999h", "--printer", "p.txt", "--png", "o.png")
		if _, err := os.Stat(filepath.Join(dir, "o.png")); err != nil {
			t.Errorf("after %v: %v", sent, err)
		}
	}
}

func TestSignalCutsASoundShort(t *testing.T) {
	t.Parallel()
	const hours = 13
	dir := t.TempDir()
	signalled(t, dir, ".*.tmp", syscall.SIGTERM, "run", "-e", "1 SOUND 0,1:SOUND 8,15", "-e", "2 GOTO 2", "--time", strconv.Itoa(hours)+"h", "--wav", "o.wav")
	sound, err := os.ReadFile(filepath.Join(dir, "o.wav"))
	check(t, err)
	if size := int(binary.LittleEndian.Uint32(sound[40:])); size != len(sound)-44 || size >= hours*3600*44100*2 {
		t.Errorf("the header gives %d bytes, and the file has %d", size, len(sound))
	}
}

func TestSignalReachesTheChildrenOfTest(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	script := "exec sh -c 'echo $$ > $HERE/pid; exec msxbasic run -e \"1 I=I+1:GOTO 1\" --time 99999h'\n"
	check(t, os.WriteFile(filepath.Join(dir, "t.txtar"), []byte(script), 0o666))
	signalled(t, dir, "pid", syscall.SIGTERM, "test", "t.txtar")
	text, err := os.ReadFile(filepath.Join(dir, "pid"))
	check(t, err)
	if pid, err := strconv.Atoi(strings.TrimSpace(string(text))); err != nil || syscall.Kill(pid, syscall.SIGKILL) == nil {
		t.Errorf("the child %s was still running (%v)", text, err)
	}
}
