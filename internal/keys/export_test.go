package keys

// What the tests, which need a machine's keyboard and so stand outside, see of the inside.

func (s *Script) Steps() []Step { return s.steps }

func Lasting(seconds float64, frameThousandths int64) Duration {
	return Duration{seconds, frameThousandths}
}
