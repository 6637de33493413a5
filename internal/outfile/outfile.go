// Package outfile writes output files so that a failure never damages what was
// there: a file is written under a temporary name and renamed when it is whole and on the disk.
// Standard output, devices and pipes, which cannot be renamed, are written in place.
package outfile

import (
	"errors"
	"fmt"
	"hash/fnv"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
)

// Stdout is the name that stands for standard output.
const Stdout = "-"

// IsStdout reports whether an output of this name goes to standard output.
func IsStdout(path string) bool {
	return path == Stdout || path == "/dev/stdout" || path == "/dev/fd/1"
}

// IsDescriptor reports whether a path leads to an open descriptor, which is written in place.
func IsDescriptor(path string) bool {
	_, isDescriptor := resolve(path)
	return isDescriptor
}

// A File is an output being written, without a buffer. Its errors name it and
// their cause, and once a write has failed so does Commit. It is also an
// io.Seeker, unless it is standard output, a device or a pipe.
type File interface {
	io.Writer
	// Err returns the first failure so far.
	Err() error
	// Commit ends the output and gives it its name.
	Commit() error
	// Discard drops the output, unless it has been committed.
	Discard()
}

// A Set creates outputs and knows the unfinished ones. Apart from standard output, it is safe for concurrent use.
type Set struct {
	// Sole says that nobody else writes these outputs. Each then has a fixed temporary
	// name, so that writing it again clears away what a killed process left.
	Sole bool

	stdout  *stream
	mu      sync.Mutex
	pending map[*draft]struct{}
}

// NewSet returns a Set in which the name "-" writes to stdout.
func NewSet(stdout io.Writer) *Set {
	return &Set{stdout: &stream{name: "standard output", w: stdout}, pending: map[*draft]struct{}{}}
}

// Create opens an output, and fails now if it could not be written later.
func (s *Set) Create(path string) (File, error) {
	if IsStdout(path) {
		return s.Stdout(), nil
	}
	file, err := s.open(path)
	if err != nil {
		return nil, failure(path, err)
	}
	return file, nil
}

// Stdout returns standard output as a File, which needs no Commit.
func (s *Set) Stdout() File { return s.stdout }

// Write creates an output, fills it through a function and commits it.
func (s *Set) Write(path string, fill func(io.Writer) error) error {
	file, err := s.Create(path)
	if err != nil {
		return err
	}
	defer file.Discard()
	if err := fill(file); err != nil {
		return err
	}
	return file.Commit()
}

// WriteFile is Write for an output that is already in memory.
func (s *Set) WriteFile(path string, data []byte) error {
	return s.Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Abandon removes every unfinished file, for a process that is about to end.
func (s *Set) Abandon() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for d := range s.pending {
		d.remove()
	}
	clear(s.pending)
}

func (s *Set) open(path string) (File, error) {
	if path == "" {
		return nil, errors.New("the name is empty")
	}
	target, isDescriptor := resolve(path)
	old, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) && !isDescriptor {
		return s.draft(path, target, nil)
	}
	if err != nil {
		return nil, err
	}
	// A rename would succeed on a write-protected file, so opening it is the check.
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return nil, err
	}
	if isDescriptor || !old.Mode().IsRegular() {
		return &stream{name: path, w: file, closer: file}, nil
	}
	if err := file.Close(); err != nil {
		return nil, err
	}
	return s.draft(path, target, old)
}

// draft opens a temporary file beside target, with the permissions of the file that it will replace.
func (s *Set) draft(name, target string, old fs.FileInfo) (File, error) {
	file, err := os.OpenFile(s.freeName(target), os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, err
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	d := &draft{stream: stream{name: name, w: file, closer: file}, file: file, target: target, set: s}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.pending[d] = struct{}{}
	return d, nil
}

// freeName returns a temporary name in target's folder.
func (s *Set) freeName(target string) string {
	dir, base := filepath.Split(target)
	name := func(id uint64) string { return fmt.Sprintf("%s.msxbasic-%016x.tmp", dir, id) }
	if !s.Sole {
		return name(rand.Uint64())
	}
	hash := fnv.New64a()
	hash.Write([]byte(base))
	_ = os.Remove(name(hash.Sum64())) // usually there is none
	return name(hash.Sum64())
}

// release takes a draft off the list, and reports whether it was still on it.
func (s *Set) release(d *draft) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	_, ok := s.pending[d]
	delete(s.pending, d)
	return ok
}

const maxLinks = 40

// resolve follows symbolic links, so that a link is written through and not
// replaced. It also tells whether path leads to an open descriptor, as /dev/stdout does.
func resolve(path string) (target string, isDescriptor bool) {
	for range maxLinks {
		if strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/") {
			return path, true
		}
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		if dir, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil && !filepath.IsAbs(next) {
			next = filepath.Join(dir, next)
		}
		path = next
	}
	return path, false
}

// failure words an error of the system with the output's name, in place of the temporary one.
func failure(name string, err error) error {
	if errors.Is(err, syscall.EPIPE) {
		return fmt.Errorf("cannot write %s: its reader has gone (%w)", name, syscall.EPIPE)
	}
	if cause, ok := errors.AsType[syscall.Errno](err); ok {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", name, err)
}
