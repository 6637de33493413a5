package render

import (
	"image"
	"image/color"
	"image/png"
	"io"
	"sync"
)

// MaxScale is the largest magnification.
const MaxScale = 16

// A Style says how a frame becomes a picture. The zero value is the bare display area.
type Style struct {
	Scale  int // each pixel becomes a square of this side; 0 is 1
	Border bool
}

// StyleFor returns the style in which the frame's picture has the given size, or else the zero Style.
func (f *Frame) StyleFor(size image.Point) Style {
	for _, s := range []Style{{}, {Border: true}} {
		area := s.area(f.monitor)
		if s.Scale = size.X / area.Dx(); area.Size().Mul(s.scale()) == size {
			return s
		}
	}
	return Style{}
}

func (s Style) scale() int { return max(s.Scale, 1) }

// area is the part of the screen that a picture shows, with the display area's corner at 0,0.
func (s Style) area(m *Monitor) image.Rectangle {
	if s.Border {
		return image.Rectangle{Min: m.Border.Mul(-1), Max: m.Size.Add(m.Border)}
	}
	return image.Rectangle{Max: m.Size}
}

// place maps a part of the screen to the picture.
func (s Style) place(m *Monitor, r image.Rectangle) image.Rectangle {
	r = r.Sub(s.area(m).Min)
	return image.Rectangle{Min: r.Min.Mul(s.scale()), Max: r.Max.Mul(s.scale())}
}

// Image returns a paletted view of the frame, whose indexes are the machine's colours.
// It holds no pixels of its own, whatever the scale.
func (f *Frame) Image(s Style) image.PalettedImage {
	area := s.area(f.monitor)
	v := &view{frame: f, columns: magnify(area.Min.X, area.Max.X, s.scale()), rows: magnify(area.Min.Y, area.Max.Y, s.scale())}
	for _, c := range f.monitor.Palette {
		v.palette = append(v.palette, c)
	}
	return v
}

// WritePNG writes the frame as a paletted PNG.
func (f *Frame) WritePNG(w io.Writer, s Style) error {
	return (&png.Encoder{BufferPool: &compressors}).Encode(w, f.Image(s))
}

// compressors lets one picture use the 800 KiB of tables that another is done with.
// It keeps nothing that could show in a file.
var compressors compressorPool

type compressorPool struct{ pool sync.Pool }

func (p *compressorPool) Put(b *png.EncoderBuffer) { p.pool.Put(b) }

func (p *compressorPool) Get() *png.EncoderBuffer {
	b, _ := p.pool.Get().(*png.EncoderBuffer)
	return b
}

// magnify lists each coordinate from low up to high, scale times.
func magnify(low, high, scale int) []int16 {
	coordinates := make([]int16, (high-low)*scale)
	for i := range coordinates {
		coordinates[i] = int16(low + i/scale)
	}
	return coordinates
}

// A view is a frame in a style.
type view struct {
	frame         *Frame
	columns, rows []int16 // where on the screen each column and row of the picture lies
	palette       color.Palette
}

func (v *view) ColorModel() color.Model { return v.palette }
func (v *view) Bounds() image.Rectangle { return image.Rect(0, 0, len(v.columns), len(v.rows)) }
func (v *view) At(x, y int) color.Color { return v.palette[v.ColorIndexAt(x, y)] }

func (v *view) ColorIndexAt(x, y int) uint8 {
	if uint(x) >= uint(len(v.columns)) || uint(y) >= uint(len(v.rows)) {
		return 0
	}
	return v.frame.at(int(v.columns[x]), int(v.rows[y]))
}
