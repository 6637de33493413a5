package vram

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"msxbasic/internal/clock"
	"msxbasic/internal/fault"
)

const (
	paper      = 4
	ampleStack = 20000
)

type broken bool

func (b broken) Broken() bool { return bool(b) }

// newCanvas returns a cleared screen, with white ink.
func newCanvas(multicolor bool) *Canvas {
	c := &Canvas{VDP: &VDP{}, Clock: &clock.Clock{Due: clock.Never}, Multicolor: multicolor, Ink: paper}
	c.FillBox(Point{}, Point{Width, Height})
	c.Ink = MaxColor
	return c
}

func ring(centre Point, radius int16) Circle {
	return Circle{Centre: centre, Radius: radius, Octant: uint16(radius * 707 / 1000), End: ArcEnd{Count: RingEnd}, Aspect: Round}
}

// corner returns the top left of the screen as rows of text, with # for ink.
func corner(c *Canvas, width, height int) string {
	rows := make([]string, height)
	for y := range rows {
		for x := range width {
			if c.color(c.pixel(x, y)) == c.Ink {
				rows[y] += "#"
			} else {
				rows[y] += "."
			}
		}
	}
	return strings.Join(rows, " ")
}

func TestColorClash(t *testing.T) {
	for _, test := range []struct {
		name          string
		before, after [2]byte // pattern and colours
	}{
		{"background clears the bit", [2]byte{0x81, 0x83}, [2]byte{0x80, 0x83}},
		{"background comes first", [2]byte{0x81, 0x33}, [2]byte{0x80, 0x33}},
		{"foreground sets it", [2]byte{0xFE, 0x34}, [2]byte{0xFF, 0x34}},
		{"a third colour takes the foreground", [2]byte{0x80, 0x84}, [2]byte{0x81, 0x34}},
		{"or the last of the background", [2]byte{0xFE, 0x84}, [2]byte{0xFE, 0x83}},
	} {
		c := newCanvas(false)
		c.VDP.Mem[0], c.VDP.Mem[colorOffset], c.Ink = test.before[0], test.before[1], 3
		c.Plot(Point{7, 0})
		if got := [2]byte{c.VDP.Mem[0], c.VDP.Mem[colorOffset]}; got != test.after {
			t.Errorf("%s: got % x, want % x", test.name, got, test.after)
		}
	}
}

func TestShapes(t *testing.T) {
	for _, test := range []struct {
		name string
		draw func(c *Canvas)
		want string
	}{
		{"a tie steps early", func(c *Canvas) { c.Line(Point{2, 1}, Point{0, 0}) }, "#.. .##"},
		{"ends are clamped", func(c *Canvas) { c.Line(Point{-20, 1}, Point{-5, 2}) }, ".. #. #. .."},
		{"box", func(c *Canvas) { c.Box(Point{3, 2}, Point{1, 0}) }, ".###. .#.#. .###."},
		{"filled box", func(c *Canvas) { c.FillBox(Point{17, 1}, Point{6, -9}) }, "......############. ......############."},
		{"glyph", func(c *Canvas) { c.Glyph(Point{6, 1}, &[8]byte{0xA0, 0x41}) }, ".............. ......#.#..... .......#.....#"},
	} {
		c := newCanvas(false)
		test.draw(c)
		rows := strings.Fields(test.want)
		if got := corner(c, len(rows[0]), len(rows)); got != test.want {
			t.Errorf("%s: got %s, want %s", test.name, got, test.want)
		}
	}
}

// reachable returns the pixels that a plain four-way fill from p would cover.
func reachable(c *Canvas, p Point) (seen [Width][Height]bool) {
	columns, rows := c.Scale(Point{Width, Height})
	x, y := c.Scale(p)
	for queue := [][2]int{{x, y}}; len(queue) > 0; queue = queue[1:] {
		x, y := queue[0][0], queue[0][1]
		if x >= 0 && y >= 0 && x <= columns && y <= rows && !seen[x][y] && c.color(c.pixel(x, y)) != c.Ink {
			seen[x][y] = true
			queue = append(queue, [2]int{x - 1, y}, [2]int{x + 1, y}, [2]int{x, y - 1}, [2]int{x, y + 1})
		}
	}
	return seen
}

func TestPaintInOneColorStaysWithinItsArea(t *testing.T) {
	point := rapid.Custom(func(t *rapid.T) Point {
		return Point{rapid.Int16Range(0, Width-1).Draw(t, "x"), rapid.Int16Range(0, Height-1).Draw(t, "y")}
	})
	rapid.Check(t, func(t *rapid.T) {
		c := newCanvas(rapid.Bool().Draw(t, "multicolor"))
		for range 6 {
			c.Line(point.Draw(t, "from"), point.Draw(t, "to"))
			c.Circle(ring(point.Draw(t, "centre"), 30), broken(false))
		}
		start, memory := point.Draw(t, "start"), *c.VDP
		before := Canvas{VDP: &memory, Multicolor: c.Multicolor}
		area := reachable(c, start)
		c.Paint(start, c.Ink, ampleStack, broken(false))
		if got := c.ColorAt(start); got != int(c.Ink) {
			t.Fatalf("the start has colour %d", got)
		}
		for x := range Width {
			for y := range Height {
				if x, y := c.Scale(Point{int16(x), int16(y)}); !area[x][y] && c.color(c.pixel(x, y)) != before.color(c.pixel(x, y)) {
					t.Fatalf("pixel %d,%d changed", x, y)
				}
			}
		}
	})
}

func TestPaintRunsOutOfStack(t *testing.T) {
	c := newCanvas(false)
	for x := int16(0); x < Width; x += 2 {
		c.Plot(Point{x, 50})
	}
	defer func() {
		if got := recover(); got != fault.OutOfMemory {
			t.Errorf("raised %v, want Out of memory", got)
		}
	}()
	c.Paint(Point{0, 60}, c.Ink, 100*spanBytes, broken(false))
}

func TestFramesSeeAPaintInProgress(t *testing.T) {
	c := newCanvas(false)
	var top, bottom int
	c.Clock.Due = c.Clock.Now + 2*clock.NTSC
	c.Clock.Wake = func() {
		c.Clock.Due = clock.Never
		top, bottom = c.ColorAt(Point{0, 0}), c.ColorAt(Point{0, Height - 1})
	}
	c.Paint(Point{0, 0}, c.Ink, ampleStack, broken(false))
	if top != MaxColor || bottom != paper {
		t.Errorf("after two seconds the top has colour %d and the bottom %d, want %d and %d", top, bottom, MaxColor, paper)
	}
}

func TestBreakCutsLongDrawingsShort(t *testing.T) {
	c := newCanvas(false)
	c.Clock.Due = c.Clock.Now
	if c.Circle(ring(Point{99, 99}, 50), broken(true)) || c.Paint(Point{0, 0}, c.Ink, ampleStack, broken(true)) {
		t.Error("a drawing ran to its end")
	}
	if got := c.ColorAt(Point{134, 134}); got != paper {
		t.Errorf("a point that both would reach late has colour %d", got)
	}
}

func TestAxisIsExactForEveryLine(t *testing.T) {
	for steps := 1; steps < Width; steps++ {
		for distance := range steps + 1 {
			forth, back := newAxis(0, distance, steps), newAxis(distance, 0, steps)
			for i := range steps + 1 {
				got := [2]int{(forth.at + i*forth.step) >> fractionBits, distance - (back.at+i*back.step)>>fractionBits}
				if want := (steps/2 + i*distance) / steps; got != [2]int{want, want} {
					t.Fatalf("%d in %d steps: after %d moved %v, want %d", distance, steps, i, got, want)
				}
			}
		}
	}
}
