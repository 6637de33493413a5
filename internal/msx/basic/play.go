package basic

import (
	"msxbasic/internal/fault"
	"msxbasic/internal/msx/music"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/psg"
	"msxbasic/internal/run"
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
	voice music.Voice
	// dividend is the machine's accumulator, as far as it affects the time that a note takes to work out.
	dividend [8]byte
}

// play compiles PLAY. Each string is freed as soon as it is evaluated, so a
// computed string is overwritten by the next one, as on the machine.
func (c *compiler) play() {
	in, p := c.in, &player{macro: macro{in: c.in}}
	for n := range byte(psg.Voices) {
		if n > 0 {
			c.Expect(",")
		}
		voice, descriptor := c.m.Music.Voice(n), run.Under(c.Compiler, run.Held, c.Descriptor)
		c.Spend(c.Cost.FreeString + costPlayString)
		c.Do(func() {
			d := descriptor()
			in.Free(d)
			voice.BeginString(excerptOf(*d))
		})
		if c.AtEnd() {
			c.Do(func() { p.perform(n + 1) })
			return
		}
	}
	c.Fail(fault.Syntax)
}

func excerptOf(descriptor run.Cell) music.Excerpt {
	return music.Excerpt{Addr: descriptor.Addr(), Length: byte(descriptor.Length())}
}

func descriptorOf(e music.Excerpt) run.Cell { return run.StringCell(e.Addr, int(e.Length)) }

// perform goes round the voices until exactly three end marks are queued.
//
// An error leaves a mess, as on the machine. The music starts after the first
// round, so notes before an error in that round wait for the next PLAY. And
// that PLAY reads on in the strings that were left to voices which it does not
// use, so that it may count four end marks, and never end.
func (p *player) perform(strings byte) {
	m := p.in.m
	p.in.Sense(run.Changes)
	m.Mem[sysvar.PRSCNT], p.dividend = 0, [8]byte{}
	for n := strings; n < psg.Voices; n++ {
		p.choose(n)
		p.finish()
	}
	for {
		moved := p.round()
		if m.Music.Break() {
			return
		}
		if m.Mem[sysvar.PRSCNT]&musicStarted == 0 {
			m.Mem[sysvar.PRSCNT] |= musicStarted
			m.Mem[sysvar.PLYCNT]++
			m.Music.Start()
		}
		if m.Mem[sysvar.PRSCNT] == musicStarted|psg.Voices {
			return
		}
		if !moved {
			m.Music.Await()
		}
	}
}

func (p *player) choose(n byte) { p.in.m.Mem[sysvar.VOICEN], p.voice = n, p.in.m.Music.Voice(n) }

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
	if p.rest.Length() == 0 {
		p.finish()
	}
	if len(p.outer) > music.MaxNesting {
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
