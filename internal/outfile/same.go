package outfile

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// Same reports whether writing one path spoils what the other holds, or will hold, however they are spelled.
func Same(a, b string) bool {
	if IsStdout(a) || IsStdout(b) {
		return IsStdout(a) && IsStdout(b)
	}
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA == nil || errB == nil {
		return errA == nil && errB == nil && infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
	}
	a, b = Canonical(a), Canonical(b)
	return a == b || (runtime.GOOS == "darwin" || runtime.GOOS == "windows") && strings.EqualFold(a, b)
}

// Canonical returns the absolute path, without links, of a file that need not exist yet.
func Canonical(path string) string {
	target, _ := resolve(path)
	dir, base := filepath.Split(target)
	if resolved, err := filepath.EvalSymlinks(dir + "."); err == nil {
		dir = resolved
	}
	if here, err := os.Getwd(); err == nil && !filepath.IsAbs(dir) {
		here, _ = filepath.EvalSymlinks(here)
		dir = filepath.Join(here, dir)
	}
	return filepath.Join(dir, base)
}
