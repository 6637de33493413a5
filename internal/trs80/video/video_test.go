package video

import (
	"bytes"
	"image"
	"strings"
	"testing"

	"msxbasic/internal/font"
	"msxbasic/internal/render"
	"msxbasic/internal/system"
)

var guess = system.View{Screen: system.Guess, Sprites: system.Guess}

// showing returns a screen that begins with some cells.
func showing(cells string) *Display {
	return &Display{Cells: new([Size]byte([]byte(cells + strings.Repeat(" ", Size-len(cells)))))}
}

// ink returns the box around the lit pixels, and their number.
func ink(d *Display) (box image.Rectangle, count int) {
	for i, pixel := range render.Draw(d).Pixels {
		if x, y := i%Monitor.Size.X, i/Monitor.Size.X; pixel == lit {
			box, count = box.Union(image.Rect(x, y, x+1, y+1)), count+1
		}
	}
	return box, count
}

func TestBlocksTileTheScreen(t *testing.T) {
	for y := range 48 {
		x := y * 127 / 47
		d := showing("")
		d.Cells[y/3*Columns+x/2] = blockBit | 1<<(y%3*2+x%2)
		if box, count := ink(d); box != image.Rect(4*x, 8*y, 4*x+4, 8*y+8) || count != 32 {
			t.Errorf("SET(%d,%d) lights %d pixels in %v", x, y, count, box)
		}
	}
}

func TestWideModeStretchesTheEvenCells(t *testing.T) {
	narrow, wide := showing("R\x99"), showing("RX\x99X")
	wide.Wide = true
	want := render.Draw(narrow).Pixels
	for i, pixel := range render.Draw(wide).Pixels {
		if x := i % Monitor.Size.X; pixel != want[i-x+x/2] {
			t.Fatalf("pixel %d,%d is %d", x, i/Monitor.Size.X, pixel)
		}
	}
	if got := wide.Text()[0]; got != "R🬗"+strings.Repeat(" ", 30) {
		t.Errorf("the text is %q", got)
	}
}

func TestEachCellLooksDifferent(t *testing.T) {
	pictures, runes := map[string]int{}, map[rune]int{}
	for cell := range 256 {
		if isImpossible(byte(cell)) || cell == blockBit {
			continue
		}
		d := showing(string([]byte{byte(cell)}))
		pictures[string(render.Draw(d).Pixels[:24*Monitor.Size.X])]++
		runes[Rune(byte(cell))]++
	}
	if len(pictures) != 127 || len(runes) != 127 {
		t.Errorf("%d pictures and %d characters", len(pictures), len(runes))
	}
}

func TestText(t *testing.T) {
	rows := showing("A[\\]^_\x80\x81\x94\x95\x96\xa9\xaa\xab\xbe\xbf").Text()
	const want = "A↑↓←→_ \U0001FB00\U0001FB13▌\U0001FB14\U0001FB27▐\U0001FB28\U0001FB3B█"
	if len(rows) != Rows || strings.TrimRight(rows[0], " ") != want {
		t.Errorf("got %q", rows)
	}
}

func TestAFontOfTheUsers(t *testing.T) {
	d := showing(" A")
	d.Font = new(system.Font)
	d.Font['A'*font.GlyphSize+7] = 0x01
	if box, _ := ink(d); box != image.Rect(15, 16, 16, 18) {
		t.Errorf("the dot is at %v", box)
	}
}

func TestACopyStaysAsItWas(t *testing.T) {
	d := showing("A")
	kept := d.Copy(showing("B"))
	if d.Cells[0] = 'C'; d.Shows(kept) || !showing("A").Shows(kept) {
		t.Errorf("the copy is %v", kept)
	}
	if d.Cells[0], d.Wide = 'A', true; d.Shows(kept) {
		t.Error("the width is overlooked")
	}
}

func TestTheWidthOfADump(t *testing.T) {
	for _, c := range []struct {
		cells   string
		columns int
		wide    bool
	}{
		{"W I D E", 0, true}, {"W I D E", 64, false}, {"W I D E.", 0, false}, {"1 2 3 4", 0, false}, {"", 0, false}, {"AB", 32, true},
	} {
		view := guess
		view.Columns = c.columns
		if d, err := ShowDump("", showing(c.cells).Dump(), view); err != nil || d.(*Display).Wide != c.wide {
			t.Errorf("%q at %d columns: %v", c.cells, c.columns, err)
		}
	}
}

func FuzzShowDump(f *testing.F) {
	f.Add(showing("H I \xbf").Dump())
	f.Add(showing("low").Dump())
	f.Add([]byte{})
	f.Fuzz(func(t *testing.T, data []byte) {
		if d, err := ShowDump("", data, guess); err == nil {
			if render.Draw(d); !bytes.Equal(d.(*Display).Dump(), data) {
				t.Error("the dump does not come back")
			}
		}
	})
}
