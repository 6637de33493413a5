package basic

import (
	"strings"

	"msxbasic/internal/fault"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/run"
	"msxbasic/internal/vram"
)

// The cycles that DRAW takes besides reading its string and drawing its lines.
const (
	costDraw          = 1677
	costDrawCommand   = 141
	costDrawLookup    = 83 // for each letter that comes before a command's in drawLetters
	costDrawMove      = 91
	costDrawOffset    = 455
	costDrawStroke    = 1594
	costDrawTurn      = 86
	costDrawScale     = 334
	costDrawScaleStep = 74 // it multiplies by adding
)

// drawLetters holds the commands, in the order in which the machine looks for them.
const drawLetters = "UDLRMEFGHABNXCS"

// The bits of DRWFLG, which apply to the next move.
const (
	drawBlank  = 0x80 // B: move without drawing
	drawReturn = 0x40 // N: draw without moving
)

const (
	naturalScale = 4
	quarterTurns = 4
)

// drawDirections holds the step of each command that goes a given way.
var drawDirections = [...]vram.Point{
	'U': {Y: -1}, 'E': {X: 1, Y: -1}, 'R': {X: 1}, 'F': {X: 1, Y: 1},
	'D': {Y: 1}, 'G': {X: -1, Y: 1}, 'L': {X: -1}, 'H': {X: -1, Y: -1},
}

// A pen obeys the string of a DRAW. What it remembers is in the work area.
type pen struct{ macro }

func (c *compiler) draw() {
	c.needGraphics()
	in, m, descriptor := c.in, c.m, c.Descriptor()
	c.Spend(costDraw)
	c.Do(func() {
		m.Mem[sysvar.DRWFLG] = 0
		text := descriptor()
		p := pen{macro{in: in, rest: *text}}
		in.Free(text)
		for letter, ok := p.command(); ok; letter, ok = p.command() {
			m.Pass(costDrawCommand + costDrawLookup*strings.IndexByte(drawLetters, letter))
			p.obey(letter)
		}
	})
}

func (p *pen) obey(letter byte) {
	switch m := p.in.m; letter {
	case 'U', 'D', 'L', 'R', 'E', 'F', 'G', 'H':
		n, given := p.optionalNumber()
		if !given {
			n = 1
		}
		way := drawDirections[letter]
		p.moveBy(vram.Point{X: way.X * int16(n), Y: way.Y * int16(n)})
	case 'M':
		p.move()
	case 'B':
		m.Mem[sysvar.DRWFLG] |= drawBlank
	case 'N':
		m.Mem[sysvar.DRWFLG] |= drawReturn
	case 'X':
		p.substring()
	case 'A': // A and C look only at the low byte
		angle := byte(p.setting())
		run.Insist(angle < quarterTurns)
		m.Mem[sysvar.DRWANG] = angle
	case 'C':
		run.Insist(m.Graphics.SetInk(byte(p.setting())))
	case 'S':
		scale := uint16(p.setting())
		run.Insist(scale <= 0xFF)
		m.Mem[sysvar.DRWSCL] = byte(scale)
	default:
		panic(fault.IllegalFunctionCall)
	}
}

// setting reads a number that must be there.
func (p *pen) setting() int {
	n, given := p.optionalNumber()
	run.Insist(given)
	return n
}

// move is the M command. A sign before x makes both numbers offsets.
func (p *pen) move() {
	first := p.need()
	p.back()
	x := p.number()
	run.Insist(p.need() == ',')
	if to := (vram.Point{X: int16(x), Y: int16(p.number())}); first == '+' || first == '-' {
		p.moveBy(to)
	} else {
		p.moveTo(to)
	}
}

// moveBy moves by an offset, after scaling it and turning it anticlockwise.
func (p *pen) moveBy(offset vram.Point) {
	m := p.in.m
	m.Spend(costDrawOffset)
	if scale := int16(m.Mem[sysvar.DRWSCL]); scale != 0 {
		m.Spend(costDrawScale + costDrawScaleStep*int(scale))
		offset = vram.Point{X: offset.X * scale / naturalScale, Y: offset.Y * scale / naturalScale}
	}
	for range m.Mem[sysvar.DRWANG] % quarterTurns {
		m.Spend(costDrawTurn)
		offset = vram.Point{X: offset.Y, Y: -offset.X}
	}
	p.moveTo(m.Graphics.LastPoint().Add(offset))
}

func (p *pen) moveTo(to vram.Point) {
	m := p.in.m
	m.Spend(costDrawMove)
	flags := m.Mem[sysvar.DRWFLG]
	if flags&drawBlank == 0 {
		m.Spend(costDrawStroke)
		m.Graphics.DrawLine(to, m.Graphics.LastPoint())
	}
	if flags&drawReturn == 0 {
		m.Graphics.SetLastPoint(to)
	}
	m.Mem[sysvar.DRWFLG] = 0
}
