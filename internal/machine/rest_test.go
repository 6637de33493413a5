package machine

import "testing"

func TestOverdueFramesCountAsTimelyOnes(t *testing.T) {
	const steps, step = 100_000, 5000
	for _, profile := range Profiles {
		for _, typed := range []bool{false, true} {
			timely, late := New(Config{Profile: profile}), New(Config{Profile: profile})
			if typed {
				timely.bufferKey('A')
				late.bufferKey('A')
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
