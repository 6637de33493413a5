package job

import (
	"fmt"
	"io"
	"strings"
	"time"

	"msxbasic/internal/catalog"
	"msxbasic/internal/host"
	"msxbasic/internal/system"
)

// A Report is how a run stopped, as --report and batch give it.
type Report struct {
	Stop     system.Stop `json:"stop"`
	Seconds  float64     `json:"seconds"`
	Line     int         `json:"line,omitempty"`
	Error    *Failure    `json:"error,omitempty"`
	VDP      [8]byte     `json:"vdp,omitzero"`
	Machine  string      `json:"machine,omitempty"`
	Exit     Exit        `json:"exit"`
	Warnings []string    `json:"warnings,omitempty"`

	Halted bool `json:"-"` // from outside BASIC
}

// A Failure has the code 0 if it is not one of BASIC's.
type Failure struct {
	Code    int    `json:"code"`
	Line    int    `json:"line"`
	Message string `json:"message"`
	Source  string `json:"source,omitempty"`
	Hint    string `json:"hint,omitempty"`
}

// String words an error as the machine does, and another failure after the same fashion.
func (e *Failure) String() string {
	switch {
	case e.Source == "" && (e.Code == 0 || e.Line == system.DirectLine):
		return e.Message
	case e.Code == 0:
		return fmt.Sprintf("Stopped in %d: %s", e.Line, e.Message)
	}
	return fmt.Sprintf("%s in %d", e.Message, e.Line)
}

func (s *session) report() Report {
	r := Report{
		Stop:     s.result.Stop,
		Seconds:  s.seconds(s.result.Cycles),
		Line:     s.result.Line,
		VDP:      s.result.Registers,
		Machine:  s.model.Name,
		Halted:   s.result.Halted,
		Exit:     s.exitCode(),
		Warnings: s.warnings,
	}
	if r.Stop == system.StopError {
		r.Error = &Failure{
			Code:    s.result.Error,
			Line:    s.result.Line,
			Message: s.result.Message,
			Source:  spell(s.charset(), s.result.Source),
			Hint:    s.result.Hint,
		}
	}
	return r
}

// suggestMachine adds to the hint of a BASIC error, if the program looks like another machine's.
// One that comes with a hint on a machine that was asked for is more likely a relative's.
func (s *session) suggestMachine() {
	r := &s.result
	if r.Error == 0 || !s.listing || r.Hint != "" && s.spec.Settings.Source.Machine != "" {
		return
	}
	if advice := catalog.Suggest(s.model, s.start.Program, r.Line); advice != "" {
		r.Hint = strings.TrimPrefix(r.Hint+"; "+advice, "; ")
	}
}

func (s *session) writeReport(w io.Writer) error { return host.WriteJSONLine(w, s.report()) }

func (s *session) exitCode() Exit {
	switch {
	case s.interrupted || s.cutShort:
		return ExitInterrupted
	case s.result.Stop == system.StopError:
		return ExitFailed
	case s.result.Stop == system.StopTime && s.spec.Settings.Time == 0:
		return ExitTimeLimit
	}
	return ExitOK
}

// ClockText writes a number of seconds as --time takes it, such as 1.5s, 2m or 1h0m5s.
func ClockText(seconds float64) string {
	if seconds < time.Minute.Seconds() {
		return fmt.Sprintf("%.3gs", seconds)
	}
	text := (time.Duration(seconds) * time.Second).String()
	return strings.Replace(strings.Replace(text, "h0m0s", "h", 1), "m0s", "m", 1)
}
