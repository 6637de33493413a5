package media

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"time"

	"msxbasic/internal/cas"
)

const (
	zipMark  = "PK\x03\x04"
	gzipMark = "\x1f\x8b\x08"

	// maxUnpacked is the most that is unpacked from one file. Only audio may be that large: some three hours of it.
	maxUnpacked = 1024 * mebibyte
	maxMembers  = 1000
)

// An allowance is a reader that fails when too much has been unpacked through it.
type allowance struct {
	r    io.Reader
	used int64
}

func (a *allowance) Read(p []byte) (int, error) {
	n, err := a.r.Read(p)
	switch a.used += int64(n); {
	case a.used > maxUnpacked:
		return 0, fmt.Errorf("unpacks to more than the limit of %d MiB", maxUnpacked/mebibyte)
	case errors.Is(err, io.ErrUnexpectedEOF): // which readers of audio take for an end
		return n, errors.New("the packed data is cut off")
	}
	return n, err
}

func readGzip(r io.Reader, options Options) (*Input, error) {
	unpacked, err := gzip.NewReader(r)
	if err != nil {
		return nil, fmt.Errorf("a damaged gzip file: %w", err)
	}
	in, err := readPlain(&allowance{r: unpacked}, options)
	if err != nil {
		return nil, fmt.Errorf("unpacked: %w", err)
	}
	in.lossy = true
	return in, nil
}

// readZIP returns all the tapes in an archive as one, in the order of their names. If
// it has none, it returns its only program, or the one that is named.
func readZIP(file, buffered io.Reader, options Options) (*Input, error) {
	members, err := openZIP(file, buffered)
	if err != nil {
		return nil, err
	}
	var tapes, programs []*zip.File
	formats := options.formats()
	for _, member := range members {
		head, err := headOf(member)
		switch {
		case err != nil:
			return nil, fmt.Errorf("%s: %w", member.Name, err)
		case slices.ContainsFunc(formats, func(f *Format) bool { return f.beginsTape(head) }) || cas.IsWAV(head) || FormOf(member.Name) == CAS:
			tapes = append(tapes, member)
		case slices.ContainsFunc(formats, func(f *Format) bool { return f.BeginsProgram(head) }) ||
			len(members) == 1 || !slices.Contains([]Form{"", Binary}, FormOf(member.Name)) && !isNotes(member.Name):
			programs = append(programs, member)
		}
	}
	if len(tapes) > 0 {
		return joinTapes(tapes, options)
	}
	if named := slices.IndexFunc(programs, func(f *zip.File) bool { return isCalled(f.Name, options.Name) }); named >= 0 {
		programs = programs[named : named+1]
	}
	switch len(programs) {
	case 0:
		return nil, fmt.Errorf("a ZIP archive with no tape or program in it, only %s", namesOf(members))
	case 1:
		return new(allowance).readMember(programs[0], options)
	}
	return nil, fmt.Errorf("a ZIP archive of several programs; unpack it, or choose with --name from %s", namesOf(programs))
}

func isNotes(name string) bool { return strings.EqualFold(path.Ext(name), ".txt") }

func isCalled(member, name string) bool {
	base := path.Base(member)
	return slices.Contains([]string{member, base, strings.TrimSuffix(base, path.Ext(base))}, name) && name != ""
}

// openZIP lists the files of an archive. One that is no regular file has to be read whole.
func openZIP(file, buffered io.Reader) ([]*zip.File, error) {
	content, size := seekable(file)
	if content == nil {
		data, err := io.ReadAll(io.LimitReader(buffered, MaxTapeSize+1))
		if err != nil {
			return nil, err
		}
		if len(data) > MaxTapeSize {
			return nil, fmt.Errorf("larger than the limit of %d MiB for a ZIP archive from a pipe", MaxTapeSize/mebibyte)
		}
		content, size = bytes.NewReader(data), int64(len(data))
	}
	archive, err := zip.NewReader(content, size)
	switch {
	case err != nil && !errors.Is(err, zip.ErrInsecurePath): // its names are never used as paths
		return nil, fmt.Errorf("a ZIP archive that is cut off or damaged: %w", err)
	case len(archive.File) > maxMembers:
		return nil, fmt.Errorf("a ZIP archive of %d files; the limit is %d, so unpack it first", len(archive.File), maxMembers)
	}
	members := slices.DeleteFunc(archive.File, func(f *zip.File) bool {
		return f.Mode().IsDir() || strings.HasPrefix(path.Base(f.Name), ".") // such as the forks that macOS adds
	})
	slices.SortStableFunc(members, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	return members, nil
}

func seekable(r io.Reader) (content io.ReaderAt, size int64) {
	if file, ok := r.(interface {
		fs.File
		io.ReaderAt
	}); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return file, info.Size()
		}
	}
	return nil, 0
}

func openMember(member *zip.File) (io.ReadCloser, error) {
	const encrypted = 1
	if member.Flags&encrypted != 0 {
		return nil, errors.New("it needs a password; unpack it first")
	}
	r, err := member.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, fmt.Errorf("it is packed by method %d, and only Deflate is read; unpack it first", member.Method)
	}
	return r, err
}

func headOf(member *zip.File) ([]byte, error) {
	r, err := openMember(member)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return io.ReadAll(io.LimitReader(r, HeadSize))
}

func (a *allowance) readMember(member *zip.File, options Options) (*Input, error) {
	r, err := openMember(member)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", member.Name, err)
	}
	defer r.Close()
	a.r = r
	in, err := readPlain(a, options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", member.Name, err)
	}
	for i, warning := range in.Warnings {
		in.Warnings[i] = member.Name + ": " + warning
	}
	in.lossy = true
	return in, nil
}

func joinTapes(members []*zip.File, options Options) (*Input, error) {
	all, budget := &Input{Options: options, Form: CAS, lossy: true}, new(allowance)
	for _, member := range members {
		part, err := budget.readMember(member, options)
		if errors.Is(err, cas.ErrNoSignal) && len(members) > 1 {
			all.warnf("passed over %v", err)
			continue
		}
		if err != nil {
			return nil, err
		}
		if err := part.mustBeTape(); err != nil {
			return nil, fmt.Errorf("%s: %w", member.Name, err)
		}
		if len(all.recording.Tape) == 0 {
			all.Options = part.Options
		} else if part.Format != all.Format && len(part.recording.Tape) > 0 {
			return nil, fmt.Errorf("%s is a tape of the %s, and those before it are of the %s; unpack them first", member.Name, part.Machine, all.Machine)
		}
		if all.join(part); all.recording.Tape.Size() > MaxTapeSize || len(all.recording.Tape) > cas.MaxBlocks {
			return nil, fmt.Errorf("its tapes are together larger than the limit of %d MiB or %d blocks", MaxTapeSize/mebibyte, cas.MaxBlocks)
		}
	}
	if len(members) > 1 {
		all.warnf("it holds %d tapes, which are read as one: %s", len(members), namesOf(members))
	}
	return all, nil
}

// join adds another tape to the end of this one.
func (in *Input) join(next *Input) {
	r := &in.recording
	for _, dropout := range next.recording.Dropouts {
		dropout.Block += len(r.Tape)
		r.Dropouts = append(r.Dropouts, dropout)
	}
	if next.Form == WAV {
		in.Form, r.Starts = WAV, append(r.Starts, next.recording.Starts...)
	} else {
		r.Starts = append(r.Starts, make([]time.Duration, len(next.recording.Tape))...)
	}
	r.Tape, in.Warnings = append(r.Tape, next.recording.Tape...), append(in.Warnings, next.Warnings...)
}

func namesOf(members []*zip.File) string {
	names := make([]string, len(members))
	for i, member := range members {
		names[i] = member.Name
	}
	if len(names) == 0 {
		return "folders"
	}
	return someOf(names)
}
