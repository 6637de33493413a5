package hunt

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"msxbasic/internal/catalog"
	"msxbasic/internal/record"
	"msxbasic/internal/system"
)

// A Runner runs a case on a machine.
type Runner func(record.Case) (*record.Record, error)

// A Trial is the outcome of running one case on the model and on the reference.
type Trial struct {
	Case record.Case
	// Difference is nil if the two agree.
	Difference error
	// Endless says that neither finished, so that there is nothing to compare.
	Endless bool
	// Beyond says that the program touched something that the model does not have.
	Beyond bool
}

// String shows the difference, the program, and what that was given.
func (t Trial) String() string {
	text := fmt.Sprintf("%v\n%s", t.Difference, t.Case.Program)
	if t.Case.Keys != nil {
		text += fmt.Sprintf("keys: %s\n", strings.ReplaceAll(strings.TrimSpace(string(t.Case.Keys)), "\n", "; "))
	}
	if t.Case.Tape != nil {
		text += fmt.Sprintf("tape: %+.200q\n", bytes.ReplaceAll(t.Case.Tape, []byte{0, 0}, nil))
	}
	return text
}

// Kind is the same for programs that differ only in their line numbers and their spaces.
func (t Trial) Kind() string { return layout.ReplaceAllString(string(t.Case.Program), "") }

var layout = regexp.MustCompile(`(?m)^\d+| `)

// Try runs a case on both. An error is the reference's; a failure of the model is a difference.
func Try(c record.Case, reference Runner) (Trial, error) {
	want, err := reference(c)
	if err != nil {
		return Trial{}, err
	}
	return judge(c, want), nil
}

func judge(c record.Case, want *record.Record) Trial {
	if want.Beyond != "" {
		return Trial{Case: c, Beyond: true}
	}
	got, err := model(c)
	switch {
	case err != nil:
		return Trial{Case: c, Difference: err}
	case !got.Finished() && !atRest(want):
		return Trial{Case: c, Endless: true}
	}
	return Trial{Case: c, Difference: record.Compare(got, want)}
}

// model is record.Model with a panic as an error.
func model(c record.Case) (r *record.Record, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the model panics: %v", cause)
		}
	}()
	return record.Model(c)
}

// atRest reports whether a program has finished, or waits for input that will not come.
func atRest(r *record.Record) bool { return r.Finished() || r.Stop == string(system.StopInput) }

// Shrink returns the trial of a small part of the program and of its input that still differs.
func (t Trial) Shrink(reference Runner) (Trial, error) {
	var failure error
	differs := func(change func(*record.Case)) bool {
		c := t.Case
		if change(&c); failure != nil || !worthTrying(c) {
			return false
		}
		smaller, err := Try(c, reference)
		if failure = errors.Join(failure, err); smaller.Difference != nil {
			t = smaller
		}
		return smaller.Difference != nil
	}
	shrinkProgram := func() {
		Shrink(string(t.Case.Program), func(listing string) bool { return differs(func(c *record.Case) { c.Program = []byte(listing) }) })
	}
	shrinkProgram()
	if t.Case.Tape != nil {
		differs(func(c *record.Case) { c.Tape = nil })
	}
	if t.Case.Keys != nil && !differs(func(c *record.Case) { c.Keys = nil }) {
		reduce(slices.Collect(strings.Lines(string(t.Case.Keys))), func(lines []string) bool {
			return differs(func(c *record.Case) { c.Keys = []byte(strings.Join(lines, "")) })
		})
		shrinkProgram()
	}
	return t, failure
}

// worthTrying spares the reference the listings that cannot be loaded, and those that shrinking has made endless.
func worthTrying(c record.Case) bool {
	for line := range strings.Lines(string(c.Program)) {
		if _, body, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " "); !storable(catalog.Named(c.Machine).Dialect, body) {
			return false
		}
	}
	r, err := model(c)
	return err != nil || atRest(r)
}
