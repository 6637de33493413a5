package mbf

import (
	"testing"

	"msxbasic/internal/valtyp"
)

const sampleCount = 1 << 14 // too many for a branch predictor to learn

// measure times f on reals of about the same size.
func measure(b *testing.B, name string, k valtyp.Kind, f Operator) {
	r, s := seeded(), new([sampleCount]Number)
	for i := range s {
		s[i] = draw(r, k, 3)
	}
	b.Run(name, func(b *testing.B) {
		var m Meter
		for i := uint(0); b.Loop(); i++ {
			f(&m, s[i%sampleCount], s[(i+1)%sampleCount])
		}
	})
}

func BenchmarkOperators(b *testing.B) {
	for name, k := range map[string]valtyp.Kind{"Single": valtyp.Single, "Double": valtyp.Double} {
		ops := LevelII.Operators(k)
		measure(b, name+"/Add", k, ops.Add)
		measure(b, name+"/Mul", k, ops.Mul)
		measure(b, name+"/Div", k, ops.Div)
	}
}

func BenchmarkFunctions(b *testing.B) {
	for name, f := range functions {
		measure(b, name, valtyp.Single, func(m *Meter, x, _ Number) Number { return f(m, x.magnitude()) })
	}
}

func BenchmarkText(b *testing.B) {
	buf := make([]byte, 0, 32)
	for name, k := range map[string]valtyp.Kind{"Single": valtyp.Single, "Double": valtyp.Double} {
		measure(b, name+"/FormatAndParse", k, func(m *Meter, x, _ Number) Number {
			n, _, _, _ := m.Parse(m.AppendFormat(buf, x, k), valtyp.Integer)
			return n
		})
	}
}
