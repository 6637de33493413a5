package bcd

import (
	"math/rand/v2"
	"testing"

	"msxbasic/internal/valtyp"
)

const sampleCount = 1 << 14 // too many for a branch predictor to learn

func samples(draw func(*rand.Rand) Number) *[sampleCount]Number {
	r := rand.New(rand.NewPCG(1, 2))
	var s [sampleCount]Number
	for i := range s {
		s[i] = draw(r)
	}
	return &s
}

func positive(r *rand.Rand) Number {
	return pack(bias+r.IntN(3)-1, minMantissa+r.Uint64N(mantissaLimit-minMantissa))
}

func signed(r *rand.Rand) Number { return positive(r) | Number(r.Uint64())&signBit }

func counter(r *rand.Rand) Number { return FromInt(1 + r.IntN(99)) }

func BenchmarkOperators(b *testing.B) {
	for _, c := range []struct {
		name    string
		operand func(*rand.Rand) Number
		op      func(*Meter, Number, Number) Number
	}{
		{"Add/short", counter, (*Meter).Add},
		{"Add/long", signed, (*Meter).Add},
		{"Add/one", counter, func(m *Meter, a, _ Number) Number { return m.Add(a, one) }},
		{"Mul/short", counter, (*Meter).Mul},
		{"Mul/long", signed, (*Meter).Mul},
		{"Div/short", counter, (*Meter).Div},
		{"Div/long", signed, (*Meter).Div},
		{"Pow", positive, (*Meter).Pow},
	} {
		b.Run(c.name, func(b *testing.B) {
			var m Meter
			s := samples(c.operand)
			for i := uint(0); b.Loop(); i++ {
				c.op(&m, s[i%sampleCount], s[(i+1)%sampleCount])
			}
		})
	}
}

func BenchmarkFunctions(b *testing.B) {
	var seed [8]byte
	text := make([]byte, 0, 32)
	for _, c := range []struct {
		name string
		f    func(*Meter, Number) Number
	}{
		{"Sqr", (*Meter).Sqr},
		{"Sin", (*Meter).Sin},
		{"Atn", (*Meter).Atn},
		{"Log", (*Meter).Log},
		{"Exp", (*Meter).Exp},
		{"Floor", (*Meter).Floor},
		{"Rnd", func(m *Meter, a Number) Number { return m.Rnd(&seed, a) }},
		{"ToIntAndBack", func(m *Meter, a Number) Number { return m.FromInt(m.ToInt(a)) }},
		{"FormatAndParse", func(m *Meter, a Number) Number {
			n, _, _, _ := m.Parse(m.AppendFormat(text, a, valtyp.Double))
			return n
		}},
	} {
		b.Run(c.name, func(b *testing.B) {
			var m Meter
			s := samples(positive)
			for i := uint(0); b.Loop(); i++ {
				c.f(&m, s[i%sampleCount])
			}
		})
	}
}

// BenchmarkEscape takes one step of z² + c, where each result waits for the last.
func BenchmarkEscape(b *testing.B) {
	var m Meter
	var u, v Number
	re, im, two := decimal(-12256116687665, 0), decimal(54486176661974, 0), FromInt(2)
	for b.Loop() {
		u, v = m.Add(m.Sub(m.Mul(u, u), m.Mul(v, v)), re), m.Add(m.Mul(m.Mul(two, u), v), im)
	}
}
