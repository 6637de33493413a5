package scripttest

import (
	"image/png"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
)

// pictures is the command cmpimg, for one script.
type pictures struct {
	*Runner
	script  string
	updated bool
}

// compare is cmpimg GOT WANT. An archive can hold only text, so a WANT that the
// script has not made is looked for beside the script, and only there is it updated.
func (p *pictures) compare(ts *testscript.TestScript, negated bool, args []string) {
	if len(args) != 2 {
		ts.Fatalf("usage: cmpimg GOT WANT")
	}
	got, want := ts.MkAbs(args[0]), ts.MkAbs(args[1])
	if !exists(want) && !filepath.IsAbs(args[1]) {
		want = filepath.Join(filepath.Dir(p.script), args[1])
	}
	updatable := !negated && !strings.HasPrefix(want, ts.Getenv("WORK")+string(filepath.Separator))
	if !exists(want) && exists(got) && updatable {
		p.update(ts, got, want)
	}
	difference, err := p.Compare(got, want)
	ts.Check(err)
	marked := withoutExtension(p.script) + "." + withoutExtension(filepath.Base(got)) + ".diff.png"
	switch {
	case negated && difference.Count == 0:
		ts.Fatalf("%s and %s do not differ", args[0], args[1])
	case negated:
		return
	case difference.Count > 0 && updatable && p.Update:
		p.update(ts, got, want)
	case difference.Count > 0:
		if err := p.Outputs.Write(marked, func(w io.Writer) error { return png.Encode(w, difference.Marked()) }); err != nil {
			ts.Fatalf("%s and %s: %v; %v", args[0], args[1], difference, err)
		}
		ts.Fatalf("%s and %s: %v; see %s", args[0], args[1], difference, marked)
	}
	_ = os.Remove(marked) // left by an earlier failure, if it is there
}

// update makes got the expected picture.
func (p *pictures) update(ts *testscript.TestScript, got, want string) {
	if !p.Update {
		ts.Fatalf("%s does not exist; --update writes it", want)
	}
	ts.Check(os.MkdirAll(filepath.Dir(want), 0o777))
	ts.Check(copyFile(p.Outputs, want, got))
	ts.Logf("%s updated", want)
	p.updated = true
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func withoutExtension(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }
