package cli

import (
	"fmt"
	"io"
	"strings"
	"time"

	"msxbasic/internal/machine"
	"msxbasic/internal/run"
)

// A report is how a run stopped, as --report and batch give it.
type report struct {
	Stop     machine.Stop `json:"stop"`
	Seconds  float64      `json:"seconds"`
	Line     int          `json:"line,omitempty"`
	Error    *reportError `json:"error,omitempty"`
	VDP      [8]byte      `json:"vdp,omitzero"`
	Machine  string       `json:"machine,omitempty"`
	Exit     exitCode     `json:"exit"`
	Warnings []string     `json:"warnings,omitempty"`
}

// A reportError has the code 0 if it is not one of BASIC's.
type reportError struct {
	Code    int    `json:"code"`
	Line    int    `json:"line"`
	Message string `json:"message"`
	Source  string `json:"source,omitempty"`
	Hint    string `json:"hint,omitempty"`
}

// String words an error as the machine does, and another failure after the same fashion.
func (e *reportError) String() string {
	switch {
	case e.Source == "" && (e.Code == 0 || e.Line == run.DirectLine):
		return e.Message
	case e.Code == 0:
		return fmt.Sprintf("Stopped in %d: %s", e.Line, e.Message)
	}
	return fmt.Sprintf("%s in %d", e.Message, e.Line)
}

func (s *session) report() report {
	r := report{
		Stop:     s.result.Stop,
		Seconds:  seconds(s.result.Cycles),
		Line:     s.result.Line,
		VDP:      s.result.Screen.Reg,
		Machine:  s.config.Profile.Name,
		Exit:     s.exitCode(),
		Warnings: s.warnings,
	}
	if r.Stop == machine.StopError {
		r.Error = &reportError{
			Code:    int(s.result.Error),
			Line:    s.result.Line,
			Message: s.result.Message,
			Source:  spell(s.charset(), s.result.Source),
			Hint:    s.result.Hint,
		}
	}
	return r
}

func (s *session) writeReport(w io.Writer) error { return writeJSONLine(w, s.report()) }

func (s *session) exitCode() exitCode {
	switch {
	case s.interrupted || s.cutShort:
		return exitInterrupted
	case s.result.Stop == machine.StopError:
		return exitFailed
	case s.result.Stop == machine.StopTime && s.cmd.Settings.Time == 0:
		return exitTimeLimit
	}
	return exitOK
}

// explain says on standard error why a run stopped, unless it just came to its end.
func (s *session) explain() {
	switch r := s.report(); {
	case r.Exit == exitInterrupted:
		s.sayf("Interrupted after %s of simulated time", clockText(r.Seconds))
	case r.Exit == exitTimeLimit:
		s.sayf("Stopped at the default limit of %s of simulated time; --time sets another", clockText(r.Seconds))
	case r.Error != nil:
		s.sayf("%s", r.Error)
		if r.Error.Source != "" && !strings.Contains(r.Error.Message, "\n") { // not under a picture of the screen
			s.sayf("  %s", r.Error.Source)
		}
		if r.Error.Hint != "" {
			s.sayf("hint: %s", r.Error.Hint)
		}
	case r.Stop == machine.StopBreak && !s.result.Halted:
		s.sayf("Break in %d", r.Line)
	}
}

// clockText writes a number of seconds as --time takes it, such as 1.5s, 2m or 1h0m5s.
func clockText(seconds float64) string {
	if seconds < time.Minute.Seconds() {
		return fmt.Sprintf("%.3gs", seconds)
	}
	text := (time.Duration(seconds) * time.Second).String()
	return strings.Replace(strings.Replace(text, "h0m0s", "h", 1), "m0s", "m", 1)
}
