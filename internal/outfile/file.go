package outfile

import (
	"errors"
	"io"
	"os"
	"syscall"
)

// A stream is an output that is written in place.
type stream struct {
	name   string
	w      io.Writer
	closer io.Closer // nil for standard output
	err    error     // the first failure
}

func (s *stream) Write(p []byte) (int, error) {
	if s.err != nil {
		return 0, s.err
	}
	n, err := s.w.Write(p)
	return n, s.note(err)
}

func (s *stream) Err() error { return s.err }

func (s *stream) Commit() error {
	if s.closer != nil {
		_ = s.note(s.closer.Close()) // kept in s.err
		s.closer = nil
	}
	return s.err
}

func (s *stream) Discard() {
	_ = s.Commit() // what has been written in place cannot be taken back
}

// note keeps the first failure, and returns it.
func (s *stream) note(err error) error {
	if s.err == nil && err != nil {
		s.err = failure(s.name, err)
	}
	return s.err
}

// A draft is a temporary file that will replace its target.
type draft struct {
	stream
	file   *os.File
	target string
	set    *Set
}

func (d *draft) Seek(offset int64, whence int) (int64, error) {
	at, err := d.file.Seek(offset, whence)
	return at, d.note(err)
}

func (d *draft) Commit() error {
	defer d.Discard()
	// Otherwise a power cut could leave the new name on an empty file. Some file systems cannot promise more.
	if d.err == nil {
		if err := d.file.Sync(); !errors.Is(err, errors.ErrUnsupported) && !errors.Is(err, syscall.EINVAL) {
			_ = d.note(err) // kept in d.err
		}
	}
	if err := d.stream.Commit(); err != nil {
		return err
	}
	if err := os.Rename(d.file.Name(), d.target); err != nil {
		return d.note(err)
	}
	d.set.release(d)
	return nil
}

func (d *draft) Discard() {
	if d.set.release(d) {
		d.remove()
	}
}

// remove deletes the temporary file. Nothing more can be done about a failure.
func (d *draft) remove() {
	_ = d.file.Close()
	_ = os.Remove(d.file.Name())
}
