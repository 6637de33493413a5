package vram

import (
	"bytes"
	"compress/zlib"
	"encoding/json"
	"image"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"testing"

	"msxbasic/internal/render"
)

const pictureCases = "../../testdata/cases/picture"

// recording reads the video memory of a recorded case, and the pixels that the machine showed for it.
func recording(t testing.TB, name string) (*VDP, []byte) {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(pictureCases, name))
	if err != nil {
		t.Fatal(err)
	}
	var record struct {
		VDP          [8]byte
		VRAM, Pixels []byte
	}
	if err := json.Unmarshal(data, &record); err != nil {
		t.Fatal(err)
	}
	return &VDP{Mem: [Size]byte(inflate(t, record.VRAM)), Reg: record.VDP}, inflate(t, record.Pixels)
}

func inflate(t testing.TB, packed []byte) []byte {
	t.Helper()
	r, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	data, err := io.ReadAll(r)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestDrawShowsWhatTheMachineShowed(t *testing.T) {
	files, _ := filepath.Glob(pictureCases + "/*.json")
	if len(files) == 0 {
		t.Fatal("no recorded pictures")
	}
	for _, file := range files {
		v, want := recording(t, filepath.Base(file))
		f := render.Draw(v)
		for i, colour := range want {
			if got := max(f.Pixels[i], render.Black); got != colour {
				t.Errorf("%s: pixel %d,%d is %d, want %d", file, i%Width, i/Width, got, colour)
				break
			}
		}
	}
}

func TestPNGIndexesAreMSXColours(t *testing.T) {
	v, _ := recording(t, "screen2-all-colours.json")
	f := render.Draw(v)
	var file bytes.Buffer
	if err := f.WritePNG(&file, render.Style{Scale: 3, Border: true}); err != nil {
		t.Fatal(err)
	}
	decoded, err := png.Decode(&file)
	if err != nil {
		t.Fatal(err)
	}
	picture, ok := decoded.(*image.Paletted)
	if !ok || picture.Rect != image.Rect(0, 0, 960, 720) {
		t.Fatalf("got a %T of %v, want a paletted 960x720", decoded, decoded.Bounds())
	}
	for i, got := range picture.Pix {
		want := byte(4)
		if x, y := i%960/3-32, i/960/3-24; image.Pt(x, y).In(image.Rect(0, 0, 256, 192)) {
			want = f.Row(y)[x]
		}
		if got != want {
			t.Fatalf("pixel %d,%d is %d, want %d", i%960, i/960, got, want)
		}
	}
}

func BenchmarkDraw(b *testing.B) {
	v, _ := recording(b, "sprites-16x16.json")
	f := render.Draw(v)
	for b.Loop() {
		v.Draw(f)
	}
}

func BenchmarkPNG(b *testing.B) {
	v, _ := recording(b, "screen2-all-colours.json")
	f := render.Draw(v)
	b.ReportAllocs()
	for b.Loop() {
		if err := f.WritePNG(io.Discard, render.Style{}); err != nil {
			b.Fatal(err)
		}
	}
}
