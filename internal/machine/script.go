package machine

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"msxbasic/internal/clock"
	"msxbasic/internal/keys"
)

// typingPace is the time from one look at the key buffer to the next, while text is typed.
const typingPace = (clock.NTSC + 25) / 50

// script is how far the key script has come. It keeps its own time, to the
// cycle, and is played up to the present whenever anything could tell.
type script struct {
	player keys.Player
	due    int64  // when it goes on
	typing []byte // what is left of the text being typed
	typist int32  // the line that gave the latest text; 0 if standard input or a key has typed since

	watching bool  // the player's step is a wait for text, and has begun
	deadline int64 // when that wait fails
	search   failedSearch

	stdin   *bufio.Reader
	midLine bool // standard input has been read up to the middle of a line
}

func (m *Machine) startScript() {
	s := &m.script
	if m.Script != nil {
		s.player = m.Script.Play()
	}
	// The first keys are there before the first statement. What can end the run has to wait for the run.
	for s.due == 0 && (len(s.typing) > 0 || s.player.Done() || s.player.Step().Action <= keys.Wait) {
		m.playStep()
	}
}

// stepScript plays the key script up to the present.
func (m *Machine) stepScript() {
	for m.script.due <= m.Now {
		m.playStep()
	}
}

// catchUp brings the keys and the key buffer up to date, for whatever is about to read them.
func (m *Machine) catchUp() {
	m.Sync()
	m.stepScript()
}

// playStep does the next thing that the script has to do, and works out when it goes on.
func (m *Machine) playStep() {
	s := &m.script
	switch {
	case len(s.typing) > 0:
		if !m.keyWaits() {
			m.bufferKey(s.typing[0])
			s.typing = s.typing[1:]
		}
		s.due += typingPace
	case s.player.Done():
		s.due = clock.Never
	case watches(s.player.Step()):
		m.watchScreen(s.player.Step())
	default:
		step := *s.player.Step()
		s.player.Next()
		m.perform(&step)
	}
}

func (m *Machine) perform(step *keys.Step) {
	s := &m.script
	switch step.Action {
	case keys.Type:
		s.typing, s.typist = []byte(step.Text), step.Line
	case keys.KeysDown, keys.KeysUp:
		s.typist = 0
		m.setKeys(step.Keys(), step.Action == keys.KeysDown)
	case keys.Wait:
		s.due += step.Time.Cycles(clock.NTSC, m.Profile.FrameCycles)
	case keys.Paddle:
		m.controllers.paddles[step.Device] = step.X
	case keys.Touch, keys.Lift:
		m.controllers.pads[step.Device] = pad{step.Action == keys.Touch, step.X, step.Y}
	case keys.Snapshot:
		if err := m.snapshot(step); err != nil {
			m.endScript(Halt{StopError, err})
		}
	case keys.End:
		m.endScript(Halt{Stop: StopBreak})
	}
}

// endScript drops what is left of the script, and ends the run.
func (m *Machine) endScript(halt Halt) {
	m.script = script{due: clock.Never}
	panic(halt)
}

func (m *Machine) snapshot(step *keys.Step) error {
	if m.Snapshot == nil {
		return nil
	}
	if err := m.Snapshot(m, step.Text); err != nil {
		return fmt.Errorf("%s: %w", m.placeOf(step), err)
	}
	return nil
}

func (m *Machine) placeOf(step *keys.Step) string {
	return fmt.Sprintf("%s:%d", m.Script.Name, step.Line)
}

func watches(step *keys.Step) bool {
	return step.Action == keys.WaitFor || step.Action == keys.WaitGone
}

// watchScreen looks for a step's text: at once, and then at the end of each frame.
func (m *Machine) watchScreen(step *keys.Step) {
	s := &m.script
	if !s.watching {
		s.watching, s.deadline = true, clock.Never
		if limit := step.Time.Cycles(clock.NTSC, m.Profile.FrameCycles); limit > 0 {
			s.deadline = s.due + limit
		}
	}
	switch {
	case m.meets(step):
		s.watching = false
		s.player.Next()
	case s.due >= s.deadline:
		m.endScript(Halt{StopError, m.unmet(step, fmt.Sprintf("timed out at %.2f s", clock.Rate(clock.NTSC).Seconds(s.deadline)))})
	default:
		s.due = min(m.interrupts.nextFrame, s.deadline)
	}
}

// NextInput returns the earliest time at which the key script, or a key that is held or not yet scanned, can
// change what a program reads, given that the screen stays as it is: Now if that may be at any moment, and
// clock.Never if nothing is left to happen. The interpreter skips a polling loop ahead to it.
func (m *Machine) NextInput() int64 {
	s := &m.script
	switch {
	case m.keysUnsettled():
		return m.Now
	case len(s.typing) > 0 && m.keyWaits():
		return clock.Never // the script waits for the program, which takes no key
	case s.watching && !m.meets(s.player.Step()):
		return s.deadline
	}
	return max(s.due, m.Now)
}

// PullInput is for a program that waits for a key when the script is over. It takes the next
// line of standard input, to be typed, and reports false if there is none.
func (m *Machine) PullInput() bool {
	s := &m.script
	if m.Stdin == nil || !s.player.Done() || len(s.typing) > 0 || m.keyWaits() {
		return false
	}
	if s.stdin == nil {
		s.stdin = bufio.NewReader(m.Stdin)
	}
	line, err := s.stdin.ReadSlice('\n')
	midLine := errors.Is(err, bufio.ErrBufferFull)
	if err != nil && !midLine && !errors.Is(err, io.EOF) {
		panic(Halt{StopError, fmt.Errorf("standard input: %w", err)})
	}
	if len(line) == 0 && !s.midLine {
		return false
	}
	s.typing, s.typist = bytes.TrimRight(line, "\r\n"), 0
	if s.midLine = midLine; !midLine {
		s.typing = append(s.typing, '\r')
	}
	s.due = m.Now
	return true
}
