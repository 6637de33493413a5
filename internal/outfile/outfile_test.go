package outfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func needLinux(t *testing.T) {
	t.Helper()
	if runtime.GOOS != "linux" {
		t.Skip("needs Linux's links and devices")
	}
}

// existing returns the path of a file that holds "old", alone in its folder.
func existing(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "out")
	must(t, os.WriteFile(path, []byte("old"), 0o600))
	return path
}

// holds checks what a file holds, and that no other is left beside it.
func holds(t *testing.T, path, want string) {
	t.Helper()
	got, err := os.ReadFile(path)
	must(t, err)
	entries, err := os.ReadDir(filepath.Dir(path))
	must(t, err)
	if string(got) != want || len(entries) != 1 {
		t.Errorf("got %q among %v, want %q alone", got, entries, want)
	}
}

func TestFailureKeepsTheOldFile(t *testing.T) {
	path := existing(t)
	err := NewSet(nil).Write(path, func(w io.Writer) error {
		_, err := io.WriteString(w, "half")
		return errors.Join(err, io.ErrUnexpectedEOF)
	})
	if !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("got %v, want the writer's error", err)
	}
	holds(t, path, "old")
}

func TestAbandonRemovesDrafts(t *testing.T) {
	path, set := existing(t), NewSet(nil)
	file, err := set.Create(path)
	must(t, err)
	set.Abandon()
	if file.Commit() == nil {
		t.Error("an abandoned file was committed")
	}
	holds(t, path, "old")
}

func TestLinkAndPermissionsSurvive(t *testing.T) {
	needLinux(t)
	path, link := existing(t), filepath.Join(t.TempDir(), "link")
	must(t, os.Symlink(path, link))
	must(t, NewSet(nil).WriteFile(link, []byte("new")))
	holds(t, path, "new")
	info, err := os.Stat(path)
	must(t, err)
	if info.Mode().Perm() != 0o600 {
		t.Errorf("the mode became %v", info.Mode())
	}
}

func TestSoleWriterClearsWhatAKillLeft(t *testing.T) {
	needLinux(t)
	path, killed, next := existing(t), NewSet(nil), NewSet(nil)
	killed.Sole, next.Sole = true, true
	_, err := killed.Create(path)
	must(t, err)
	must(t, next.WriteFile(path, []byte("new")))
	holds(t, path, "new")
}

func TestErrorsNameTheOutputAndTheCause(t *testing.T) {
	needLinux(t)
	r, w, err := os.Pipe()
	must(t, err)
	defer w.Close()
	must(t, r.Close())
	for path, want := range map[string]string{
		"/dev/full":   "cannot write /dev/full: no space left on device",
		"no/such/out": "cannot write no/such/out: no such file or directory",
		".":           "cannot write .: is a directory",
		"":            "the name is empty",
		Stdout:        "cannot write standard output: its reader has gone",
	} {
		if err := NewSet(w).WriteFile(path, []byte("x")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", path, err, want)
		}
	}
}
