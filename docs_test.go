package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// TestDocs runs the examples of each page in order, in a folder that holds a copy of examples/.
//
// A block whose opening line ends in file=NAME is written to that file. In a
// console block, each line that begins with "$ " is a command for sh. The lines
// after it are what it must print, where "..." stands for anything; if there
// are none, it must succeed.
func TestDocs(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("the examples need sh")
	}
	pages, _ := filepath.Glob("docs/*.md")
	for _, page := range append(pages, "README.md") {
		t.Run(page, func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(page)
			check(t, err)
			dir := t.TempDir()
			check(t, os.CopyFS(filepath.Join(dir, "examples"), os.DirFS("examples")))
			for _, block := range fencedBlock.FindAllStringSubmatch(string(text), -1) {
				runBlock(t, dir, block[1], block[2])
			}
		})
	}
}

var (
	fencedBlock    = regexp.MustCompile("(?ms)^```([^\n]*)\n(.*?)^```$")
	commandLine    = regexp.MustCompile(`(?s)^((?:\\\n|[^\n])*)(.*)`)
	trailingSpaces = regexp.MustCompile(`(?m) +$`)
)

func runBlock(t *testing.T, dir, info, body string) {
	t.Helper()
	if _, name, ok := strings.Cut(info, "file="); ok {
		path := filepath.Join(dir, name)
		check(t, os.MkdirAll(filepath.Dir(path), 0o777))
		check(t, os.WriteFile(path, []byte(body), 0o666))
	}
	if info != "console" {
		return
	}
	for _, example := range strings.Split("\n"+body, "\n$ ")[1:] {
		parts := commandLine.FindStringSubmatch(example)
		command, want := parts[1], tidy(parts[2])
		shell := exec.CommandContext(t.Context(), "sh", "-c", command)
		shell.Dir = dir
		got, err := shell.CombinedOutput()
		pattern := "(?s)^" + strings.ReplaceAll(regexp.QuoteMeta(want), `\.\.\.`, ".*") + "$"
		if want == "" && err != nil || want != "" && !regexp.MustCompile(pattern).MatchString(tidy(string(got))) {
			t.Fatalf("$ %s\n%s\nerror: %v; want:\n%s", command, got, err, want)
		}
	}
}

func tidy(output string) string {
	return strings.Trim(trailingSpaces.ReplaceAllString(output, ""), "\n")
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
