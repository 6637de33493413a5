package scripttest

import (
	"image/png"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
)

// cmpimg is the command cmpimg GOT WANT. An archive is for text, so a WANT that it holds is not updated.
func (s *script) cmpimg(ts *testscript.TestScript, negated bool, args []string) {
	if len(args) != 2 {
		ts.Fatalf("usage: cmpimg GOT WANT")
	}
	got, want := ts.MkAbs(args[0]), s.locate(ts, args[1], false)
	if want.home == inArchive {
		want.home = madeByScript
	}
	_, err := s.Compare(got, got) // only a picture may become an expectation
	ts.Check(err)
	s.checkOperands(ts, args, want, negated)
	difference, err := s.Compare(got, want.path)
	marked := withoutExtension(s.path) + "." + withoutExtension(filepath.Base(got)) + ".diff.png"
	switch {
	case !negated && (want.missing || err == nil && difference.Count > 0) && s.mayUpdate(ts, want):
		s.update(ts, want, []byte(ts.ReadFile(got)))
	case err != nil:
		ts.Check(err)
	case negated && difference.Count == 0:
		ts.Fatalf("%s and %s do not differ", args[0], args[1])
	case negated:
		return
	case difference.Count > 0:
		if err := s.Outputs.Write(marked, func(w io.Writer) error { return png.Encode(w, difference.Marked()) }); err != nil {
			ts.Fatalf("%s and %s: %v; %v", args[0], args[1], difference, err)
		}
		ts.Fatalf("%s and %s: %v; see %s", args[0], args[1], difference, marked)
	}
	s.settled[want.path] = true
	_ = os.Remove(marked) // left by an earlier failure, if it is there
}

func withoutExtension(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }
