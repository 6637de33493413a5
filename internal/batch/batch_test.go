package batch

import (
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func stems(files iter.Seq[File]) string {
	var all []string
	for file := range files {
		all = append(all, filepath.ToSlash(file.Stem))
	}
	return strings.Join(all, " ")
}

func TestFind(t *testing.T) {
	top := t.TempDir()
	for _, name := range strings.Fields("in/a/b.bas in/a/b.cas in/C.BAS in/notes.txt in/.git/d.bas in/out/e.bas more/f.cas") {
		path := filepath.Join(top, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, nil, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	t.Chdir(filepath.Join(top, "in"))
	for paths, want := range map[string]string{
		".":             "C a/b a/b.cas",
		"a":             "b b.cas",
		"a/b.bas":       "a/b",
		"a/b.cas . a .": "a/b.cas C a/b",
		"notes.txt out": "notes.txt out/e",
		"a ../more":     "in/a/b in/a/b.cas more/f",
		"../more/f.cas": "f",
	} {
		finder, err := Find(strings.Fields(paths), []string{".bas", ".cas"}, "out")
		if err != nil {
			t.Fatal(err)
		}
		if got := stems(finder.Files()); got != want {
			t.Errorf("%s: got %q, want %q", paths, got, want)
		}
	}
}

func numbered(n int) iter.Seq[File] {
	files := make([]File, n)
	for i := range files {
		files[i].Stem = strconv.Itoa(i)
	}
	return slices.Values(files)
}

func TestShard(t *testing.T) {
	for text, want := range map[string]string{"0/3": "0 3", "2/3": "2", "0/1": "0 1 2 3 4", "3/3": "", "-1/3": "", "1": "", "0/0": ""} {
		var shard Shard
		if err := shard.UnmarshalText([]byte(text)); err != nil {
			if want != "" {
				t.Error(err)
			}
		} else if got := stems(shard.Of(numbered(5))); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestMapKeepsTheOrder(t *testing.T) {
	overtaken := make(chan struct{})
	got := stems(Map(numbered(1000), 3, func(file File) File {
		switch file.Stem {
		case "0":
			<-overtaken
		case "50":
			close(overtaken)
		}
		return file
	}))
	if got != stems(numbered(1000)) {
		t.Errorf("got %s", got)
	}
}

func TestMapStopsWithItsCaller(t *testing.T) {
	done := 0
	for range Map(numbered(10*lookahead), 1, func(File) int { done++; return done }) {
		break
	}
	if done > 2*lookahead {
		t.Errorf("%d files were worked on", done)
	}
}
