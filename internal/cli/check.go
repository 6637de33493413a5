package cli

import (
	"cmp"
	"errors"
	"slices"
	"unicode/utf8"

	"msxbasic/internal/catalog"
	"msxbasic/internal/host"
	"msxbasic/internal/job"
	"msxbasic/internal/lex"
	"msxbasic/internal/media"
	"msxbasic/internal/system"
)

type checkCmd struct {
	Paths  []string    `arg:"" name:"path" help:"Programs in any form, and folders to search for them; - is standard input."`
	Source sourceFlags `embed:""`
	Shelf  shelfFlags  `embed:""`
}

// Help is called by kong.
func (*checkCmd) Help() string {
	return `Prints file:line:column: message for each syntax error, jump to a missing line, overlong line, name that collides with another in its first two letters or hides a keyword, and statement of another BASIC, such as the disk's. For a tokenized file or a tape, the place is in what list prints. Exits 1 if there is any.

Example:

  msxbasic check *.bas`
}

// Run is called by kong.
func (c *checkCmd) Run(h *shell) error {
	return h.visitAll(c.Paths, c.Shelf.Extensions, func(path string) error {
		problems, err := c.check(h, path)
		if err != nil || len(problems) == 0 {
			return err
		}
		slices.SortStableFunc(problems, func(a, b lex.Problem) int {
			return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
		})
		for _, p := range problems {
			if err := h.Printf("%s:%d:%d: %s\n", h.ResultName(path), max(p.Line, 1), max(p.Column, 1), host.Printable(p.Message)); err != nil {
				return err
			}
		}
		return job.ExitFailed
	})
}

func (c *checkCmd) check(h *shell, path string) ([]lex.Problem, error) {
	in, err := h.ReadInput(path, c.Source.options())
	if err != nil {
		return nil, err
	}
	if in.Form == media.Text {
		return c.checkListing(h, in)
	}
	program, err := in.Program()
	if err != nil {
		return nil, in.Blame(err)
	}
	in.WarnOfOtherPrograms()
	h.WarnAbout(in)
	return located(in.Model.Check(program), func(number uint16, offset int) (row, column int) {
		row = max(slices.IndexFunc(program, func(line lex.Line) bool { return line.Number == number }), 0)
		if row >= len(program) || offset < 0 {
			return row + 1, 1
		}
		listed := in.AppendLine(nil, program[row])
		before := listed[:min(in.Column(program[row], offset)-1, len(listed))]
		return row + 1, utf8.RuneCount(in.Charset.AppendUnicode(nil, before)) + 1
	}), nil
}

func (c *checkCmd) checkListing(h *shell, in host.Input) ([]lex.Problem, error) {
	source, err := in.Source()
	if refusals, ok := errors.AsType[lex.Problems](err); ok {
		return refusals, nil
	}
	if err != nil {
		return nil, in.Blame(err)
	}
	found := in.Model.Check(source.Program)
	if len(found) > 0 && c.Source.Text.Machine == nil {
		if advice := catalog.Suggest(in.Model, source.Program, int(found[0].Line)); advice != "" {
			row, _ := source.Position(found[0].Line, 0)
			h.Warnf("%v", in.Blame(lex.Problem{Line: row, Message: advice}))
		}
	}
	problems := located(found, source.Position)
	for _, warning := range source.Warnings {
		if warning.Kind == lex.Overlong {
			problems = append(problems, warning)
		} else {
			h.Warnf("%v", in.Blame(warning))
		}
	}
	return problems, nil
}

// located gives each of the compiler's findings its place in the file.
func located(found []system.Finding, locate func(number uint16, offset int) (row, column int)) []lex.Problem {
	var problems []lex.Problem
	for _, finding := range found {
		row, column := locate(finding.Line, finding.Offset)
		problems = append(problems, lex.Problem{Line: row, Column: column, Message: finding.Message})
	}
	return problems
}
