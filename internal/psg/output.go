package psg

import "io"

// An output is a file or a pipe. It keeps its first error and writes nothing after it.
type output struct {
	w        io.Writer
	seekable bool // w is a file at its start, so a header can be mended later
	err      error
}

func newOutput(w io.Writer) output {
	o := output{w: w}
	if seeker, ok := w.(io.Seeker); ok {
		at, err := seeker.Seek(0, io.SeekCurrent)
		o.seekable = err == nil && at == 0
	}
	return o
}

func (o *output) fail(err error) {
	if o.err == nil {
		o.err = err
	}
}

func (o *output) put(p []byte) {
	if o.err == nil {
		_, o.err = o.w.Write(p)
	}
}

// Write implements io.Writer.
func (o *output) Write(p []byte) (int, error) {
	if o.put(p); o.err != nil {
		return 0, o.err
	}
	return len(p), nil
}

// Seek implements io.Seeker, for an output that is seekable.
func (o *output) Seek(offset int64, whence int) (int64, error) {
	return o.w.(io.Seeker).Seek(offset, whence)
}

// mendHeader writes over the start of a seekable output, and returns to its end.
func (o *output) mendHeader(header []byte) {
	_, err := o.Seek(0, io.SeekStart)
	o.fail(err)
	o.put(header)
	_, err = o.Seek(0, io.SeekEnd)
	o.fail(err)
}
