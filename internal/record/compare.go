package record

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
)

// How far from its recorded time a write to the sound chip may come.
const (
	soundSlack = 0.06 // seconds
	soundDrift = 0.05 // of the time so far
)

// Allowance returns the simulated seconds that a run needs to get as far as this recording.
func (r *Record) Allowance() float64 {
	music := 0.0
	for _, changes := range r.PSG {
		music = max(music, changes[len(changes)-1][1])
	}
	if r.Stop == "time" {
		return r.Seconds + music
	}
	return 2*r.Seconds + 30 + music
}

// Compare returns the first way in which got differs from want, other than in how long it took, or nil.
func Compare(got, want *Record) error {
	if got.Finished() != want.Finished() || want.Finished() && (got.Stop != want.Stop || !slices.Equal(got.Error, want.Error)) {
		return fmt.Errorf("stop: got %s %v, want %s %v, after %q", got.Stop, got.Error, want.Stop, want.Error, tail(got.Console))
	}
	pixels := got.Pixels
	if want.Pixels == nil {
		pixels = nil
	}
	return cmp.Or(
		sameBytes("console", "%q", got.Console, want.Console),
		sameBytes("printer", "%q", got.Printer, want.Printer),
		sameBytes("tape", "%x", got.Tape, want.Tape),
		sameBytes("video memory", verbFor(want.VRAM), got.VRAM, want.VRAM),
		sameBytes("video registers", "%x", got.VDP[:], want.VDP[:]),
		sameSound(got.PSG, want.PSG),
		sameTone(got.Tone, want.Tone),
		sameBytes("pixels", "%x", pixels, want.Pixels),
	)
}

// context is how many bytes are shown on each side of a difference.
const context = 24

func tail(text []byte) []byte { return text[max(len(text)-context, 0):] }

// verbFor chooses to show bytes as text, unless there are control codes among them.
func verbFor(data []byte) string {
	if slices.ContainsFunc(data, func(c byte) bool { return c < ' ' }) {
		return "%x"
	}
	return "%+q"
}

func sameBytes(what, verb string, got, want []byte) error {
	at := 0
	for at < len(got) && at < len(want) && got[at] == want[at] {
		at++
	}
	if at == len(got) && at == len(want) {
		return nil
	}
	near := func(b []byte) string { return fmt.Sprintf(verb, b[max(at-context, 0):min(at+context, len(b))]) }
	return fmt.Errorf("%s at byte %#x:\n got %s\nwant %s", what, at, near(got), near(want))
}

func sameSound(got, want Sound) error {
	both := maps.Clone(got)
	maps.Copy(both, want)
	for _, register := range slices.Sorted(maps.Keys(both)) {
		same := func(a, b [2]float64) bool { return a[0] == b[0] && math.Abs(a[1]-b[1]) <= soundSlack+soundDrift*b[1] }
		if !slices.EqualFunc(got[register], want[register], same) {
			return fmt.Errorf("sound register %s:\n got %.3f\nwant %.3f", register, got[register], want[register])
		}
	}
	return nil
}
