package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"
)

// stdinName is the name that stands for standard input.
const stdinName = "-"

const mebibyte = 1 << 20

// inputName is what messages call an input.
func inputName(path string) string {
	if path == stdinName {
		return "standard input"
	}
	return path
}

// open opens a file, or standard input for "-".
func (h *host) open(path string) (io.ReadCloser, error) {
	if path == stdinName {
		return io.NopCloser(h.stdin), nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, readFailure(path, err)
	}
	return file, nil
}

// readFile reads an input whole, and refuses one of more than limit bytes.
func (h *host) readFile(path string, limit int) ([]byte, error) {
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
		return nil, readFailure(path, err)
	}
	if len(data) > limit {
		return nil, fmt.Errorf("%s: larger than the limit of %d MiB", inputName(path), limit/mebibyte)
	}
	return data, nil
}

// readFailure words an error of the system with the input's name.
func readFailure(path string, err error) error {
	if cause, ok := errors.AsType[syscall.Errno](err); ok {
		err = cause
	}
	return fmt.Errorf("cannot read %s: %w", inputName(path), err)
}
