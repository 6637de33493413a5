package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/machine"
	"msxbasic/internal/psg"
	"msxbasic/internal/sysvar"
)

const (
	costPlay       = 0
	costPlayString = 0
	costPartTurn   = 1500
	costPartEnd    = 500
)

// maxHeldSubstrings is how many strings a voice's buffer can keep unfinished,
// each at its X command, while the voice waits for room in its queue.
const maxHeldSubstrings = 2

// A performance is a PLAY statement: it turns a string for each voice into
// packets on the voice's queue, which the frame interrupt plays.
type performance struct {
	in    *Interpreter
	parts [psg.Voices]part
	// dividend is the machine's accumulator, as far as it affects the time that notes take to work out.
	dividend [8]byte
}

// A part is the string of one voice.
type part struct {
	macro
	of       *performance
	voice    machine.Voice
	finished bool
}

// play compiles PLAY. Each string is freed as soon as it is evaluated, so a
// computed string is overwritten by the next one, as on the machine.
func (c *compiler) play() {
	in, p := c.in, &performance{in: c.in}
	for n := range p.parts {
		p.parts[n] = part{macro: macro{in: in}, of: p, voice: c.m.Voice(byte(n))}
	}
	c.spend(costPlay)
	for n := range p.parts {
		if n > 0 {
			c.expect(',')
		}
		part, descriptor := &p.parts[n], c.descriptor()
		c.spend(costFreeString + costPlayString)
		c.do(func() {
			d := descriptor()
			in.free(d)
			part.rest, part.outer, part.finished = *d, part.outer[:0], false
		})
		if c.atEnd() {
			c.do(func() { p.perform(n + 1) })
			return
		}
	}
	c.fail(fault.Syntax)
}

// perform goes round the voices until all of their strings are queued. The music
// starts after the first round, so notes before an error in that round wait
// in their queue for the next PLAY.
func (p *performance) perform(strings int) {
	m := p.in.m
	p.in.sense(changes)
	p.dividend = [8]byte{}
	for n := strings; n < len(p.parts); n++ {
		p.parts[n].finish()
	}
	for first := true; ; first = false {
		moved, finished := p.round()
		if m.BreakMusic() {
			return
		}
		if first {
			m.Mem[sysvar.PLYCNT]++
			m.StartMusic()
		}
		if finished {
			return
		}
		if !moved {
			m.AwaitPlayer()
		}
	}
}

// round gives a turn to each voice that has more to queue, and room for it.
func (p *performance) round() (moved, finished bool) {
	finished = true
	for n := range p.parts {
		part := &p.parts[n]
		if part.voice.HasRoom() && !part.finished {
			part.turn()
			moved = true
		}
		finished = finished && part.finished
	}
	return moved, finished
}

// turn runs commands until the string ends or the queue fills.
func (p *part) turn() {
	p.in.m.Spend(costPartTurn)
	for {
		letter, ok := p.command()
		if !ok {
			p.finish()
			return
		}
		if queued := p.obey(letter); queued && !p.voice.HasRoom() {
			p.suspend()
			return
		}
	}
}

// suspend leaves the rest of the string for a later turn. The machine looks only
// at the innermost string to see whether there is a rest: if the note that filled
// the queue was the last of an X substring, all that follows the X is lost.
func (p *part) suspend() {
	if p.rest.length() == 0 {
		p.finish()
	}
	if len(p.outer) > maxHeldSubstrings {
		panic(fault.IllegalFunctionCall)
	}
}

func (p *part) finish() {
	p.in.m.Spend(costPartEnd)
	p.voice.QueueEnd()
	p.finished = true
}
