package hunt

import (
	"errors"
	"fmt"
	"strings"

	"msxbasic/internal/record"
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
}

// Try runs a case on both. An error is the reference's; a failure of the model is a difference.
func Try(c record.Case, reference Runner) (Trial, error) {
	want, err := reference(c)
	if err != nil {
		return Trial{}, err
	}
	return judge(c, want), nil
}

func judge(c record.Case, want *record.Record) Trial {
	got, err := model(c)
	switch {
	case err != nil:
		return Trial{Case: c, Difference: err}
	case !got.Finished() && !want.Finished():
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

// Shrink returns the trial of a small part of the program that still differs.
func (t Trial) Shrink(reference Runner) (Trial, error) {
	var failure error
	Shrink(string(t.Case.Program), func(listing string) bool {
		c := t.Case
		if c.Program = []byte(listing); failure != nil || !worthTrying(c) {
			return false
		}
		smaller, err := Try(c, reference)
		if failure = errors.Join(failure, err); smaller.Difference != nil {
			t = smaller
		}
		return smaller.Difference != nil
	})
	return t, failure
}

// worthTrying spares the reference the listings that cannot be loaded, and those that shrinking has made endless.
func worthTrying(c record.Case) bool {
	for line := range strings.Lines(string(c.Program)) {
		if _, body, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " "); !storable(body) {
			return false
		}
	}
	r, err := model(c)
	return err != nil || r.Finished()
}
