package machine

import (
	"testing"

	"msxbasic/internal/msx/board"
	"msxbasic/internal/system"
)

func TestOverdueFramesCountAsTimelyOnes(t *testing.T) {
	const steps, step = 100_000, 5000
	for _, profile := range board.Profiles {
		for _, typed := range []bool{false, true} {
			timely, late := New(profile, system.Config{}), New(profile, system.Config{})
			if typed {
				timely.Keyboard.BufferKey('A')
				late.Keyboard.BufferKey('A')
			}
			for range steps {
				timely.Pass(step)
			}
			late.Pass(steps * step)
			if timely.Now != late.Now || timely.Due != late.Due || timely.Mem != late.Mem {
				t.Errorf("%s, typed %v: at %d and %d, same memory: %v", profile.Name, typed, timely.Now, late.Now, timely.Mem == late.Mem)
			}
		}
	}
}
