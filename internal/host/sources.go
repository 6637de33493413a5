package host

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"msxbasic/internal/cas"
	"msxbasic/internal/catalog"
	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
)

// A flag that lacks its file takes the next word, and a pattern such as *.bas gives a
// command one word more than was meant. Either way a file that somebody has written
// would become an output, so these functions know such a file when they see one.

// IsSourceName reports whether a path ends as only the files do that are read.
func IsSourceName(path string) bool {
	return slices.Contains([]string{".bas", ".asc", ".tok", ".cas", ".tsx", ".zip", ".keys", ".txtar"}, strings.ToLower(filepath.Ext(path)))
}

// openRegular opens a file, but not a pipe, whose contents would be used up.
func openRegular(path string) (_ *os.File, ok bool) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || outfile.IsStdout(path) || outfile.IsDescriptor(path) {
		return nil, false
	}
	file, err := os.Open(path)
	return file, err == nil
}

// HoldsSource reports whether a file is there that has a source's name, or begins as a program.
func HoldsSource(path string) bool {
	file, ok := openRegular(path)
	if !ok {
		return false
	}
	defer file.Close()
	head, _ := io.ReadAll(io.LimitReader(file, media.HeadSize))
	return len(head) > 0 && (IsSourceName(path) || catalog.BeginsProgram(head) && !catalog.IsBareDump(head))
}

// HoldsTape reports whether a file is a tape with something on it. Of audio it hears the first minute or so.
func HoldsTape(path string) bool {
	file, ok := openRegular(path)
	if !ok {
		return false
	}
	defer file.Close()
	in, _, err := catalog.Read(io.LimitReader(file, 8*Mebibyte), catalog.Reading{})
	if err != nil {
		return false
	}
	files, _ := in.Files()
	return slices.ContainsFunc(files, func(f *media.File) bool { return in.Form != media.WAV || f.Kind != cas.Headerless })
}

// SwallowedBy is the error for a flag that has taken an input for its output.
func SwallowedBy(flag, path string) error {
	return fmt.Errorf("%s would write over %s, which looks like an input: %s needs the name of a file to write after it", flag, path, flag)
}

// Commit names an output. If it may be replacing a file by a slip, that is kept under another name.
func (h *Host) Commit(path string, file outfile.File, mayBeSlip bool) error {
	if !mayBeSlip {
		return file.Commit()
	}
	kept, err := outfile.CommitKeeping(file)
	if err == nil && kept != "" {
		h.Warnf("%s was taken for the output, and is replaced; what it held is kept as %s", path, kept)
	}
	return err
}

// CheckPicturePath refuses a --png that is one of the inputs, or looks like another.
func CheckPicturePath(path string, inputs ...string) error {
	switch {
	case outfile.IsStdout(path) || path == "":
	case slices.ContainsFunc(inputs, func(input string) bool { return outfile.Same(path, input) }):
		return fmt.Errorf("--png would overwrite the input %s", path)
	case HoldsSource(path) || media.FormOf(path) == media.Binary && Exists(path):
		return SwallowedBy("--png", path)
	}
	return nil
}

// Exists reports whether anything is at a path, even a link that leads nowhere.
func Exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
