package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"msxbasic/internal/batch"
	"msxbasic/internal/host"
	"msxbasic/internal/job"
	"msxbasic/internal/media"
	"msxbasic/internal/outfile"
)

// A shelfRun is convert --out at work. Its workers share it.
type shelfRun struct {
	*shell
	cmd *convertCmd
	// owners has, for each file that is read or written, the input that it belongs to.
	owners sync.Map
}

// A conversion is what became of one input.
type conversion struct {
	written  int
	warnings []string
	err      error
}

// convertShelf converts each file by itself.
func (c *convertCmd) convertShelf(h *shell, paths []string) error {
	switch {
	case c.To == "auto":
		return errors.New("--out needs --to, with the form to write: text, ascii, tokens, binary, cas, tsx or wav")
	case c.Source.Name != "":
		return errors.New("--name is for one file, and --out converts them all")
	case slices.Contains(paths, host.StdinName):
		return errors.New("--out names each output after its input, so it cannot take standard input")
	}
	files, err := c.findFiles(paths)
	if err != nil {
		return err
	}
	if err := makeFolder(c.Out); err != nil {
		return err
	}
	s := &shelfRun{shell: h, cmd: c}
	for _, file := range files {
		s.owners.Store(outfile.Canonical(file.Path), file.Path)
	}
	return s.convertAll(files)
}

// findFiles lists all the inputs before any output is written, which might otherwise be taken for one.
func (c *convertCmd) findFiles(paths []string) (files []batch.File, err error) {
	var present []string
	for _, path := range paths {
		if _, err := os.Stat(path); err != nil {
			files = append(files, batch.File{Path: path, Err: host.ReadFailure(path, err)})
		} else {
			present = append(present, path)
		}
	}
	if len(present) == 0 {
		return nil, files[0].Err
	}
	finder, err := batch.Find(present, c.Shelf.Extensions.dotted(), c.Out)
	if err != nil {
		return nil, err
	}
	if files = slices.AppendSeq(files, finder.Files()); len(files) == 0 {
		return nil, c.Shelf.Extensions.noneIn(paths...)
	}
	return files, nil
}

func (s *shelfRun) convertAll(files []batch.File) error {
	var done, written, empty, failed int
	start := time.Now()
	s.Status.Show(host.ProgressBar(0, len(files)))
	for result := range batch.Map(slices.Values(files), s.cmd.Jobs.count(), s.convert) {
		for _, warning := range result.warnings {
			s.Warnf("%s", warning)
		}
		switch done, written = done+1, written+result.written; {
		case media.IsAbsent(result.err):
			s.Warnf("%v", result.err)
			empty++
		case result.err != nil:
			s.complain(result.err)
			failed++
		}
		s.Status.Show(host.ProgressBar(done, len(files)))
	}
	s.Sayf("%s; %s written, in %s",
		tally(done, "file", share{done - empty - failed, "converted"}, share{empty, "without BASIC"}, share{failed, "failed"}),
		tally(written, "file"), time.Since(start).Round(time.Millisecond))
	if failed > 0 {
		return job.ExitBadInput
	}
	return nil
}

func (s *shelfRun) convert(file batch.File) (result conversion) {
	if file.Err != nil {
		return conversion{err: file.Err}
	}
	in, err := s.ReadInput(file.Path, s.cmd.Source.options())
	if err != nil {
		return conversion{err: err}
	}
	outputs, err := s.outputsOf(in, file)
	failures := []error{in.Blame(err)}
	for _, out := range outputs {
		err := s.write(in, file.Path, filepath.Join(s.cmd.Out, out.path), out.fill)
		if failures = append(failures, err); err == nil {
			result.written++
		}
	}
	result.warnings, result.err = in.NamedWarnings(), errors.Join(failures...)
	return result
}

// A shelfOutput is a file to write, with its path inside the output folder.
type shelfOutput struct {
	path string
	fill filler
}

// outputsOf returns what an input gives: one file with its name or, for a tape of several programs, a folder of them.
func (s *shelfRun) outputsOf(in host.Input, file batch.File) (outputs []shelfOutput, err error) {
	to := s.cmd.To
	only := func(fill filler, err error) ([]shelfOutput, error) {
		if err != nil {
			return nil, err
		}
		return []shelfOutput{{file.Stem + to.Ending(), fill}}, nil
	}
	switch {
	case to.IsTape():
		tape, err := in.Blocks(file.Path, s.cmd.ASCII)
		if err != nil {
			return nil, err
		}
		return only(s.cmd.fillTape(in.Format, tape, to))
	case !in.Form.IsTape():
		data, err := in.Convert(to)
		return only(fillWith(data), err)
	}
	programs, err := in.ConvertEach(to)
	if len(programs) == 1 && err == nil {
		return only(fillWith(programs[0].Data), nil)
	}
	for _, program := range programs {
		outputs = append(outputs, shelfOutput{filepath.Join(file.Stem, program.Path), fillWith(program.Data)})
	}
	return outputs, err
}

func (s *shelfRun) write(in host.Input, source, target string, fill filler) error {
	if err := makeFolder(filepath.Dir(target)); err != nil {
		return in.Blame(err)
	}
	if owner, _ := s.owners.LoadOrStore(outfile.Canonical(target), source); owner != source {
		return in.Blame(fmt.Errorf("not converted, as %s is another input, or the output of one: choose another folder", target))
	}
	if err := spare(in, source, target, s.cmd.To); err != nil {
		return err
	}
	return in.Blame(s.Outputs.Write(target, fill))
}
