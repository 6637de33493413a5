package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"msxbasic/internal/batch"
	"msxbasic/internal/host"
	"msxbasic/internal/job"
	"msxbasic/internal/media"
)

// shelfFlags are the flags of the commands that look into folders of programs and tapes.
type shelfFlags struct {
	Extensions extensions `name:"ext" default:"bas,asc,tok,cas,tsx,wav,zip,gz" placeholder:"E" help:"What the names of files in folders end in; ${default} by default."`
}

// tapeExtensions are the endings of the files in a folder that may be tapes.
func tapeExtensions() extensions { return extensions{"cas", "tsx", "wav", "zip", "gz"} }

// extensions are the endings of files, with or without their dots.
type extensions []string

func (e extensions) dotted() []string {
	dotted := make([]string, len(e))
	for i, extension := range e {
		dotted[i] = "." + strings.ToLower(strings.TrimPrefix(extension, "."))
	}
	return dotted
}

// noneIn is the error for some paths in which no file has one of the endings.
func (e extensions) noneIn(paths ...string) error {
	return fmt.Errorf("no program in %s: looked for names that end in %s", strings.Join(paths, ", "), strings.Join(e.dotted(), " "))
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir() && path != host.StdinName
}

// isShelf reports whether some paths stand for more than one file, or may.
func isShelf(paths []string) bool { return len(paths) > 1 || isFolder(paths[0]) }

// visitAll does some work for each file that is named, and for those in each folder. A file that fails stops
// no other, and the exit code is that of the worst. In a folder, a tape without BASIC is no failure.
func (h *shell) visitAll(paths []string, endings extensions, work func(path string) error) error {
	worst := job.ExitOK
	for _, path := range paths {
		files, folder := []batch.File{{Path: path}}, isFolder(path)
		if folder {
			files = filesIn(path, endings)
		}
		for _, file := range files {
			err := file.Err
			if err == nil {
				err = work(file.Path)
			}
			if folder && media.IsAbsent(err) {
				h.Warnf("%v", err)
				continue
			}
			if worst = max(worst, h.explain(err)); h.Outputs.Stdout().Err() != nil {
				return worst
			}
		}
	}
	return worst
}

// filesIn lists a folder. If it has nothing to work on, the list is of one failure.
func filesIn(folder string, endings extensions) []batch.File {
	finder, err := batch.Find([]string{folder}, endings.dotted(), "")
	if err != nil {
		return []batch.File{{Err: err}}
	}
	if files := slices.Collect(finder.Files()); len(files) > 0 {
		return files
	}
	return []batch.File{{Err: endings.noneIn(folder)}}
}

// A headings writes the name of each file above what is printed for it, as head does, if there are several.
type headings struct {
	*shell
	wanted, begun bool
}

func (s *headings) print(path string, text []byte) error {
	if !s.wanted {
		return s.Printf("%s", text)
	}
	gap := ""
	if s.begun {
		gap = "\n"
	}
	s.begun = true
	return s.Printf("%s==> %s <==\n%s", gap, s.ResultName(path), text)
}

func makeFolder(path string) error {
	if err := os.MkdirAll(path, 0o777); err != nil {
		return fmt.Errorf("cannot make the folder %s: %w", path, errors.Unwrap(err))
	}
	return nil
}
