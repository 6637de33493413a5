package imgdiff

import (
	"image"
	"image/color"
	"testing"
)

func picture(width, height int, lit ...image.Point) image.Image {
	p := image.NewGray(image.Rect(0, 0, width, height))
	for _, at := range lit {
		p.SetGray(at.X, at.Y, color.Gray{Y: 0xFF})
	}
	return p
}

func TestCompare(t *testing.T) {
	for want, b := range map[string]image.Image{
		"no pixel differs":                                          image.NewPaletted(image.Rect(0, 0, 4, 3), color.Palette{color.Black}),
		"1 pixel differs in (2,1)-(2,1)":                            picture(4, 3, image.Pt(2, 1)),
		"2 pixels differ in (1,0)-(3,2)":                            picture(4, 3, image.Pt(3, 0), image.Pt(1, 2)),
		"7 pixels differ in (0,0)-(4,2); the sizes are 4x3 and 5x2": picture(5, 2, image.Pt(0, 0)),
	} {
		if got := Compare(picture(4, 3), b).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestMarkedShowsDifferencesInRed(t *testing.T) {
	marked := Compare(picture(3, 1, image.Pt(0, 0)), picture(3, 1, image.Pt(0, 0), image.Pt(2, 0))).Marked()
	for x, want := range []color.Color{color.Gray{Y: 112}, color.Gray{}, color.RGBA{R: 0xFF, A: 0xFF}} {
		if got := marked.At(x, 0); got != want {
			t.Errorf("pixel %d is %v, want %v", x, got, want)
		}
	}
}
