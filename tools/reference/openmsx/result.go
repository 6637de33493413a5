package openmsx

import (
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"slices"

	"msxbasic/internal/cas"
	"msxbasic/internal/record"
	"msxbasic/internal/vram"
)

// A result is what the driver reports.
type result struct {
	Stop               string
	Seconds            float64
	Error              []int
	Console, VDP, VRAM []byte
	Tape               cas.Tape
	PSG                [][3]float64 // the time, the register and the value
}

func (e *Emulator) record(r result) (*record.Record, error) {
	out := &record.Record{
		Stop: r.Stop, Seconds: milliseconds(r.Seconds), Error: r.Error,
		Console: transcript(r.Console), Tape: r.Tape.Image(), PSG: record.Sound{}, VRAM: r.VRAM,
	}
	copy(out.VDP[:], r.VDP)
	for _, write := range r.PSG {
		out.PSG.Add(milliseconds(write[0]), byte(write[1]), byte(write[2]))
	}
	var err error
	if out.Printer, err = os.ReadFile(e.path("printer")); err == nil && e.options.Pixels && r.VRAM != nil {
		out.Pixels, err = readScreenshot(e.path("screen.png"), displayArea(r.VDP[1]))
	}
	return out, err
}

func milliseconds(seconds float64) float64 { return math.Round(seconds*1000) / 1000 }

const (
	graphicPrefix = 0x01
	escape        = 0x1B
	rubOut        = 0x7F
)

// escapeOperands is the number of bytes that follow the letter of an escape sequence.
var escapeOperands = map[byte]int{'Y': 2, 'x': 1, 'y': 1}

// transcript drops the escape sequences and control codes from what was printed, other than LF and graphic characters.
func transcript(printed []byte) (text []byte) {
	for i := 0; i < len(printed); i++ {
		switch b, more := printed[i], i+1 < len(printed); {
		case b == graphicPrefix && more && printed[i+1] >= '@' && printed[i+1] <= '_':
			text = append(text, b)
		case b == escape && more:
			i += 1 + escapeOperands[printed[i+1]]
		case b == '\n' || b >= ' ' && b != rubOut:
			text = append(text, b)
		}
	}
	return text
}

// palette is how openMSX shows the colours. It shows colour 0 as pure black.
var palette = []uint32{
	0x000000, 0x000500, 0x3cc548, 0x73d97c, 0x5b60df, 0x8282ee, 0xbd6950, 0x62e4eb,
	0xdd7059, 0xfe927c, 0xcccc5c, 0xddd886, 0x37af40, 0xb970b5, 0xcad3c9, 0xf9fff8,
}

// displayArea returns the part of a raw screenshot inside the border. Before version 21,
// openMSX begins SCREEN 0 where a V9938 does, 3 pixels to the right of a TMS9918.
func displayArea(register1 byte) image.Rectangle {
	area := image.Rect(32, 24, 32+vram.Width, 24+vram.Height)
	if register1&(vram.R1Text|vram.R1Multicolor) == vram.R1Text {
		return area.Add(image.Pt(3, 0))
	}
	return area
}

func readScreenshot(path string, area image.Rectangle) (pixels []byte, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	shot, err := png.Decode(file)
	if err != nil {
		return nil, fmt.Errorf("screenshot: %w", err)
	}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			r, g, b, _ := shot.At(x, y).RGBA()
			rgb := r>>8<<16 | g>>8<<8 | b>>8
			colour := slices.Index(palette, rgb)
			if colour < 0 {
				return nil, fmt.Errorf("screenshot: #%06x is not a colour of openMSX's default palette", rgb)
			}
			pixels = append(pixels, byte(max(colour, 1)))
		}
	}
	return pixels, nil
}
