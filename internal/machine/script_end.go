package machine

import (
	"fmt"

	"msxbasic/internal/keys"
)

// FinishScript is for the end of a run, with the screen as the program left it. The steps that are left
// see that screen: snapshots are taken of it, and a wait that it does not meet is an error. Input that
// the program never got draws a warning, unless an error has cut the run short.
func (m *Machine) FinishScript(stop Stop) error {
	player, unplayed := m.script.player, m.script.typist
	if len(m.script.typing) == 0 && !m.keyWaits() {
		unplayed = 0
	}
	m.script.player, m.script.watching = keys.Player{}, false
	seen := map[int32]bool{} // a loop need not see the same screen again
	for ; !player.Done() && player.Step().Action != keys.End; player.Next() {
		step := player.Step()
		if unplayed == 0 && step.GivesInput() {
			unplayed = step.Line
		}
		if looks := watches(step) || step.Action == keys.Snapshot; !looks || seen[step.Line] {
			continue
		}
		seen[step.Line] = true
		if err := m.lookAtLastScreen(step); err != nil {
			return err
		}
	}
	if unplayed != 0 && stop != StopError {
		m.WarnOnce("unplayed", fmt.Sprintf("%s:%d: the run ended before the program took this line's input", m.Script.Name, unplayed))
	}
	return nil
}

func (m *Machine) lookAtLastScreen(step *keys.Step) error {
	switch {
	case step.Action == keys.Snapshot:
		return m.snapshot(step)
	case !m.meets(step):
		return m.unmet(step, "was unmet when the run ended")
	}
	return nil
}
