package media

import (
	"bytes"
	"fmt"
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
	"msxbasic/internal/textfile"
)

// formats lists the machines that a file may be for, in the order in which they are tried.
func (o Options) formats() []*Format { return append([]*Format{o.Format}, o.Others...) }

// withFormat returns the options for another machine, or the same.
func (o Options) withFormat(format *Format) Options {
	o.Others = slices.DeleteFunc(o.formats(), func(f *Format) bool { return f == format })
	o.Format, o.Dialect = format, format.Dialect
	return o
}

// takeTapeOf makes the input that of a machine whose tape it is, unless another has been chosen.
func (in *Input) takeTapeOf(format *Format) error {
	if in.Chosen && format != in.Format {
		return fmt.Errorf("a tape of the %s, not of the %s: give --machine %s", format.Dialect.Machine, in.Machine, format.Model)
	}
	in.Options = in.withFormat(format)
	return nil
}

// findTape returns the machine of the tape image that begins first in data, and its form. It is nil if data is no tape.
func (o Options) findTape(data []byte) (owner *Format, form Form) {
	first := len(data)
	for _, format := range o.formats() {
		if found, start := format.Find(data); start >= 0 && start < first {
			owner, form, first = format, found, start
		}
	}
	if owner != nil && first > 0 && o.encloses(data, first) {
		return nil, ""
	}
	return owner, form
}

// take makes the input a file that is no tape, and tells its form.
func (in *Input) take(data []byte) {
	if at := slices.IndexFunc(in.Others, func(f *Format) bool { return f.savedTokens(data) }); at >= 0 && !in.Chosen {
		in.Options = in.withFormat(in.Others[at])
	}
	switch in.file, in.data = data, data; {
	case in.BeginsImage(data):
		in.Form, in.data = Tokens, append([]byte{lex.DiskMark}, data...)
	case in.IsTokenized(data):
		in.Form = Tokens
	case in.isBinary(data):
		in.Form = Binary
	default:
		in.Form = Text
	}
}

// savedTokens reports whether data is a tokenized file with the very links that the machine gives it.
func (f *Format) savedTokens(data []byte) bool {
	if len(data) == 0 || data[0] != lex.DiskMark || !f.Dialect.BeginsImage(data[1:]) {
		return false
	}
	program, err := f.Dialect.ParseImage(data[1:])
	return err == nil && bytes.HasPrefix(data[1:], program.Image(f.Dialect.TextStart))
}

// NamesMachine reports whether the form of the input says which machine it is for.
func (in *Input) NamesMachine() bool { return in.Form.IsTape() || in.Format.savedTokens(in.file) }

// Adopt reads a file that is no tape again, as a machine's.
func (in *Input) Adopt(format *Format) {
	in.Options, in.Chosen = in.withFormat(format), true
	in.take(in.file)
}

// encloses reports whether data is a whole disk file that reaches past an offset.
// The start of a block there is only data, as it is in a program that copies tapes.
func (o Options) encloses(data []byte, offset int) bool {
	if o.BeginsImage(data) {
		return o.encloses(append([]byte{lex.DiskMark}, data...), offset)
	}
	switch data[0] {
	case lex.DiskMark:
		program, err := o.ParseImage(data[1:])
		return err == nil && program.Size() > offset
	case cas.BinaryMark:
		_, rest, err := cas.ParseSegment(data[1:])
		return err == nil && len(data)-len(rest) > offset
	}
	return false
}

// isBinary reports whether data is a BSAVE file, whole or not. Big-endian UTF-16
// begins as one would whose first address ends in FF.
func (o Options) isBinary(data []byte) bool {
	if len(data) == 0 || data[0] != cas.BinaryMark || !o.Format.Has(Binary) {
		return false
	}
	if !bytes.HasPrefix(data[1:], []byte{0xFF}) {
		return true
	}
	segment, _, err := cas.ParseSegment(data[1:])
	if err != nil || segment.End < segment.Start {
		return false
	}
	_, _, err = o.ReadListing(data, textfile.Auto)
	return err != nil
}

// isOpaque reports whether Read would leave data as it is, and take it for no tape.
func (o Options) isOpaque(data []byte) bool {
	return !cas.IsWAV(data) && o.refuseForeign(data) == nil && !o.BeginsImage(data) &&
		!slices.ContainsFunc(o.formats(), func(f *Format) bool {
			_, start := f.Find(data)
			return start >= 0
		})
}
