package outfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// CommitKeeping is Commit for an output that may replace a file by mistake. It first gives that file
// another name too, NAME.~1~ or the next that is free, and returns it. There is none if nothing is lost.
func CommitKeeping(file File) (kept string, err error) {
	if d, ok := file.(*draft); ok && d.err == nil {
		if kept, err = d.keepTarget(); err != nil {
			d.Discard()
			return "", fmt.Errorf("cannot keep a copy of %s before it is replaced: %w", d.name, err)
		}
	}
	return kept, file.Commit()
}

func (d *draft) keepTarget() (kept string, err error) {
	if old, err := os.Stat(d.target); err != nil || old.Size() == 0 || equalFiles(d.target, d.file.Name()) {
		return "", nil //nolint:nilerr // there is no file to keep
	}
	for n := 1; ; n++ {
		kept = fmt.Sprintf("%s.~%d~", d.target, n)
		switch _, err := os.Lstat(kept); {
		case errors.Is(err, fs.ErrNotExist) && os.Link(d.target, kept) == nil:
			return kept, nil
		case errors.Is(err, fs.ErrNotExist): // some file systems have no links
			return kept, d.set.Copy(kept, d.target)
		case err != nil || equalFiles(d.target, kept):
			return kept, err
		}
	}
}

// Copy writes an output with the contents of a file.
func (s *Set) Copy(to, from string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer source.Close()
	return s.Write(to, func(w io.Writer) error {
		_, err := io.Copy(w, source)
		return err
	})
}

// equalFiles reports whether two files can be read and have the same contents.
func equalFiles(a, b string) bool {
	var (
		files  [2]*os.File
		pieces [2][32 << 10]byte
	)
	for i, path := range [...]string{a, b} {
		file, err := os.Open(path)
		if err != nil {
			return false
		}
		defer file.Close()
		files[i] = file
	}
	for {
		m, errA := io.ReadFull(files[0], pieces[0][:])
		n, errB := io.ReadFull(files[1], pieces[1][:])
		if !bytes.Equal(pieces[0][:m], pieces[1][:n]) {
			return false
		}
		if errA != nil || errB != nil {
			return errors.Is(errA, errB)
		}
	}
}
