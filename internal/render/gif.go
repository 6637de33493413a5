package render

import (
	"bufio"
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"image"
	"image/color"
	"io"
	"math/bits"
)

// Parts of the GIF89a format.
const (
	gifSignature  = "GIF89a"
	gifLoop       = "\x21\xFF\x0BNETSCAPE2.0\x03\x01\x00\x00\x00"
	gifControl    = "\x21\xF9\x04"
	gifImage      = 0x2C
	gifTrailer    = 0x3B
	gifPalette16  = 0xF3 // a global table of 16 colours, of 8 bits a channel
	gifKeep       = 0x04 // the next frame is drawn over this one
	gifSeeThrough = 0x01
	gifColourBits = 4
	gifBlockSize  = 255
	gifMaxDelay   = 0xFFFF
)

// unchanged is the index that lets the frame before show through. It is free
// because colour 0 looks black, and is written as that.
const unchanged = 0

// A gifWriter writes each frame as its difference from the one before.
type gifWriter struct {
	out     *bufio.Writer
	err     error
	style   Style
	monitor *Monitor
	shown   *Frame // what a viewer has on its screen
	begun   bool
	lzw     lzw.Writer
	row     []byte
	packed  packBuffer
}

// A packBuffer has a Flush method so that lzw does not wrap it in a new buffer for each frame.
type packBuffer struct{ bytes.Buffer }

func (*packBuffer) Flush() error { return nil }

func newGIFWriter(w io.Writer, m *Monitor, s Style) *gifWriter {
	g := &gifWriter{out: bufio.NewWriterSize(w, 1<<16), style: s, monitor: m, shown: newFrame(m)}
	size := s.place(m, s.area(m)).Size()
	head := append(appendWords([]byte(gifSignature), size.X, size.Y), gifPalette16, Black, 0)
	var palette [1 << gifColourBits]color.RGBA
	copy(palette[:], m.Palette)
	for _, c := range palette {
		head = append(head, c.R, c.G, c.B)
	}
	g.write(append(head, gifLoop...))
	return g
}

// writeFrame shows f for delay centiseconds. A pause too long for one frame goes on in empty ones.
func (g *gifWriter) writeFrame(f *Frame, delay int64) {
	for delay > 0 && g.err == nil {
		part := delay
		if part > gifMaxDelay {
			part = gifMaxDelay - minDelay // leaves enough for the last part
		}
		g.writeImage(f, int(part))
		delay -= part
	}
}

func (g *gifWriter) writeImage(f *Frame, delay int) {
	area, flags := g.style.area(g.monitor), byte(gifKeep)
	if g.begun {
		area, flags = g.changes(g.shown, f), gifKeep|gifSeeThrough
	}
	if area.Empty() {
		area = image.Rect(0, 0, 1, 1)
	}
	box := g.style.place(g.monitor, area)
	head := append(append(g.out.AvailableBuffer(), gifControl...), flags)
	head = append(appendWords(head, delay), unchanged, 0, gifImage)
	g.write(append(appendWords(head, box.Min.X, box.Min.Y, box.Dx(), box.Dy()), 0, gifColourBits))
	g.compress(f, area)
	for more := true; more; { // the last block is empty
		block := g.packed.Next(gifBlockSize)
		g.write(append(append(g.out.AvailableBuffer(), byte(len(block))), block...))
		more = len(block) > 0
	}
	copy(g.shown.Pixels, f.Pixels)
	g.shown.Border, g.begun = f.Border, true
}

// compress packs an area of f into g.packed. Neither the buffer nor indexes under 16 can fail.
func (g *gifWriter) compress(f *Frame, area image.Rectangle) {
	g.lzw.Reset(&g.packed, lzw.LSB, gifColourBits)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := g.indexes(f, area.Min.X, area.Max.X, y)
		for range g.style.scale() {
			_, _ = g.lzw.Write(row)
		}
	}
	_ = g.lzw.Close()
}

// indexes returns a part of a row of f, magnified, with what the viewer already has left out.
func (g *gifWriter) indexes(f *Frame, left, right, y int) []byte {
	scale := g.style.scale()
	g.row = append(g.row[:0], make([]byte, (right-left)*scale)...)
	if g.begun && f.Border == g.shown.Border && (uint(y) >= uint(g.monitor.Size.Y) || bytes.Equal(f.Row(y), g.shown.Row(y))) {
		return g.row
	}
	for x := left; x < right; x++ {
		if colour := f.at(x, y); !g.begun || colour != g.shown.at(x, y) {
			for i := range scale {
				g.row[(x-left)*scale+i] = max(colour, Black)
			}
		}
	}
	return g.row
}

// changes returns the box around all that differs in the pictures of two frames.
func (g *gifWriter) changes(a, b *Frame) (box image.Rectangle) {
	if g.style.Border && a.Border != b.Border {
		return g.style.area(g.monitor)
	}
	for y := range g.monitor.Size.Y {
		if !bytes.Equal(a.Row(y), b.Row(y)) {
			left, right := span(a.Row(y), b.Row(y))
			box = box.Union(image.Rect(left, y, right, y+1))
		}
	}
	return box
}

// span returns where two unequal rows start and stop differing.
func span(a, b []byte) (left, right int) {
	difference := func(x int) uint64 { return binary.LittleEndian.Uint64(a[x:]) ^ binary.LittleEndian.Uint64(b[x:]) }
	for difference(left) == 0 {
		left += 8
	}
	right = len(a)
	for difference(right-8) == 0 {
		right -= 8
	}
	return left + bits.TrailingZeros64(difference(left))/8, right - bits.LeadingZeros64(difference(right-8))/8
}

func (g *gifWriter) write(p []byte) {
	_, g.err = g.out.Write(p) // bufio repeats its first error
}

func (g *gifWriter) close() error {
	g.write([]byte{gifTrailer})
	return g.out.Flush()
}

func appendWords(dst []byte, words ...int) []byte {
	for _, word := range words {
		dst = binary.LittleEndian.AppendUint16(dst, uint16(word))
	}
	return dst
}
