package scripttest

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"

	"msxbasic/internal/outfile"
)

// A home is where an expectation is kept.
type home uint8

const (
	madeByScript home = iota // so it is not kept at all
	inArchive
	besideArchive // or anywhere else outside the script's own folder
)

// An expectation is the second file of a comparison.
type expectation struct {
	home    home
	path    string
	name    string // in the archive
	missing bool
}

// locate finds an expectation: among the script's files, or else beside the archive. One that is
// in neither place is to go into the archive if it is text.
func (s *script) locate(ts *testscript.TestScript, name string, isText bool) expectation {
	e := expectation{path: ts.MkAbs(name)}
	relative, err := filepath.Rel(ts.Getenv("WORK"), e.path)
	inWork := err == nil && filepath.IsLocal(relative)
	for _, f := range s.archive.Files {
		if stored := os.Expand(f.Name, ts.Getenv); filepath.Clean(stored) == relative || stored == e.path {
			e.home, e.name = inArchive, f.Name
		}
	}
	beside := filepath.Join(filepath.Dir(s.path), name)
	switch {
	case e.home == inArchive || inWork && exists(e.path):
	case !inWork && (filepath.IsAbs(name) || exists(e.path)):
		e.home = besideArchive
	case filepath.IsAbs(name) || isText && inWork && !exists(beside):
		e.home, e.name = inArchive, filepath.ToSlash(relative)
	default:
		e.home, e.path = besideArchive, beside
	}
	e.missing = !exists(e.path)
	return e
}

// checkOperands fails a comparison that could never fail, or has nothing to go by.
func (s *script) checkOperands(ts *testscript.TestScript, args []string, want expectation, negated bool) {
	switch {
	case args[0] == args[1] || !isStream(args[0]) && outfile.Same(ts.MkAbs(args[0]), want.path):
		ts.Fatalf("%s and %s are one file, which cannot differ from itself: give the output another name than the expectation", args[0], args[1])
	case want.missing && (negated || !s.Update):
		ts.Fatalf("%s is neither in the archive nor beside it; --update writes it", args[1])
	}
}

func isStream(name string) bool { return name == "stdout" || name == "stderr" || name == "ttyout" }

// mayUpdate reports whether an expectation that is not met is to be rewritten, and logs why not.
func (s *script) mayUpdate(ts *testscript.TestScript, want expectation) bool {
	switch {
	case !s.Update || want.home == madeByScript:
	case s.settled[want.path]:
		ts.Logf("not updated, as an earlier line expects something else of the same file")
	case slices.ContainsFunc(s.inputs, func(input string) bool { return outfile.Same(input, want.path) }):
		ts.Logf("not updated, as the script has given that file to msxbasic")
	default:
		return true
	}
	return false
}

// update makes some output the expectation.
func (s *script) update(ts *testscript.TestScript, want expectation, got []byte) {
	if want.home == inArchive {
		s.storeInArchive(want, got)
	}
	ts.Check(os.MkdirAll(filepath.Dir(want.path), 0o777))
	ts.Check(s.Outputs.WriteFile(want.path, got))
	ts.Logf("%s updated", cmp.Or(want.name, want.path))
	s.settled[want.path], s.updated = true, true
}

// storeInArchive keeps a file quoted if the script unquotes it.
func (s *script) storeInArchive(want expectation, got []byte) {
	text := spell(got)
	if s.unquotes(want.name) {
		text = nil
		for line := range bytes.Lines(endLastLine(got)) {
			text = append(append(text, '>'), line...)
		}
	}
	s.archive.store(want.name, text)
}

func (s *script) unquotes(name string) bool {
	for line := range strings.Lines(string(s.archive.Comment)) {
		if words := strings.Fields(line); len(words) > 1 && words[0] == "unquote" && slices.Contains(words[1:], name) {
			return true
		}
	}
	return false
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
