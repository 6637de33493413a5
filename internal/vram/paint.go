package vram

import "msxbasic/internal/fault"

// spanBytes is what a span that waits its turn takes of the machine's stack.
const spanBytes = 6

// A span is a filled stretch of a row, from which the row above or below is still to be explored.
type span struct {
	left   Pixel
	length int16
	up     bool
}

// A flood is a PAINT in progress.
type flood struct {
	Scanner
	room int // bytes of stack for waiting spans
}

// Paint fills the area around p, which must be on the screen, out to the border
// colour. Colour clash can open or close the border as it goes, so the order of
// the spans is the machine's own. It raises Out of memory if the spans that wait
// need more than room bytes of stack, and reports false if b cut it short.
func (c *Canvas) Paint(p Point, border byte, room int, b Breaker) bool {
	f := flood{Scanner{Canvas: c, Border: border}, room}
	c.Map(c.Scale(p))
	if f.ScanRight(1, false); f.Length == 0 {
		return true
	}
	c.At = f.Start
	moved, _ := f.ScanLeft()
	length := int16(moved + f.Length)
	first := c.At
	waiting := f.push(make([]span, 0, 64), span{first, length, false})
	waiting = append(waiting, span{first, length, true})
	for len(waiting) > 0 {
		last := len(waiting) - 1
		waiting = f.explore(waiting[last], waiting[:last])
		if !c.proceed(costPaintSpan, b) {
			return false
		}
	}
	c.At = first
	return true
}

// explore fills every span that touches from in the next row, and adds to waiting what they lead to.
func (f *flood) explore(from span, waiting []span) []span {
	if f.At = from.left; from.up && !f.TryUp() || !from.up && !f.TryDown() {
		return waiting
	}
	rest, freshRight := f.ScanRight(int(from.length), false)
	if f.Length == 0 {
		return waiting
	}
	f.Clock.Spend(costPaintFound)
	end := f.At
	f.At = f.Start
	overhang, freshLeft := f.ScanLeft()
	left := f.At
	if freshLeft || freshRight {
		waiting = f.push(waiting, span{left, int16(overhang + f.Length), from.up})
	}

	// Further spans may lie beyond the border, as far as the old one reaches.
	f.At = end
	for rest > f.Length {
		var fresh bool
		if rest, fresh = f.ScanRight(rest-f.Length, true); fresh {
			waiting = f.push(waiting, span{f.Start, int16(f.Length), from.up})
		}
	}
	// Where the new row reaches two or more pixels past the old, the fill also turns back.
	if back := f.Length - rest - 1; back > 0 {
		f.Clock.Spend(back * costPaintBack)
		for range back {
			f.Left()
		}
		waiting = f.push(waiting, span{f.At, int16(back), !from.up})
	}
	if overhang >= 2 && freshLeft { // SCREEN 3 passes over one that has the ink's colour already
		waiting = append(waiting, span{left, int16(overhang), !from.up})
	}
	return waiting
}

func (f *flood) push(waiting []span, s span) []span {
	if (len(waiting)+1)*spanBytes > f.room {
		panic(fault.OutOfMemory)
	}
	f.Clock.Spend(costPaintPush)
	return append(waiting, s)
}
