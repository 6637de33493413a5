package run

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/machine"
	"msxbasic/internal/psg"
	"msxbasic/internal/sysvar"
)

const (
	costPlayString = 240
	costPartTurn   = 1740
	costPartEnd    = 512
)

// musicStarted is set in PRSCNT after a statement's first round of the voices.
const musicStarted = 0x80

// A player turns the strings of a PLAY statement into packets on the voices'
// queues, which the frame interrupt plays. It reads one voice's string at a
// time; between turns the rest of each waits in the voice's buffer.
type player struct {
	macro
	voice machine.Voice
	// dividend is the machine's accumulator, as far as it affects the time that a note takes to work out.
	dividend [8]byte
}

// play compiles PLAY. Each string is freed as soon as it is evaluated, so a
// computed string is overwritten by the next one, as on the machine.
func (c *compiler) play() {
	in, p := c.in, &player{macro: macro{in: c.in}}
	for n := range byte(psg.Voices) {
		if n > 0 {
			c.expect(',')
		}
		voice, descriptor := c.m.Voice(n), under(c, stackHeld, c.descriptor)
		c.spend(costFreeString + costPlayString)
		c.do(func() {
			d := descriptor()
			in.free(d)
			voice.BeginString(excerptOf(*d))
		})
		if c.atEnd() {
			c.do(func() { p.perform(n + 1) })
			return
		}
	}
	c.fail(fault.Syntax)
}

func excerptOf(descriptor cell) machine.Excerpt {
	return machine.Excerpt{Addr: descriptor.addr(), Length: byte(descriptor.length())}
}

func descriptorOf(e machine.Excerpt) cell { return stringCell(e.Addr, int(e.Length)) }

// perform goes round the voices until exactly three end marks are queued.
//
// An error leaves a mess, as on the machine. The music starts after the first
// round, so notes before an error in that round wait for the next PLAY. And
// that PLAY reads on in the strings that were left to voices which it does not
// use, so that it may count four end marks, and never end.
func (p *player) perform(strings byte) {
	m := p.in.m
	p.in.sense(changes)
	m.Mem[sysvar.PRSCNT], p.dividend = 0, [8]byte{}
	for n := strings; n < psg.Voices; n++ {
		p.choose(n)
		p.finish()
	}
	for {
		moved := p.round()
		if m.BreakMusic() {
			return
		}
		if m.Mem[sysvar.PRSCNT]&musicStarted == 0 {
			m.Mem[sysvar.PRSCNT] |= musicStarted
			m.Mem[sysvar.PLYCNT]++
			m.StartMusic()
		}
		if m.Mem[sysvar.PRSCNT] == musicStarted|psg.Voices {
			return
		}
		if !moved {
			m.AwaitPlayer()
		}
	}
}

func (p *player) choose(n byte) { p.in.m.Mem[sysvar.VOICEN], p.voice = n, p.in.m.Voice(n) }

// round gives a turn to each voice that has more to queue, and room for it.
func (p *player) round() (moved bool) {
	for n := range byte(psg.Voices) {
		if p.choose(n); p.voice.HasRoom() && p.voice.Unread(0).Length > 0 {
			p.resume()
			p.read()
			p.suspend()
			moved = true
		}
	}
	return moved
}

func (p *player) resume() {
	p.in.m.Spend(costPartTurn)
	p.rest, p.outer = descriptorOf(p.voice.Unread(0)), p.outer[:0]
	for level := range p.voice.Nesting() {
		p.outer = append(p.outer, descriptorOf(p.voice.Unread(1+level)))
	}
}

// read runs commands until the string ends or the queue fills.
func (p *player) read() {
	for letter, ok := p.command(); ok; letter, ok = p.command() {
		if queued := p.obey(letter); queued && !p.voice.HasRoom() {
			return
		}
	}
}

// suspend leaves the rest of the string for a later turn. The machine looks only
// at the innermost string to see whether there is a rest: if the note that filled
// the queue was the last of an X substring, all that follows the X is lost.
func (p *player) suspend() {
	if p.rest.length() == 0 {
		p.finish()
	}
	if len(p.outer) > machine.MaxNesting {
		panic(fault.IllegalFunctionCall)
	}
	p.voice.SetNesting(len(p.outer))
	p.voice.SetUnread(0, excerptOf(p.rest))
	for level, rest := range p.outer {
		p.voice.SetUnread(1+level, excerptOf(rest))
	}
}

func (p *player) finish() {
	p.in.m.Spend(costPartEnd)
	p.in.m.Mem[sysvar.PRSCNT]++
	p.voice.QueueEnd()
}
