package job

import (
	"fmt"
	"math"
	"sync/atomic"
	"time"

	"msxbasic/internal/host"
	"msxbasic/internal/media"
	"msxbasic/internal/system"
)

// A session is one run of one program, from its inputs to its outputs.
type session struct {
	*host.Host
	spec Spec

	model    *system.Model
	start    media.Start
	atPrompt bool // there is no program
	listing  bool // the program is text, which does not say what machine it is for
	config   system.Config
	console  *console
	products []product
	capture  func() // is called for each frame, for a GIF

	machine     system.Machine
	result      system.Result
	warnings    []string
	interrupted bool
	cutShort    bool  // an output, by a signal that came after the run
	failure     error // of an input or an output, while the program ran

	choresDue atomic.Bool
	timer     *time.Timer
}

// choreInterval is how often, in the host's time, a running program gives way to chores.
const choreInterval = 50 * time.Millisecond

// Perform runs a program and writes its outputs. A BASIC error is no failure of the job.
func Perform(h *host.Host, spec Spec) (Report, error) {
	s := &session{Host: h, spec: spec}
	if err := s.perform(); err != nil {
		return Report{}, err
	}
	return s.report(), nil
}

func (s *session) perform() error {
	defer s.discardOutputs()
	defer s.Status.Clear()
	if err := s.checkNames(); err != nil {
		return err
	}
	if err := s.readInputs(); err != nil {
		return err
	}
	s.connectConsole()
	if err := s.openOutputs(); err != nil {
		return err
	}
	s.Graceful.Store(true)
	s.config.Frame, s.config.Snapshot, s.config.Warn = s.frame, s.snapshot, func(message string) { s.warn(message) }
	s.timer = time.AfterFunc(choreInterval, func() { s.choresDue.Store(true) })
	defer s.timer.Stop()

	var err error
	s.machine = s.model.New(s.config)
	if s.result, err = s.execute(s.machine); err != nil {
		return err
	}
	s.suggestMachine()
	s.interrupted = s.IsInterrupted()
	if s.interrupted && s.result.Stop == system.StopInput { // Ctrl-C ended the input
		s.result.Stop = system.StopBreak
	}
	if s.result.HasProgram && !s.result.ProgramUsed && s.console.lines > 0 && !s.StdinIsTerminal() {
		s.warn("the lines on standard input were typed at the prompt, but never RUN: end them with RUN, or give - as the program")
	}
	s.console.endLine()
	if err := s.failed(); err != nil || s.interrupted && s.spec.InBatch {
		return err
	}
	return s.finishOutputs()
}

// execute runs the program on a machine.
func (s *session) execute(m system.Machine) (system.Result, error) {
	if s.atPrompt {
		return s.prompt(m)
	}
	result, err := m.Run(s.start)
	if err != nil {
		return result, fmt.Errorf("%s: the machine cannot load it: %w", s.programName(), err)
	}
	return result, nil
}

// prompt takes commands. A person at a terminal gets the prompt back from a program
// that has gone idle, which would otherwise end the run and lose what was typed.
func (s *session) prompt(m system.Machine) (system.Result, error) {
	prompter, ok := m.(system.Prompter)
	if !ok {
		return system.Result{}, fmt.Errorf("--machine %s has no prompt: give it a program", s.model.Name)
	}
	for {
		result := prompter.Prompt()
		if result.Stop != system.StopIdle || !s.StdinIsTerminal() {
			return result, nil
		}
	}
}

func (s *session) frame() {
	if s.capture != nil {
		s.capture()
	}
	if s.isChoreTime() {
		s.doChores()
	}
}

// isChoreTime is true once in each choreInterval, and is cheap enough for every frame.
func (s *session) isChoreTime() bool {
	if !s.choresDue.Load() {
		return false
	}
	s.choresDue.Store(false)
	s.timer.Reset(choreInterval)
	return true
}

// doChores shows what has been printed and how far the run has come, and stops
// it after Ctrl-C, or when its outputs can no longer be written.
func (s *session) doChores() {
	s.console.flush()
	if s.IsInterrupted() || s.failed() != nil {
		panic(system.Halt{Stop: system.StopBreak})
	}
	s.console.showProgress(s.seconds(s.machine.Time()), s.seconds(s.config.Limit))
}

// failed returns the first failure of an input or an output.
func (s *session) failed() error {
	if s.failure != nil {
		return s.failure
	}
	// What sent the signal may have taken the terminal or the pipe's reader too.
	if err := s.console.err(); err != nil && !s.IsInterrupted() {
		return err
	}
	for _, p := range s.products {
		if err := p.file.Err(); err != nil {
			return err
		}
	}
	return nil
}

func (s *session) warn(messages ...string) {
	for _, message := range messages {
		if s.console != nil {
			s.console.endLine()
		}
		s.warnings = append(s.warnings, message)
		s.Warnf("%s", message)
	}
}

// recordingEnd is the length of the GIF and the WAV. A program that has come to
// rest would have stayed on the machine's screen, so it fills a --time that was asked for.
func (s *session) recordingEnd() int64 {
	atRest := s.result.Stop == system.StopIdle || s.result.Stop == system.StopInput
	if atRest && s.spec.Settings.Time != 0 && !s.interrupted {
		return s.config.Limit
	}
	return s.machine.Time()
}

// seconds rounds a time for the user.
func (s *session) seconds(cycles int64) float64 {
	return math.Round(s.model.Rate.Seconds(cycles)*1e6) / 1e6
}
