package media_test

import (
	"encoding/binary"
	"slices"
	"testing"

	"msxbasic/internal/cas"
	"msxbasic/internal/media"
)

const wavHeader = 44

// retouched returns the audio of a tape with each sample changed, given all of them as they were.
func retouched(t *testing.T, tape string, change func(samples []int16, at int) float64) string {
	audio := []byte(written(t, read(t, tape, ""), media.WAV))
	samples := make([]int16, (len(audio)-wavHeader)/2)
	if _, err := binary.Decode(audio[wavHeader:], binary.LittleEndian, samples); err != nil {
		t.Fatal(err)
	}
	for at := range samples {
		binary.LittleEndian.PutUint16(audio[wavHeader+2*at:], uint16(int16(change(samples, at))))
	}
	return string(audio)
}

func typedTape() string {
	return image(file(cas.Tokenized, "A", stored), file(cas.ASCII, "B", ascii), file(cas.Binary, "C", code))
}

func TestEchoesAreNoPartOfATape(t *testing.T) {
	for delay, level := range map[int]float64{624: .06, 960: .1, 9601: .05, 24000: .01, 72000: .03} {
		in := read(t, retouched(t, typedTape(), func(samples []int16, at int) float64 {
			return float64(samples[at]) + level*float64(samples[max(at-delay, 0)])
		}), "")
		if got := written(t, in, media.CAS); got != typedTape() || in.Warnings != nil {
			t.Errorf("an echo after %d samples: got %q, %q", delay, got, in.Warnings)
		}
	}
}

func TestAFaintEndIsKept(t *testing.T) {
	for _, length := range []int{230, 700, 1900} {
		in := read(t, retouched(t, typedTape(), func(samples []int16, at int) float64 {
			if samples[min(at+length, len(samples)-1)] == 0 && samples[max(at-length, 0)] != 0 {
				return float64(samples[at]) * .15
			}
			return float64(samples[at])
		}), "")
		got, _ := read(t, written(t, in, media.CAS), "").Files()
		if want, _ := read(t, typedTape(), "").Files(); !slices.EqualFunc(got, want, sameData) {
			t.Errorf("%d faint samples at the end of each block: got %q", length, written(t, in, media.CAS))
		}
	}
}
