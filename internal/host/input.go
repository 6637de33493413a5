package host

import (
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"
)

// StdinName is the name that stands for standard input.
const StdinName = "-"

// Mebibyte is the unit of the limits on files.
const Mebibyte = 1 << 20

// InputName is what messages call an input.
func InputName(path string) string {
	if path == StdinName {
		return "standard input"
	}
	return path
}

// open opens a file, or standard input for "-".
func (h *Host) open(path string) (io.ReadCloser, error) {
	if path == StdinName {
		return io.NopCloser(h.Stdin), nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, ReadFailure(path, err)
	}
	return file, nil
}

// ReadFile reads an input whole, and refuses one of more than limit bytes.
func (h *Host) ReadFile(path string, limit int) ([]byte, error) {
	file, err := h.open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return readAll(path, file, limit)
}

// readAll is readFile for an input that is already open.
func readAll(path string, r io.Reader, limit int) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, int64(limit)+1))
	if err != nil {
		return nil, ReadFailure(path, err)
	}
	if len(data) > limit {
		return nil, fmt.Errorf("%s: larger than the limit of %d MiB", InputName(path), limit/Mebibyte)
	}
	return data, nil
}

// ReadFailure words an error of the system with the input's name.
func ReadFailure(path string, err error) error {
	if cause, ok := errors.AsType[syscall.Errno](err); ok {
		err = cause
	}
	return fmt.Errorf("cannot read %s: %w", InputName(path), err)
}
