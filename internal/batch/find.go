// Package batch finds the files under some paths, and works through them in
// parallel, in memory that does not grow with their number.
package batch

import (
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A File is one piece of work.
type File struct {
	Path string // as it was reached from the paths given
	// Stem is a relative path that no other File has: the file's place among the
	// others, without its extension unless that is needed to tell it apart.
	Stem string
	Err  error // set for a folder or a link that cannot be read
}

// A Finder lists files in an order that depends only on their names.
type Finder struct {
	roots      []root
	base       string // the folder that stems start from
	extensions []string
	avoid      string
}

type root struct {
	path, absolute string
	isDir          bool
}

// Find checks that the paths exist, and returns a Finder of the files that they
// name, and of those inside them that have one of the extensions, given in lower
// case and with the dot. It passes over hidden files and folders, and the folder avoid.
func Find(paths, extensions []string, avoid string) (*Finder, error) {
	f := &Finder{extensions: extensions}
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			return nil, unreadable(path, err)
		}
		absolute, err := filepath.Abs(path)
		if err != nil {
			return nil, err
		}
		f.roots = append(f.roots, root{filepath.Clean(path), absolute, info.IsDir()})
	}
	here, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	if avoid != "" {
		f.avoid, err = filepath.Abs(avoid)
	}
	f.base = commonBase(f.roots, here)
	return f, err
}

// commonBase is the only folder given; otherwise here, if everything is inside it;
// otherwise the deepest folder that holds everything.
func commonBase(roots []root, here string) string {
	holdsAll := func(dir string) bool {
		return !slices.ContainsFunc(roots, func(r root) bool { return !inside(r.absolute, dir) })
	}
	if len(roots) == 1 && roots[0].isDir {
		return roots[0].absolute
	}
	if holdsAll(here) {
		return here
	}
	dir := filepath.Dir(roots[0].absolute)
	for !holdsAll(dir) && dir != filepath.Dir(dir) {
		dir = filepath.Dir(dir)
	}
	return dir
}

func inside(path, dir string) bool {
	relative, err := filepath.Rel(dir, path)
	return err == nil && filepath.IsLocal(relative)
}

// Files lists each file once, however many of the paths lead to it.
func (f *Finder) Files() iter.Seq[File] {
	return func(yield func(File) bool) {
		w := walk{Finder: f, yield: yield, taken: map[string]bool{}}
		for _, r := range f.roots {
			w.taken[r.absolute] = false
		}
		for _, r := range f.roots {
			if !w.visit(r) {
				return
			}
		}
	}
}

// A walk is one pass over a Finder's files. Its methods report whether to go on.
type walk struct {
	*Finder
	yield func(File) bool
	taken map[string]bool // for each root, whether it has been visited
}

func (w *walk) visit(r root) bool {
	if taken, isRoot := w.taken[r.absolute]; taken {
		return true
	} else if isRoot {
		w.taken[r.absolute] = true
	}
	if !r.isDir {
		return w.yield(File{Path: r.path, Stem: w.stem(r.absolute)})
	}
	entries, err := os.ReadDir(r.path)
	if err != nil {
		return w.yield(File{Path: r.path, Err: unreadable(r.path, err)})
	}
	for _, entry := range entries {
		if !w.visitEntry(r, entry) {
			return false
		}
	}
	return true
}

func (w *walk) visitEntry(dir root, entry fs.DirEntry) bool {
	name := entry.Name()
	r := root{filepath.Join(dir.path, name), filepath.Join(dir.absolute, name), entry.IsDir()}
	switch {
	case strings.HasPrefix(name, ".") || r.absolute == w.avoid:
		return true
	case entry.IsDir():
		return w.visit(r)
	case !slices.Contains(w.extensions, strings.ToLower(filepath.Ext(name))):
		return true
	}
	info, err := os.Stat(r.path) // follows a link
	if err != nil {
		return w.yield(File{Path: r.path, Err: unreadable(r.path, err)})
	}
	return !info.Mode().IsRegular() || w.visit(r)
}

// stem drops the extension of a file, unless it has a sibling with a better claim to
// the bare name: one whose extension comes earlier in the list, or is in lower case.
func (w *walk) stem(absolute string) string {
	relative, err := filepath.Rel(w.base, absolute)
	if err != nil { // on another drive
		relative = strings.Replace(absolute, ":", "", 1)
	}
	own := filepath.Ext(absolute)
	for _, extension := range w.extensions {
		for _, spelling := range []string{extension, strings.ToUpper(extension)} {
			if spelling == own {
				return strings.TrimSuffix(relative, own)
			}
			if isAnother(strings.TrimSuffix(absolute, own)+spelling, absolute) {
				return relative
			}
		}
	}
	return relative
}

// isAnother reports whether a file exists, and is not path itself on a file system that ignores case.
func isAnother(sibling, path string) bool {
	a, err := os.Lstat(sibling)
	if err != nil {
		return false
	}
	b, err := os.Lstat(path)
	return err != nil || !os.SameFile(a, b)
}

func unreadable(path string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("cannot read %s: %w", path, err)
}
