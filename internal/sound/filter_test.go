package sound

import (
	"math"
	"testing"
)

// The kernel's floats are good to about 1e-9 on any processor.
func TestKernelRoundsAlikeEverywhere(t *testing.T) {
	for i, value := range stepResponse()[1:] {
		if _, fraction := math.Modf(math.Abs(value)); math.Abs(fraction-0.5) < 1e-6 {
			t.Errorf("point %d, %v, could round either way", i, value)
		}
	}
}

// No sound can clip. The worst is a staircase that jumps between silence and
// MaxLevel just as the filter's response changes sign.
func TestHeadroom(t *testing.T) {
	step, swing := stepResponse(), 0.0
	for i := range step[1:] {
		swing += max(step[i+1]-step[i], 0) / (1 << kernelBits)
	}
	if peak := swing * MaxLevel; peak > math.MaxInt16 {
		t.Errorf("a sample could reach %.0f", peak)
	}
}
