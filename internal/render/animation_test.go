package render_test

import (
	"bytes"
	"errors"
	"image"
	"image/draw"
	"image/gif"
	"io"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"msxbasic/internal/clock"
	"msxbasic/internal/render"
	"msxbasic/internal/vram"
)

const (
	frame50 = 71364
	frame60 = 59736
)

// blankScreen is SCREEN 2, in which address n of the pattern table shows white on blue.
func blankScreen() *vram.VDP {
	v := &vram.VDP{Reg: [8]byte{2, 0xE0, 6, 0xFF, 3, 0x36, 7, 4}}
	for i := range 0x1800 {
		v.Mem[0x2000+i] = 0xF4
	}
	for i := range 0x300 {
		v.Mem[0x1800+i] = byte(i)
	}
	v.Mem[0x1B00] = 208
	return v
}

// film records what script adds, ends it at the time that script returns, and decodes the GIF.
func film(t rapid.TB, s render.Style, speed float64, script func(*render.Animation, *vram.VDP) int64) (*gif.GIF, *vram.VDP) {
	t.Helper()
	var file bytes.Buffer
	a, v := render.NewAnimation(&file, blankScreen().Monitor(), s, clock.NTSC, speed), blankScreen()
	if err := a.Close(script(a, v), v, 0); err != nil {
		t.Fatal(err)
	}
	decoded, err := gif.DecodeAll(&file)
	if err != nil {
		t.Fatal(err)
	}
	return decoded, v
}

func flatten(bounds image.Rectangle, layers ...image.Image) []byte {
	canvas := image.NewRGBA(bounds)
	for _, layer := range layers {
		draw.Draw(canvas, layer.Bounds(), layer, layer.Bounds().Min, draw.Over)
	}
	return canvas.Pix
}

func TestAnyAnimationKeepsTimeAndEndsOnTheLastScreen(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		style := render.Style{Scale: rapid.IntRange(1, 2).Draw(t, "scale"), Border: rapid.Bool().Draw(t, "border")}
		speed := rapid.SampledFrom([]float64{.5, 1, 1, 7}).Draw(t, "speed")
		now := int64(0)
		g, last := film(t, style, speed, func(a *render.Animation, v *vram.VDP) int64 {
			for range rapid.IntRange(0, 12).Draw(t, "frames") {
				a.Add(now, v)
				now += frame60 * rapid.Int64Range(0, 3).Draw(t, "pause")
				v.Mem[rapid.IntRange(0, 0x37FF).Draw(t, "address")] = rapid.Byte().Draw(t, "value")
				v.Reg[7] = rapid.SampledFrom([]byte{v.Reg[7], v.Reg[7], v.Reg[7], 0, 4}).Draw(t, "backdrop")
			}
			return now
		})
		length, layers := 0, []image.Image(nil)
		for i, delay := range g.Delay {
			length, layers = length+delay, append(layers, g.Image[i])
		}
		if want := max(int(math.Round(clock.Rate(clock.NTSC).Seconds(now)*100/speed)), 2); length != want || slices.Min(g.Delay) < 2 {
			t.Fatalf("delays %v, want %d in all and none under 2", g.Delay, want)
		}
		want := render.Draw(last).Image(style)
		if !bytes.Equal(flatten(want.Bounds(), layers...), flatten(want.Bounds(), want)) {
			t.Fatal("the last frame is not the last screen")
		}
	})
}

func TestOnlyChangesAreWritten(t *testing.T) {
	g, _ := film(t, render.Style{Scale: 2}, 1, func(a *render.Animation, v *vram.VDP) int64 {
		a.Add(0, v)
		v.Mem[0x3FFF] = 1 // does not show
		a.Add(clock.NTSC, v)
		v.Mem[0x10B] = 0x18
		a.Add(2*clock.NTSC, v)
		return 3 * clock.NTSC
	})
	if want := []int{200, 100}; !slices.Equal(g.Delay, want) {
		t.Fatalf("delays %v, want %v", g.Delay, want)
	}
	if got, want := g.Image[1].Rect, image.Rect(22, 22, 26, 24); got != want {
		t.Errorf("the second frame covers %v, want %v", got, want)
	}
}

func TestFramesDoNotDrift(t *testing.T) {
	const frames = 3000
	g, _ := film(t, render.Style{}, 1, func(a *render.Animation, v *vram.VDP) int64 {
		for i := range int64(frames) {
			v.Mem[0] = byte(i)
			a.Add(i*frame50, v)
		}
		return frames * frame50
	})
	// A frame lasts a little under 2 cs, so 5981 cs hold 2990 of them.
	if len(g.Delay) < 2980 || slices.Min(g.Delay) != 2 || slices.Max(g.Delay) > 3 {
		t.Errorf("%d frames, with delays from %d to %d", len(g.Delay), slices.Min(g.Delay), slices.Max(g.Delay))
	}
}

func TestLongPauseIsSplit(t *testing.T) {
	g, _ := film(t, render.Style{}, 1, func(*render.Animation, *vram.VDP) int64 { return 1500 * clock.NTSC })
	if want := []int{65533, 65533, 18934}; !slices.Equal(g.Delay, want) {
		t.Errorf("delays %v, want %v", g.Delay, want)
	}
}

func TestCloseReportsAFailedWrite(t *testing.T) {
	r, w := io.Pipe()
	r.CloseWithError(io.ErrShortWrite)
	if err := render.NewAnimation(w, blankScreen().Monitor(), render.Style{}, clock.NTSC, 1).Close(0, blankScreen(), 0); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("got %v, want the writer's error", err)
	}
}

func BenchmarkAnimation(b *testing.B) {
	for name, step := range map[string]byte{"still": 0, "moving": 1} {
		b.Run(name, func(b *testing.B) {
			a, v, now := render.NewAnimation(io.Discard, blankScreen().Monitor(), render.Style{}, clock.NTSC, 1), blankScreen(), int64(0)
			b.ReportAllocs()
			for b.Loop() {
				v.Mem[0x0420] += step
				v.Mem[0x0C80] += step
				now += frame50
				a.Add(now, v)
			}
		})
	}
}
