package basic

import (
	"msxbasic/internal/bcd"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
	"msxbasic/internal/vram"
)

// The cycles that CIRCLE takes besides its operands, its arithmetic and its points.
const (
	costCircle = 1178
	costAngle  = 2229
	costAspect = 817
)

// CIRCLE works in single precision, with constants to match.
var (
	sinOfOctant    = millionths(707107)
	turnsPerRadian = millionths(159155)
)

const octants = 8

func millionths(n int) bcd.Number {
	return new(bcd.Meter).Div(bcd.FromInt(n), bcd.FromInt(1_000_000))
}

// chop drops all but the first six digits, which is how CIRCLE treats its own results.
func chop(n bcd.Number) bcd.Number {
	var stored [run.Single]byte
	n.Encode(stored[:])
	return bcd.Decode(stored[:])
}

func (c *compiler) circle() {
	in, m, centre := c.in, c.m, c.firstPoint()
	c.Expect(",")
	radius, shape := run.Under(c.Compiler, run.Held, c.Integer), new(vram.Circle)
	c.Spend(costCircle)
	c.Do(func() {
		r := radius()
		octant := in.math.ToInt(in.math.Mul(in.math.FromInt(r), sinOfOctant))
		*shape = vram.Circle{Centre: *centre, Radius: int16(r), Octant: uint16(octant), End: vram.ArcEnd{Count: vram.RingEnd}}
		// The work area holds the default aspect, and its inverse.
		if shape.Aspect, shape.Tall = m.Word(sysvar.ASPCT2), false; shape.Aspect >= vram.Round {
			shape.Aspect, shape.Tall = m.Word(sysvar.ASPCT1), true
		}
	})
	c.ink(sysvar.FORCLR)
	c.arcEnd(shape, &shape.Start, 2*run.Held)
	c.arcEnd(shape, &shape.End, 3*run.Held)
	c.aspect(shape)
	c.Do(func() {
		if !m.Graphics.DrawCircle(*shape) {
			in.BreakAt(0)
		}
	})
}

// arcEnd parses an angle, if there is one. A minus sign asks for a spoke.
func (c *compiler) arcEnd(shape *vram.Circle, end *vram.ArcEnd, stack int) {
	if !c.Another() {
		return
	}
	in, angle := c.in, c.ToReal(run.Under(c.Compiler, stack, c.Expression), run.Single).Number
	c.Spend(costAngle)
	c.Do(func() {
		radians := bcd.Number(angle())
		turns := chop(in.math.Mul(radians.Abs(), turnsPerRadian))
		run.Insist(bcd.Compare(turns, bcd.FromInt(1)) <= 0)
		points := in.math.FromInt(int(int16(shape.Octant * octants)))
		*end = vram.ArcEnd{Count: uint16(in.math.ToInt(in.math.Mul(points, turns))), Spoke: radians.Sign() < 0}
	})
}

// aspect parses the ratio of height to width, if there is one.
func (c *compiler) aspect(shape *vram.Circle) {
	if c.AtEnd() {
		return
	}
	c.Expect(",")
	in, aspect := c.in, c.ToReal(c.Expression(), run.Single).Number
	c.Spend(costAspect)
	c.Do(func() {
		ratio, one := bcd.Number(aspect()), bcd.FromInt(1)
		run.Insist(ratio.Sign() > 0)
		if shape.Tall = bcd.Compare(ratio, one) > 0; shape.Tall {
			ratio = chop(in.math.Div(one, ratio))
		}
		shape.Aspect = uint16(in.math.ToInt(in.math.Mul(ratio, bcd.FromInt(vram.Round))))
	})
}
