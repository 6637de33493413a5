package cli

import (
	"fmt"
	"math"
	"sync/atomic"
	"time"

	"msxbasic/internal/clock"
	"msxbasic/internal/lex"
	"msxbasic/internal/machine"
	"msxbasic/internal/run"
)

// A session is one run of one program, from its inputs to its outputs.
type session struct {
	*host
	cmd         *runCmd
	font        *[2048]byte
	inBatch     bool   // so there is no transcript, and an interrupted run writes nothing
	snapshotDir string // where a key script's snapshots are kept, if they are confined

	program   lex.Program
	tokenized bool // the program was saved as tokens
	loader    bool // the program only loads and runs machine code
	atPrompt  bool // there is no program
	config    machine.Config
	options   run.Options
	console   *console
	products  []product
	capture   func(*machine.Machine) // is shown each frame, for a GIF

	machine     *machine.Machine
	result      run.Result
	warnings    []string
	interrupted bool
	cutShort    bool  // an output, by a signal that came after the run
	failure     error // of an input or an output, while the program ran

	choresDue atomic.Bool
	timer     *time.Timer
}

// choreInterval is how often, in the host's time, a running program gives way to chores.
const choreInterval = 50 * time.Millisecond

// perform runs the program and writes its outputs. A BASIC error is no failure of the session.
func (s *session) perform() error {
	defer s.discardOutputs()
	defer s.status.clear()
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
	s.graceful.Store(true)
	s.config.Frame, s.config.Snapshot, s.config.Warn = s.frame, s.snapshot, func(message string) { s.warn(message) }
	s.timer = time.AfterFunc(choreInterval, func() { s.choresDue.Store(true) })
	defer s.timer.Stop()

	var err error
	s.machine = machine.New(s.config)
	if s.result, err = s.execute(s.machine, s.options); err != nil {
		return err
	}
	s.interrupted = s.isInterrupted()
	if s.interrupted && s.result.Stop == machine.StopInput { // Ctrl-C ended the input
		s.result.Stop = machine.StopBreak
	}
	if s.result.HasProgram && !s.result.ProgramUsed && s.console.lines > 0 && !isTerminal(s.stdin) {
		s.warn("the lines on standard input were typed at the Ok prompt, but never RUN: end them with RUN, or give - as the program")
	}
	s.console.endLine()
	if err := s.failed(); err != nil || s.interrupted && s.inBatch {
		return err
	}
	return s.finishOutputs()
}

// execute runs the program on a machine.
func (s *session) execute(m *machine.Machine, options run.Options) (run.Result, error) {
	interpreter := run.New(m, options)
	if s.atPrompt {
		return s.prompt(interpreter), nil
	}
	load := interpreter.Load
	if s.tokenized && len(s.cmd.Lines) == 0 {
		load = interpreter.LoadTokenized
	}
	if err := load(s.program); err != nil {
		return run.Result{}, fmt.Errorf("%s: the machine cannot load it: %w", s.programName(), err)
	}
	if s.loader && len(s.cmd.Lines) == 0 {
		return interpreter.RunLoader(), nil
	}
	return interpreter.Run(), nil
}

// prompt runs the Ok prompt. A person at a terminal gets it back from a program
// that has gone idle, which would otherwise end the run and lose what was typed.
func (s *session) prompt(interpreter *run.Interpreter) run.Result {
	for {
		result := interpreter.Prompt()
		if result.Stop != machine.StopIdle || !isTerminal(s.stdin) {
			return result
		}
	}
}

func (s *session) frame(m *machine.Machine) {
	if s.capture != nil {
		s.capture(m)
	}
	if s.isChoreTime() {
		s.doChores(m)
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
func (s *session) doChores(m *machine.Machine) {
	s.console.flush()
	if s.isInterrupted() || s.failed() != nil {
		panic(machine.Halt{Stop: machine.StopBreak})
	}
	s.console.showProgress(m.Now, m.Limit)
}

// failed returns the first failure of an input or an output.
func (s *session) failed() error {
	if s.failure != nil {
		return s.failure
	}
	// What sent the signal may have taken the terminal or the pipe's reader too.
	if err := s.console.err(); err != nil && !s.isInterrupted() {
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
		s.warnf("%s", message)
	}
}

// recordingEnd is the length of the GIF and the WAV. A program that has come to
// rest would have stayed on the machine's screen, so it fills a --time that was asked for.
func (s *session) recordingEnd() int64 {
	atRest := s.result.Stop == machine.StopIdle || s.result.Stop == machine.StopInput
	if atRest && s.cmd.Settings.Time != 0 && !s.interrupted {
		return s.config.Limit
	}
	return s.machine.Now
}

// seconds rounds a time for the user.
func seconds(cycles int64) float64 {
	return math.Round(clock.Rate(clock.NTSC).Seconds(cycles)*1e6) / 1e6
}
