package media

import (
	"bytes"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"msxbasic/internal/cas"
	"msxbasic/internal/lex"
)

// A role is what a host file's ending says about its place on a tape, where
// its content cannot say it.
type role string

const (
	savedListing role = ".ascii.bas" // a listing that goes on tape as SAVE writes it
	dataFile     role = ".data"      // the bytes of a data file
)

// An Extract is a file of a tape as a host file.
type Extract struct {
	// Path is NN-NAME.EXT: unique, safe on any host, and sorted as on the tape.
	Path string
	Data []byte
}

// Extract returns each whole file in a form from which Blocks makes it again,
// and the files that are not whole.
func (in *Input) Extract() (whole []Extract, damaged []*File, err error) {
	files, err := in.Files()
	if err != nil {
		return nil, nil, err
	}
	for _, f := range files {
		if f.Damage == nil {
			in.warnIfOpenEnded(f)
			ending, data, err := in.hostForm(f)
			if f.Damage = err; err == nil {
				whole = append(whole, Extract{f.stem(len(files)) + ending, data})
				continue
			}
		}
		damaged = append(damaged, f)
	}
	return whole, damaged, nil
}

// stem returns NN-NAME for one of a tape's files.
func (f *File) stem(files int) string {
	name := escape(f.Name.Text())
	switch f.Kind {
	case cas.Headerless:
		name = "block"
	case cas.Records:
		name = "records"
	}
	return fmt.Sprintf("%0*d-%s", max(2, len(strconv.Itoa(files))), f.Number, name)
}

// ConvertEach is Convert for every program of a tape, and for Binary every binary
// file too. The error has a line for each that is damaged, which stops no other.
func (in *Input) ConvertEach(to Form) (converted []Extract, err error) {
	if err := in.Format.Check(to); err != nil {
		return nil, err
	}
	files, err := in.Files()
	if err != nil {
		return nil, err
	}
	var failures []error
	for _, f := range files {
		var data []byte
		switch {
		case f.Damage != nil:
			err = fmt.Errorf("%v: %w", f, f.Damage)
		case to == Binary && f.Kind == cas.Binary:
			data, err = in.binaryOf(f), nil
		case f.IsProgram():
			data, err = in.convertFile(f, to)
		default:
			continue
		}
		if failures = append(failures, err); err == nil {
			converted = append(converted, Extract{f.stem(len(files)) + to.Ending(), data})
		}
	}
	if len(failures) == 0 {
		return nil, &absentError{"BASIC program", files}
	}
	return converted, errors.Join(failures...)
}

// convertFile converts a program of a tape, with its name in the warnings.
func (in *Input) convertFile(f *File, to Form) ([]byte, error) {
	program, err := in.programOf(f)
	if err != nil {
		return nil, err
	}
	before := len(in.Warnings)
	data := in.programAs(to, program)
	for i := before; i < len(in.Warnings); i++ {
		in.Warnings[i] = fmt.Sprintf("%v: %s", f, in.Warnings[i])
	}
	return data, nil
}

// hostForm returns the most readable form that loses nothing of a file.
func (in *Input) hostForm(f *File) (ending string, data []byte, err error) {
	switch {
	case f.Extra > 0:
		in.warnf("%v stays a CAS image, as it has %s after its end", f, Count(f.Extra, "byte"))
	case f.Kind == cas.Binary:
		return ".bin", binaryFile(f.Segment), nil
	case f.Kind == cas.Tokenized:
		in.doubtCountry(f.String()+": ", f.Program)
		losses := in.Losses(f.Program)
		if len(losses) == 0 && len(f.Program) > 0 {
			return ".bas", in.Text(f.Program), nil
		}
		for _, loss := range losses {
			in.warnf("%v stays tokenized: %s", f, loss)
		}
		return ".tok", in.tokensFile(f.Program), nil
	case f.Kind == cas.ASCII:
		text := unicodeLines(f.Data, in.Charset)
		if back, err := nativeLines(text, in.Charset); err == nil && in.isPlainListing(back) && bytes.Equal(back, f.Data) {
			return string(savedListing), text, nil
		}
		if in.isOpaque(f.Data) {
			return string(dataFile), f.Data, nil
		}
	case f.Kind == cas.Records:
		if again, err := in.Format.Save(f.Kind, f.Name, f.Data); err == nil && len(again) == len(f.Blocks) && in.isOpaque(f.Data) {
			return string(dataFile), f.Data, nil
		}
	}
	var image bytes.Buffer
	err = in.Format.Write(&image, f.Blocks, CAS, 0)
	return ".cas", image.Bytes(), err
}

// escape spells every byte of a name that some host or shell minds as %XX.
func escape(name []byte) string {
	var safe []byte
	for _, c := range name {
		if letter := c | 0x20; letter >= 'a' && letter <= 'z' || c >= '0' && c <= '9' || c == '-' || c == '_' {
			safe = append(safe, c)
		} else {
			safe = fmt.Appendf(safe, "%%%02X", c)
		}
	}
	return string(safe)
}

// parsePath returns the name and the role on tape of a host file. The name is
// the file's own, less its ending and whatever Extract adds to a name. It is exact if it came from a tape.
func parsePath(path string, charset *lex.Charset) (name []byte, exact bool, _ role) {
	base := filepath.Base(path)
	ending := role(filepath.Ext(base))
	if strings.HasSuffix(base, string(savedListing)) {
		ending = savedListing
	}
	stem := strings.TrimSuffix(base, string(ending))
	if number, escaped, ok := strings.Cut(stem, "-"); ok && len(number) >= 2 && strings.Trim(number, "0123456789") == "" {
		if name, err := url.PathUnescape(escaped); err == nil && escape([]byte(name)) == escaped {
			return []byte(name), true, ending
		}
	}
	for _, r := range stem {
		encoded, err := charset.Encode(string(r))
		if err != nil || slices.ContainsFunc(encoded, func(c byte) bool { return c < ' ' }) {
			encoded = []byte{'_'}
		}
		name = append(name, encoded...)
	}
	return name, false, ending
}
