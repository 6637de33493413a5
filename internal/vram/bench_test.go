package vram

import (
	"math/rand/v2"
	"testing"
)

// BenchmarkShapes draws a dense picture of lines, circles and fills, and each kind alone.
func BenchmarkShapes(b *testing.B) {
	for _, bench := range []struct {
		name                  string
		lines, circles, fills bool
	}{{"lines", true, false, false}, {"circles", false, true, false}, {"all", true, true, true}} {
		b.Run(bench.name, func(b *testing.B) {
			for range b.N {
				c, random := newCanvas(false), rand.New(rand.NewPCG(1, 2))
				for i := range 1500 {
					p := Point{int16(random.IntN(Width)), int16(random.IntN(Height))}
					c.Ink = byte(2 + i%14)
					if bench.lines {
						c.Line(Point{p.X, 0}, Point{Width - 1 - p.X, Height - 1})
					}
					if bench.circles {
						c.Circle(ring(p, int16(4+i%30)), broken(false))
					}
					if bench.fills && i%5 == 0 {
						c.Paint(p, c.Ink, ampleStack, broken(false))
					}
				}
			}
		})
	}
}

func BenchmarkEndFrame(b *testing.B) {
	for _, bench := range []struct {
		name    string
		speed   byte // of the first sprite
		sprites []placed
	}{
		{"hidden", 0, nil},
		{"still", 0, row(10, 3)},
		{"moving", 1, append([]placed{{0, 50, solid, 1}}, row(10, 3)...)},
		{"touching", 0, []placed{{10, 10, solid, 1}, {14, 14, solid, 2}}},
	} {
		b.Run(bench.name, func(b *testing.B) {
			v := withSprites(0, bench.sprites...)
			for range b.N {
				v.Mem[attrTable+1] += bench.speed
				v.EndFrame()
				v.ReadStatus()
			}
		})
	}
}
