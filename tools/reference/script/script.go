// Package script turns a key script into the few kinds of step that the drivers of emulators can play.
package script

import (
	"fmt"

	"msxbasic/internal/keys"
	"msxbasic/internal/system"
)

// A Step types a character, presses or releases a key, or waits.
type Step struct {
	Verb    string  `json:"verb"` // type, down, up or wait
	Code    byte    `json:"code"` // the character, or the key's bit in its row
	Row     int     `json:"row"`
	Seconds float64 `json:"seconds"`
}

// Steps reads a script for a model whose frames take so many cycles.
func Steps(source []byte, model *system.Model, frameCycles int64) (steps []Step, err error) {
	script, err := model.Keyboard.Parse("keys", source, keys.OrNative(model.Dialect.Charset.Encode))
	if err != nil {
		return nil, err
	}
	moves := map[keys.Action]string{keys.KeysDown: "down", keys.KeysUp: "up"}
	for player := script.Play(); !player.Done(); player.Next() {
		switch step := player.Step(); step.Action {
		case keys.Type:
			for _, c := range []byte(step.Text) {
				steps = append(steps, Step{Verb: "type", Code: c})
			}
		case keys.Wait:
			steps = append(steps, Step{Verb: "wait", Seconds: model.Rate.Seconds(step.Time.Cycles(model.Rate, frameCycles))})
		case keys.KeysDown, keys.KeysUp:
			for key := range step.Keys() {
				steps = append(steps, Step{Verb: moves[step.Action], Code: key.Mask(), Row: key.Row()})
			}
		default:
			return nil, fmt.Errorf("keys:%d: only type, press, down, up and a timed wait can be recorded", step.Line)
		}
	}
	return steps, nil
}
