package vram

// Round is the Aspect of a circle that is not squashed.
const Round = 256

// A Circle is what CIRCLE draws: a ring or an arc, perhaps with spokes.
// The machine measures an angle by counting points anticlockwise from the
// right, as if they were evenly spread. All its sums are of 16 bits.
type Circle struct {
	Centre     Point
	Radius     int16
	Octant     uint16 // the number of points in an eighth of the ring
	Start, End ArcEnd
	Aspect     uint16 // the shorter axis, in 256ths of the longer
	Tall       bool   // the shorter axis is the horizontal one
}

// An ArcEnd is one end of an arc.
type ArcEnd struct {
	Count uint16 // the angle, in points
	Spoke bool   // a line joins it to the centre
}

// RingEnd is the End of an arc that goes all the way round.
const RingEnd = 0xFFFF

// A rim is a Circle being drawn, with the ends of its arc in ascending order.
type rim struct {
	Circle
	canvas  *Canvas
	outside bool // the arc is what lies beyond the ends, not between them
}

// Circle draws a circle, an ellipse or an arc of one, and reports false if b cut it short.
func (c *Canvas) Circle(shape Circle, b Breaker) bool {
	r := rim{Circle: shape, canvas: c}
	if r.End.Count < r.Start.Count {
		r.Start, r.End, r.outside = r.End, r.Start, true
	}
	// The first octant is walked in half pixels, and drawn at every other step.
	x, y, sum := uint16(r.Radius)*2, uint16(0), uint16(0)
	for ; ; y++ {
		if y%2 == 0 {
			r.reflect((x+1)/2, y/2)
			if ok := c.proceed(costCircleStep, b); !ok || y >= x {
				return ok
			}
		}
		if sum += 2*y + 1; int16(sum) >= 0 {
			sum -= 2*x - 1
			x--
			c.Clock.Spend(costCircleInward)
		}
	}
}

// reflect visits the eight points that mirror one of the first octant.
func (r *rim) reflect(x, y uint16) {
	// The offsets of the points nearer to the horizontal axis, and of those nearer to the vertical.
	flat, steep := Point{int16(x), r.squash(y)}, Point{int16(y), r.squash(x)}
	if r.Tall {
		flat, steep = Point{steep.Y, steep.X}, Point{flat.Y, flat.X}
	}
	cx, cy := r.Centre.X, r.Centre.Y
	points := [...]Point{
		{cx + flat.X, cy - flat.Y}, {cx - steep.X, cy - steep.Y}, {cx - flat.X, cy + flat.Y}, {cx + steep.X, cy + steep.Y},
		{cx + steep.X, cy - steep.Y}, {cx - flat.X, cy - flat.Y}, {cx - steep.X, cy + steep.Y}, {cx + flat.X, cy + flat.Y},
	}
	if r.Start == (ArcEnd{}) && r.End == (ArcEnd{Count: RingEnd}) {
		r.canvas.Clock.Spend(len(points) * (costCircleSecondEnd + costCirclePoint))
		r.canvas.Plot(points[:]...)
		return
	}
	n := r.Octant
	for i, count := range [...]uint16{y, 2*n + y, 4*n + y, 6*n + y, 2*n - y, 4*n - y, 6*n - y, 8*n - y} {
		r.visit(points[i], count)
	}
}

// squash scales an offset along the shorter axis, rounding to the nearest.
func (r *rim) squash(offset uint16) int16 {
	switch fraction := int(r.Aspect & 0xFF); {
	case fraction != 0:
		r.canvas.Clock.Spend(costCircleSquash)
		return int16((int(offset)*fraction + Round/2) / Round)
	case r.Aspect != 0:
		return int16(offset)
	default:
		return 0
	}
}

// visit draws the point p, which has the given count, if the arc has it.
func (r *rim) visit(p Point, count uint16) {
	c := r.canvas
	if count > r.Start.Count {
		c.Clock.Spend(costCircleSecondEnd)
	}
	var spoke bool
	switch between := r.Start.Count < count && count < r.End.Count; {
	case count == r.Start.Count:
		spoke = r.Start.Spoke
	case count == r.End.Count:
		spoke = r.End.Spoke
	case between == r.outside:
		return
	}
	if spoke {
		c.Clock.Spend(costCircleSpoke)
		c.Line(p, r.Centre)
	} else {
		c.Clock.Spend(costCirclePoint)
		c.Plot(p)
	}
}
