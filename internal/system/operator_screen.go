package system

import (
	"fmt"
	"strings"

	"msxbasic/internal/clock"
	"msxbasic/internal/keys"
)

// Finish is for the end of a run, with the screen as the program left it. The steps that are left
// see that screen: snapshots are taken of it, and a wait that it does not meet is an error. Input that
// the program never got draws a warning, unless an error has cut the run short.
func (o *Operator) Finish(stop Stop) error {
	player, unplayed := o.player, o.typist
	if len(o.typing) == 0 && !o.keyWaits() {
		unplayed = 0
	}
	o.player, o.watching = keys.Player{}, false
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
		if err := o.lookAtLastScreen(step); err != nil {
			return err
		}
	}
	if unplayed != 0 && stop != StopError {
		o.board.WarnOnce("unplayed", fmt.Sprintf("%s:%d: the run ended before the program took this line's input", o.board.Script.Name, unplayed))
	}
	return nil
}

func (o *Operator) lookAtLastScreen(step *keys.Step) error {
	switch {
	case step.Action == keys.Snapshot:
		return o.snapshot(step)
	case !o.meets(step):
		return o.unmet(step, "was unmet when the run ended")
	}
	return nil
}

func watches(step *keys.Step) bool {
	return step.Action == keys.WaitFor || step.Action == keys.WaitGone
}

// watchScreen looks for a step's text: at once, and then at the end of each frame.
func (o *Operator) watchScreen(step *keys.Step) {
	if !o.watching {
		o.watching, o.deadline = true, clock.Never
		if limit := step.Time.Cycles(o.Rate, o.FrameCycles); limit > 0 {
			o.deadline = o.Due + limit
		}
	}
	switch {
	case o.meets(step):
		o.watching = false
		o.player.Next()
	case o.Due >= o.deadline:
		o.endScript(Halt{StopError, o.unmet(step, fmt.Sprintf("timed out at %.2f s", o.Rate.Seconds(o.deadline)))})
	default:
		o.Due = min(o.FrameEnd(), o.deadline)
	}
}

// meets reports whether the screen is as a step waits for it to be.
func (o *Operator) meets(step *keys.Step) bool {
	return o.Shows([]byte(step.Text)) == (step.Action == keys.WaitFor)
}

// unmet is the failure of a wait for text, with the screen that it saw.
func (o *Operator) unmet(step *keys.Step, how string) error {
	verb, missed := "wait for", []byte(step.Text)
	if step.Action == keys.WaitGone {
		verb, missed = "wait until gone", nil
	}
	return fmt.Errorf("%s: %s %q %s\n%s", o.placeOf(step), verb, o.Charset.Spell([]byte(step.Text)), how, o.Describe(missed))
}

// Quote sets the rows of a screen below a heading, for a message. A run of blank rows shows as one.
func Quote(heading string, rows []string) string {
	blank := false
	for _, row := range rows {
		if row = strings.TrimRight(row, " \u2800"); row != "" || !blank {
			heading += "\n  |" + row
		}
		blank = row == ""
	}
	return heading
}
