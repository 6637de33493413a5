// Package render turns what a machine displays into PNG pictures and GIF animations.
package render

import (
	"encoding/binary"
	"image"
	"image/color"
)

// Black is the colour that every palette has at 0 as well. A GIF needs that place for itself.
const Black = 1

// A Monitor is the shape and the colours of one kind of picture.
type Monitor struct {
	Size    image.Point  // of the display area, in pixels; the width is a multiple of 8
	Border  image.Point  // on each side of it
	Palette []color.RGBA // at most 16 colours
}

// A Display is the part of a machine that decides what it shows.
type Display interface {
	Monitor() *Monitor
	// Draw fills a frame that was made for the display's monitor.
	Draw(*Frame)
	// Shows reports whether another display is sure to show the same.
	Shows(other Display) bool
	// Copy returns a display that stays as this one is now. It reuses an earlier copy, if one is given.
	Copy(spare Display) Display
}

// A Frame is what a display shows, as places in its monitor's palette.
type Frame struct {
	Pixels  []byte // row after row
	Border  byte
	monitor *Monitor
}

func newFrame(m *Monitor) *Frame { return &Frame{Pixels: make([]byte, m.Size.X*m.Size.Y), monitor: m} }

// Draw returns the picture of a display.
func Draw(d Display) *Frame {
	f := newFrame(d.Monitor())
	d.Draw(f)
	return f
}

// Row returns the pixels of one line.
func (f *Frame) Row(y int) []byte { return f.Pixels[y*f.monitor.Size.X:][:f.monitor.Size.X] }

// at is the colour at a point of the screen, which may be in the border.
func (f *Frame) at(x, y int) byte {
	if size := f.monitor.Size; uint(x) < uint(size.X) && uint(y) < uint(size.Y) {
		return f.Pixels[y*size.X+x]
	}
	return f.Border
}

// Expand writes the eight pixels of a pattern byte at once, that of its high bit first.
func Expand(pixels []byte, pattern, set, unset byte) {
	const (
		eachByte = 0x0101010101010101
		spread   = 0x8040201008040201 // puts bit 7-n of a byte at the top of byte n
	)
	bits := uint64(pattern) * spread >> 7 & eachByte
	binary.LittleEndian.PutUint64(pixels, bits*uint64(set)|(bits^eachByte)*uint64(unset))
}
