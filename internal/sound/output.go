package sound

import "io"

// An Output is a file or a pipe. It keeps its first error and writes nothing after it.
type Output struct {
	w        io.Writer
	Seekable bool // w is a file at its start, so a header can be mended later
	Err      error
}

// NewOutput finds out which of the two w is.
func NewOutput(w io.Writer) Output {
	o := Output{w: w}
	if seeker, ok := w.(io.Seeker); ok {
		at, err := seeker.Seek(0, io.SeekCurrent)
		o.Seekable = err == nil && at == 0
	}
	return o
}

// Fail notes an error, if it is the first.
func (o *Output) Fail(err error) {
	if o.Err == nil {
		o.Err = err
	}
}

// Put writes, unless there has been an error.
func (o *Output) Put(p []byte) {
	if o.Err == nil {
		_, o.Err = o.w.Write(p)
	}
}

// Write implements io.Writer.
func (o *Output) Write(p []byte) (int, error) {
	if o.Put(p); o.Err != nil {
		return 0, o.Err
	}
	return len(p), nil
}

// Seek implements io.Seeker, for an output that is seekable.
func (o *Output) Seek(offset int64, whence int) (int64, error) {
	return o.w.(io.Seeker).Seek(offset, whence)
}

// MendHeader writes over the start of a seekable output, and returns to its end.
func (o *Output) MendHeader(header []byte) {
	_, err := o.Seek(0, io.SeekStart)
	o.Fail(err)
	o.Put(header)
	_, err = o.Seek(0, io.SeekEnd)
	o.Fail(err)
}
