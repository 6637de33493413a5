package scripttest

import (
	"fmt"
	"runtime"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
)

// A test stands in for testing.T, for one script.
type test struct {
	verbose bool
	verdict Verdict
	log     strings.Builder
}

func (t *test) Parallel()       {}
func (t *test) Verbose() bool   { return t.verbose }
func (t *test) Log(args ...any) { fmt.Fprintln(&t.log, args...) }
func (t *test) FailNow()        { t.end(Failed) }

func (t *test) Fatal(args ...any) {
	t.Log(args...)
	t.FailNow()
}

func (t *test) Skip(args ...any) {
	t.Log(args...)
	t.end(Skipped)
}

func (t *test) end(verdict Verdict) {
	t.verdict = verdict
	runtime.Goexit()
}

// Run gives f a goroutine that it may end. A panic fails the script: testscript's
// conditions [short] and [net] raise one outside of go test.
func (t *test) Run(_ string, f func(testscript.T)) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer func() {
			if cause := recover(); cause != nil {
				t.Log("FAIL:", cause)
				t.verdict = Failed
			}
		}()
		f(t)
	}()
	<-done
}
